using System.Globalization;
using Serilog;
using Serilog.Events;
using Serilog.Formatting.Compact;

namespace Rescheduling.Worker.Hosting;

internal static class Logging
{
    public static LoggerConfiguration Configure(LoggerConfiguration logger, WorkerSettings settings)
    {
        var libraries = settings.LogLevel > LogEventLevel.Warning ? settings.LogLevel : LogEventLevel.Warning;
        logger.MinimumLevel.Is(libraries)
            .MinimumLevel.Override("Rescheduling", settings.LogLevel)
            .MinimumLevel.Override("rescheduler", settings.LogLevel)
            .MinimumLevel.Override("Microsoft.Hosting.Lifetime", settings.LogLevel)

            // The host rethrows what it would log here, and the command reports it once, without a stack trace.
            .MinimumLevel.Override("Microsoft.Extensions.Hosting.Internal.Host", LogEventLevel.Fatal + 1);
        return settings.LogFormat == LogFormat.Json
            ? logger.WriteTo.Console(new RenderedCompactJsonFormatter())
            : logger.WriteTo.Console(outputTemplate: "{Timestamp:HH:mm:ss} {Level:u3} {Message:lj}{NewLine}{Exception}", formatProvider: CultureInfo.InvariantCulture);
    }
}
