using Rescheduling.Files.Values;

namespace Rescheduling.Files.Tables;

/// <summary>A blank cell is the default.</summary>
internal readonly record struct Cell(ValueKind Kind, string? Text, string? Shown = null)
{
    public static Cell Of(string? text) => string.IsNullOrWhiteSpace(text) ? default : new(ValueKind.Text, text.Trim());
}

/// <summary>A row that is not blank, with the number that a spreadsheet program shows beside it.</summary>
internal sealed record SheetRow(int Number, Cell[] Cells)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : default;
}

/// <summary>The cells of a CSV file or of a workbook's sheet. The label is how messages name it.</summary>
internal sealed record Sheet(string Label, IReadOnlyList<SheetRow> Rows)
{
    public string Place(int row) => $"{Label}, row {row}";

    public string Place(int row, int column) => $"{Place(row)}, column {Letters(column)}";

    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}

/// <summary>A sheet that is read only if its name is that of a table.</summary>
internal sealed record SheetSource(string Name, string Label, Func<Table, Sheet> Read);
