namespace Rescheduling.Worker.Board;

internal static class BoardSetup
{
    public static WebApplicationBuilder AddBoard(this WebApplicationBuilder builder) => builder;

    public static WebApplication UseBoard(this WebApplication app) => app;
}
