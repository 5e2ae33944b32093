using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Changes;

/// <summary>
/// Words a change that a link forces. The other task's move is named as the cause only if the link held where that task
/// was announced. Otherwise the link is new, or did not bind before, and is itself the cause.
/// </summary>
internal sealed class LinkedChanges(Wording wording, ILookup<TaskKey, Work> announced, PlannedWorkOf planned)
{
    /// <param name="link">The link that <paramref name="kept"/> would break.</param>
    /// <param name="kept">The announced work, as the calendars now have it.</param>
    /// <param name="old">The announced work.</param>
    /// <param name="otherGivesWayToo">The other task moves for the same link, so its new days are no cause.</param>
    public string Why(Link link, Work kept, Work old, bool otherGivesWayToo)
    {
        var task = link.Task.Key == old.Task ? link.Task : link.Other;
        var (other, name, work) = (link.OppositeOf(task), $"task {old.Task.TaskId}", planned(old.Task));
        if (!otherGivesWayToo && HeldAsAnnounced(link, task, kept))
        {
            return $"{News(link, other, old)}, so {Effect(old, work, $"{name}, which must {DutyTowardsIt(link, task)},")}.";
        }

        var named = $"task {other.Task.Id}";
        if (link is TimingLink timing && !otherGivesWayToo)
        {
            named += $" (which {Dates(timing, other)})";
        }

        return $"{Subject(task)} must {LinkWording.Duty(link, task, named)}, so {Effect(old, work, name)}.";
    }

    private static string DutyTowardsIt(Link link, PlanningTask task) =>
        link is TimingLink ? LinkWording.Duty(link, task, "it") : "have another auditor";

    private bool HeldAsAnnounced(Link link, PlanningTask task, Work kept)
    {
        var rows = announced[link.OppositeOf(task).Key];
        if (link is not TimingLink timing)
        {
            return rows.All(row => row.AuditorId != kept.AuditorId);
        }

        if (!rows.Any())
        {
            return false;
        }

        var days = rows.Select(row => row.Days).Aggregate((all, next) => all.Including(next));
        return task == link.Task ? timing.Allows(kept.Days, days) : timing.Allows(days, timing.DaysOfOther(kept)!.Value);
    }

    private string News(Link link, PlanningTask other, Work old) => link is TimingLink timing
        ? $"{Subject(other)} now {Dates(timing, other)}"
        : $"{wording.Person(old.AuditorId)} now works on {wording.Task(other.Key)}";

    /// <summary>Those of a task's dates that the link goes by.</summary>
    private string Dates(TimingLink link, PlanningTask end)
    {
        var days = link.DaysOf(end, planned(end.Key))!.Value;
        return link switch
        {
            ParallelWork => $"runs {(days.From == days.To ? "on" : "from")} {Wording.Days(days)}",
            _ when end == link.Task => $"starts on {Wording.Day(days.From)}",
            _ => $"ends on {Wording.Day(days.To)}",
        };
    }

    private string Subject(PlanningTask task) => $"Task {task.Task.Id} at {wording.Client(task.Key.EngagementId)}";

    private string Effect(Work old, Work? work, string task) => work is null
        ? $"{task} is taken from {wording.Placed(old)} and has no auditor for now"
        : wording.Replaced(old, work, task);
}
