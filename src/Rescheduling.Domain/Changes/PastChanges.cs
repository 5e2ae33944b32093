using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Changes;

/// <summary>Words the changes that news of past days causes: a report of progress, or an absence that came or went late.</summary>
internal sealed class PastChanges(
    PlanningProblem problem, Wording wording, ILookup<TaskKey, Work> announced, ILookup<TaskKey, Work> planned, ISet<TaskKey> wasUnstaffed)
{
    /// <summary>What a report says, as a clause that opens a sentence.</summary>
    public static string Clause(TaskProgress report)
    {
        var (day, left) = (Wording.Day(report.AsOf), Minutes.FromHours(report.HoursLeft));
        return (left, report.Begun) switch
        {
            (0, false) => $"The work was reported as neither begun nor needed on {day}",
            (0, _) => $"The work was reported as finished by {day}",
            (_, false) => $"The work was reported as not begun by {day}",
            _ => $"The work was reported to need {Wording.Hours(left)} after {day}",
        };
    }

    /// <summary>
    /// Null where the task's hours are those that were announced, or may be: a report that confirmed the plan is no cause.
    /// </summary>
    public TaskProgress? ReportThatChangedHours(PlanningTask task)
    {
        var booked = announced[task.Key].Sum(work => (long)work.LengthInMinutes);
        return task.TotalMinutes < booked || (task.TotalMinutes > booked && !wasUnstaffed.Contains(task.Key)) ? task.Report : null;
    }

    /// <summary>Work that turns out not to have begun is bound by its pinned start again, although that has passed.</summary>
    public string NoAuditor(TaskKey key) =>
        problem.FindTask(key) is { } task && HardPreferences.RequiredStart(task) is { } start && start < problem.Today
        ? $"has no auditor while its start is pinned to {Wording.Day(start)}"
        : "has no auditor for now";

    /// <summary>For finished work whose days have got hours back.</summary>
    public string Regain(Work old, Work work, TaskProgress report) =>
        $"The hours of {wording.Person(work.AuditorId)} up to the report of {Wording.Day(report.AsOf)} were corrected, "
        + $"so {wording.Replaced(old, work, wording.Task(work.Task))}.";

    /// <summary>For any change of a task that late news took finished hours from.</summary>
    public string Recount(Edit edit, PlanningTask task)
    {
        var booked = task.Recounted;
        var people = string.Join(" and ", booked.Select(work => work.AuditorId).Distinct().Select(wording.Person));
        var days = booked.Select(work => work.Days).Aggregate((all, next) => all.Including(next));
        var cause = $"{people} did not have all the hours booked for {wording.Task(task.Key)} on {Wording.Days(days)}";
        if (edit is { IsSettled: true, Before: { } old, After: { } running } && !booked.Contains(old))
        {
            return $"{cause}, so {wording.Replaced(old, running, "it")}.";
        }

        if (!task.IsOpen)
        {
            return $"{cause}, so the record is corrected.";
        }

        var rest = planned[task.Key].FirstOrDefault() is { } next ? $"goes to {wording.Placed(next)}" : NoAuditor(task.Key);
        return $"{cause}, so what is left, {Wording.Hours(task.RemainingMinutes)}, {rest}.";
    }
}
