using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Advice;

/// <param name="Week">The week's Monday.</param>
/// <param name="AvailableHours">Of real auditors only, so that work on hires can take a level past 100%.</param>
/// <param name="BookedHours">On tasks and on oversight.</param>
/// <param name="FreeHours">What new tasks could have.</param>
internal sealed record LevelWeek(string Level, DateOnly Week, double AvailableHours, double BookedHours, double FreeHours);

/// <summary>Hours by the auditor's level on each day, from this week to the end of the last phase.</summary>
internal static class Utilisation
{
    /// <summary>With a partition, each auditor counts only on their days in it.</summary>
    public static IReadOnlyList<LevelWeek> ByLevelAndWeek(
        Firm firm, DateOnly today, IReadOnlyList<Assignment> plan, PartitionKey? partition = null)
    {
        var problem = new PlanningProblem(firm, today);
        var days = new DateRange(WeeklyHours.MondayOf(today), WeeklyHours.MondayOf(problem.Horizon.To).AddDays(6));
        var postsOf = WeeklyHours.Of(problem, plan, days, partition).ToLookup(post => post.Level);
        return
        [
            .. from level in firm.Levels.Where(postsOf.Contains)
               let hoursIn = postsOf[level].SelectMany(post => post.Weeks).ToLookup(hours => hours.Week)
               from week in days.Days().Where(day => day.DayOfWeek == DayOfWeek.Monday)
               select Sum(level, week, hoursIn[week]),
        ];
    }

    private static LevelWeek Sum(string level, DateOnly week, IEnumerable<PersonWeek> people)
    {
        double Total(Func<PersonWeek, double> hours) => Minutes.ToHours(people.Sum(person => Minutes.FromHours(hours(person))));
        return new(level, week, Total(own => own.AvailableHours), Total(own => own.BookedHours), Total(own => own.FreeHours));
    }
}
