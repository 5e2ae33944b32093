using Microsoft.Extensions.Options;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using Rescheduling.Pipeline.Telemetry;

namespace Rescheduling.Worker.Telemetry;

/// <summary>Exports traces and metrics by OTLP, as the standard <c>OTEL_</c> variables say. Without an endpoint nothing is collected.</summary>
internal static class TelemetrySetup
{
    private static readonly string[] EndpointSettings = ["OTEL_EXPORTER_OTLP_ENDPOINT", "OTEL_EXPORTER_OTLP_TRACES_ENDPOINT", "OTEL_EXPORTER_OTLP_METRICS_ENDPOINT"];

    public static WebApplicationBuilder AddTelemetry(this WebApplicationBuilder builder)
    {
        var given = EndpointSettings.Where(setting => !string.IsNullOrWhiteSpace(builder.Configuration[setting])).ToList();
        if (given.Count == 0)
        {
            return builder;
        }

        // The exporter would fall back to its default without a word.
        var problems = given.Where(setting => !Uri.TryCreate(builder.Configuration[setting], UriKind.Absolute, out var url) || url.Scheme is not ("http" or "https"))
            .Select(setting => $"{setting}: is not a URL such as http://localhost:4317").ToList();
        if (problems.Count > 0)
        {
            throw new OptionsValidationException(Options.DefaultName, typeof(TelemetrySetup), problems);
        }

        builder.Services.AddHostedService<LastExport>();
        var telemetry = builder.Services.AddOpenTelemetry().UseOtlpExporter().ConfigureResource(resource => resource
            .AddService("rescheduler", serviceVersion: typeof(TelemetrySetup).Assembly.GetName().Version?.ToString(3))
            .AddEnvironmentVariableDetector());
        if (given.Exists(setting => setting != "OTEL_EXPORTER_OTLP_METRICS_ENDPOINT"))
        {
            telemetry.WithTracing(traces => traces.AddSource(WorkerTelemetry.Name));
        }

        if (given.Exists(setting => setting != "OTEL_EXPORTER_OTLP_TRACES_ENDPOINT"))
        {
            telemetry.WithMetrics(metrics => metrics.AddMeter(WorkerTelemetry.Name, "System.Runtime"));
            builder.Services.AddHostedService<BacklogGauges>();
        }

        return builder;
    }
}
