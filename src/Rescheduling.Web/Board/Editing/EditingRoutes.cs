namespace Rescheduling.Web.Board.Editing;

internal static class EditingRoutes
{
    public static IServiceCollection AddEditing(this IServiceCollection services) => services;

    public static RouteGroupBuilder MapEditing(this RouteGroupBuilder api) => api;
}
