using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Rules;

/// <summary>A report replaces a task's hours with those booked through its day, plus those that it says are left.</summary>
internal static class ReportedProgress
{
    /// <summary>A report counts from its own day on, and until then the one before it does.</summary>
    public static TaskProgress? InForce(AuditTask task, DateOnly today) =>
        task.Progress is null ? null : InForce(task.Progress, today) ?? InForce(task.EarlierProgress, today);

    public static TaskProgress? InForce(TaskProgress? report, DateOnly today) => report?.AsOf <= today ? report : null;

    /// <summary>Whether the report says that this booking was never worked.</summary>
    public static bool Voids(TaskProgress? report, Work work) => report is { Begun: false } && work.Start <= report.AsOf;

    /// <param name="problem">The firm and the date.</param>
    /// <param name="task">A task with a report in force.</param>
    /// <param name="booked">Its assignments to real auditors that the report does not void.</param>
    public static int TotalMinutes(PlanningProblem problem, PlanningTask task, List<Work> booked)
    {
        var report = task.Report!;
        var done = booked.Sum(work => (long)DoneThrough(report.AsOf, work, problem, task));
        var total = report.HoursLeft > 0
            ? done + Minutes.FromHours(report.HoursLeft)
            : Math.Min(done, booked.Sum(work => (long)work.LengthInMinutes));
        return (int)Math.Min(total, int.MaxValue / 2);
    }

    public static int DoneThrough(DateOnly asOf, Work work, PlanningProblem problem, PlanningTask task)
    {
        if (work.End <= asOf && work.End < problem.Today)
        {
            return work.LengthInMinutes;
        }

        if (problem.FindAuditor(work.AuditorId) is not { } auditor)
        {
            return 0;
        }

        var byCalendar = WorkedDays.MinutesThrough(work.End < asOf ? work.End : asOf, work, auditor, task);
        return Math.Max(byCalendar, KeptDespiteLateNews(asOf, work, problem.Today, auditor, task));
    }

    /// <summary>
    /// Finished work keeps its hours when late news names days that a report covers. They must then count as done before the report,
    /// or they would come off the hours that it left.
    /// </summary>
    private static int KeptDespiteLateNews(DateOnly asOf, Work work, DateOnly today, StaffMember auditor, PlanningTask task)
    {
        if (work.End >= today || auditor.Auditor.Corrected.Count == 0)
        {
            return 0;
        }

        // If later days were corrected too, the calendar no longer says what was worked on them.
        var corrected = LateNews.DaysOf(auditor.Auditor).Within(work.Days);
        if (corrected.IsEmpty || !LateNews.IsCovered(corrected, task.Report))
        {
            return 0;
        }

        var afterReport = new DateRange(asOf.AddDays(1), work.End).Days().Sum(day => WorkedDays.MinutesOn(auditor, task, day));
        return work.LengthInMinutes - afterReport;
    }
}
