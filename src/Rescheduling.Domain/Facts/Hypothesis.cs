using Rescheduling.Contracts;
using Rescheduling.Domain.Past;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Releases;
using Rescheduling.Domain.Rules;
using Rescheduling.Domain.Warnings;

namespace Rescheduling.Domain.Facts;

/// <summary>What events would do if they came now.</summary>
/// <param name="Firm">The whole firm after them.</param>
/// <param name="Partitions">The partitions that they would touch.</param>
/// <param name="Waiting">Those of them that would wait, each with the reason.</param>
/// <param name="Warnings">Those that they would get.</param>
internal sealed record Hypothesis(
    Firm Firm,
    IReadOnlyList<HypotheticalPartition> Partitions,
    IReadOnlyList<(FirmEvent Event, string Reason)> Waiting,
    IReadOnlyList<string> Warnings)
{
    /// <param name="facts">All facts; they are changed in place.</param>
    /// <param name="schedules">Each partition's schedule, if it has one.</param>
    /// <param name="events">Valid events, none of them a repeat.</param>
    /// <param name="first">The arrival of the first.</param>
    /// <param name="shelved">The past work of tasks that have left the plan.</param>
    /// <param name="held">For each partition whose newest version is not released.</param>
    /// <param name="versions">For each partition that the events restore: from the earliest that they ask for to the newest.</param>
    public static Hypothesis Of(
        FactSet facts,
        IReadOnlyDictionary<PartitionKey, Schedule> schedules,
        IReadOnlyList<FirmEvent> events,
        Arrival first,
        IReadOnlyList<ShelvedWork>? shelved = null,
        IReadOnlyDictionary<PartitionKey, HeldChanges>? held = null,
        IReadOnlyDictionary<PartitionKey, List<ScheduleChanged>>? versions = null)
    {
        var (effects, refusals) = (new List<EventEffect>(), new List<string>());
        foreach (var (index, item) in events.Index())
        {
            if (Refusals.Of(item, facts) is { } reason)
            {
                refusals.Add($"The event '{item.Id}' would be rejected: {reason}.");
            }
            else
            {
                effects.Add(EventEffect.Apply(facts, item, first with { Number = first.Number + index }));
            }
        }

        var firm = new FirmView(facts).FirmOf(FactScope.Everything);
        var standing = new Standing(firm, schedules, shelved ?? [], first.Today);
        var warnings = EventWarnings.For(facts, standing.AllWork, first.Today);
        versions ??= new Dictionary<PartitionKey, List<ScheduleChanged>>();
        var newest = versions.Where(own => own.Value.Count > 0).ToDictionary(own => own.Key, own => own.Value[^1].Version);
        var requests = events.OfType<ReplanRequested>().Select(request => request.Data).ToList();
        refusals.AddRange(requests.Select(request => Restoration.WarningFor(request, newest)).OfType<string>());
        var replans = requests.FindAll(request => Restoration.WarningFor(request, newest) is null);
        var partitions = effects.SelectMany(
            effect => effect.Touched.Concat(warnings.Begun.PartitionsOf(effect)).Concat(standing.OverseersOf(effect)))
            .Union(schedules.Keys.Where(partition => replans.Exists(scope => scope.Covers(partition))))
            .OrderBy(partition => partition.ToString(), StringComparer.Ordinal)
            .Select(partition => new HypotheticalPartition(
                partition,
                standing.ProblemOf(
                    partition,
                    held?.GetValueOrDefault(partition),
                    replans.FindAll(scope => scope.Covers(partition)),
                    versions.GetValueOrDefault(partition) ?? []),
                schedules.GetValueOrDefault(partition),
                replans.Exists(scope => scope.Covers(partition))));
        var waits = facts.All.Where(fact => fact.Value is Wait && fact.Stamp.Arrival >= first.Number).OrderBy(fact => fact.Stamp.Arrival);
        var waiting = waits.Select(fact => (events[(int)(fact.Stamp.Arrival - first.Number)], ((Wait)fact.Value!).Reason));
        return new(firm, [.. partitions], [.. waiting], [.. refusals, .. effects.SelectMany(warnings.Of)]);
    }

    private sealed record Standing(
        Firm Firm, IReadOnlyDictionary<PartitionKey, Schedule> Schedules, IReadOnlyList<ShelvedWork> Shelved, DateOnly Today)
    {
        private readonly ILookup<string, Stint> stints = Postings.StintsIn(Firm);

        public IEnumerable<(Work, PartitionKey?)> AllWork => Schedules
            .SelectMany(schedule => schedule.Value.Assignments, (schedule, row) => (Work.Of(row), (PartitionKey?)schedule.Key))
            .Concat(Shelved.Select(item => (Work.Of(item.Assignment), (PartitionKey?)null)));

        public IEnumerable<PartitionKey> OverseersOf(EventEffect effect) => effect.PartitionsOfOverseers(stints);

        public PlanningProblem ProblemOf(
            PartitionKey partition, HeldChanges? held, List<ReplanScope> requests, List<ScheduleChanged> versions)
        {
            var staffIds = stints.Where(own => own.Any(stint => stint.Partition == partition)).Select(own => own.Key).ToList();
            var engagements = Firm.Engagements.Where(engagement => PartitionKey.Of(engagement) == partition).ToList();
            var own = Schedules.GetValueOrDefault(partition)?.Assignments;
            var announced = Handover.Previous(
                engagements.Select(engagement => engagement.Id),
                staffIds,
                Today,
                ToldWork.Of([.. (own ?? []).Select(Work.Of)], held, Firm, Today),
                Schedules.Values.SelectMany(schedule => schedule.Assignments).Select(Work.Of),
                (own is null ? Firm.StartingAssignments ?? [] : []).Select(Work.Of));
            var elsewhere = Firm.Engagements.Where(engagement => PartitionKey.Of(engagement) != partition)
                .SelectMany(OversightHours.StatedBy);
            List<OversightDays> otherOversight = [.. Firm.OtherOversight, .. elsewhere];
            var part = Firm with { Engagements = engagements, StartingAssignments = null, OtherOversight = otherOversight };
            var restorations = Restoration.AllOf(requests, (own ?? []).Select(Work.Of), versions);
            var previous = restorations.Aggregate(
                Shelf.Restore(part, Today, announced, Shelved),
                (work, restoration) => restoration.ApplyTo(work, part, Today, held is not null));
            var named = staffIds.Concat(previous.Concat(announced).Select(work => work.AuditorId)).ToHashSet();
            part = part with { Auditors = [.. Firm.Auditors.Where(auditor => named.Contains(auditor.Id))] };
            return new PlanningProblem(part, Today, previous.Select(work => work.ToAssignment()), Restoration.LeavesChangesFree(requests))
            {
                IsRestoring = restorations.Count > 0,
            };
        }
    }
}

/// <param name="Partition">Which one.</param>
/// <param name="Problem">What would be solved.</param>
/// <param name="Current">Its schedule now; null before its first version.</param>
/// <param name="IsAskedFor">One of the events asks for a solve, whatever has changed.</param>
internal sealed record HypotheticalPartition(PartitionKey Partition, PlanningProblem Problem, Schedule? Current, bool IsAskedFor)
{
    /// <summary>Whether the worker would keep the current schedule without a solve.</summary>
    /// <param name="before">The partition's problem without the events.</param>
    public bool KeepsItsPlan(PlanningProblem before) =>
        !IsAskedFor
        && Current is not null
        && ProblemFingerprint.Of(before, Partition).SequenceEqual(ProblemFingerprint.Of(Problem, Partition))
        && StandingPlan.StillHolds(Problem, Current);
}

internal static class ReplanScopes
{
    public static bool Covers(this ReplanScope scope, PartitionKey partition) =>
        (scope.AuditType ?? partition.AuditType) == partition.AuditType && (scope.Region ?? partition.Region) == partition.Region;
}
