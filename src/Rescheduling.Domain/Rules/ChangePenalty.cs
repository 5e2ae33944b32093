using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Rules;

/// <summary>Every change to an announced assignment notifies someone, so it has a price, and a higher one at short notice.</summary>
internal static class ChangePenalty
{
    public static long Cost(PlanningProblem problem, PlanningTask task, StaffMember auditor, DateOnly start)
    {
        if (task.Before?.AuditorId != auditor.Id)
        {
            return Reassignment(problem, task);
        }

        return task.Before.Start == start ? 0 : Shift(problem, task);
    }

    /// <summary>For another auditor, or none.</summary>
    public static long Reassignment(PlanningProblem problem, PlanningTask task) => Factor(problem, task) * problem.Policy.Reassign;

    /// <summary>For the same auditor on another start.</summary>
    public static long Shift(PlanningProblem problem, PlanningTask task) => Factor(problem, task) * problem.Policy.Shift;

    private static long Factor(PlanningProblem problem, PlanningTask task)
    {
        if (task.Before is not { } before || problem.FromScratch)
        {
            return 0;
        }

        return before.Start.DayNumber - problem.Today.DayNumber < problem.Policy.ShortNoticeDays ? problem.Policy.ShortNoticeFactor : 1;
    }
}
