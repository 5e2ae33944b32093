using OpenTelemetry.Metrics;
using OpenTelemetry.Trace;

namespace Rescheduling.Worker.Telemetry;

/// <summary>Bounds the export at shutdown. Left to itself, each provider waits five seconds for a collector that does not answer.</summary>
internal sealed class LastExport(TracerProvider traces, MeterProvider metrics) : IHostedService
{
    private const int LimitInMilliseconds = 500;

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.WhenAll(
        Task.Run(() => traces.Shutdown(LimitInMilliseconds), CancellationToken.None),
        Task.Run(() => metrics.Shutdown(LimitInMilliseconds), CancellationToken.None));
}
