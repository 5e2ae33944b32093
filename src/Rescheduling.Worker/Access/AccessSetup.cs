namespace Rescheduling.Worker.Access;

internal static class AccessSetup
{
    public static WebApplicationBuilder AddAccess(this WebApplicationBuilder builder) => builder;

    public static WebApplication UseAccess(this WebApplication app) => app;
}
