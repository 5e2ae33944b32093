using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Solver.Candidates;

/// <summary>Restates the links of one partition's open tasks in the graph's days and indexes.</summary>
internal sealed class LinkBuilder(IReadOnlyList<PlanningTask> tasks, DateOnly firstDay)
{
    private readonly Dictionary<PlanningTask, int> indexOf =
        tasks.Index().Where(task => task.Item.Links.Count > 0).ToDictionary(task => task.Item, task => task.Index);

    /// <summary>Whether the auditor has settled work on a task that needs another pair of eyes than this one.</summary>
    public static bool Bars(PlanningTask task, StaffMember auditor)
    {
        foreach (var link in task.Links)
        {
            if (link is SecondPairOfEyes && link.OppositeOf(task).HasSettledWorkOf(auditor.Id))
            {
                return true;
            }
        }

        return false;
    }

    public LinkGraph Build()
    {
        var links = tasks.SelectMany(Links.CarriedBy).Where(link => link.Other.IsOpen).ToList();
        return new LinkGraph(
            links.OfType<TimingLink>().Where(link => link.CanBind).SelectMany(LagsOf),
            links.OfType<SecondPairOfEyes>().Select(link => (indexOf[link.Task], indexOf[link.Other])),
            [.. tasks.Select(task => task.SettledDays is { } days ? Math.Max(-1, Day(days.To)) : -1)]);
    }

    /// <summary>The days that a task is left by those it waits on that are wholly settled.</summary>
    public Window WindowOf(PlanningTask task)
    {
        var (window, start, end) = (Window.Any, Moment.StartOf(0), Moment.EndOf(0));
        foreach (var link in Links.CarriedBy(task).OfType<TimingLink>().Where(link => link.CanBind))
        {
            if (link.DaysOfOther(planned: null) is not { } other)
            {
                continue;
            }

            if (link is Precedence after)
            {
                window = window.From(start, Day(other.To) + 1 + after.MinGap);
                window = after.MaxGap is { } most ? window.Until(start, Day(other.To) + 1 + most) : window;
            }
            else
            {
                window = window.From(start, Day(other.From)).Until(end, Day(other.To));
            }
        }

        return window;
    }

    private int Day(DateOnly date) => date.DayNumber - firstDay.DayNumber;

    private IEnumerable<Lag> LagsOf(TimingLink link)
    {
        var (task, other) = (indexOf[link.Task], indexOf[link.Other]);
        if (link is Precedence after)
        {
            yield return new Lag(Moment.EndOf(other), Moment.StartOf(task), 1 + after.MinGap);
            if (after.MaxGap is { } most)
            {
                yield return new Lag(Moment.StartOf(task), Moment.EndOf(other), -1 - most);
            }

            yield break;
        }

        yield return new Lag(Moment.EndOf(task), Moment.EndOf(other), 0);

        // A task that has begun started before any planned work can.
        if (link.Other.Settled.Count == 0)
        {
            yield return new Lag(Moment.StartOf(other), Moment.StartOf(task), 0);
        }
    }
}
