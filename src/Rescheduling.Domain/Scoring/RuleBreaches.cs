using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;
using static System.FormattableString;

namespace Rescheduling.Domain.Scoring;

internal enum Breach
{
    Availability,
    DoubleBooking,
    OtherRule,
}

internal sealed record Finding(Breach Kind, string Text);

/// <summary>Says of each assignment which hard rules it breaks, in words for the person who made the plan.</summary>
internal static class RuleBreaches
{
    public static IEnumerable<Finding> In(PlanningProblem problem, IReadOnlyList<Assignment> assignments, IReadOnlyList<Work> planned)
    {
        var all = assignments.Select(Work.Of).ToList();
        var settled = problem.Settled.ToHashSet();
        var doubleBookings = NoMultitasking.DoubleBookings(all).Where(pair => !settled.Contains(pair.First) || !settled.Contains(pair.Second));
        return planned.SelectMany(work => In(problem, work))
            .Concat(doubleBookings.Select(pair => new Finding(Breach.DoubleBooking, Invariant($"{pair.Second}: overlaps {pair.First.Task}, {pair.First.Start:O} to {pair.First.End:O}"))))
            .Concat(settled.Except(all).Select(work => new Finding(Breach.OtherRule, $"{work}: is finished or running in the previous schedule, but is missing or altered")))
            .Concat(planned.GroupBy(work => work.Task).Select(rows => WrongTotal(problem, rows)).OfType<Finding>());
    }

    private static IEnumerable<Finding> In(PlanningProblem problem, Work work)
    {
        var (task, auditor) = (problem.FindTask(work.Task), problem.FindAuditor(work.AuditorId));
        (Breach Kind, string? Cause)[] causes = task is null || auditor is null
            ? [(Breach.OtherRule, $"the firm has no such {(task is null ? "task" : "auditor")}")]
            : [(Breach.Availability, Unavailable(auditor, task, work)), (Breach.OtherRule, Barred(problem, auditor, task)), (Breach.OtherRule, Mistimed(problem, auditor, task, work))];
        return causes.Where(item => item.Cause is not null).Select(item => new Finding(item.Kind, $"{work}: {item.Cause}"));
    }

    private static string? Unavailable(StaffMember auditor, PlanningTask task, Work work)
    {
        if (!task.Window.Contains(work.Start) || !task.Window.Contains(work.End))
        {
            return Invariant($"is outside its phase, {task.Window.From:O} to {task.Window.To:O}");
        }

        if (Continuity.MinutesOn(auditor, task, work.Start) == 0)
        {
            return EngagementAvailability.IsOpen(task, work.Start) ? $"{auditor.Name} does not work on its first day" : "the client is closed on its first day";
        }

        var minutes = work.Days.Days().Sum(day => Continuity.MinutesOn(auditor, task, day));
        return minutes < work.LengthInMinutes
            ? Invariant($"needs {Minutes.ToHours(work.LengthInMinutes):0.##} hours, but the calendars of {auditor.Name} and the client leave {Minutes.ToHours(minutes):0.##}")
            : null;
    }

    private static string? Barred(PlanningProblem problem, StaffMember auditor, PlanningTask task) => Eligibility.BarOf(problem, auditor, task) switch
    {
        Bar.OtherPartition => $"{auditor.Name} belongs to {auditor.Partition}, not {task.Partition}",
        Bar.Excluded => $"{auditor.Name} is excluded from it",
        Bar.AnotherIsRequired => $"it requires {task.RequiredAuditor}",
        Bar.Level => $"{auditor.Auditor.Level} may not stand in for {task.Task.Level}",
        Bar.TravelLimit => Invariant($"the client is {Travel.Km(auditor, task)} km away, beyond the limit of {auditor.Auditor.MaxTravelKm} km"),
        _ => null,
    };

    private static string? Mistimed(PlanningProblem problem, StaffMember auditor, PlanningTask task, Work work)
    {
        if (work.Start < problem.Today)
        {
            return "starts before today; check from an earlier day, or against a previous schedule that has it";
        }

        if (HardPreferences.RequiredStart(task) is { } required && required != work.Start)
        {
            return Invariant($"it must start on {required:O}");
        }

        return Continuity.Finish(auditor, task, work.Start, work.LengthInMinutes) is { } end && end < work.End ? Invariant($"its hours are already reached on {end:O}") : null;
    }

    private static Finding? WrongTotal(PlanningProblem problem, IGrouping<TaskKey, Work> rows)
    {
        var (minutes, count) = (rows.Sum(work => work.LengthInMinutes), rows.Count());
        return problem.FindTask(rows.Key) switch
        {
            null => null,
            _ when count > 1 => new Finding(Breach.OtherRule, Invariant($"{rows.Key}: is split into {count} assignments")),
            var task when minutes != task.RemainingMinutes => new Finding(
                Breach.OtherRule, Invariant($"{rows.Key}: has {Minutes.ToHours(minutes):0.##} hours planned, but needs {Minutes.ToHours(Math.Max(0, task.RemainingMinutes)):0.##}")),
            _ => null,
        };
    }
}
