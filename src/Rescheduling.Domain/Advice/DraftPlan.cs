using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Advice;

/// <summary>
/// Planned work to try single moves on. Each step returns what it does to the plan's cost, warm-ups and hires included,
/// so the steps of a move add up to the difference that <see cref="PlanCost.Of"/> would give.
/// </summary>
internal sealed class DraftPlan
{
    private readonly PlanningProblem problem;
    private readonly Dictionary<string, List<Work>> byAuditor;
    private readonly Dictionary<TaskKey, Work> byTask = [];
    private readonly Dictionary<TaskKey, List<(Work Work, long Cost)>> cheapestFirst = [];

    /// <summary>Starts from the work that the problem's previous schedule announced and that is not settled.</summary>
    public DraftPlan(PlanningProblem problem)
    {
        this.problem = problem;
        byAuditor = problem.Staff.ToDictionary(auditor => auditor.Id, _ => new List<Work>());
        foreach (var work in problem.OpenTasks.Select(task => Announced(problem, task)).OfType<Work>())
        {
            byAuditor[work.AuditorId].Add(work);
            byTask[work.Task] = work;
        }
    }

    /// <summary>The task's place in the previous schedule, unless the date or the facts have taken it away.</summary>
    public static Work? Announced(PlanningProblem problem, PlanningTask task) =>
        task.Before is { } work && work.Start >= problem.Today && problem.FindAuditor(work.AuditorId) is not null ? work : null;

    /// <summary>The whole draft's cost. For an untouched one, that is the cost of changing nothing today.</summary>
    public ScheduleCost Cost() => PlanCost.Of(problem, [.. byAuditor.Values.SelectMany(work => work)]);

    public Work? PlannedOn(TaskKey task) => byTask.GetValueOrDefault(task);

    public bool NeedsAnotherHire(Work work) => byAuditor[work.AuditorId].Count == 0 && problem.FindAuditor(work.AuditorId)!.Auditor.Mock;

    public IReadOnlyList<Work> WorkOf(string auditorId) => byAuditor[auditorId];

    public DaySet BookedDaysOf(string auditorId) => DaySet.Of(byAuditor[auditorId].Select(work => work.Days));

    public List<Work> InTheWayOf(Work work) => byAuditor[work.AuditorId].FindAll(other => other.Days.Overlaps(work.Days));

    /// <summary>An auditor's places for a task that obey its links and move nothing else, earliest first.</summary>
    public IEnumerable<Work> FreePlaces(StaffMember auditor, PlanningTask task) =>
        PlacesClearOf(InTheWayOf, auditor, task, problem.Today).Where(work => Links.Allow(task, work, PlannedOn));

    /// <summary>The candidates with nothing in their way. A later start never ends earlier, so it can skip what is.</summary>
    public IEnumerable<Work> PlacesClearOf(Func<Work, List<Work>> inTheWayOf, StaffMember auditor, PlanningTask task, DateOnly from)
    {
        while (Eligibility.Candidates(problem, auditor, task, from).FirstOrDefault() is { } work)
        {
            var others = inTheWayOf(work);
            if (others.Count == 0)
            {
                yield return work;
            }

            from = (others.Count == 0 ? work.Start : others.Max(other => other.End)).AddDays(1);
        }
    }

    /// <summary>Whether this work on an unstaffed task costs less than leaving it so.</summary>
    public bool IsWorthItsCost(Work work) => CostOf(work).Total < PlanCost.OfUnstaffed(problem, problem.FindTask(work.Task)!).Total;

    /// <summary>
    /// What work that is not in the draft would add, with its workload and the warm-up and hire that nothing else pays for.
    /// </summary>
    public ScheduleCost CostOf(Work work)
    {
        var auditor = problem.FindAuditor(work.AuditorId)!;
        var others = byAuditor[work.AuditorId];
        var shared = new ScheduleCost
        {
            WarmUp = others.Exists(other => other.Task.EngagementId == work.Task.EngagementId) ? 0 : WarmUp.Cost(problem.Policy, auditor, work.Task.EngagementId),
            Hire = others.Count > 0 ? 0 : StaffScarcity.HireCost(problem.Policy, auditor),
            Workload = Workload.AddedBy(problem, auditor, [work], others),
        };
        return PlanCost.Sum([PlanCost.OfAssignment(problem, auditor, problem.FindTask(work.Task)!, work.Start), shared]);
    }

    public ScheduleCost Add(Work work)
    {
        var cost = CostOf(work);
        byAuditor[work.AuditorId].Add(work);
        byTask[work.Task] = work;
        return cost;
    }

    /// <summary>Returns the cost that is saved.</summary>
    public ScheduleCost Remove(Work work)
    {
        byAuditor[work.AuditorId].Remove(work);
        byTask.Remove(work.Task);
        return CostOf(work);
    }

    /// <summary>The cheapest place for a task that obeys its links and moves nothing else, if there is one.</summary>
    public Work? CheapestFreePlace(PlanningTask task)
    {
        var (best, least) = ((Work?)null, long.MaxValue);

        // No place costs less than it is listed at, so the search may stop early.
        foreach (var (work, _) in PlacesOf(task).TakeWhile(place => place.Cost < least))
        {
            if (InTheWayOf(work).Count == 0 && Links.Allow(task, work, PlannedOn) && CostOf(work).Total is var cost && cost < least)
            {
                (best, least) = (work, cost);
            }
        }

        return best;
    }

    private List<(Work Work, long Cost)> PlacesOf(PlanningTask task)
    {
        if (!cheapestFirst.TryGetValue(task.Key, out var places))
        {
            cheapestFirst[task.Key] = places = [.. problem.StaffOf(task.Partition)
                .SelectMany(auditor => Eligibility.Candidates(problem, auditor, task)
                    .Select(work => (Work: work, Cost: LeastCostOf(auditor, task, work))))
                .OrderBy(place => place.Cost)];
        }

        return places;
    }

    private long LeastCostOf(StaffMember auditor, PlanningTask task, Work work) =>
        PlanCost.OfAssignment(problem, auditor, task, work.Start).Total - Workload.MostRelief(problem.Policy, auditor, task);
}
