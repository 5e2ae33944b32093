using System.Text.Json;
using Rescheduling.Domain;
using Rescheduling.Domain.Releases;
using Rescheduling.Files;
using Rescheduling.Storage;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Web.Board.Views;

/// <summary>
/// Server-sent events that say how every partition stands, whichever replica planned it. All open boards share one
/// reading of the database, and with no board open nothing is read.
/// </summary>
internal sealed class LiveStatus
{
    /// <summary>The least time between two readings, so that a burst of events costs few.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    /// <summary>A plan that moves nobody sends no notice, so pending events are looked at again.</summary>
    private static readonly TimeSpan WhilePending = TimeSpan.FromMilliseconds(500);

    /// <summary>Catches a new date, and keeps proxies from closing a silent stream.</summary>
    private static readonly TimeSpan WhileIdle = TimeSpan.FromSeconds(10);

    /// <summary>A stream then ends, and the browser shows its cookie again to open the next.</summary>
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(30);

    private readonly ScheduleReader reader;
    private readonly EventHistory history;
    private readonly FirmClock clock;
    private readonly bool holds;
    private readonly CancellationToken stopping;
    private readonly Lock gate = new();
    private Reading? latest;

    public LiveStatus(
        Notices notices, ScheduleReader reader, EventHistory history, ReleasePolicy release, FirmClock clock, IHostApplicationLifetime lifetime)
    {
        (this.reader, this.history, this.clock, stopping) = (reader, history, clock, lifetime.ApplicationStopping);
        holds = release.Holds;
        notices.Received += _ =>
        {
            lock (gate)
            {
                latest?.Outdated.TrySetResult();
            }
        };
    }

    public async Task StreamAsync(HttpResponse response, CancellationToken cancellation)
    {
        using var end = CancellationTokenSource.CreateLinkedTokenSource(cancellation, stopping);
        end.CancelAfter(Lifetime);
        response.ContentType = "text/event-stream";
        response.Headers["X-Accel-Buffering"] = "no";
        try
        {
            for (string? sent = null; ; await Task.Delay(Pause, end.Token))
            {
                var reading = Current();
                var status = await reading.Json.WaitAsync(end.Token);
                await response.WriteAsync(status == sent ? ":\n\n" : $"event: status\ndata: {status}\n\n", end.Token);
                await response.Body.FlushAsync(end.Token);
                sent = status;
                await reading.Outdated.Task.WaitAsync(end.Token);
            }
        }
        catch (Exception exception) when (end.IsCancellationRequested || (response.HasStarted && Database.IsOutage(exception)))
        {
            // The browser connects again, and is told then if the database is away.
        }
    }

    private Reading Current()
    {
        lock (gate)
        {
            if (latest is null || latest.Outdated.Task.IsCompleted || latest.Json.IsFaulted)
            {
                var outdated = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
                latest = new Reading(Task.Run(() => ReadAsync(outdated)), outdated);
            }

            return latest;
        }
    }

    private async Task<string> ReadAsync(TaskCompletionSource outdated)
    {
        var lastArrival = await history.LastArrivalAsync(stopping);

        // Revisions are read second: a plan that ends in between then shows as still pending, and is looked at again.
        var partitions = await reader.PartitionsAsync(stopping);
        var revisions = await reader.RevisionsAsync(stopping);
        var held = await HeldEvents.LoadAsync(history, clock.Now, stopping);
        var isPending = partitions.Exists(partition => partition is { PendingEvents: > 0, Failure: null });
        _ = Task.Delay(isPending ? WhilePending : WhileIdle, stopping).ContinueWith(_ => outdated.TrySetResult(), TaskScheduler.Default);
        var states = partitions.ConvertAll(partition => new PartitionState(
            partition.AuditType, partition.Region, partition.Version, partition.PendingEvents, revisions.GetValueOrDefault(new(partition.AuditType, partition.Region)), partition.Failure is not null,
            partition.ReleasedVersion));
        var (lastRejection, lastWarning) = (held.Rejected.FirstOrDefault()?.Arrival, held.Warned.FirstOrDefault()?.Arrival);
        var status = new Status(
            clock.Today, states, held.Rejected.Count, held.Waiting.Count, held.Warned.Count, lastRejection, lastWarning, holds,
            lastArrival);
        return JsonSerializer.Serialize(status, ContractJson.Options);
    }

    private sealed record Reading(Task<string> Json, TaskCompletionSource Outdated);

    private sealed record Status(
        DateOnly Today, List<PartitionState> Partitions, int Rejected, int Waiting, int Warned, long? LastRejection, long? LastWarning,
        bool Holds, long LastArrival);

    /// <summary>The revision rises with every plan, also one that changes facts on the board but makes no version.</summary>
    private sealed record PartitionState(
        string AuditType, string Region, int Version, int PendingEvents, long Revision, bool Failing, int ReleasedVersion);
}
