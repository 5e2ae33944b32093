using Rescheduling.Contracts;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Planning;

/// <summary>Checks a schedule day by day against the rules, with none of the solver's code.</summary>
internal static class ScheduleValidator
{
    public static IReadOnlyList<string> Faults(PlanningProblem problem, Schedule schedule)
    {
        var planned = Schedules.PlannedWork(problem, schedule.Assignments);
        List<string> faults = [.. AssignmentFaults(problem, schedule, planned)];
        return faults.Count > 0 ? faults : [.. SummaryFaults(problem, schedule, planned)];
    }

    private static IEnumerable<string> AssignmentFaults(PlanningProblem problem, Schedule schedule, List<Work> planned) =>
        problem.Settled.Except(schedule.Assignments.Select(Work.Of)).Select(work => $"Settled work is missing or altered: {work}.")
            .Concat(planned.CountBy(work => work.Task).Where(task => task.Value > 1).Select(task => $"{task.Key} is planned {task.Value} times."))
            .Concat(planned.Select(work => FaultOf(problem, work)).OfType<string>())
            .Concat(NoMultitasking.DoubleBookings(planned).Select(pair => $"Double booking: {pair.First} and {pair.Second}."));

    private static string? FaultOf(PlanningProblem problem, Work work)
    {
        if (problem.FindTask(work.Task) is not { IsOpen: true } task || problem.FindAuditor(work.AuditorId) is not { } auditor)
        {
            return $"No such open task or auditor: {work}.";
        }

        if (!Eligibility.Allows(problem, auditor, task))
        {
            return $"The auditor may not do this task: {work}.";
        }

        var followsCalendars = HardPreferences.StartDays(task).OnOrAfter(auditor.FreeFrom).Contains(work.Start)
            && Continuity.MinutesOn(auditor, task, work.Start) > 0
            && work.LengthInMinutes == task.RemainingMinutes
            && work.End == Continuity.Finish(auditor, task, work.Start, task.RemainingMinutes);
        return followsCalendars ? null : $"The dates or hours do not follow from the calendars: {work}.";
    }

    private static IEnumerable<string> SummaryFaults(PlanningProblem problem, Schedule schedule, List<Work> planned)
    {
        var expected = Schedules.Describe(problem, planned, schedule.LowerBound);
        if (!expected.Unstaffed.Select(task => (TaskKey.Of(task), task.Reason)).ToHashSet().SetEquals(schedule.Unstaffed.Select(task => (TaskKey.Of(task), task.Reason))))
        {
            yield return "The unstaffed tasks or their reasons are not those of the assignments.";
        }

        if (!expected.Hires.SequenceEqual(schedule.Hires.Order(StringComparer.Ordinal)))
        {
            yield return "The hires are not the mock auditors in use.";
        }

        if (expected.Cost != schedule.Cost)
        {
            yield return $"The cost is {expected.Cost}, but is stated as {schedule.Cost}.";
        }

        if (schedule.LowerBound > expected.Cost.Total || schedule.Status != expected.Status)
        {
            yield return $"The status {schedule.Status} and bound {schedule.LowerBound} do not fit the cost {expected.Cost.Total}.";
        }
    }
}
