namespace Rescheduling.Worker.Telemetry;

internal static class TelemetrySetup
{
    public static WebApplicationBuilder AddTelemetry(this WebApplicationBuilder builder) => builder;

    public static WebApplication UseTelemetry(this WebApplication app) => app;
}
