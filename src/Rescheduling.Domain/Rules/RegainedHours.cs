using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Rules;

/// <summary>
/// A report from the middle of an assignment counts the hours done by the calendar. If those days get hours back after the work
/// has ended, the task's hours rise. They were worked, so the finished assignment takes them, and none are planned again.
/// </summary>
internal static class RegainedHours
{
    /// <summary>The finished assignments on the same days, each with at least the hours that it had.</summary>
    /// <param name="problem">The firm and the date.</param>
    /// <param name="task">With the hours that follow from its report.</param>
    /// <param name="finished">Its finished work.</param>
    /// <param name="unfinished">Its other assignments that the report does not void.</param>
    public static List<Work> Recount(PlanningProblem problem, PlanningTask task, List<Work> finished, List<Work> unfinished)
    {
        if (task.Report is not { } report)
        {
            return finished;
        }

        List<Work> recounted = [.. finished];
        for (var index = 0; index < recounted.Count; index++)
        {
            var work = recounted[index];
            if (problem.FindAuditor(work.AuditorId) is not { } auditor || !MayHaveRegained(work, report.AsOf, auditor, task))
            {
                continue;
            }

            // Of the hours that the report left, those that other assignments have stay with them.
            var others = recounted.Where((_, other) => other != index).Concat(unfinished);
            var ofOthers = others.Sum(other => (long)MinutesAfter(report.AsOf, other, problem, task));
            var afterReport = Math.Max(0, Minutes.FromHours(report.HoursLeft) - ofOthers);
            var byReport = ReportedProgress.DoneThrough(report.AsOf, work, problem, task) + afterReport;
            var byCalendar = WorkedDays.MinutesThrough(work.End, work, auditor, task);
            var open = task.TotalMinutes - recounted.Sum(row => (long)row.LengthInMinutes);
            var regained = Math.Min(Math.Min(byReport, byCalendar) - work.LengthInMinutes, open);
            recounted[index] = work with { LengthInMinutes = work.LengthInMinutes + (int)Math.Max(0, regained) };
        }

        return recounted;
    }

    /// <summary>Only a corrected day through that of the report counts, and one that has no hours now has got none back.</summary>
    private static bool MayHaveRegained(Work work, DateOnly asOf, StaffMember auditor, PlanningTask task) =>
        asOf < work.End
        && LateNews.DaysOf(auditor.Auditor).Within(new(work.Start, asOf)).Days().Any(day => WorkedDays.MinutesOn(auditor, task, day) > 0);

    /// <summary>A mock auditor has done nothing, whatever the dates.</summary>
    private static int MinutesAfter(DateOnly asOf, Work work, PlanningProblem problem, PlanningTask task) =>
        problem.FindAuditor(work.AuditorId) is { Auditor.Mock: true }
            ? work.LengthInMinutes
            : Math.Max(0, work.LengthInMinutes - ReportedProgress.DoneThrough(asOf, work, problem, task));
}
