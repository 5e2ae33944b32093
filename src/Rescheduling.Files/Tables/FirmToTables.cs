using System.Text.Json;
using Rescheduling.Contracts;
using Rescheduling.Files.Text;

namespace Rescheduling.Files.Tables;

/// <summary>Lays a firm's JSON out in the tables from which it is read.</summary>
internal static class FirmToTables
{
    public const string GuideName = "Read me";

    public static FilledTable Guide { get; } = new(
        GuideName,
        [new("Sheet", ""), new("Needed", ""), new("What it holds", ""), new("Columns", "")],
        [.. FirmTables.All.SelectMany(GuideRows)]);

    public static IEnumerable<(Table Table, FilledTable Filled)> Of(Firm firm)
    {
        var root = JsonSerializer.SerializeToElement(firm, ContractJson.Options);
        var lists = FirmTables.Lists.Where(table => !table.MayBeAbsent || root.TryGetProperty(table.Field, out _));
        return lists.Select(table => (table, Filled(table))).Prepend((FirmTables.Settings, Settings(firm)));

        FilledTable Filled(Table table)
        {
            var rows = table == FirmTables.Links ? firm.Engagements.SelectMany(LinksToTable.Rows) : Rows(table, root, []);
            return new FilledTable(table.Name, table.Columns, [.. rows]);
        }
    }

    private static IEnumerable<object?[]> GuideRows(Table table) =>
    [
        [table.Name, table.IsRequired ? "yes" : "no", table.Purpose, string.Join(", ", table.Columns.Select(column => column.Header))],
        .. table.Notes.Select(object?[] (note) => [null, null, note, null]),
    ];

    private static FilledTable Settings(Firm firm)
    {
        var (usual, own) = (JsonSerializer.SerializeToElement(new Policy(), ContractJson.Options), JsonSerializer.SerializeToElement(firm.Policy, ContractJson.Options));
        var rows = FirmTables.SettingRows.Select(setting => setting.Field == "today"
            ? [setting.Name, firm.Today, null, setting.Meaning]
            : new object?[] { setting.Name, Price(own, setting.Field), Price(usual, setting.Field), setting.Meaning });
        return new FilledTable(FirmTables.Settings.Name, [.. FirmTables.Settings.Columns, new("Default", "", ColumnType.Number), new("Meaning", "")], [.. rows]);
    }

    // JSON leaves out the price of an optional rule while it is 0.
    private static double? Price(JsonElement policy, string field) =>
        policy.ValueKind == JsonValueKind.Null ? null : policy.TryGetProperty(field, out var price) ? price.GetDouble() : 0;

    private static IEnumerable<object?[]> Rows(Table table, JsonElement owner, object?[] ownerIds)
    {
        var next = table.Owners.ElementAtOrDefault(ownerIds.Length);
        IEnumerable<object?[]> own = next is { IsOptional: false } ? [] : owner.GetProperty(table.Field).EnumerateArray().Select(object?[] (item, index) =>
            [.. ownerIds, .. new object?[table.Owners.Length - ownerIds.Length], .. table.Values.Select(column => column.Field == FirmTables.Rank ? index + 1.0 : Cell(column, item))]);
        return next is null ? own : own.Concat(owner.GetProperty(next.Field).EnumerateArray().SelectMany(inner => Rows(table, inner, [.. ownerIds, inner.GetProperty("id").GetString()])));
    }

    private static object? Cell(Column column, JsonElement item)
    {
        var value = item;
        if (column.Field != Table.Item && !item.TryGetProperty(column.Field, out value))
        {
            return null;
        }

        return column.Type switch
        {
            ColumnType.Number => (column.Weekday is { } day ? value[day] : value).GetDouble(),
            ColumnType.Date => DateSpellings.Iso(value.GetString()!),
            ColumnType.Flag => value.GetBoolean() ? "yes" : null,
            _ => value.GetString(),
        };
    }
}
