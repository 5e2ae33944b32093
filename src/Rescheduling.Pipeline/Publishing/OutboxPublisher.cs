using System.Text;
using Rescheduling.Pipeline.Telemetry;
using Rescheduling.Storage;

namespace Rescheduling.Pipeline.Publishing;

/// <summary>Publishes what any replica has put in the outbox.</summary>
internal sealed class OutboxPublisher(Database database, Outbox outbox, Notices notices, BrokerSender sender, ILogger<OutboxPublisher> log) : BackgroundService
{
    /// <summary>Picks up what a replica left when it died. Notices do the everyday waking.</summary>
    private static readonly TimeSpan SweepInterval = TimeSpan.FromSeconds(2);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var news = new Signal();
        notices.Received += notice =>
        {
            if (notice.Kind is NoticeKind.Outbox or NoticeKind.Reconnected)
            {
                news.Raise();
            }
        };
        await database.Migrated.WaitAsync(stoppingToken);
        while (true)
        {
            await log.RetryAsync("publish", () => outbox.DrainAsync(PublishAsync, stoppingToken), stoppingToken);
            await news.WaitAsync(SweepInterval, stoppingToken);
        }
    }

    private async Task PublishAsync(OutgoingMessage message, CancellationToken cancellation)
    {
        using var span = WorkerTelemetry.StartPublish(message.Exchange, message.TraceParent);
        await sender.SendAsync(message.Exchange, message.RoutingKey, Encoding.UTF8.GetBytes(message.Body), span?.Id ?? message.TraceParent, cancellation);
        WorkerTelemetry.Published(message.Exchange);
    }
}
