using Rescheduling.Files.Text;

namespace Rescheduling.Files.Tables;

/// <summary>The row that names a table's columns, and where each column is. Titles and notes may stand above it.</summary>
internal sealed class Header
{
    public const int RowsSearched = 30;

    private readonly Dictionary<Column, int> positions = new(ReferenceEqualityComparer.Instance);

    private Header(Table table, SheetRow row)
    {
        Row = row;
        string[] names = [.. row.Cells.Select(cell => Names.Plain(cell.Text ?? ""))];

        // A unit or a hint may follow in brackets: "Hours (a day)".
        foreach (var typed in new[] { names, [.. names.Select(name => name.Split('(', '[')[0])] })
        {
            foreach (var column in table.Columns)
            {
                Bind(typed, column, [column.Header]);
            }

            foreach (var column in table.Columns)
            {
                Bind(typed, column, column.Weekday is null ? [column.Field, .. column.OtherNames] : column.OtherNames);
            }
        }
    }

    public SheetRow Row { get; }

    public int ColumnsFound => positions.Count;

    /// <summary>The first of the rows that name the most columns, or null if none names any.</summary>
    public static Header? Find(Table table, IEnumerable<SheetRow> rows) =>
        rows.Take(RowsSearched).Select(row => new Header(table, row)).MaxBy(header => header.ColumnsFound) is { ColumnsFound: > 0 } best ? best : null;

    public int? PositionOf(Column column) => positions.TryGetValue(column, out var position) ? position : null;

    /// <summary>The named columns that are none of the table's, each with the column that it repeats, if any.</summary>
    public IEnumerable<(int Position, string Name, Column? Repeats)> Others() => Enumerable.Range(0, Row.Cells.Length)
        .Where(position => Row[position].Text is not null && !positions.ContainsValue(position))
        .Select(position => (position, Row[position].Text!, positions.FirstOrDefault(bound => Names.Match(Row[position].Text!, Row[bound.Value].Text!)).Key))!;

    private void Bind(string[] typed, Column column, string[] names)
    {
        foreach (var name in names.Where(name => name.Length > 0))
        {
            for (var position = 0; position < typed.Length && !positions.ContainsKey(column); position++)
            {
                if (Names.Match(typed[position], name) && !positions.ContainsValue(position))
                {
                    positions[column] = position;
                }
            }
        }
    }
}
