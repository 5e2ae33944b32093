using System.CommandLine;
using System.Diagnostics;
using Rescheduling.Clients;
using Rescheduling.Contracts;
using Rescheduling.Domain.Validation;
using Rescheduling.Files;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Worker.Commands.Broker;

internal sealed record CheckedEvent(FirmEvent Event, ReadOnlyMemory<byte> Body);

/// <summary>What <c>import</c> and <c>send</c> share: checking events, sending them and waiting for what follows.</summary>
internal sealed class Sending
{
    /// <summary>An id whose earlier message was rejected reads as rejected until the correction is recorded.</summary>
    private static readonly TimeSpan TimeToCorrect = TimeSpan.FromSeconds(5);

    private static readonly TimeSpan TimeToRecord = TimeSpan.FromMinutes(2);

    private readonly Option<bool> wait = new("--wait") { Description = "Waits until the worker at --url has planned, and prints what changed." };

    public WorkerOptions Worker { get; } = new();

    /// <summary>Reads the messages as the worker would. If any is bad, none is sent.</summary>
    public static List<CheckedEvent> Check(IReadOnlyList<ReadOnlyMemory<byte>> messages, Func<int, string> placeOf)
    {
        var readings = messages.Select(body => EventReader.Read(body, DateTimeOffset.UtcNow)).ToList();
        List<Problem> problems = [.. from reading in readings.Index() where reading.Item.Rejection is not null select new Problem(placeOf(reading.Index), reading.Item.Rejection!.Reason)];
        return problems.Count > 0
            ? throw new InputException([.. problems.Take(Limits.Problems)])
            : [.. readings.Zip(messages, (reading, body) => new CheckedEvent(reading.Event!, body))];
    }

    public void AddTo(Command command)
    {
        command.Add(wait);
        Worker.AddTo(command);
    }

    /// <param name="parsed">The command line.</param>
    /// <param name="events">Sent in this order.</param>
    /// <param name="description">Completes "Sent ...".</param>
    /// <param name="cancellation">Stops the sending or the waiting.</param>
    public async Task RunAsync(ParseResult parsed, IReadOnlyList<CheckedEvent> events, string description, CancellationToken cancellation)
    {
        await using var broker = new BrokerSession();
        using var worker = parsed.GetValue(wait) ? Worker.Connect(parsed) : null;
        var before = worker is null ? [] : await PartitionsAsync(worker, cancellation);
        await broker.StartAsync(cancellation);
        var sentAt = await SendAsync(broker, events, cancellation);
        Console.WriteLine($"Sent {description}.");
        if (worker is null)
        {
            return;
        }

        var reports = new List<EventReport>();
        foreach (var sent in events.DistinctBy(item => (item.Event.Source, item.Event.Id)))
        {
            reports.Add(await OutcomeAsync(worker, sent.Event, sentAt, cancellation));
        }

        var elapsed = Stopwatch.GetElapsedTime(sentAt);
        Print(reports, await VersionsSinceAsync(worker, before, cancellation), elapsed);
    }

    /// <summary>Returns when the last event was confirmed, as a <see cref="Stopwatch"/> timestamp.</summary>
    private static async Task<long> SendAsync(BrokerSession broker, IReadOnlyList<CheckedEvent> events, CancellationToken cancellation)
    {
        foreach (var (confirmed, item) in events.Index())
        {
            try
            {
                await broker.SendAsync(item.Event.Type, item.Body.ToArray(), cancellation);
            }
            catch (Exception) when (confirmed > 0)
            {
                Console.Error.WriteLine($"{confirmed:N0} of {events.Count:N0} events were confirmed. It is safe to send them all again: a repeat has no effect.");
                throw;
            }
        }

        return Stopwatch.GetTimestamp();
    }

    private static Task<List<PartitionStatus>> PartitionsAsync(WorkerClient worker, CancellationToken cancellation) => worker.GetAsync<List<PartitionStatus>>("api/partitions", cancellation);

