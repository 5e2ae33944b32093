namespace Rescheduling.Web.Board.FreeHours;

internal static class FreeHoursRoutes
{
    public static IServiceCollection AddFreeHours(this IServiceCollection services) => services;

    public static RouteGroupBuilder MapFreeHours(this RouteGroupBuilder api) => api;
}
