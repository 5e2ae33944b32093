using Rescheduling.Contracts;

namespace Rescheduling.Domain.Planning;

/// <summary>Checks a whole schedule: its assignments by <see cref="RuleChecker"/>, then what it states about them.</summary>
internal static class ScheduleValidator
{
    public static IReadOnlyList<string> Faults(PlanningProblem problem, Schedule schedule)
    {
        List<string> faults = [.. RuleChecker.Check(problem, schedule.Assignments).Select(broken => $"{Heading(broken)}. {broken.Text}.")];
        return faults.Count > 0 ? faults : [.. SummaryFaults(problem, schedule, Schedules.PlannedWork(problem, schedule.Assignments))];
    }

    private static string Heading(BrokenRule broken) => broken.Rule switch
    {
        HardRule.KnownTaskAndAuditor => "No such task or auditor",
        HardRule.Eligibility => "The auditor may not do this task",
        HardRule.NoMultitasking => "Double booking",
        HardRule.SettledWorkStays => "Settled work is missing or altered",
        HardRule.Link => "Broken link",
        HardRule.OneAssignment => FormattableString.Invariant($"A task is planned {broken.Work.Count} times"),
        _ => "The dates or hours do not follow from the calendars",
    };

    private static IEnumerable<string> SummaryFaults(PlanningProblem problem, Schedule schedule, List<Work> planned)
    {
        var expected = Schedules.Describe(problem, planned, schedule.LowerBound);
        if (!Schedules.HaveSameUnstaffed(expected, schedule))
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
