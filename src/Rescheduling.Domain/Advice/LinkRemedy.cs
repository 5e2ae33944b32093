using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Advice;

/// <summary>What would free a task that its links keep unstaffed.</summary>
/// <param name="Links">The links in its way.</param>
/// <param name="Detail">What would help, in words.</param>
/// <param name="Deadlines">The phases that would have to end later. Empty if no deadline helps.</param>
/// <param name="Booking">Who could then do it when.</param>
/// <param name="Moves">The tasks that wait on it and would have to follow.</param>
internal sealed record LinkRemedy(
    string EngagementId,
    string TaskId,
    IReadOnlyList<TaskLink> Links,
    string Detail,
    IReadOnlyList<LaterDeadline> Deadlines,
    Booking Booking,
    IReadOnlyList<Displacement> Moves)
{
    /// <summary>Null unless links are what keeps the task out of the draft.</summary>
    public static LinkRemedy? For(PlanningProblem problem, DraftPlan draft, PlanningTask task, IReadOnlyList<Assignment> plan)
    {
        if (task.Links.Count == 0)
        {
            return null;
        }

        var candidates = problem.StaffOf(task.Partition).SelectMany(auditor => Eligibility.Candidates(problem, auditor, task)).ToList();
        var inTheWay = Rules.Links.InTheWay(task, candidates, draft.PlannedOn);
        if (inTheWay.Count == 0)
        {
            return null;
        }

        var key = task.Key;
        var links = TaskLink.AllOf(task, inTheWay, draft.PlannedOn);
        if (new DeadlineSearch(problem, draft, task, plan).Find() is { } way)
        {
            return new(key.EngagementId, key.TaskId, links, way.InWords(problem), way.Deadlines, way.Work.ToBooking(), way.Moves);
        }

        var (nearest, conditions) = new LinkConcessions(problem, draft, task).Least(candidates, inTheWay);
        var pinned = HardPreferences.RequiredStart(task) is null ? "" : ", from its fixed start,";
        var detail = $"No later deadline frees it as the other tasks stand. {WayOut.Could(problem, nearest)}{pinned} if {conditions}.";
        return new(key.EngagementId, key.TaskId, links, detail, [], nearest.ToBooking(), []);
    }
}
