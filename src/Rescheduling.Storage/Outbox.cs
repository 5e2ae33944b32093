using Microsoft.EntityFrameworkCore;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage;

internal sealed record OutgoingMessage(string Exchange, string RoutingKey, string Body, string? TraceParent);

/// <summary>The messages that were committed and that the broker has not confirmed yet.</summary>
internal sealed class Outbox(Database database)
{
    private const int PageSize = 50;

    /// <summary>Sends them oldest first, each deleted only after it is confirmed. Does nothing while another replica is at it.</summary>
    public async Task DrainAsync(Func<OutgoingMessage, CancellationToken, Task> send, CancellationToken cancellation)
    {
        await using var lease = await Lease.TryTakeAsync(database, "outbox", cancellation);
        if (lease is null)
        {
            return;
        }

        using var held = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lease.Lost);
        List<OutboxRow> page;
        do
        {
            page = await database.ReadAsync(tables => tables.Set<OutboxRow>().OrderBy(row => row.Id).Take(PageSize).ToListAsync(held.Token), held.Token);
            foreach (var row in page)
            {
                await send(new(row.Exchange, row.RoutingKey, row.Body, row.TraceParent), held.Token);
                await database.ExecuteAsync(batch => batch.Add("delete from rescheduling.outbox where id = $1", row.Id), held.Token);
            }
        }
        while (page.Count > 0);
    }
}
