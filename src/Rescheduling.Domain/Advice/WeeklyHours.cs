using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Advice;

/// <summary>One person's minutes on one day.</summary>
/// <param name="Available">None for a possible hire.</param>
/// <param name="Booked">On tasks and on oversight.</param>
/// <param name="Free">What a new task could have. A day that has passed has none, nor has one between a task's start and end.</param>
internal readonly record struct DayLoad(DateOnly Day, int Available, int Booked, int Free);

/// <param name="Week">The week's Monday.</param>
/// <param name="FreeDays">The days that have the free hours.</param>
internal sealed record PersonWeek(DateOnly Week, double AvailableHours, double BookedHours, double FreeHours, List<DateOnly> FreeDays);

/// <summary>A person's hours while they have one team, level and set of skills. Weeks without such a day are left out.</summary>
internal sealed record PostHours(
    string AuditorId, bool IsHire, string AuditType, string Region, string Level, List<string> Skills, List<PersonWeek> Weeks);

/// <summary>Everybody's hours by week. Who is free and the utilisation both add these up, so they agree.</summary>
internal static class WeeklyHours
{
    public static DateOnly MondayOf(DateOnly day) => day.AddDays(-(((int)day.DayOfWeek + 6) % 7));

    /// <summary>With a partition, each auditor counts only on their days in it.</summary>
    public static List<PostHours> Of(PlanningProblem problem, IReadOnlyList<Assignment> plan, DateRange days, PartitionKey? partition)
    {
        var workOf = plan.Select(Work.Of).Where(work => work.Days.Overlaps(days)).ToLookup(work => work.AuditorId);
        return
        [
            .. from auditor in problem.Staff
               from post in auditor.Standings
               where post.Days.Overlaps(days) && post.Partition == (partition ?? post.Partition)
               let loads = LoadsOf(problem, auditor, [.. workOf[auditor.Id]], post.Days.Within(days))
               select new PostHours(
                   auditor.Id, auditor.Auditor.Mock, post.Partition.AuditType, post.Partition.Region, post.Level, [.. post.Skills],
                   [.. loads.GroupBy(load => MondayOf(load.Day), WeekOf)]),
        ];
    }

    private static PersonWeek WeekOf(DateOnly monday, IEnumerable<DayLoad> days) => new(
        monday,
        Minutes.ToHours(days.Sum(load => load.Available)),
        Minutes.ToHours(days.Sum(load => load.Booked)),
        Minutes.ToHours(days.Sum(load => load.Free)),
        [.. days.Where(load => load.Free > 0).Select(load => load.Day)]);

    private static IEnumerable<DayLoad> LoadsOf(PlanningProblem problem, StaffMember auditor, List<Work> work, DateRange days)
    {
        // Work on a task that has been cancelled since holds no days.
        var onTasks = work.SelectMany(item => problem.FindTask(item.Task) is { } task ? DaysOf(item, auditor, task) : [])
            .ToLookup(share => share.Day, share => share.Minutes);
        foreach (var day in days.Days())
        {
            var available = auditor.Auditor.Mock ? 0 : auditor.Calendar.MinutesBeforeOversight(day);
            var oversight = Math.Min(available, OversightHours.MinutesOn(auditor.Calendar.Oversight, day));
            var isOpen = day >= problem.Today && !onTasks.Contains(day);
            yield return new(day, available, oversight + onTasks[day].Sum(), isOpen ? available - oversight : 0);
        }
    }

    private static IEnumerable<(DateOnly Day, int Minutes)> DaysOf(Work work, StaffMember auditor, PlanningTask task)
    {
        var left = work.LengthInMinutes;
        foreach (var day in work.Days.Days())
        {
            var minutes = Math.Min(left, Continuity.MinutesOn(auditor, task, day));
            left -= minutes;
            yield return (day, minutes);
        }
    }
}
