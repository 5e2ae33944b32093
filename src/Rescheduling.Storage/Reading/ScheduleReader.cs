using Microsoft.EntityFrameworkCore;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.History;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Releases;
using Rescheduling.Storage.Events;
using Rescheduling.Storage.Plans;
using Rescheduling.Storage.Releases;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Reading;

/// <param name="AuditType">The partition's audit type.</param>
/// <param name="Region">The partition's region.</param>
/// <param name="Version">0 before the first plan.</param>
/// <param name="PendingEvents">The events that its next plan takes in.</param>
/// <param name="Failure">Set while planning it fails.</param>
internal sealed record PartitionStatus(string AuditType, string Region, int Version, int PendingEvents, PlanFailure? Failure = null)
{
    /// <summary>The version that auditors go by.</summary>
    public int ReleasedVersion { get; init; }

    /// <summary>The number of the last release; 0 without one.</summary>
    public int Release { get; init; }

    /// <summary>The time of the oldest version that is held.</summary>
    public DateTimeOffset? HeldSince { get; init; }
}

internal sealed record PlanFailure(int Attempts, string Reason, DateTimeOffset RetryAt);

/// <summary>A firm or one partition of it, with its schedule, at one moment.</summary>
/// <param name="Firm">With the auditors from other partitions whom the schedule or oversight names. Pins are applied to its tasks.</param>
/// <param name="Schedule">Empty before the first plan.</param>
/// <param name="Versions">Of the partitions that have one.</param>
/// <param name="Pins">The pins on the firm's engagements.</param>
internal sealed record FirmAndSchedule(
    Firm Firm, Schedule Schedule, IReadOnlyDictionary<PartitionKey, int> Versions, IReadOnlyList<Pin> Pins)
{
    /// <summary>Of a single partition whose newest version is not released.</summary>
    public HeldChanges? Held { get; init; }

    /// <summary>The previous schedule of the partition's next solve.</summary>
    public List<Assignment> Told(DateOnly today) =>
        [.. Work.InOrder(ToldWork.Of([.. Schedule.Assignments.Select(Work.Of)], Held, Firm, today)).Select(work => work.ToAssignment())];
}

/// <summary>Reads the firm and its schedule. A null partition stands for the whole firm.</summary>
internal sealed class ScheduleReader(Database database)
{
    public Task<List<PartitionStatus>> PartitionsAsync(CancellationToken cancellation) => database.ReadAsync(
        async tables =>
        {
            var versions = await tables.Set<ScheduleRow>().Select(row => new { row.AuditType, row.Region, row.Version })
                .ToDictionaryAsync(row => new PartitionKey(row.AuditType, row.Region), row => row.Version, cancellation);
            var pending = await tables.Set<PendingEventRow>().GroupBy(row => new { row.AuditType, row.Region })
                .Select(rows => new { rows.Key.AuditType, rows.Key.Region, Count = rows.Select(row => row.Arrival).Distinct().Count() })
                .ToDictionaryAsync(row => new PartitionKey(row.AuditType, row.Region), row => row.Count, cancellation);
            var failures = await tables.Set<PlanStateRow>().Where(row => row.Failures > 0)
                .ToDictionaryAsync(row => new PartitionKey(row.AuditType, row.Region), row => new PlanFailure(row.Failures, row.LastFailure!, row.RetryAt!.Value), cancellation);
            var releases = await ReleaseReader.StandingsAsync(tables, cancellation);
            PartitionStatus StatusOf(PartitionKey key) =>
                new(key.AuditType, key.Region, versions.GetValueOrDefault(key), pending.GetValueOrDefault(key), failures.GetValueOrDefault(key))
                {
                    ReleasedVersion = releases[key].ReleasedVersion ?? versions.GetValueOrDefault(key),
                    Release = releases[key].Release ?? 0,
                    HeldSince = releases[key].HeldSince,
                };
            var inOrder = releases.Keys.OrderBy(key => key.AuditType, StringComparer.Ordinal)
                .ThenBy(key => key.Region, StringComparer.Ordinal);
            return inOrder.Select(StatusOf).ToList();
        },
        cancellation);

    /// <summary>How often each partition has been planned, whether or not that made a version.</summary>
    public Task<Dictionary<PartitionKey, long>> RevisionsAsync(CancellationToken cancellation) => database.ReadAsync(
        tables => tables.Set<PlanStateRow>()
            .ToDictionaryAsync(row => new PartitionKey(row.AuditType, row.Region), row => row.Revision, cancellation),
        cancellation);

