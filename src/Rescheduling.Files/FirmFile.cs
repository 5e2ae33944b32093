using Rescheduling.Contracts;
using Rescheduling.Domain.Validation;
using Rescheduling.Files.Csv;
using Rescheduling.Files.Json;
using Rescheduling.Files.Shapes;
using Rescheduling.Files.Tables;
using Rescheduling.Files.Text;
using Rescheduling.Files.Values;
using Rescheduling.Files.Workbooks;

namespace Rescheduling.Files;

/// <summary>A firm as JSON, a workbook or a folder of CSV files.</summary>
internal static class FirmFile
{
    /// <summary>Returns a valid firm, or throws an <see cref="InputException"/> with all that is wrong.</summary>
    public static Firm Read(string path, ReadOptions? options = null)
    {
        options ??= new ReadOptions();
        return Directory.Exists(path)
            ? FromTables(path, CsvFolder.Open(path, options), null, options)
            : FromOneFile(path, InputFile.Bytes(path), options);
    }

    /// <summary>Likewise for files that are not on disk: one that is JSON or a workbook, or the CSV files of a folder.</summary>
    public static Firm Read(IReadOnlyList<NamedFile> files, ReadOptions options)
    {
        const string All = "The files";
        InputFile.CheckSize(files is [var only] ? only.Name : All, files.Sum(file => (long)file.Bytes.Length));
        var whole = files.Where(file => FileFormats.ToRead(file.Name, file.Bytes.Span) != FileFormat.Csv).ToList();
        return (files, whole) switch
        {
            (_, []) => FromTables(All, CsvFolder.Open(files, options), null, options),
            ([var file], _) => FromOneFile(file.Name, file.Bytes, options),
            _ => throw new InputException(whole[0].Name, "holds a whole firm, so it must come alone; only CSV files go together"),
        };
    }

    public static byte[] ToWorkbook(Firm firm) => WorkbookOutput.OfFirm([.. FirmToTables.Of(firm)]);

    public static byte[] TemplateOf(DateOnly today) => WorkbookOutput.OfFirm(Template.Of(today));

    /// <summary>By extension: JSON, a workbook, or else a folder of CSV files.</summary>
    public static void Write(string path, Firm firm)
    {
        switch (Directory.Exists(path) ? null : FileFormats.ToWrite(path))
        {
            case FileFormat.Json:
                OutputFile.Write(path, ContractJson.ToFile(firm));
                break;
            case FileFormat.Workbook:
                OutputFile.Write(path, ToWorkbook(firm));
                break;
            case FileFormat.Csv:
                throw new InputException(path, "a firm is several tables, and one CSV file holds only one; name a folder, without .csv");
            default:
                CsvFolder.Write(path, firm);
                break;
        }
    }

    public static void WriteTemplate(string path, DateOnly today)
    {
        if (!Path.GetExtension(path).Equals(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(path, "the template is a workbook, so its name must end with .xlsx");
        }

        if (Path.Exists(path))
        {
            throw new InputException(path, "already exists, and was left as it is; give another name with --out");
        }

        OutputFile.Write(path, TemplateOf(today));
    }

    private static Firm FromOneFile(string path, ReadOnlyMemory<byte> bytes, ReadOptions options)
    {
        var format = FileFormats.ToRead(path, bytes.Span);
        if (format == FileFormat.Json)
        {
            using var json = new JsonInput(TextEncodings.ToUtf8(bytes, path, options), path);
            return Reading.OfFile(json.Root, options, [], root => Read(root, options, isTables: false));
        }

        var workbook = format == FileFormat.Workbook
            ? new WorkbookInput(path, bytes)
            : throw new InputException(path, "is neither JSON nor a workbook; for a firm in CSV files, name the folder that holds them");
        return FromTables(path, workbook.Sheets, workbook, options);
    }

    private static Firm FromTables(string path, IReadOnlyList<SheetSource> sheets, WorkbookInput? workbook, ReadOptions options)
    {
        var (root, problems) = new FirmFromTables(path, options).Join(sheets, isWorkbook: workbook is not null);
        return Reading.OfFile(root, options, problems, field => Read(field, options, isTables: true), workbook?.DayZero);
    }

    private static Firm Read(Field root, ReadOptions options, bool isTables)
    {
        var (firm, plan, ofLevels) = root.Object(fields =>
            (FirmShapes.FirmWithoutPlan(fields), fields["startingAssignments"], isTables ? fields[LevelWorkload.ListName] : default));
        firm = new References(firm, root.Reading, isTables).Resolve() with { Today = options.Today ?? firm.Today };
        firm = ofLevels.IsAbsent ? firm : LevelWorkload.Apply(firm, ofLevels);
        var problems = FirmValidation.Problems(firm, firm.Today >= Limits.FirstDate ? firm.Today.Value : DateOnly.FromDateTime(DateTime.UtcNow));
        root.Reading.Fail(problems);

        // A hand-made plan is completed from the firm, which must be sound for that.
        return plan.IsAbsent || problems.Count > 0 ? firm : firm with { StartingAssignments = new PlanShape(firm).Assignments(plan) };
    }
}
