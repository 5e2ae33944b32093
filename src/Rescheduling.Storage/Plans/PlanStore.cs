using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.Past;
using Rescheduling.Domain.Releases;
using Rescheduling.Storage.Events;
using Rescheduling.Storage.Releases;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Plans;

/// <param name="Content">The version.</param>
/// <param name="Announcement">Its message.</param>
/// <param name="Unreleased">How it differs from the released version.</param>
/// <param name="IsHeld">Otherwise it is released as it is stored.</param>
internal sealed record NewVersion(ScheduleChanged Content, OutgoingMessage Announcement, HeldChanges Unreleased, bool IsHeld);

/// <param name="Schedule">The partition's schedule after the solve.</param>
/// <param name="GoesOn">A longer search might save a hire or an unstaffed task.</param>
/// <param name="IsBackground">The solve gives way to any event that has come meanwhile.</param>
internal sealed record LatestSolve(Schedule Schedule, bool GoesOn, bool IsBackground = false);

internal enum CommitOutcome
{
    Committed,

    /// <summary>
    /// Since the snapshot there was another plan, a release or an erasure, or an event has overtaken a solve in the background.
    /// </summary>
    Overtaken,

    /// <summary>The plan adds work on days, or for an engagement, that another partition has got since the snapshot.</summary>
    Vacated,
}

/// <summary>Loads what a partition's plan needs, and commits the plan.</summary>
internal sealed class PlanStore(Database database, ReleaseWriter releases)
{
    private const string OtherPartitionsOnDays =
        $"select * from ({StintRow.PartitionsOnDays}) found where (audit_type, region) <> ($4, $5)";

    // Checked under the write lock, this keeps two schedules from ever holding one auditor's day or one engagement.
    private const string BookedElsewhere = """
        select from unnest($1, $2, $3) work (auditor_id, first_day, last_day)
        join rescheduling.assignments other
            on other.auditor_id = work.auditor_id and other.first_day <= work.last_day and other.last_day >= work.first_day
        where (other.audit_type, other.region) <> ($4, $5)
        union all
        select from rescheduling.assignments where engagement_id = any ($6) and (audit_type, region) <> ($4, $5)
        limit 1
        """;

    /// <summary>The partitions with pending events or with a plan from an earlier date, but for those that are backing off.</summary>
    public Task<List<PartitionKey>> DueAsync(DateOnly today, CancellationToken cancellation) => database.ReadAsync(
        tables =>
        {
            var now = DateTimeOffset.UtcNow;
            return (from partition in tables.Set<PartitionRow>()
                    from state in tables.Set<PlanStateRow>().Where(row => row.AuditType == partition.AuditType && row.Region == partition.Region).DefaultIfEmpty()
                    where (state.RetryAt == null || state.RetryAt <= now)
                        && (state.PlannedFor == null || state.PlannedFor < today
                            || tables.Set<PendingEventRow>().Any(row => row.AuditType == partition.AuditType && row.Region == partition.Region))
                    select new PartitionKey(partition.AuditType, partition.Region)).ToListAsync(cancellation);
        },
        cancellation);

    /// <summary>Null while another replica plans the partition.</summary>
    public Task<Lease?> TryLeaseAsync(PartitionKey partition, CancellationToken cancellation) => Lease.TryTakeAsync(database, StoredEvents.StreamOf(partition), cancellation);

    /// <summary>The partitions whose search is to go on in the background and that have no news, each with its revision.</summary>
    public Task<List<(PartitionKey Partition, long Revision)>> ImprovableAsync(DateOnly today, CancellationToken cancellation) =>
        database.ReadAsync(
        async tables => (await tables.Set<PlanStateRow>()
            .Where(state => state.GoesOn && state.PlannedFor == today)
            .Where(state => !tables.Set<PendingEventRow>().Any(row => row.AuditType == state.AuditType && row.Region == state.Region))
            .ToListAsync(cancellation))
            .ConvertAll(state => (new PartitionKey(state.AuditType, state.Region), state.Revision)),
        cancellation);

    /// <summary>Null while another replica searches in the background.</summary>
    public Task<Lease?> TryImprovingLeaseAsync(PartitionKey partition, CancellationToken cancellation) =>
        Lease.TryTakeAsync(database, $"improving/{StoredEvents.StreamOf(partition)}", cancellation);

    public Task EndImprovingAsync(PartitionSnapshot snapshot, CancellationToken cancellation) => database.ExecuteAsync(
        batch => batch.Add(
            "update rescheduling.plan_states set goes_on = false where audit_type = $1 and region = $2 and revision = $3",
            snapshot.Partition.AuditType, snapshot.Partition.Region, snapshot.State?.Revision ?? 0),
        cancellation);