    public Task<bool> ExistsAsync(PartitionKey partition, CancellationToken cancellation) =>
        database.ReadAsync(tables => tables.Set<PartitionRow>().AnyAsync(row => row.AuditType == partition.AuditType && row.Region == partition.Region, cancellation), cancellation);

    public Task<Firm> FirmAsync(CancellationToken cancellation) => database.ReadAsync(tables => LoadFirmAsync(tables, null, [], cancellation), cancellation);

    public Task<Schedule> ScheduleAsync(PartitionKey? partition, CancellationToken cancellation) =>
        database.ReadAsync(async tables => Combine(await LoadSchedulesAsync(tables, partition, cancellation)), cancellation);

    public Task<FirmAndSchedule> FirmAndScheduleAsync(PartitionKey? partition, CancellationToken cancellation) => database.ReadAsync(
        async tables =>
        {
            var schedules = await LoadSchedulesAsync(tables, partition, cancellation);
            var schedule = Combine(schedules);
            var held = partition is { } key ? (await ReleaseReader.HeldAsync(tables, key, cancellation)).GetValueOrDefault(key) : null;
            var named = schedule.Assignments.Select(Work.Of).Concat(Work.RemovedBy(held?.Changes ?? [])).Select(work => work.AuditorId);
            var firm = await LoadFirmAsync(tables, partition, named, cancellation);
            var engagementIds = firm.Engagements.Select(engagement => engagement.Id).ToList();
            var pins = await tables.Set<FactRow>().Where(row => row.Kind == nameof(FactKind.Pin) && engagementIds.Contains(row.Subject)).ToListAsync(cancellation);
            var versions = schedules.ToDictionary(part => part.Partition, part => part.Version);
            return new FirmAndSchedule(firm, schedule, versions, [.. pins.Select(row => row.ToFact().Value).OfType<Pin>()]) { Held = held };
        },
        cancellation);

    /// <summary>The auditor's own partition first, then any other whose schedule names them. Empty for an unknown auditor without work.</summary>
    public Task<List<PartitionKey>> PartitionsOfAuditorAsync(string auditorId, CancellationToken cancellation) => database.ReadAsync(
        async tables =>
        {
            var own = await tables.Set<AuditorRow>().Where(row => row.Id == auditorId).Select(row => new PartitionKey(row.AuditType, row.Region)).ToListAsync(cancellation);
            var worked = await tables.Set<AssignmentRow>().Where(row => row.AuditorId == auditorId).Select(row => new PartitionKey(row.AuditType, row.Region)).ToListAsync(cancellation);
            var held = await tables.Set<HeldChangesRow>().Where(row => row.AffectedAuditors.Contains(auditorId))
                .Select(row => new PartitionKey(row.AuditType, row.Region)).ToListAsync(cancellation);
            return own.Union(worked).Union(held).ToList();
        },
        cancellation);

    public Task<PartitionKey?> PartitionOfEngagementAsync(string engagementId, CancellationToken cancellation) => database.ReadAsync(
        async tables => await tables.Set<EngagementRow>().SingleOrDefaultAsync(row => row.Id == engagementId, cancellation) is { } row
            ? new PartitionKey(row.AuditType, row.Region)
            : (PartitionKey?)null,
        cancellation);

    /// <summary>The versions after one up to another, oldest first.</summary>
    public Task<List<ScheduleChanged>> ChangesAsync(PartitionKey partition, long after, long upTo, CancellationToken cancellation) =>
        StoredEvents.ListAsync<ScheduleChanged>(database, StoredEvents.StreamOf(partition), after, upTo, cancellation);

    /// <summary>A past version's schedule; null if there is no such version.</summary>
    public async Task<Schedule?> ScheduleAtAsync(PartitionKey partition, int version, CancellationToken cancellation)
    {
        var versions = await ChangesAsync(partition, 0, version, cancellation);
        if (versions.Count == 0 || versions[^1].Version != version)
        {
            return null;
        }

        var work = Schedules.Without(versions.SelectMany(ScheduleProjection.Added), versions.SelectMany(ScheduleProjection.Removed));
        return ScheduleRow.Of(versions[^1]).ToSchedule([]) with { Assignments = [.. Work.InOrder(work).Select(item => item.ToAssignment())] };
    }

