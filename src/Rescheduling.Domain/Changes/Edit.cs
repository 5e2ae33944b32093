using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Changes;

/// <summary>A change without its explanation. At least one side is present.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Before">The work that is removed.</param>
/// <param name="After">The work that is added.</param>
/// <param name="IsSettled">The added work is finished or running, so the solver had no say in it.</param>
internal sealed record Edit(ChangeKind Kind, Work? Before, Work? After, bool IsSettled = false)
{
    public TaskKey Task => (Before ?? After)!.Task;

    /// <summary>
    /// Pairs what was removed with what was added, task by task. The order is a schedule file's, but that work comes before
    /// the tasks that wait on it, so that a cause is read before its effect.
    /// </summary>
    public static List<Edit> Between(PlanningProblem problem, List<Work> before, List<Work> after)
    {
        var removed = Work.InOrder(Schedules.Without(before, after)).ToLookup(work => work.Task);
        var added = Work.InOrder(Schedules.Without(after, before)).ToLookup(work => work.Task);
        var settled = problem.Settled.ToHashSet();
        var staffed = Schedules.Without(after, problem.Settled).Select(work => work.Task).ToHashSet();
        return [.. Work.InOrder(removed.Concat(added).SelectMany(work => work))
            .Select(work => work.Task)
            .Distinct()
            .OrderBy(key => key.EngagementId, StringComparer.Ordinal)
            .ThenByDescending(key => problem.FindTask(key)?.WaitingTasks ?? 0)
            .SelectMany(key => OfTask(problem.FindTask(key), [.. removed[key]], added[key], settled, staffed.Contains(key)))];
    }

    private static IEnumerable<Edit> OfTask(PlanningTask? task, List<Work> removed, IEnumerable<Work> added, HashSet<Work> settled, bool isStaffed)
    {
        foreach (var work in added)
        {
            var isSettled = settled.Contains(work);
            var old = isSettled ? removed.Find(item => item.AuditorId == work.AuditorId && item.Days.Overlaps(work.Days)) : removed.LastOrDefault();
            if (old is null)
            {
                yield return new Edit(ChangeKind.Assigned, null, work, isSettled);
                continue;
            }

            removed.Remove(old);

            // Running work that leaves its task open was cut, unless it still has the hours that were announced.
            var kind = old.AuditorId != work.AuditorId ? ChangeKind.Reassigned
                : isSettled && task is { IsOpen: true } && work.LengthInMinutes < old.LengthInMinutes ? ChangeKind.CutShort
                : ChangeKind.Moved;
            yield return new Edit(kind, old, work, isSettled);
        }

        foreach (var old in removed)
        {
            yield return new Edit(task is { IsOpen: true } && !isStaffed ? ChangeKind.Unstaffed : ChangeKind.Cancelled, old, null);
        }
    }
}
