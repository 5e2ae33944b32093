using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Facts;

/// <summary>What events would do if they came now.</summary>
/// <param name="Firm">The whole firm after them.</param>
/// <param name="Partitions">The partitions that they would touch.</param>
/// <param name="Waiting">Those of them that would wait, each with the reason.</param>
internal sealed record Hypothesis(Firm Firm, IReadOnlyList<HypotheticalPartition> Partitions, IReadOnlyList<(FirmEvent Event, string Reason)> Waiting)
{
    /// <param name="facts">All facts; they are changed in place.</param>
    /// <param name="schedules">Each partition's schedule, if it has one.</param>
    /// <param name="events">Valid events, none of them a repeat.</param>
    /// <param name="first">The arrival of the first.</param>
    public static Hypothesis Of(FactSet facts, IReadOnlyDictionary<PartitionKey, Schedule> schedules, IReadOnlyList<FirmEvent> events, Arrival first)
    {
        var effects = events.Select((item, index) => EventEffect.Apply(facts, item, first with { Number = first.Number + index })).ToList();
        var firm = new FirmView(facts).FirmOf(FactScope.Everything);
        var replans = events.OfType<ReplanRequested>().Select(request => request.Data).ToList();
        var partitions = effects.SelectMany(effect => effect.Touched)
            .Union(schedules.Keys.Where(partition => replans.Exists(scope => scope.Covers(partition))))
            .OrderBy(partition => partition.ToString(), StringComparer.Ordinal)
            .Select(partition => new HypotheticalPartition(
                partition,
                ProblemOf(firm, partition, schedules, first.Today, replans.Exists(scope => scope.FromScratch && scope.Covers(partition))),
                schedules.GetValueOrDefault(partition)));
        var waits = facts.All.Where(fact => fact.Value is Wait && fact.Stamp.Arrival >= first.Number).OrderBy(fact => fact.Stamp.Arrival);
        return new(firm, [.. partitions], [.. waits.Select(fact => (events[(int)(fact.Stamp.Arrival - first.Number)], ((Wait)fact.Value!).Reason))]);
    }

    private static PlanningProblem ProblemOf(Firm firm, PartitionKey partition, IReadOnlyDictionary<PartitionKey, Schedule> schedules, DateOnly today, bool fromScratch)
    {
        var offices = firm.Offices.ToDictionary(office => office.Id);
        var staffIds = firm.Auditors.Where(auditor => PartitionKey.Of(auditor, offices[auditor.Office]) == partition).Select(auditor => auditor.Id).ToList();
        var engagements = firm.Engagements.Where(engagement => PartitionKey.Of(engagement) == partition).ToList();
        var own = schedules.GetValueOrDefault(partition)?.Assignments;
        var previous = Handover.Previous(
            engagements.Select(engagement => engagement.Id),
            staffIds,
            today,
            (own ?? []).Select(Work.Of),
            schedules.Values.SelectMany(schedule => schedule.Assignments).Select(Work.Of),
            (own is null ? firm.StartingAssignments ?? [] : []).Select(Work.Of));
        var named = staffIds.Concat(previous.Select(work => work.AuditorId)).ToHashSet();
        var part = firm with { Auditors = [.. firm.Auditors.Where(auditor => named.Contains(auditor.Id))], Engagements = engagements, StartingAssignments = null };
        return new PlanningProblem(part, today, previous.Select(work => work.ToAssignment()), fromScratch);
    }
}

/// <param name="Partition">Which one.</param>
/// <param name="Problem">What would be solved.</param>
/// <param name="Current">Its schedule now; null before its first version.</param>
internal sealed record HypotheticalPartition(PartitionKey Partition, PlanningProblem Problem, Schedule? Current);

internal static class ReplanScopes
{
    public static bool Covers(this ReplanScope scope, PartitionKey partition) =>
        (scope.AuditType ?? partition.AuditType) == partition.AuditType && (scope.Region ?? partition.Region) == partition.Region;
}
