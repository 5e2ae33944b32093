using Rescheduling.Domain.Validation;

namespace Rescheduling.Web.Board.FreeHours;

/// <summary>What the page "Who is free" draws.</summary>
internal static class FreeHoursRoutes
{
    public static IServiceCollection AddFreeHours(this IServiceCollection services) => services.AddSingleton<FreeHoursReader>();

    public static RouteGroupBuilder MapFreeHours(this RouteGroupBuilder api)
    {
        api.MapGet("/board/free-hours", FreeHoursAsync).ExcludeFromDescription();
        return api;
    }

    private static Task<FreeWeeks> FreeHoursAsync(
        DateOnly week, string? auditType, string? region, FreeHoursReader reader, CancellationToken cancellation)
    {
        if (week < Limits.FirstDate || week > Limits.LastDate)
        {
            throw new BadHttpRequestException($"The week must lie in the years {Limits.FirstDate.Year} to {Limits.LastDate.Year}.");
        }

        return reader.ReadAsync(week, auditType is null || region is null ? null : new(auditType, region), cancellation);
    }
}
