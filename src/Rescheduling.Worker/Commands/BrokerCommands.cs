using System.CommandLine;
using Rescheduling.Worker.Commands.Broker;

namespace Rescheduling.Worker.Commands;

/// <summary>The commands that talk to the broker, as any producer or subscriber would.</summary>
internal static class BrokerCommands
{
    public static IEnumerable<Command> All() => [new ImportCommand(), new SendCommand(), new WatchCommand()];
}
