using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Solver;

internal static class Planner
{
    /// <summary>
    /// Plans every partition of the problem. It blocks until proof or the budget, so call it on a thread of its own.
    /// Cancelling throws <see cref="OperationCanceledException"/>.
    /// </summary>
    public static Schedule Plan(PlanningProblem problem, SolveOptions options, CancellationToken cancellation = default)
    {
        var planned = new List<Work>();
        var bound = 0L;
        var choices = problem.OpenTasks.Select(task => problem.StaffOf(task.Partition)
            .SelectMany(auditor => Eligibility.Candidates(problem, auditor, task).Select(work => (Work: work, Cost: PlanCost.OfAssignment(problem, auditor, task, work.Start).Total, auditor.Auditor.Mock)))
            .OrderBy(choice => choice.Mock).ThenBy(choice => choice.Cost).ToList()).ToList();
        foreach (var ofTask in choices.OrderBy(list => list.Count > 0 && problem.FindTask(list[0].Work.Task)!.Before == list[0].Work ? 0 : 1).ThenBy(list => list.Count))
        {
            cancellation.ThrowIfCancellationRequested();
            bound += ofTask.Select(choice => choice.Cost).Append(problem.Policy.Unstaffed).Min();
            planned.AddRange(ofTask.Select(choice => choice.Work).Where(work => !planned.Exists(other => other.AuditorId == work.AuditorId && other.Days.Overlaps(work.Days))).Take(1).ToList());
        }

        return Schedules.Describe(problem, planned, bound);
    }
}
