using Microsoft.EntityFrameworkCore;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.Past;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Releases;
using Rescheduling.Storage.Events;
using Rescheduling.Storage.Releases;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Plans;

/// <summary>All that one partition's next plan depends on, as it stood at one moment. Nothing else of the firm is loaded.</summary>
internal sealed record PartitionSnapshot
{
    public required PartitionKey Partition { get; init; }

    public required DateOnly Today { get; init; }

    public required PlanStateRow? State { get; init; }

    public required IReadOnlyList<PendingEventRow> Pending { get; init; }

    public required IReadOnlyList<Cause> Causes { get; init; }

    public required int Version { get; init; }

    /// <summary>Null before the first version.</summary>
    public required Schedule? Schedule { get; init; }

    /// <summary>Null if the newest version is released.</summary>
    public required HeldChanges? Unreleased { get; init; }

    /// <summary>The partition's auditors and engagements, and other auditors who have worked on these.</summary>
    public required Firm Firm { get; init; }

    /// <summary>
    /// What people were told, the work that tasks bring along from elsewhere or from the shelf, and the imported plan before the first
    /// version. Where a pending request asks for it, an earlier version takes their place.
    /// </summary>
    public required IReadOnlyList<Assignment> Previous { get; init; }

    /// <summary>The shelved work of the tasks that the partition has.</summary>
    public required IReadOnlyList<ShelvedWork> Shelved { get; init; }

    /// <summary>What other partitions' schedules still hold of this partition's auditors' days, from today on.</summary>
    public required IReadOnlyList<Work> HeldElsewhere { get; init; }

    /// <summary>
    /// Another schedule still holds engagements that have moved here. They are not in <see cref="Firm"/> until it lets go.
    /// </summary>
    public required bool AwaitsEngagements { get; init; }

    /// <summary>Whether this schedule still holds auditors, from today on, or engagements that have moved to another partition.</summary>
    public required bool HasWorkToRelease { get; init; }

    /// <summary>Client names by id, of the engagements in the schedule that the partition no longer has.</summary>
    public required IReadOnlyDictionary<string, string> FormerClients { get; init; }

    /// <summary>An event that made a version here has been taken back, and the request to restore its bookings has yet to come.</summary>
    public required bool AwaitsRestore { get; init; }

