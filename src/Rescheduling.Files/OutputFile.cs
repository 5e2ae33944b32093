namespace Rescheduling.Files;

/// <summary>Writes a file whole or not at all, so that a failure never destroys the one it replaces.</summary>
internal static class OutputFile
{
    /// <summary>Lets a command fail before its work instead of after it.</summary>
    public static void CheckWritable(string path) => Guard(path, () =>
    {
        try
        {
            if (!IsDevice(path))
            {
                File.Create(TemporaryBeside(Target(path)), 1, FileOptions.DeleteOnClose).Dispose();
            }
        }
        catch (IOException error) when (error is not DirectoryNotFoundException)
        {
            throw new InputException(path, $"cannot be written: {error.Message}");
        }
    });

    public static void Write(string path, byte[] content) => Guard(path, () =>
    {
        if (IsDevice(path))
        {
            using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            device.Write(content);
        }
        else
        {
            Replace(Target(path), content);
        }
    });

    public static void Guard(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is DirectoryNotFoundException or FileNotFoundException or UnauthorizedAccessException or PathTooLongException or ArgumentException)
        {
            throw new InputException(path, "cannot be written: " + error switch
            {
                UnauthorizedAccessException => "permission is denied",
                DirectoryNotFoundException or FileNotFoundException => "its folder does not exist",
                _ => "it is not a valid file name",
            });
        }
    }

    private static void Replace(string target, byte[] content)
    {
        var temporary = TemporaryBeside(target);
        try
        {
            using (var stream = File.Create(temporary))
            {
                // Calendars are personal data: a file that was private stays so.
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
                }

                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    // Renaming over /dev/null or /dev/stdout would replace the device.
    private static bool IsDevice(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd";

    private static string Target(string path) => Directory.Exists(path)
        ? throw new InputException(path, "is a folder, but a file name is needed")
        : new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName : Path.GetFullPath(path);

    private static string TemporaryBeside(string target) => Path.Combine(Path.GetDirectoryName(target)!, $".{Guid.NewGuid():N}.tmp");
}
