using System.CommandLine;
using System.Globalization;
using Rescheduling.Worker.Commands;

// Output, logs and messages are the same on every host.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;

var root = new RootCommand("Plans audit work, and repairs the plan when HR and CRM events break it.");
foreach (var command in ServiceCommands.All().Concat(FileCommands.All()).Concat(BrokerCommands.All()))
{
    root.Add(command);
}

return await CommandRunner.RunAsync(root, args);