    /// <summary>Null when there is nothing to do, unless <paramref name="evenIfPlanned"/>.</summary>
    public static async Task<PartitionSnapshot?> LoadAsync(
        Database database, TablesContext tables, PartitionKey partition, DateOnly today, bool evenIfPlanned, CancellationToken cancellation)
    {
        var (auditType, region) = partition;
        var state = await tables.Set<PlanStateRow>().SingleOrDefaultAsync(row => row.AuditType == auditType && row.Region == region, cancellation);
        var pending = await tables.Set<PendingEventRow>().Where(row => row.AuditType == auditType && row.Region == region).OrderBy(row => row.Id).ToListAsync(cancellation);
        if (!evenIfPlanned && (state?.RetryAt > DateTimeOffset.UtcNow || (pending.Count == 0 && state?.PlannedFor >= today)))
        {
            return null;
        }

        var summary = await tables.Set<ScheduleRow>().SingleOrDefaultAsync(row => row.AuditType == auditType && row.Region == region, cancellation);
        var assignments = await tables.AssignmentsOf(partition).ToListAsync(cancellation);
        var staff = await tables.AuditorsOf(partition).ToListAsync(cancellation);
        var engagements = await tables.EngagementsOf(partition).ToListAsync(cancellation);
        var staffIds = staff.ConvertAll(row => row.Id);
        var newcomers = engagements.Select(row => row.Id).Except(assignments.Select(row => row.EngagementId)).ToList();
        var elsewhere = await tables.Set<AssignmentRow>()
            .Where(row => row.AuditType != auditType || row.Region != region)
            .Where(row => newcomers.Contains(row.EngagementId) || (staffIds.Contains(row.AuditorId) && row.LastDay >= today))
            .ToListAsync(cancellation);
        var awaited = elsewhere.Select(row => row.EngagementId).Intersect(newcomers).ToHashSet();
        engagements.RemoveAll(row => awaited.Contains(row.Id));
        var engagementIds = engagements.ConvertAll(row => row.Id);
        var carried = await tables.Set<CarriedAssignmentRow>().Where(row => engagementIds.Contains(row.EngagementId)).ToListAsync(cancellation);
        var starting = summary is null ? await tables.Set<StartingAssignmentRow>().Where(row => engagementIds.Contains(row.EngagementId)).ToListAsync(cancellation) : [];
        var unreleased = (await ReleaseReader.HeldAsync(tables, partition, cancellation)).GetValueOrDefault(partition);
        List<Work> ofEitherVersion = [.. WorkOf(assignments), .. Work.RemovedBy(unreleased?.Changes ?? [])];
        List<Work> PreviousOf(List<Work> own) =>
            Handover.Previous(engagementIds, staffIds, today, own, WorkOf(carried), WorkOf(starting));
        var shelved = await tables.Set<ShelvedAssignmentRow>()
            .Where(row => engagementIds.Contains(row.EngagementId))
            .Where(row => tables.Set<TaskRow>().Any(task => task.EngagementId == row.EngagementId && task.Id == row.TaskId))
            .ToListAsync(cancellation);
        var versions = pending.Min(row => row.FromVersion) is { } earliest
            ? await StoredEvents.ListAsync<ScheduleChanged>(
                database, StoredEvents.StreamOf(partition), earliest - 1, summary!.Version, cancellation)
            : [];
        var restorations = Restoration.AllOf(pending.Select(row => row.Request()), WorkOf(assignments), versions);
        List<Work> known = [.. PreviousOf(ofEitherVersion), .. WorkOf(shelved), .. restorations.SelectMany(earlier => earlier.Bookings)];

        var otherIds = known.Concat(ofEitherVersion).Select(work => work.AuditorId).Except(staffIds).ToList();
        var others = await tables.Set<AuditorRow>().Where(row => otherIds.Contains(row.Id)).ToListAsync(cancellation);
        var leavingIds = assignments.Select(row => row.EngagementId).Except(engagementIds).ToList();
        var formerIds = ofEitherVersion.Select(work => work.Task.EngagementId).Except(engagementIds).ToList();
        var holdsMovedEngagement = await tables.Set<EngagementRow>().AnyAsync(row => leavingIds.Contains(row.Id), cancellation);
        var former = await tables.Set<FactRow>().Where(row => row.Kind == nameof(FactKind.EngagementHeardOf) && formerIds.Contains(row.Subject)).ToListAsync(cancellation);
        var arrivals = pending.ConvertAll(row => row.Arrival);

        // Work that has begun looks back at the calendars, and so does the comparison with the last plan's problem.
        var since = known.Select(work => work.Start).Append(today).Append(state?.PlannedFor ?? today).Min();
        var firm = await FirmTables.LoadAsync(tables, [.. staff, .. others], engagements, since, cancellation);
        var back = shelved.ConvertAll(row => row.ToShelved());
        var told = Shelf.Restore(firm, today, PreviousOf(ToldWork.Of(WorkOf(assignments), unreleased, firm, today)), back);
        var previous = restorations.Aggregate(told, (work, restoration) => restoration.ApplyTo(work, firm, today, unreleased is not null));
        var events = await tables.Set<InboundEventRow>().Where(row => arrivals.Contains(row.Arrival)).OrderBy(row => row.Arrival)
            .ToListAsync(cancellation);
        return new PartitionSnapshot
        {
            Partition = partition,
            Today = today,
            State = state,
            Pending = pending,
            Causes = events.ConvertAll(row => new Cause { Source = row.Source!, Id = row.Id!, Type = row.Type! }),
            AwaitsRestore = await AwaitsRestoreAsync(tables, partition, events, cancellation),
            Version = summary?.Version ?? 0,
            Schedule = summary?.ToSchedule(assignments),
            Unreleased = unreleased,
            Firm = firm,
            Previous = previous.ConvertAll(work => work.ToAssignment()),
            Shelved = back,
            HeldElsewhere = Handover.InTheWay(firm, partition, today, WorkOf(elsewhere)),
            AwaitsEngagements = awaited.Count > 0,
            HasWorkToRelease = holdsMovedEngagement || Handover.HoldsOthersDays(firm, partition, today, WorkOf(assignments)),
            FormerClients = former.Where(row => row.Value is not null).ToDictionary(row => row.Subject, row => (string)row.ToFact().Value!),
        };
    }

    private static async Task<bool> AwaitsRestoreAsync(
        TablesContext tables, PartitionKey partition, List<InboundEventRow> pending, CancellationToken cancellation)
    {
        var sinceLastRequest = pending.Skip(pending.FindLastIndex(row => row.Type == nameof(ReplanRequested)) + 1);
        var undone = sinceLastRequest.Where(row => row.Undoes is not null)
            .Select(row => VersionRow.NameOf(row.Source!, row.Undoes!)).ToList();
        return undone.Count > 0 && await tables.Set<VersionRow>()
            .Where(row => row.AuditType == partition.AuditType && row.Region == partition.Region && row.Version > 1)
            .AnyAsync(row => row.Causes.Any(cause => undone.Contains(cause)), cancellation);
    }

    private static List<Work> WorkOf(IEnumerable<WorkRow> rows) => [.. rows.Select(row => row.ToWork())];
}
