using Rescheduling.Files.Workbooks;

namespace Rescheduling.Files;

internal enum FileFormat
{
    Json,
    Csv,
    Workbook,
}

internal static class FileFormats
{
    /// <summary>Null for a name whose extension promises no format.</summary>
    public static FileFormat? ToWrite(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".json" => FileFormat.Json,
        ".csv" => FileFormat.Csv,
        ".xlsx" => FileFormat.Workbook,
        ".xls" or ".xlsm" or ".xlsb" or ".ods" or ".tsv" or ".pdf" or ".html" or ".xml" or ".ics" => throw new InputException(path, "this format cannot be written; use .json, .csv or .xlsx"),
        _ => null,
    };

    /// <summary>By content where that tells, since a pipe has no extension.</summary>
    public static FileFormat ToRead(string path, ReadOnlySpan<byte> bytes) => WorkbookInput.IsWorkbook(bytes) ? FileFormat.Workbook : Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".json" => FileFormat.Json,
        ".csv" or ".tsv" or ".tab" => FileFormat.Csv,
        ".xlsx" or ".xlsm" or ".xls" => FileFormat.Workbook,
        _ => bytes.IndexOfAnyInRange((byte)'!', (byte)'~') is var first && (first < 0 || "{[/"u8.Contains(bytes[first])) ? FileFormat.Json : FileFormat.Csv,
    };
}
