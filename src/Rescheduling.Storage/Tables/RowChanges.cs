using System.Reflection;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Rescheduling.Storage.Tables;

/// <summary>
/// Rows to write and delete, sent as one statement per table. EF Core's change tracker sends one per row,
/// which is too slow for an import of a hundred thousand. The last word on a key wins.
/// </summary>
internal sealed class RowChanges(IModel model)
{
    private const int RowsPerStatement = 5_000;

    private static readonly JsonSerializerOptions Columns = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    private readonly Dictionary<Type, Table> tables = [];

    public void Put(object row) => Set(KeyOf(row), row, stays: true);

    public void Delete(object row) => Set(KeyOf(row), row, stays: false);

    /// <summary>Writes only the rows that differ.</summary>
    public void Replace(IEnumerable<object> before, IEnumerable<object> after)
    {
        var old = new Dictionary<(Table, string), object>();
        foreach (var row in before)
        {
            old[KeyOf(row)] = row;
        }

        foreach (var row in after)
        {
            var key = KeyOf(row);
            if (!old.Remove(key, out var was) || !(was.Equals(row) || JsonSerializer.Serialize(was, Columns) == JsonSerializer.Serialize(row, Columns)))
            {
                Set(key, row, stays: true);
            }
        }

        foreach (var (key, row) in old)
        {
            Set(key, row, stays: false);
        }
    }

    /// <summary>Writes parents before their children and deletes them after, so that foreign keys hold throughout.</summary>
    public void AddTo(SqlBatch batch)
    {
        var parentsFirst = tables.Values.OrderBy(table => DepthOf(table.Type)).ToList();
        parentsFirst.ForEach(table => AddTo(batch, table, stays: true));
        parentsFirst.Reverse();
        parentsFirst.ForEach(table => AddTo(batch, table, stays: false));
    }

    public static int DepthOf(IEntityType table) => table.GetForeignKeys().Select(key => DepthOf(key.PrincipalEntityType) + 1).DefaultIfEmpty().Max();

    private static string Upsert(IEntityType table)
    {
        var name = table.GetSchemaQualifiedTableName();
        var key = table.FindPrimaryKey()!.Properties;
        var updates = string.Join(", ", table.GetProperties().Except(key).Select(column => $"{NameOf(column)} = excluded.{NameOf(column)}"));
        return $"insert into {name} select * from jsonb_populate_recordset(null::{name}, $1::jsonb) "
            + $"on conflict ({string.Join(", ", key.Select(NameOf))}) do {(updates.Length == 0 ? "nothing" : $"update set {updates}")}";
    }

    private static string Deletion(IEntityType table)
    {
        var name = table.GetSchemaQualifiedTableName();
        var sameKey = string.Join(" and ", table.FindPrimaryKey()!.Properties.Select(column => $"stored.{NameOf(column)} = gone.{NameOf(column)}"));
        return $"delete from {name} stored using jsonb_populate_recordset(null::{name}, $1::jsonb) gone where {sameKey}";
    }

    private static string NameOf(IProperty column) => $"\"{column.GetColumnName()}\"";

    private static void AddTo(SqlBatch batch, Table table, bool stays)
    {
        foreach (var rows in table.Rows.Values.Where(change => change.Stays == stays).Select(change => change.Row).Chunk(RowsPerStatement))
        {
            batch.Add(stays ? Upsert(table.Type) : Deletion(table.Type), SqlBatch.Json(JsonSerializer.SerializeToUtf8Bytes(rows, Columns)));
        }
    }

    private static void Set((Table Table, string Id) key, object row, bool stays) => key.Table.Rows[key.Id] = (row, stays);

    private (Table Table, string Id) KeyOf(object row)
    {
        if (!tables.TryGetValue(row.GetType(), out var table))
        {
            tables[row.GetType()] = table = new Table(model.FindEntityType(row.GetType())!);
        }

        return (table, string.Join('\0', Array.ConvertAll(table.Key, column => column.GetValue(row))));
    }

    private sealed class Table(IEntityType type)
    {
        public IEntityType Type { get; } = type;

        public PropertyInfo[] Key { get; } = [.. type.FindPrimaryKey()!.Properties.Select(column => column.PropertyInfo!)];

        public Dictionary<string, (object Row, bool Stays)> Rows { get; } = [];
    }
}
