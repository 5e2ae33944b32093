using Rescheduling.Contracts;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Planning;

internal static class Schedules
{
    /// <summary>The whole schedule that follows from the planned work.</summary>
    public static Schedule Describe(PlanningProblem problem, IReadOnlyCollection<Work> planned, long lowerBound)
    {
        var workOf = Links.In(planned);
        var unstaffed = problem.OpenTasks.Where(task => workOf(task.Key) is null);
        var cost = PlanCost.Of(problem, planned);
        return new Schedule
        {
            Assignments = [.. Work.InOrder(problem.Settled.Concat(planned)).Select(work => work.ToAssignment())],
            Unstaffed = InOrder(unstaffed.Select(task => StaffScarcity.Explain(problem, task, workOf))),
            Hires = StaffScarcity.Hires(problem, planned),
            Cost = cost,
            LowerBound = lowerBound,
            Status = StatusOf(cost, lowerBound),
        };
    }

    /// <summary>The firm's schedule from those of its partitions.</summary>
    public static Schedule Combine(IReadOnlyCollection<Schedule> parts)
    {
        var cost = PlanCost.Sum(parts.Select(part => part.Cost));
        var lowerBound = parts.Sum(part => part.LowerBound);
        return new Schedule
        {
            Assignments = [.. Work.InOrder(parts.SelectMany(part => part.Assignments).Select(Work.Of)).Select(work => work.ToAssignment())],
            Unstaffed = InOrder(parts.SelectMany(part => part.Unstaffed)),
            Hires = [.. parts.SelectMany(part => part.Hires).Order(StringComparer.Ordinal)],
            Cost = cost,
            LowerBound = lowerBound,
            Status = StatusOf(cost, lowerBound),
        };
    }

    /// <summary>A schedule's work without what the problem has settled.</summary>
    public static List<Work> PlannedWork(PlanningProblem problem, IEnumerable<Assignment> assignments) =>
        Without(assignments.Select(Work.Of), problem.Settled);

    /// <summary>Takes away one item for each that is removed, since a hand-made plan may list a row twice.</summary>
    public static List<Work> Without(IEnumerable<Work> work, IEnumerable<Work> removed)
    {
        var left = removed.CountBy(item => item).ToDictionary();
        return [.. work.Where(item => !left.TryGetValue(item, out var count) || (left[item] = count - 1) < 0)];
    }

    /// <summary>The same tasks, for the same reasons and with the same tasks in their way. The wording may differ.</summary>
    public static bool HaveSameUnstaffed(Schedule first, Schedule second) => Reasons(first).SetEquals(Reasons(second));

    public static PlanStatus StatusOf(ScheduleCost cost, long lowerBound) => cost.Total == lowerBound ? PlanStatus.Optimal : PlanStatus.Feasible;

    // No id holds a line break.
    private static HashSet<(TaskKey, UnstaffedReason, string)> Reasons(Schedule schedule) =>
        [.. schedule.Unstaffed.Select(task => (TaskKey.Of(task), task.Reason, string.Join('\n', task.LinkedTo ?? [])))];

    private static List<UnstaffedTask> InOrder(IEnumerable<UnstaffedTask> tasks) =>
        [.. tasks.OrderBy(task => task.EngagementId, StringComparer.Ordinal).ThenBy(task => task.TaskId, StringComparer.Ordinal)];
}
