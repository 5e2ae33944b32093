namespace Rescheduling.Worker.Commands;

/// <summary>Takes a file's bytes as they are, whatever the console's encoding.</summary>
internal static class StandardOutput
{
    public const string Name = "-";

    public static bool IsNamedBy(string path) => path is Name or "/dev/stdout";

    public static void Write(byte[] content)
    {
        using var stream = Console.OpenStandardOutput();
        stream.Write(content);
    }
}
