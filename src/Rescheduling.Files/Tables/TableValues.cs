using Rescheduling.Domain.Validation;
using Rescheduling.Files.Values;

namespace Rescheduling.Files.Tables;

/// <summary>A cell; with no position, one of a column that the sheet lacks.</summary>
internal sealed class CellValue(Sheet sheet, int row, int? position, string header, Cell cell) : Value
{
    public override ValueKind Kind => cell.Kind;

    public override string Text => cell.Text ?? "";

    public override string Shown => cell.Shown ?? Text;

    public CellValue Holding(string text) => new(sheet, row, position, header, Cell.Of(text));

    public override string Place(FieldPath path) => position is { } column ? $"{sheet.Place(row, column)} ({header})" : $"{sheet.Place(row)}, {header}";
}

internal sealed class RowValue(string label, int? number = null) : Value
{
    private readonly List<KeyValuePair<string, Value>> members = [];

    public override ValueKind Kind => ValueKind.Object;

    public override IEnumerable<KeyValuePair<string, Value>> Members => members;

    public Value? this[string field]
    {
        get => members.Find(member => member.Key == field).Value;
        set
        {
            members.RemoveAll(member => member.Key == field);
            if (value is not null)
            {
                members.Add(new(field, value));
            }
        }
    }

    public override string Place(FieldPath path) => number is null ? label : $"{label}, row {number}";
}

internal sealed class ListValue(string label) : Value
{
    public List<Value> Values { get; init; } = [];

    public override ValueKind Kind => ValueKind.List;

    public override int Count => Values.Count;

    public override IEnumerable<Value> Items => Values;

    public override string Place(FieldPath path) => label;
}
