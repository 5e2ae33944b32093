using Rescheduling.Contracts;
using Rescheduling.Storage.Events;

namespace Rescheduling.Web.Api;

/// <summary>All that the routes need of the pipeline. The program supplies it, so that neither project references the other.</summary>
internal interface IBrokerLink
{
    bool IsHealthy { get; }

    /// <summary>What holds up this replica's intake, if anything does.</summary>
    StuckMessage? Stuck { get; }

    /// <summary>Returns once the broker has confirmed the event. Otherwise it throws <see cref="EventNotSentException"/>.</summary>
    Task SendAsync(FirmEvent firmEvent, CancellationToken cancellation);
}

internal sealed class EventNotSentException(Exception cause) : Exception("The broker did not confirm the event.", cause);
