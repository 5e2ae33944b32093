using System.CommandLine;

namespace Rescheduling.Worker.Commands;

internal static class FileCommands
{
    public static IEnumerable<Command> All() => [];
}
