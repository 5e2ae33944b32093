using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Changes;

/// <summary>Why announced work, legal in itself, could not stay in the new plan.</summary>
/// <param name="Task">The task whose announced work is given up.</param>
/// <param name="With">The task that is in its way.</param>
/// <param name="Link">The link between the two that it would break; null where the other task took its days.</param>
internal sealed record Conflict(TaskKey Task, TaskKey With, Link? Link);

/// <summary>
/// Traces given-up work to what is in its way. The trace starts from the work that had no choice (forced, new, settled
/// or unchanged), and a task is only blamed once it has a cause itself, so no two changes blame each other.
/// </summary>
internal sealed class KnockOns
{
    private readonly Dictionary<TaskKey, Work> givenUp;
    private readonly ILookup<TaskKey, Conflict> suffered;
    private readonly ILookup<TaskKey, Conflict> caused;
    private readonly Dictionary<TaskKey, Conflict> causes = [];
    private readonly HashSet<TaskKey> forced;
    private readonly Queue<Conflict> brokenLinks = [];
    private readonly Queue<Conflict> takenDays = [];

    /// <param name="problem">The problem that was solved.</param>
    /// <param name="planned">The new plan without settled work.</param>
    /// <param name="givenUp">By task, announced work that is legal in itself and that the new plan drops.</param>
    public KnockOns(PlanningProblem problem, List<Work> planned, Dictionary<TaskKey, Work> givenUp)
    {
        this.givenUp = givenUp;
        var (byAuditor, byTask) = (planned.ToLookup(work => work.AuditorId), Links.In(planned));
        var conflicts = givenUp.Values.SelectMany(old => ConflictsOf(old, problem.FindTask(old.Task)!, byAuditor, byTask)).ToList();
        suffered = conflicts.ToLookup(conflict => conflict.Task);
        caused = conflicts.ToLookup(conflict => conflict.With);
        Trace(conflicts.Where(conflict => !givenUp.ContainsKey(conflict.With) || HoldsEitherWay(conflict)));
        forced = [.. causes.Keys];
        FollowChosenMoves(conflicts);
    }

    /// <summary>Null for a change that the plan chose for its own sake.</summary>
    public Conflict? CauseOf(TaskKey task) => causes.GetValueOrDefault(task);

    /// <summary>The tasks that are in this one's way or have it in theirs, and that nothing forced to change.</summary>
    public IEnumerable<TaskKey> FreeNeighboursOf(TaskKey task) => suffered[task].Select(conflict => conflict.With)
        .Concat(caused[task].Select(conflict => conflict.Task))
        .Where(other => !forced.Contains(other));

    /// <summary>Whether the link would be broken even if the other task had kept its place too, as a new link may be.</summary>
    public bool HoldsEitherWay(Conflict conflict) => conflict.Link is { } link
        && givenUp.ContainsKey(conflict.With)
        && link.IsBrokenBy(givenUp[link.Task.Key], givenUp[link.Other.Key]);

    private static IEnumerable<Conflict> ConflictsOf(Work old, PlanningTask task, ILookup<string, Work> byAuditor, PlannedWorkOf byTask)
    {
        var takers = byAuditor[old.AuditorId].Where(work => work.Task != old.Task && work.Days.Overlaps(old.Days));
        return Links.BrokenBy(task, old, byTask).Select(link => new Conflict(old.Task, link.OppositeOf(task).Key, link))
            .Concat(takers.Select(taker => new Conflict(old.Task, taker.Task, null)));
    }

    // Links go first: work that a link pushes away may leave days that other work merely fills.
    private void Trace(IEnumerable<Conflict> first)
    {
        Enqueue(first);
        while (brokenLinks.TryDequeue(out var conflict) || takenDays.TryDequeue(out conflict))
        {
            if (causes.TryAdd(conflict.Task, conflict))
            {
                Enqueue(caused[conflict.Task]);
            }
        }
    }

    private void Enqueue(IEnumerable<Conflict> conflicts)
    {
        foreach (var conflict in conflicts)
        {
            (conflict.Link is null ? takenDays : brokenLinks).Enqueue(conflict);
        }
    }

    // A move that the plan chose drags its linked tasks along. Two tasks that traded places have no leader.
    private void FollowChosenMoves(List<Conflict> conflicts)
    {
        var pairs = conflicts.Select(conflict => (conflict.Task, conflict.With)).ToHashSet();
        foreach (var conflict in conflicts.Where(conflict => conflict.Link is not null && !causes.ContainsKey(conflict.Task)))
        {
            if (!pairs.Contains((conflict.With, conflict.Task)) && LeaderOf(conflict.With) != conflict.Task)
            {
                causes[conflict.Task] = conflict;
            }
        }
    }

    private TaskKey LeaderOf(TaskKey task)
    {
        while (!forced.Contains(task) && causes.TryGetValue(task, out var cause))
        {
            task = cause.With;
        }

        return task;
    }
}
