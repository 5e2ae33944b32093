using Rescheduling.Contracts;
using Rescheduling.TestFirms;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Events;

/// <summary>One worker for the tests of its collection. Each test has an audit type, and so partitions, of its own, and its own names.</summary>
public sealed class SharedWorker : IAsyncLifetime
{
    internal TestBed Bed { get; private set; } = null!;

    internal WorkerProcess Worker { get; private set; } = null!;

    internal Happenings Hr { get; } = new();

    public async Task InitializeAsync()
    {
        Bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        Worker = await Bed.StartWorkerAsync();
        await PlayAsync(Hr.Configure(new FirmBuilder()));
    }

    public async Task DisposeAsync() => await Bed.DisposeAsync();

    internal Task<IReadOnlyList<ScheduleChanged>> PlayAsync(params FirmEvent[] events) => Bed.PlayAsync(Worker, events);

    /// <summary>Plays one event that must give one version, and returns its changes in words.</summary>
    internal async Task<List<string>> ChangesAsync(FirmEvent firmEvent) => Assert.Single(await PlayAsync(firmEvent)).InWords();

    /// <summary>Adds the firm's auditors and then, one by one, its engagements. Returns the firm with this audit type.</summary>
    internal async Task<FirmBuilder> AddAsync(string auditType, FirmBuilder firm)
    {
        firm = firm.With(whole => whole with
        {
            Auditors = [.. whole.Auditors.Select(auditor => auditor with { AuditType = auditType })],
            Engagements = [.. whole.Engagements.Select(engagement => engagement with { AuditType = auditType })],
        });
        await PlayAsync([.. firm.Firm.Auditors.Select(auditor => Hr.Joins(firm, auditor.Id))]);
        foreach (var engagement in firm.Firm.Engagements)
        {
            await PlayAsync(Hr.Won(firm, engagement.Id));
        }

        return firm;
    }

    internal async Task<EventAnswer?> StatusAsync(FirmEvent firmEvent) => await Worker.EventAsync(firmEvent.Source, firmEvent.Id);
}

[CollectionDefinition(nameof(SharedWorker))]
public sealed class SharedWorkerTests : ICollectionFixture<SharedWorker>;

internal static class Words
{
    /// <summary>Such as <c>Reassigned acme: eva > bob</c>.</summary>
    public static List<string> InWords(this ScheduleChanged version) =>
        [.. version.Changes.Select(change => $"{change.Kind} {change.EngagementId}: {change.Before?.AuditorId ?? "nobody"} > {change.After?.AuditorId ?? "nobody"}").Order()];

    /// <summary>Such as <c>acme eva Mon 6 Sep to Fri 10 Sep</c>.</summary>
    public static List<string> InWords(this IEnumerable<Assignment> assignments) =>
        [.. assignments.Select(work => $"{work.EngagementId} {work.AuditorId} {Dates.Text(work.Start)} to {Dates.Text(work.End)}")];
}
