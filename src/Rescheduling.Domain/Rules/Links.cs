using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Rules;

/// <summary>The planned (not settled) work on a task; null if it has none.</summary>
internal delegate Work? PlannedWorkOf(TaskKey task);

/// <summary>Resolves an engagement's links, and finds those that a plan breaks.</summary>
internal static class Links
{
    public static readonly PlannedWorkOf NothingPlanned = _ => null;

    /// <summary>Gives each task of one engagement its links, and the number of tasks that wait on it.</summary>
    public static void Resolve(IReadOnlyList<PlanningTask> tasks)
    {
        if (!tasks.Any(task => task.Task.After.Count + task.Task.DifferentFrom.Count > 0 || task.Task.During is not null))
        {
            return;
        }

        var byId = tasks.ToDictionary(task => task.Task.Id);
        foreach (var link in tasks.SelectMany(task => StatedBy(task, byId)))
        {
            link.Task.Links.Add(link);
            link.Other.Links.Add(link);
        }

        var waiting = new WaitingOrder([.. tasks.Select(task => task.Task)]).CountWaiting();
        for (var index = 0; index < tasks.Count; index++)
        {
            tasks[index].WaitingTasks = waiting[index];
        }
    }

    public static IEnumerable<Link> CarriedBy(PlanningTask task) => task.Links.Where(link => link.Task == task);

    /// <summary>A hand-made plan may list a task twice; its last row then counts.</summary>
    public static PlannedWorkOf In(IEnumerable<Work> planned)
    {
        var byTask = new Dictionary<TaskKey, Work>();
        foreach (var work in planned)
        {
            byTask[work.Task] = work;
        }

        return task => byTask.GetValueOrDefault(task);
    }

    /// <summary>The links that this work on the task would break, with the other tasks as planned.</summary>
    public static IEnumerable<Link> BrokenBy(PlanningTask task, Work work, PlannedWorkOf planned) =>
        task.Links.Where(link => Breaks(link, task, work, planned));

    public static bool Allow(PlanningTask task, Work work, PlannedWorkOf planned) =>
        task.Links.Count == 0 || !BrokenBy(task, work, planned).Any();

    /// <summary>
    /// The links that keep out all of the candidates: those of each smallest set that one of them breaks. A task squeezed
    /// between two others thus has both in its way. None if a candidate breaks none, or there is no candidate.
    /// </summary>
    public static IReadOnlyList<Link> InTheWay(PlanningTask task, IEnumerable<Work> candidates, PlannedWorkOf planned)
    {
        List<HashSet<Link>> smallest = [];
        foreach (var work in candidates)
        {
            if (smallest.Exists(links => links.All(link => Breaks(link, task, work, planned))))
            {
                continue;
            }

            var broken = BrokenBy(task, work, planned).ToHashSet();
            if (broken.Count == 0)
            {
                return [];
            }

            smallest.RemoveAll(broken.IsSubsetOf);
            smallest.Add(broken);
        }

        return task.Links.FindAll(link => smallest.Exists(links => links.Contains(link)));
    }

    /// <summary>The ids of the tasks at the far ends of a task's links, in order.</summary>
    public static List<string> OtherTasks(PlanningTask task, IEnumerable<Link> links) =>
        [.. links.Select(link => link.OppositeOf(task).Task.Id).Distinct().Order(StringComparer.Ordinal)];

    private static bool Breaks(Link link, PlanningTask task, Work work, PlannedWorkOf planned) =>
        link.Task == task ? link.IsBrokenBy(work, planned(link.Other.Key)) : link.IsBrokenBy(planned(link.Task.Key), work);

    private static IEnumerable<Link> StatedBy(PlanningTask task, Dictionary<string, PlanningTask> byId)
    {
        foreach (var predecessor in task.Task.After)
        {
            yield return new Precedence(task, byId[predecessor.Task], predecessor.MinGap, predecessor.MaxGap);
        }

        if (task.Task.During is { } host)
        {
            yield return new ParallelWork(task, byId[host]);
        }

        foreach (var other in task.Task.DifferentFrom)
        {
            yield return new SecondPairOfEyes(task, byId[other]);
        }
    }
}
