using Rescheduling.Domain.Validation;

namespace Rescheduling.Files;

internal static class InputFile
{
    public const string StandardInput = "-";

    /// <summary>The whole of a file, a pipe or standard input, within the size limit.</summary>
    public static ReadOnlyMemory<byte> Bytes(string path)
    {
        try
        {
            // A spreadsheet program keeps the file that it shows open for writing.
            using var stream = path == StandardInput ? Console.OpenStandardInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var length = stream.CanSeek ? stream.Length : 0;
            var bytes = new MemoryStream((int)CheckSize(path, length));
            var block = new byte[1 << 16];
            while (stream.Read(block) is > 0 and var count)
            {
                CheckSize(path, bytes.Length + count);
                bytes.Write(block, 0, count);
            }

            return bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, error switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file",
                _ when Directory.Exists(path) => "is a folder, but a file is needed",
                _ => $"cannot be read: {error.Message}",
            });
        }
    }

    public static long CheckSize(string path, long bytes) =>
        bytes <= Limits.FileBytes ? bytes : throw new InputException(path, $"is larger than the limit of {Limits.FileBytes >> 20} MB");
}
