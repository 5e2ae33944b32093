namespace Rescheduling.Files;

internal enum FileFormat
{
    Json,
    Csv,
    Workbook,
}

internal static class FileFormats
{
    /// <summary>Null for a name with no extension, or one that says nothing of the format.</summary>
    public static FileFormat? ByExtension(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".JSON" or ".JSONC" => FileFormat.Json,
        ".CSV" or ".TSV" or ".TAB" => FileFormat.Csv,
        ".XLSX" or ".XLSM" => FileFormat.Workbook,
        _ => null,
    };
}
