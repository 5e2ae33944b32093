using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Advice;

/// <summary>What would have to give for a task that its links keep out, where no deadline helps.</summary>
internal sealed class LinkConcessions(PlanningProblem problem, DraftPlan draft, PlanningTask task)
{
    /// <summary>The candidate that comes nearest to obeying its links, and what it would take, as a clause that follows "if".</summary>
    public (Work Work, string Conditions) Least(List<Work> candidates, IReadOnlyList<Link> inTheWay)
    {
        var named = inTheWay.ToHashSet();
        var (work, broken) = candidates
            .Select(work => (Work: work, Broken: Links.BrokenBy(task, work, draft.PlannedOn).ToList()))
            .Where(option => named.IsSupersetOf(option.Broken))
            .MinBy(option => (
                option.Broken.Count,
                option.Broken.OfType<Precedence>().Any(order => IsOutOfOrder(order, option.Work)),
                draft.NeedsAnotherHire(option.Work),
                draft.InTheWayOf(option.Work).Count > 0,
                option.Broken.OfType<TimingLink>().Sum(link => DaysAmiss(link, option.Work))));
        var conditions = LinkWording.List(broken, link => Condition(link, work), ", and ");
        var room = draft.InTheWayOf(work).Count > 0 ? ", and their other work on those days made room" : "";
        return (work, conditions + room);
    }

    /// <summary>The days of the task that carries the link, and of the one that it names, with this work on the blocked task.</summary>
    private (DateRange Own, DateRange Others) DaysWith(TimingLink link, Work work)
    {
        Work? On(PlanningTask end) => end == task ? work : draft.PlannedOn(end.Key);
        return (On(link.Task)!.Days, link.DaysOfOther(On(link.Other))!.Value);
    }

    // Another gap asks less of a scheduler than moving a task.
    private bool IsOutOfOrder(Precedence order, Work work)
    {
        var (own, others) = DaysWith(order, work);
        return Precedence.Gap(own, others) < 0;
    }

    private int DaysAmiss(TimingLink link, Work work)
    {
        var (own, others) = DaysWith(link, work);
        if (link is not Precedence order)
        {
            return Math.Max(0, others.From.DayNumber - own.From.DayNumber) + Math.Max(0, own.To.DayNumber - others.To.DayNumber);
        }

        var gap = Precedence.Gap(own, others);
        return gap < order.MinGap ? order.MinGap - gap : gap - order.MaxGap!.Value;
    }

    private string Condition(Link link, Work work)
    {
        var other = link.OppositeOf(task);
        var name = HardPreferences.RequiredStart(other) is null ? other.Task.Id : $"{other.Task.Id} (whose start is fixed)";
        return link switch
        {
            Precedence order => OfOrder(order, work, name),
            ParallelWork when link.Task != task => $"{name} ran within those days",
            ParallelWork when other.IsOpen => $"{name} ran throughout those days",
            ParallelWork => $"it did not have to run during {name}",
            _ when other.HasSettledWorkOf(work.AuditorId) => $"it could have the same auditor as {other.Task.Id}",
            _ => $"{other.Task.Id} went to someone other than {new Wording(problem, formerClients: null).Person(work.AuditorId)}",
        };
    }

    private string OfOrder(Precedence order, Work work, string other)
    {
        var (own, others) = DaysWith(order, work);
        var gap = Precedence.Gap(own, others);
        if (gap >= 0)
        {
            return $"its link to {order.OppositeOf(task).Task.Id} allowed {LinkWording.Days(gap)} between them";
        }

        if (order.Task != task)
        {
            return $"{other} started on {Wording.Day(others.To.AddDays(order.MinGap + 1))}{(order.MaxGap is null ? " or later" : "")}";
        }

        var lastDay = own.From.AddDays(-order.MinGap - 1);
        var canMove = order.Other.IsOpen && lastDay >= problem.Today;
        return canMove
            ? $"{other} ended {(order.MaxGap is null ? "by" : "on")} {Wording.Day(lastDay)}"
            : $"it did not have to wait for {other}";
    }
}