    private static async Task<EventReport> OutcomeAsync(WorkerClient worker, FirmEvent sent, long sentAt, CancellationToken cancellation)
    {
        var route = $"api/events?source={Uri.EscapeDataString(sent.Source)}&id={Uri.EscapeDataString(sent.Id)}";
        for (var start = Stopwatch.GetTimestamp(); ;)
        {
            var report = await worker.FindAsync<EventReport>(route, cancellation);
            var waited = Stopwatch.GetElapsedTime(start);
            if (report?.Status is EventStatus.Done or EventStatus.Waiting || (report?.Status is EventStatus.Rejected && Stopwatch.GetElapsedTime(sentAt) > TimeToCorrect))
            {
                return report;
            }

            if (report is null && waited > TimeToRecord)
            {
                throw new InvalidOperationException("The broker has the event, but the worker has not recorded it. Check its /health/ready, and that both use the same broker.");
            }

            if (waited > TimeToCorrect && (await PartitionsAsync(worker, cancellation)).Find(partition => partition is { PendingEvents: > 0, Failure.Attempts: > 3 }) is { } failing)
            {
                throw new InvalidOperationException($"The worker keeps failing to plan {failing.AuditType}.{failing.Region}, and will go on trying: {failing.Failure!.Reason}");
            }

            await Task.Delay(TimeSpan.FromMilliseconds(Math.Clamp(waited.TotalMilliseconds / 20, 20, 500)), cancellation);
        }
    }

    private static async Task<List<ScheduleChanged>> VersionsSinceAsync(WorkerClient worker, List<PartitionStatus> before, CancellationToken cancellation)
    {
        var versions = new List<ScheduleChanged>();
        foreach (var partition in await PartitionsAsync(worker, cancellation))
        {
            var known = before.Find(old => (old.AuditType, old.Region) == (partition.AuditType, partition.Region))?.Version ?? 0;
            if (partition.Version > known)
            {
                versions.AddRange(await worker.GetAsync<List<ScheduleChanged>>(
                    $"api/changes?auditType={Uri.EscapeDataString(partition.AuditType)}&region={Uri.EscapeDataString(partition.Region)}&after={known}", cancellation));
            }
        }

        return versions;
    }

    private static void Print(List<EventReport> reports, List<ScheduleChanged> versions, TimeSpan elapsed)
    {
        var ours = reports.Select(report => (report.Source, report.Id)).ToHashSet();
        var caused = versions.FindAll(version => version.Causes.Any(cause => ours.Contains((cause.Source, cause.Id))));
        foreach (var line in caused.OrderBy(version => version.Time).SelectMany(version => ChangeText.Of(version, namesCauses: reports.Count > 1)))
        {
            Console.WriteLine(line);
        }

        foreach (var waiting in reports.Where(report => report.Status == EventStatus.Waiting))
        {
            Console.WriteLine(ChangeText.Printable($"{waiting.Type} {waiting.Source}/{waiting.Id} is recorded, and has no effect yet. {waiting.Reason}"));
        }

        // A request that releases nothing has a warning.
        var requests = reports.Where(report => report is { Type: nameof(ReleaseRequested), Status: EventStatus.Done });
        foreach (var release in requests.Where(request => request.Warnings is null or []))
        {
            Console.WriteLine(ChangeText.Printable($"The version that {release.Source}/{release.Id} names is released."));
        }

        foreach (var report in reports)
        {
            foreach (var warning in report.Warnings ?? [])
            {
                Console.WriteLine(ChangeText.Printable($"Warning on {report.Type} {report.Source}/{report.Id}: {warning}"));
            }
        }

        Console.WriteLine(caused.Count > 0 ? $"Planned in {elapsed.TotalSeconds:0.00} s." : "The schedule stays as it is.");
        if (reports.FindAll(report => report.Status == EventStatus.Rejected) is { Count: > 0 } rejected)
        {
            throw new InputException(rejected.ConvertAll(report => new Problem($"{report.Source}/{report.Id}", $"the worker rejected it: {report.Reason}")));
        }
    }
}
