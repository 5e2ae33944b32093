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

    private readonly Dictionary<IEntityType, Dictionary<string, (object Row, bool Stays)>> tables = [];

    public void Put(object row) => Set(row, stays: true);

    public void Delete(object row) => Set(row, stays: false);

    /// <summary>Writes only the rows that differ.</summary>
    public void Replace(IEnumerable<object> before, IEnumerable<object> after)
    {
        var old = before.DistinctBy(KeyOf).ToDictionary(KeyOf);
        foreach (var row in after.DistinctBy(KeyOf))
        {
            if (!old.Remove(KeyOf(row), out var was) || JsonSerializer.Serialize(was, Columns) != JsonSerializer.Serialize(row, Columns))
            {
                Put(row);
            }
        }

        foreach (var row in old.Values)
        {
            Delete(row);
        }
    }

    /// <summary>Writes parents before their children and deletes them after, so that foreign keys hold throughout.</summary>
    public void AddTo(SqlBatch batch)
    {
        var parentsFirst = tables.Keys.OrderBy(DepthOf).ToList();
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

    private void AddTo(SqlBatch batch, IEntityType table, bool stays)
    {
        foreach (var rows in tables[table].Values.Where(change => change.Stays == stays).Select(change => change.Row).Chunk(RowsPerStatement))
        {
            batch.Add(stays ? Upsert(table) : Deletion(table), SqlBatch.Json(JsonSerializer.SerializeToUtf8Bytes(rows, Columns)));
        }
    }

    private void Set(object row, bool stays)
    {
        var (table, key) = KeyOf(row);
        if (!tables.TryGetValue(table, out var rows))
        {
            tables[table] = rows = [];
        }

        rows[key] = (row, stays);
    }

    private (IEntityType Table, string Key) KeyOf(object row)
    {
        var table = model.FindEntityType(row.GetType())!;
        return (table, string.Join('\0', table.FindPrimaryKey()!.Properties.Select(column => column.PropertyInfo!.GetValue(row))));
    }
}
