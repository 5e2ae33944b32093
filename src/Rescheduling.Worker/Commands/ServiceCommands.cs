using System.CommandLine;

namespace Rescheduling.Worker.Commands;

internal static class ServiceCommands
{
    public static IEnumerable<Command> All() => [];
}
