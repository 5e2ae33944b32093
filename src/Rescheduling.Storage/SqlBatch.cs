using Npgsql;
using NpgsqlTypes;

namespace Rescheduling.Storage;

/// <summary>Statements that go to the server in one round trip. Values are always parameters: <c>$1</c>, <c>$2</c> and so on.</summary>
internal sealed class SqlBatch(NpgsqlConnection connection, TimeSpan? limit = null) : IDisposable
{
    private readonly NpgsqlBatch batch = new(connection) { Timeout = (int?)limit?.TotalSeconds ?? connection.CommandTimeout };

    public static NpgsqlParameter Json(byte[] utf8) => new NpgsqlParameter<byte[]> { TypedValue = utf8, NpgsqlDbType = NpgsqlDbType.Jsonb };

    public SqlBatch Add(string sql, params ReadOnlySpan<object?> values)
    {
        var command = new NpgsqlBatchCommand(sql);
        foreach (var value in values)
        {
            command.Parameters.Add(value as NpgsqlParameter ?? new NpgsqlParameter { Value = value ?? DBNull.Value });
        }

        batch.BatchCommands.Add(command);
        return this;
    }

    public Task ExecuteAsync(CancellationToken cancellation) => batch.BatchCommands.Count == 0 ? Task.CompletedTask : batch.ExecuteNonQueryAsync(cancellation);

    public Task<NpgsqlDataReader> ReadAsync(CancellationToken cancellation) => batch.ExecuteReaderAsync(cancellation);

    public void Dispose() => batch.Dispose();
}

internal static class SqlResults
{
    /// <summary>Reads the rows of one statement, and moves on to the next statement.</summary>
    public static async Task<List<T>> ListAsync<T>(this NpgsqlDataReader reader, Func<NpgsqlDataReader, T> read, CancellationToken cancellation)
    {
        var rows = new List<T>();
        while (await reader.ReadAsync(cancellation))
        {
            rows.Add(read(reader));
        }

        await reader.NextResultAsync(cancellation);
        return rows;
    }
}
