using Rescheduling.Contracts;
using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Advice;

/// <param name="To">The phase's new last day.</param>
internal sealed record LaterDeadline(string Phase, DateOnly To);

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
    private const int MostMovesNamed = 3;

    public static List<LinkRemedy> ForAll(Firm firm, DateOnly today, Schedule schedule)
    {
        var blocked = schedule.Unstaffed.Where(task => task.LinkedTo is not null).Select(TaskKey.Of).ToHashSet();
        if (blocked.Count == 0)
        {
            return [];
        }

        var problem = new PlanningProblem(firm, today, schedule.Assignments);
        var draft = new DraftPlan(problem);
        var tasks = problem.OpenTasks.Where(task => blocked.Contains(task.Key));
        return [.. tasks.Select(task => For(problem, draft, task, schedule.Assignments)).OfType<LinkRemedy>()];
    }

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

        var (key, wording) = (task.Key, new Wording(problem, formerClients: null));
        var links = TaskLink.AllOf(task, inTheWay, draft.PlannedOn);
        if (new DeadlineSearch(problem, draft, task, plan).Find() is { } way)
        {
            return new(key.EngagementId, key.TaskId, links, InWords(way, wording), way.Deadlines, way.Work.ToBooking(), way.Moves);
        }

        var (nearest, conditions) = new LinkConcessions(problem, draft, task).Least(candidates, inTheWay);
        var pinned = HardPreferences.RequiredStart(task) is null ? "" : ", from its fixed start,";
        var detail = $"No later deadline frees it as the other tasks stand. {Could(nearest, wording)}{pinned} if {conditions}.";
        return new(key.EngagementId, key.TaskId, links, detail, [], nearest.ToBooking(), []);
    }

    private static string Could(Work work, Wording wording) =>
        $"{wording.Person(work.AuditorId)} could do it on {Wording.Days(work.Days)}";

    private static string Moving(Displacement move) => $"{move.TaskId} moving to {Wording.Days(new(move.After!.Start, move.After.End))}";

    private static string InWords(WayOut way, Wording wording)
    {
        var phases = way.Deadlines.Select(deadline => $"the {deadline.Phase} phase to {Wording.Day(deadline.To)}");
        var opening = way.Deadlines.Count > 0 ? $"Extend {string.Join(" and ", phases)}. Then " : "It needs no later deadline. ";
        var moves = way.Moves.Count > MostMovesNamed
            ? FormattableString.Invariant($"{way.Moves.Count} tasks that wait on it moving too")
            : string.Join(" and ", way.Moves.Select(Moving));
        var following = way.Moves.Count > 0 ? $", with {moves}" : "";
        return $"{opening}{Could(way.Work, wording)}{following}{(way.IsFree ? "" : ", if their other work on those days made room")}.";
    }
}
