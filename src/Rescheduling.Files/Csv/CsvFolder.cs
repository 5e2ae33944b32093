using Rescheduling.Contracts;
using Rescheduling.Files.Tables;

namespace Rescheduling.Files.Csv;

/// <summary>A firm as one CSV file for each table.</summary>
internal static class CsvFolder
{
    public static IReadOnlyList<SheetSource> Open(string folder, ReadOptions options)
    {
        var files = TextFiles(folder);
        InputFile.CheckSize(folder, files.Where(file => TableOf(file) is not null).Sum(file => new FileInfo(file).Length));
        return [.. files.Select(file => SourceOf(file, () => InputFile.Bytes(file), options))];
    }

    public static IReadOnlyList<SheetSource> Open(IReadOnlyList<NamedFile> files, ReadOptions options) =>
        files.FirstOrDefault(file => !IsText(file.Name)) is { } other
            ? throw new InputException(other.Name, "is not a workbook (.xlsx), a JSON file or a CSV file")
            : [.. files.Select(file => SourceOf(file.Name, () => file.Bytes, options))];

    public static void Write(string folder, Firm firm)
    {
        if (File.Exists(Path.TrimEndingDirectorySeparator(folder)))
        {
            throw new InputException(folder, "is a file, but CSV tables need a folder; for one file, end the name with .json or .xlsx");
        }

        var contents = FirmToTables.Of(firm).ToDictionary(item => item.Table.FileName, item => CsvSheets.Write(item.Filled));
        OutputFile.Guard(folder, () => Directory.CreateDirectory(folder));

        // A table left from another firm would be read as part of this one. It is somebody's data, so it is not deleted.
        var strays = TextFiles(folder).Where(file => TableOf(file) is not null && !contents.ContainsKey(Path.GetFileName(file))).ToList();
        if (strays.Count > 0)
        {
            throw new InputException([.. strays.Select(file => new Problem(file, "would be read as part of the firm; remove it, or write to another folder"))]);
        }

        foreach (var (name, content) in contents)
        {
            OutputFile.Write(Path.Combine(folder, name), content);
        }
    }

    private static SheetSource SourceOf(string file, Func<ReadOnlyMemory<byte>> bytes, ReadOptions options) =>
        new(Path.GetFileNameWithoutExtension(file), file, table => CsvSheets.Read(file, bytes(), table, options));

    private static bool IsText(string file) => Path.GetExtension(file).ToUpperInvariant() is ".CSV" or ".TSV" or ".TAB" or ".TXT";

    private static Table? TableOf(string file) => FirmTables.All.FirstOrDefault(table => table.IsNamed(Path.GetFileNameWithoutExtension(file)));

    // Names that start with a dot or a tilde are editors' lock files and the like.
    private static List<string> TextFiles(string folder) =>
    [
        .. Directory.EnumerateFiles(folder)
            .Where(file => Path.GetFileName(file)[0] is not ('.' or '~') && IsText(file))
            .Order(StringComparer.Ordinal),
    ];
}
