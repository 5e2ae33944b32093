using Rescheduling.Domain.Validation;
using Rescheduling.Files.Text;
using Rescheduling.Files.Values;

namespace Rescheduling.Files.Tables;

/// <summary>The rows of a sheet under the columns of a table.</summary>
internal sealed class TableRows
{
    private readonly Table table;
    private readonly Header header;

    private TableRows(Table table, Sheet sheet, Header header)
    {
        (this.table, Sheet, this.header) = (table, sheet, header);
        Rows = [.. sheet.Rows.Where(row => row.Number > header.Row.Number && table.Columns.Any(column => Cell(row, column).Kind is not (ValueKind.Empty or ValueKind.Reported)))];
    }

    public Sheet Sheet { get; }

    public IReadOnlyList<SheetRow> Rows { get; }

    /// <summary>Reports what is wrong with the header. Null if there is none.</summary>
    public static TableRows? Of(Table table, Sheet sheet, List<Problem> problems, ReadOptions options)
    {
        if (Header.Find(table, sheet.Rows) is not { } header)
        {
            var needed = string.Join(", ", table.Columns.Where(column => !column.IsOptional).Select(column => column.Header));
            problems.Add(new Problem(sheet.Label, $"{(sheet.Rows.Count == 0 ? "is empty" : "has no header")}: one of its first rows must name the columns {needed}"));
            return null;
        }

        var rows = new TableRows(table, sheet, header);
        rows.CheckHeader(problems, options);
        return rows;
    }

    public bool Has(Column column) => header.PositionOf(column) is not null;

    public CellValue Cell(SheetRow row, Column column) => header.PositionOf(column) is { } position
        ? new CellValue(Sheet, row.Number, position, column.Header, row[position])
        : new CellValue(Sheet, row.Number, null, column.Header, column.IsOptional ? default : new Cell(ValueKind.Reported, null));

    /// <summary>The row as the object, or the single value, that it is in JSON.</summary>
    public Value ToValue(SheetRow row)
    {
        if (table.Values[0].Field == Table.Item)
        {
            return Cell(row, table.Values[0]);
        }

        var value = new RowValue(Sheet.Label, row.Number);
        foreach (var column in table.Values.Where(column => column.Weekday is null))
        {
            value[column.Field] = Cell(row, column);
        }

        // A blank day in a week that is otherwise filled in is a day off.
        var week = table.Values.Where(column => column.Weekday is not null).Select(column => Cell(row, column)).ToList();
        if (week.Exists(day => day.Kind != ValueKind.Empty))
        {
            value["weeklyHours"] = new ListValue(Sheet.Place(row.Number)) { Values = [.. week.Select(day => day.Kind == ValueKind.Empty ? day.Holding("0") : day)] };
        }

        return value;
    }

    private void CheckHeader(List<Problem> problems, ReadOptions options)
    {
        var number = header.Row.Number;
        var lacking = table.Columns.Where(column => !Has(column)).ToList();

        // With only some working days as columns, the others would silently become days off.
        var hasWeek = table.Columns.Any(column => column.Weekday is not null && Has(column));
        problems.AddRange(lacking.Where(column => !column.IsOptional || (hasWeek && column.Weekday < 5))
            .Select(column => new Problem(Sheet.Place(number), $"the column {Spelling.Quote(column.Header)} is missing")));
        foreach (var (position, name, repeats) in header.Others())
        {
            if (repeats is not null)
            {
                problems.Add(new Problem(Sheet.Place(number, position), $"{Spelling.Quote(name)} is a second column for {repeats.Header}; rename or remove one"));
            }
            else if (!table.Remarks.Any(remark => Names.Match(name, remark)))
            {
                var suggestion = Spelling.Suggest(name, lacking.Select(column => column.Header));
                options.OnWarning(new Problem(Sheet.Place(number, position), $"the column {Spelling.Quote(name)} is unknown and was ignored{suggestion}"));
            }
        }

        var unnamed = Rows.SelectMany(row => row.Cells.Index().Where(cell => cell.Item.Text is not null && header.Row[cell.Index].Text is null).Select(cell => (row.Number, cell.Index)));
        foreach (var (row, position) in unnamed.DistinctBy(cell => cell.Index))
        {
            options.OnWarning(new Problem(Sheet.Place(row, position), "this column has no header and was ignored"));
        }
    }
}
