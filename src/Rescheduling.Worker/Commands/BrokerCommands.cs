using System.CommandLine;

namespace Rescheduling.Worker.Commands;

internal static class BrokerCommands
{
    public static IEnumerable<Command> All() => [];
}
