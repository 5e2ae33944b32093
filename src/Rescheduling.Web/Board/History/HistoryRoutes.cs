namespace Rescheduling.Web.Board.History;

internal static class HistoryRoutes
{
    public static IServiceCollection AddHistory(this IServiceCollection services) => services;

    public static RouteGroupBuilder MapHistory(this RouteGroupBuilder api) => api;
}
