namespace Rescheduling.Worker.OpenApi;

internal static class OpenApiSetup
{
    public static WebApplicationBuilder AddApiDescription(this WebApplicationBuilder builder) => builder;

    public static WebApplication UseApiDescription(this WebApplication app) => app;
}