    /// <summary>Null when there is nothing to do.</summary>
    public Task<PartitionSnapshot?> LoadIfDueAsync(PartitionKey partition, DateOnly today, CancellationToken cancellation) =>
        database.ReadAsync(
            tables => PartitionSnapshot.LoadAsync(database, tables, partition, today, evenIfPlanned: false, cancellation), cancellation);

    public async Task<PartitionSnapshot> LoadAsync(PartitionKey partition, DateOnly today, CancellationToken cancellation) =>
        (await database.ReadAsync(
            tables => PartitionSnapshot.LoadAsync(database, tables, partition, today, evenIfPlanned: true, cancellation), cancellation))!;

    /// <summary>Marks the snapshot's events as planned, and stores the version, if there is one, with its announcement.</summary>
    public async Task<CommitOutcome> CommitAsync(
        PartitionSnapshot snapshot, string fingerprint, NewVersion? version, LatestSolve? solve, CancellationToken cancellation)
    {
        var (auditType, region) = snapshot.Partition;
        var revision = snapshot.State?.Revision ?? 0;
        var planned = snapshot.Pending.Select(row => row.Id).ToList();
        List<Work> added = version is null ? [] : [.. ScheduleProjection.Added(version.Content)];
        List<Work> removed = version is null ? [] : [.. ScheduleProjection.Removed(version.Content)];
        var (addedAhead, removedAhead) = (DaysAhead(added, snapshot.Today), DaysAhead(removed, snapshot.Today));
        var newcomers = added.Select(work => work.Task.EngagementId)
            .Except(snapshot.Schedule?.Assignments.Select(row => row.EngagementId) ?? []);
        List<string> EngagementsOf(List<Work> work) => [.. work.Select(item => item.Task.EngagementId).Distinct()];
        const string Elsewhere = "where id = any ($1) and (audit_type, region) <> ($2, $3)";
        var own = snapshot.Firm.Engagements.Select(engagement => engagement.Id).ToHashSet();
        var leaving = removed.FindAll(work => !own.Contains(work.Task.EngagementId));
        HashSet<PartitionKey> successors;
        int lastRelease;
        await using var write = await WriteTransaction.BeginAsync(database, WriteSize.Everyday, cancellation);
        using (var check = write.Batch()
            .Add("select revision from rescheduling.plan_states where audit_type = $1 and region = $2", auditType, region)
            .Add("select from rescheduling.pending_events where audit_type = $1 and region = $2 and $3 limit 1", auditType, region, solve is { IsBackground: true })
            .Add(OtherPartitionsOnDays, [.. addedAhead, auditType, region])
            .Add(BookedElsewhere, [.. addedAhead, auditType, region, newcomers.ToList()])
            .Add($"select id from rescheduling.engagements {Elsewhere}", EngagementsOf(added), auditType, region)
            .Add(OtherPartitionsOnDays, [.. removedAhead, auditType, region])
            .Add($"select audit_type, region, id from rescheduling.engagements {Elsewhere}", EngagementsOf(leaving), auditType, region)
            .Add(ReleaseWriter.LastRelease, auditType, region))
        {
            await using var reader = await check.ReadAsync(cancellation);
            var newest = (await reader.ListAsync(row => row.GetInt64(0), cancellation)).SingleOrDefault();
            if (newest != revision || (await reader.ListAsync(_ => true, cancellation)).Count > 0)
            {
                return CommitOutcome.Overtaken;
            }

            var movedAuditors = await reader.ListAsync(PartitionOf, cancellation);
            var clashes = await reader.ListAsync(_ => true, cancellation);
            var movedEngagements = await reader.ListAsync(row => row.GetString(0), cancellation);
            if (movedAuditors.Count + clashes.Count + movedEngagements.Count > 0)
            {
                return CommitOutcome.Vacated;
            }

            // The successors now own what this version gives up. They are read under the lock, so that nothing moves on again.
            var ofAuditors = await reader.ListAsync(PartitionOf, cancellation);
            var ofEngagements = (await reader.ListAsync(row => (row.GetString(2), PartitionOf(row)), cancellation)).ToDictionary();
            successors = [.. ofAuditors, .. ofEngagements.Values];
            lastRelease = (await reader.ListAsync(row => row.GetInt32(0), cancellation)).Single();

            // Work that no partition is about to take would go on counting as worked. The shelf has what really was.
            leaving.RemoveAll(work => !ofEngagements.ContainsKey(work.Task.EngagementId));
        }

        write.Rows.Put(new PlanStateRow(auditType, region, revision + 1, snapshot.Today, fingerprint, Failures: 0, LastFailure: null, RetryAt: null)
        {
            Cost = solve is null ? snapshot.State?.Cost : StoredJson.Write(solve.Schedule.Cost),
            LowerBound = solve?.Schedule.LowerBound ?? snapshot.State?.LowerBound,
            GoesOn = solve?.GoesOn ?? snapshot.State is { GoesOn: true },
        });
        write.Then("delete from rescheduling.pending_events where id = any ($1)", planned);
        write.Then("delete from rescheduling.carried_assignments where engagement_id = any ($1)", snapshot.Firm.Engagements.Select(engagement => engagement.Id).ToList());
        if (version is not null)
        {
            write.Streams.Events.Append(StoredEvents.StreamOf(snapshot.Partition), version.Content.Version, version.Content);
            ScheduleProjection.Apply(write.Rows, version.Content);
            write.Publish(version.Announcement);
            write.Notify(new(NoticeKind.Version, snapshot.Partition, version.Content.Version));
            HoldOrRelease(write, snapshot.Partition, version, lastRelease);
            HandOver(write, snapshot, leaving, successors);
        }

        Shelve(
            write, new ShelfChanged(snapshot.Shelved, Shelf.Leaving(snapshot.Firm, snapshot.Today, snapshot.Schedule?.Assignments ?? [])));
        await write.CommitAsync(cancellation);
        return CommitOutcome.Committed;
    }

