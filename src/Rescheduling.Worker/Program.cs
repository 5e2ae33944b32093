using System.CommandLine;
using Rescheduling.Worker.Commands;

var root = new RootCommand("Plans audit work, and repairs the plan when HR and CRM events break it.");
foreach (var command in ServiceCommands.All().Concat(FileCommands.All()).Concat(BrokerCommands.All()))
{
    root.Add(command);
}

return await root.Parse(args).InvokeAsync();
