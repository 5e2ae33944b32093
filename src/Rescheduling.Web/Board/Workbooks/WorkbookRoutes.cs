namespace Rescheduling.Web.Board.Workbooks;

internal static class WorkbookRoutes
{
    public static IServiceCollection AddWorkbooks(this IServiceCollection services) => services;

    public static RouteGroupBuilder MapWorkbooks(this RouteGroupBuilder api) => api;
}
