using Rescheduling.Domain;
using Rescheduling.Domain.Advice;
using Rescheduling.Domain.Planning;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Web.Board.FreeHours;

/// <param name="Weeks">Their Mondays.</param>
/// <param name="Posts">Everybody's hours in them.</param>
internal sealed record FreeWeeks(List<DateOnly> Weeks, List<PostHours> Posts);

/// <summary>Reads everybody's hours. The page filters them itself, so that a filter needs no request.</summary>
internal sealed class FreeHoursReader(ScheduleReader reader, FirmClock clock)
{
    private const int WeeksShown = 8;

    /// <summary>From the week of that day on, for one team or else the whole firm.</summary>
    public async Task<FreeWeeks> ReadAsync(DateOnly day, PartitionKey? team, CancellationToken cancellation)
    {
        var (firm, schedule, _, _) = await reader.FirmAndScheduleAsync(team, cancellation);
        List<DateOnly> mondays = [.. Enumerable.Range(0, WeeksShown).Select(index => WeeklyHours.MondayOf(day).AddDays(7 * index))];
        var days = new DateRange(mondays[0], mondays[^1].AddDays(6));
        return new(mondays, WeeklyHours.Of(new PlanningProblem(firm, clock.Today), schedule.Assignments, days, team));
    }
}