    /// <summary>Counts a failed attempt, and returns how long all replicas now leave the partition alone.</summary>
    public async Task<TimeSpan> RecordFailureAsync(PartitionKey partition, string failure, Func<int, TimeSpan> backOff, CancellationToken cancellation)
    {
        var (auditType, region) = partition;
        var failures = 1 + await database.ReadAsync(
            tables => tables.Set<PlanStateRow>().Where(row => row.AuditType == auditType && row.Region == region).Select(row => row.Failures).SingleOrDefaultAsync(cancellation),
            cancellation);
        await database.ExecuteAsync(
            batch => batch.Add(
                "insert into rescheduling.plan_states (audit_type, region, revision, failures, last_failure, retry_at) values ($1, $2, 0, $3, $4, $5) "
                    + "on conflict (audit_type, region) do update set failures = $3, last_failure = $4, retry_at = $5",
                auditType, region, failures, failure, DateTimeOffset.UtcNow + backOff(failures)),
            cancellation);
        return backOff(failures);
    }

    private void HoldOrRelease(WriteTransaction write, PartitionKey partition, NewVersion version, int lastRelease)
    {
        if (version.IsHeld)
        {
            write.Rows.Put(HeldChangesRow.Of(partition, version.Unreleased));
        }
        else
        {
            releases.Write(
                write, partition, version.Unreleased, lastRelease + 1, new(version.Content.Time, version.Announcement.TraceParent));
        }
    }

    /// <summary>Three arrays: the auditors, the first days from today on, and the last days.</summary>
    private static object[] DaysAhead(List<Work> work, DateOnly today)
    {
        var ahead = work.FindAll(item => item.End >= today);
        var firstDays = ahead.ConvertAll(item => item.Days.OnOrAfter(today).From);
        return [ahead.ConvertAll(item => item.AuditorId), firstDays, ahead.ConvertAll(item => item.End)];
    }

    private static PartitionKey PartitionOf(DbDataReader row) => new(row.GetString(0), row.GetString(1));

    private static void Shelve(WriteTransaction write, ShelfChanged change)
    {
        if (change.Taken.Count + change.Put.Count > 0)
        {
            write.Streams.Events.Append(StoredEvents.ShelfStream, change);
            ScheduleProjection.Apply(write.Rows, change);
        }
    }

    /// <summary>Keeps the work of engagements that live on elsewhere, and has the partitions that were waiting for this version plan again.</summary>
    private static void HandOver(WriteTransaction write, PartitionSnapshot snapshot, List<Work> leaving, HashSet<PartitionKey> successors)
    {
        if (leaving.Count > 0)
        {
            leaving.ForEach(work => write.Rows.Put(WorkRow.Of<CarriedAssignmentRow>(work)));
            write.Then(
                $"""
                delete from rescheduling.carried_assignments carried
                where not exists (select from rescheduling.facts where kind = '{nameof(FactKind.Engagement)}' and subject = carried.engagement_id and value is not null)
                """);
        }

        var moves = snapshot.Pending.Where(row => row.Vacates).ToList() is { Count: > 0 } vacating ? vacating : [.. snapshot.Pending.TakeLast(1)];
        PendingEvents.Add(write, [.. successors.SelectMany(successor => moves.Select(row => row.PassedOnTo(successor)))]);
    }
}
