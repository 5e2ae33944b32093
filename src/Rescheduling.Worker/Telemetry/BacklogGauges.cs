using System.Diagnostics.Metrics;
using Microsoft.EntityFrameworkCore;
using Rescheduling.Domain;
using Rescheduling.Storage;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Worker.Telemetry;

/// <summary>What is still to be done. It is read from the database, so every replica reports the same, whichever of them planned.</summary>
internal sealed class BacklogGauges(Database database, ILogger<BacklogGauges> log) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);

    // Null while the database is away: no value is better than a stale one.
    private volatile Backlog? latest;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var meter = WorkerTelemetry.Meter;
        meter.CreateObservableGauge("rescheduling.database.up", () => latest is null ? 0 : 1, description: "1 while the database answers.");
        meter.CreateObservableGauge("rescheduling.events.pending", () => PerPartition(partition => partition.Pending), "{event}", "Recorded events that no plan has taken in yet.");
        meter.CreateObservableGauge("rescheduling.events.pending.age", () => PerPartition(partition => AgeOf(partition.OldestPending)), "s", "The age of the oldest pending event.");
        meter.CreateObservableGauge("rescheduling.schedule.unstaffed", () => PerPartition(partition => partition.Unstaffed), "{task}", "Tasks that nobody does.");
        meter.CreateObservableGauge<double>("rescheduling.outbox.age", () => latest is { } known ? [new(AgeOf(known.OldestUnsent))] : [], "s", "The age of the oldest unpublished message.");

        await database.Migrated.WaitAsync(stoppingToken);
        using var timer = new PeriodicTimer(Interval);
        do
        {
            try
            {
                latest = await database.ReadAsync(tables => ReadAsync(tables, stoppingToken), stoppingToken);
            }
            catch (Exception exception) when (!stoppingToken.IsCancellationRequested)
            {
                latest = null;
                log.Log(Database.IsOutage(exception) ? LogLevel.Debug : LogLevel.Warning, exception, "Cannot read the backlog for the metrics");
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private static double AgeOf(DateTimeOffset? time) => time is { } then ? Math.Max(0, (DateTimeOffset.UtcNow - then).TotalSeconds) : 0;

    private static async Task<Backlog> ReadAsync(TablesContext tables, CancellationToken cancellation)
    {
        var partitions = await tables.Set<PartitionRow>().Select(row => new PartitionKey(row.AuditType, row.Region)).ToListAsync(cancellation);
        var pending = await tables.Set<PendingEventRow>().GroupBy(row => new { row.AuditType, row.Region })
            .Select(rows => new { rows.Key, Count = rows.Select(row => row.Arrival).Distinct().Count(), Oldest = rows.Min(row => row.CreatedAt) })
            .ToDictionaryAsync(row => new PartitionKey(row.Key.AuditType, row.Key.Region), cancellation);
        var unstaffed = await tables.Set<ScheduleRow>().ToDictionaryAsync(row => new PartitionKey(row.AuditType, row.Region), row => row.Unstaffed.GetArrayLength(), cancellation);
        return new Backlog(
            partitions.ConvertAll(key => new PartitionBacklog(key, pending.GetValueOrDefault(key)?.Count ?? 0, pending.GetValueOrDefault(key)?.Oldest, unstaffed.GetValueOrDefault(key))),
            await tables.Set<OutboxRow>().MinAsync(row => (DateTimeOffset?)row.CreatedAt, cancellation));
    }

    private IEnumerable<Measurement<double>> PerPartition(Func<PartitionBacklog, double> value) =>
        (latest?.Partitions ?? []).Select(partition => new Measurement<double>(value(partition), WorkerTelemetry.Tag(partition.Key)));

    private sealed record PartitionBacklog(PartitionKey Key, int Pending, DateTimeOffset? OldestPending, int Unstaffed);

    private sealed record Backlog(List<PartitionBacklog> Partitions, DateTimeOffset? OldestUnsent);
}
