using MassTransit;
using Rescheduling.Contracts;
using Rescheduling.Pipeline.Intake;
using Rescheduling.Pipeline.Publishing;
using Rescheduling.Storage.Events;
using Rescheduling.Web.Api;

namespace Rescheduling.Worker.Hosting;

/// <summary>Joins the routes to the pipeline.</summary>
internal sealed class BrokerLink(IBusControl bus, IntakeQueue intake, BrokerSender sender) : IBrokerLink
{
    public bool IsHealthy => bus.CheckHealth().Status == BusHealthStatus.Healthy;

    public StuckMessage? Stuck => intake.Stuck;

    public async Task SendAsync(FirmEvent firmEvent, CancellationToken cancellation)
    {
        try
        {
            await sender.SendAsync(firmEvent, cancellation);
        }
        catch (BrokerAwayException away)
        {
            throw new EventNotSentException(away);
        }
    }
}