    /// <summary>Applies events to a copy of the stored facts. Those that are already recorded are repeats, and have no effect.</summary>
    public async Task<Hypothesis> SupposeAsync(IReadOnlyList<FirmEvent> events, DateTimeOffset now, DateOnly today, CancellationToken cancellation)
    {
        var (sources, ids) = (events.Select(item => item.Source).Distinct().ToList(), events.Select(item => item.Id).ToList());
        var (facts, schedules, held, shelved, recorded, lastArrival) = await database.ReadAsync(
            async tables => (
                await tables.Set<FactRow>().ToListAsync(cancellation),
                await LoadSchedulesAsync(tables, null, cancellation),
                await ReleaseReader.HeldAsync(tables, null, cancellation),
                await tables.Set<ShelvedAssignmentRow>().ToListAsync(cancellation),
                await tables.Set<InboundEventRow>().Where(row => row.Rejection == null && sources.Contains(row.Source!) && ids.Contains(row.Id!)).ToListAsync(cancellation),
                await tables.Set<InboundEventRow>().MaxAsync(row => (long?)row.Arrival, cancellation)),
            cancellation);
        return Hypothesis.Of(
            new FactSet(facts.Select(row => row.ToFact())),
            schedules.ToDictionary(part => part.Partition, part => part.Schedule),
            [.. events.ExceptBy(recorded.Select(row => (row.Source!, row.Id!)), item => (item.Source, item.Id))],
            new Arrival((lastArrival ?? 0) + 1, now, today),
            shelved.ConvertAll(row => row.ToShelved()),
            held,
            await VersionsToRestoreAsync(events, schedules, cancellation));
    }

    /// <summary>Each list has at least the newest version, by which a request for a later one is told.</summary>
    private async Task<Dictionary<PartitionKey, List<ScheduleChanged>>> VersionsToRestoreAsync(
        IReadOnlyList<FirmEvent> events, List<StoredSchedule> schedules, CancellationToken cancellation)
    {
        var versions = new Dictionary<PartitionKey, List<ScheduleChanged>>();
        foreach (var (partition, newest, _) in schedules)
        {
            var requests = events.OfType<ReplanRequested>().Where(request => request.Data.Covers(partition));
            if (requests.Min(request => request.Data.FromVersion) is { } earliest)
            {
                versions[partition] = await ChangesAsync(partition, Math.Min(earliest, newest) - 1, newest, cancellation);
            }
        }

        return versions;
    }

    private static Schedule Combine(List<StoredSchedule> parts) => Schedules.Combine(parts.ConvertAll(part => part.Schedule));

    private static async Task<Firm> LoadFirmAsync(TablesContext tables, PartitionKey? partition, IEnumerable<string> namedAuditors, CancellationToken cancellation)
    {
        var staff = await tables.AuditorsOf(partition).ToListAsync(cancellation);
        var engagements = await tables.EngagementsOf(partition).ToListAsync(cancellation);
        var engagementIds = engagements.ConvertAll(row => row.Id);
        var overseers = await tables.Set<OversightRow>().Where(row => engagementIds.Contains(row.EngagementId))
            .Select(row => row.AuditorId).Distinct().ToListAsync(cancellation);
        var otherIds = namedAuditors.Union(overseers).Except(staff.Select(row => row.Id)).ToList();
        var others = await tables.Set<AuditorRow>().Where(row => otherIds.Contains(row.Id)).ToListAsync(cancellation);
        var firm = await FirmTables.LoadAsync(tables, [.. staff, .. others], engagements, null, cancellation);
        return NeverJoined.LeaveOutOf(firm, namedAuditors);
    }

    private static async Task<List<StoredSchedule>> LoadSchedulesAsync(TablesContext tables, PartitionKey? partition, CancellationToken cancellation)
    {
        var summaries = partition is var (auditType, region) ? tables.Set<ScheduleRow>().Where(row => row.AuditType == auditType && row.Region == region) : tables.Set<ScheduleRow>();
        var assignments = (await tables.AssignmentsOf(partition).ToListAsync(cancellation)).ToLookup(row => (row.AuditType, row.Region));
        var states = await tables.Set<PlanStateRow>().ToDictionaryAsync(row => (row.AuditType, row.Region), cancellation);
        return (await summaries.ToListAsync(cancellation)).ConvertAll(row =>
        {
            var schedule = row.ToSchedule(assignments[(row.AuditType, row.Region)]);
            var latest = states.GetValueOrDefault((row.AuditType, row.Region))?.Describe(schedule);
            return new StoredSchedule(new(row.AuditType, row.Region), row.Version, latest ?? schedule);
        });
    }

    private sealed record StoredSchedule(PartitionKey Partition, int Version, Schedule Schedule);
}
