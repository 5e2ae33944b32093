using Rescheduling.Domain;
using Rescheduling.Domain.Advice;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Web.Board.Views;

/// <summary>Advice that needs the whole firm. The board asks for it after it has drawn the plans, and only if they call for it.</summary>
internal static class AcrossTeamsRoutes
{
    public static void MapAcrossTeams(this RouteGroupBuilder views)
    {
        views.MapGet("/loans", LoansAsync);
        views.MapGet("/oversight-gaps", OversightGapsAsync);
    }

    /// <summary>For every hire and unstaffed task, or for the one task that is named.</summary>
    private static async Task<List<LoanAdvice>> LoansAsync(
        string? engagementId, string? taskId, ScheduleReader reader, FirmClock clock, CancellationToken cancellation)
    {
        var (firm, schedule, _, _) = await reader.FirmAndScheduleAsync(null, cancellation);
        var named = schedule.Unstaffed.Where(task => task.EngagementId == engagementId && task.TaskId == taskId);
        return LoanAdvice.For(firm, clock.Today, taskId is null ? schedule : schedule with { Hires = [], Unstaffed = [.. named] });
    }

    // Asked of each partition, a person who oversees clients of two would have their overload listed twice.
    private static async Task<List<OversightGap>> OversightGapsAsync(
        ScheduleReader reader, FirmClock clock, CancellationToken cancellation) =>
        OversightGap.In(await reader.FirmAsync(cancellation), clock.Today);
}
