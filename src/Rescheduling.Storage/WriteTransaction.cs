using System.Text.Json;
using Marten;
using Marten.Services;
using Npgsql;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage;

/// <summary>How much a transaction does, which decides when its silence is taken for a frozen replica.</summary>
internal enum WriteSize
{
    Everyday,
    WholeFirm,
    WholeHistory,
}

/// <summary>
/// Commits events, rows, outgoing messages and notices together. One is open at a time among all replicas, so every writer
/// decides on the newest state, and arrival numbers and outbox rows become visible in order. None stays open during a solve.
/// </summary>
internal sealed class WriteTransaction : IAsyncDisposable
{
    private static readonly long WriteLock = Lease.KeyOf("write");

    private readonly Database database;
    private readonly NpgsqlConnection connection;
    private readonly NpgsqlTransaction transaction;
    private readonly TimeSpan? limit;
    private readonly List<Action<SqlBatch>> afterRows = [];
    private readonly List<Notice> notices = [];
    private IDocumentSession? streams;

    private WriteTransaction(Database database, NpgsqlConnection connection, NpgsqlTransaction transaction, TimeSpan? limit)
    {
        this.limit = limit;
        this.database = database;
        this.connection = connection;
        this.transaction = transaction;
        Rows = new RowChanges(database.Model);
    }

    public RowChanges Rows { get; }

    public IDocumentSession Streams => streams ??= database.Streams.LightweightSession(SessionOptions.ForTransaction(transaction));

    public static async Task<WriteTransaction> BeginAsync(Database database, WriteSize size, CancellationToken cancellation)
    {
        // The longest time between two statements, and the longest that one may take.
        var (silence, limit) = size switch
        {
            WriteSize.Everyday => (database.Takeover, (TimeSpan?)null),
            WriteSize.WholeFirm => (database.Takeover + TimeSpan.FromSeconds(45), TimeSpan.FromMinutes(10)),
            _ => (TimeSpan.FromHours(6), TimeSpan.FromHours(6)),
        };
        var connection = await database.Source.OpenConnectionAsync(cancellation);
        try
        {
            var write = new WriteTransaction(database, connection, await connection.BeginTransactionAsync(cancellation), limit);
            using var turn = write.Batch().Add("select set_config('idle_in_transaction_session_timeout', $2, true), pg_advisory_xact_lock($1)", WriteLock, Database.Milliseconds(silence));
            await turn.ExecuteAsync(cancellation);
            return write;
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    public SqlBatch Batch() => new(connection, limit);

    /// <summary>Queues a statement that runs after the rows are written.</summary>
    public void Then(string sql, params object?[] values) => afterRows.Add(batch => batch.Add(sql, values));

    /// <summary>Queues a notice, which every replica gets once the transaction has committed.</summary>
    public void Notify(Notice notice) => notices.Add(notice);

    public void Publish(OutgoingMessage message)
    {
        Then("insert into rescheduling.outbox (exchange, routing_key, body, trace_parent) values ($1, $2, $3, $4)", message.Exchange, message.RoutingKey, message.Body, message.TraceParent);
        Notify(new(NoticeKind.Outbox));
    }

    public async Task CommitAsync(CancellationToken cancellation)
    {
        if (streams is not null)
        {
            await streams.SaveChangesAsync(cancellation);
        }

        using var batch = Batch();
        Rows.AddTo(batch);
        afterRows.ForEach(statement => statement(batch));
        batch.Add("select pg_notify($1, notice) from unnest($2) notice", Notices.Channel, notices.Distinct().Select(notice => JsonSerializer.Serialize(notice, StoredJson.Options)).ToArray());
        await batch.ExecuteAsync(cancellation);
        await transaction.CommitAsync(cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            if (streams is not null)
            {
                await streams.DisposeAsync();
            }

            await transaction.DisposeAsync();
        }
        finally
        {
            await connection.DisposeAsync();
        }
    }
}
