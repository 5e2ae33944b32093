using ClosedXML.Excel;
using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Validation;
using Rescheduling.Files.Csv;
using Rescheduling.Files.Json;
using Rescheduling.Files.Shapes;
using Rescheduling.Files.Tables;
using Rescheduling.Files.Text;
using Rescheduling.Files.Values;
using Rescheduling.Files.Workbooks;

namespace Rescheduling.Files;

/// <summary>A schedule as JSON, one CSV file or a workbook.</summary>
internal static class ScheduleFile
{
    private static readonly Table Layout = FirmTables.StartingAssignments;

    /// <summary>Reads the assignments alone, which are all that a previous schedule needs. The firm must be valid.</summary>
    public static IReadOnlyList<Assignment> Read(string path, Firm firm, ReadOptions? options = null)
    {
        options ??= new ReadOptions();
        var bytes = InputFile.Bytes(path);
        var format = FileFormats.ToRead(path, bytes.Span);
        if (format == FileFormat.Json)
        {
            using var json = new JsonInput(TextEncodings.ToUtf8(bytes, path, options), path);
            return Reading.OfFile(json.Root, options, [], new PlanShape(firm).Read);
        }

        var workbook = format == FileFormat.Workbook ? new WorkbookInput(path, bytes) : null;
        var sheet = workbook is null ? CsvSheets.Read(path, bytes, Layout, options) : AssignmentsIn(workbook);
        List<Problem> problems = [];
        var rows = TableRows.Of(Layout, sheet, problems, options) ?? throw new InputException(problems);
        return Reading.OfFile(Staffed(rows, options), options, problems, new PlanShape(firm).Read, workbook?.DayZero);
    }

    /// <summary>By extension; JSON where that names no format.</summary>
    public static void Write(string path, Schedule schedule, Firm firm) => OutputFile.Write(path, ToBytes(FileFormats.ToWrite(path) ?? FileFormat.Json, schedule, firm));

    public static byte[] ToBytes(FileFormat format, Schedule schedule, Firm firm)
    {
        if (format == FileFormat.Json)
        {
            return ContractJson.ToFile(schedule);
        }

        var problem = new PlanningProblem(firm, firm.Today ?? DateOnly.FromDateTime(DateTime.UtcNow));
        return format == FileFormat.Csv ? CsvSheets.Write(new ScheduleTables(schedule, problem).Assignments()) : ToWorkbook(schedule, problem);
    }

    private static byte[] ToWorkbook(Schedule schedule, PlanningProblem problem)
    {
        var tables = new ScheduleTables(schedule, problem);
        using var workbook = new XLWorkbook();
        WorkbookOutput.AddSheet(workbook, tables.Assignments());
        WeekGrid.AddTo(workbook, schedule, problem);
        foreach (var needsAttention in new[] { tables.Unstaffed(), tables.Hires() })
        {
            WorkbookOutput.AddSheet(workbook, needsAttention).TabColor = needsAttention.Rows.Count > 0 ? XLColor.OrangeRed : XLColor.SeaGreen;
        }

        foreach (var amount in WorkbookOutput.AddSheet(workbook, tables.Summary(), canFilter: false).CellsUsed(cell => cell.DataType == XLDataType.Number))
        {
            amount.Style.NumberFormat.Format = "#,##0";
        }

        return WorkbookOutput.ToBytes(workbook);
    }

    private static Sheet AssignmentsIn(WorkbookInput workbook) =>
        workbook.Sheets.Find(source => Names.Match(source.Name, ScheduleTables.AssignmentsName))?.Read(Layout)
        ?? workbook.Sheets.Select(source => source.Read(Layout)).MaxBy(sheet => Header.Find(Layout, sheet.Rows)?.ColumnsFound ?? 0)!;

    // A hand-made plan lists the tasks that still have nobody, too.
    private static ListValue Staffed(TableRows rows, ReadOptions options)
    {
        var auditor = Layout.Values.First(column => column.Field == "auditorId");
        var isOpen = rows.Rows.ToLookup(row => rows.Cell(row, auditor).Kind == ValueKind.Empty);
        if (isOpen[true].FirstOrDefault() is { } first)
        {
            options.OnWarning(new Problem(rows.Cell(first, auditor).Place(FieldPath.Root), $"rows with no auditor were left out, {isOpen[true].Count()} in all"));
        }

        return new ListValue(rows.Sheet.Label) { Values = [.. isOpen[false].Select(rows.ToValue)] };
    }
}
