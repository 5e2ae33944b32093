using System.Diagnostics;
using System.Net.Mime;
using System.Text.Json;
using MassTransit;
using Rescheduling.Contracts;
using Rescheduling.Files;

namespace Rescheduling.Pipeline.Publishing;

internal sealed class BrokerAwayException(Exception cause) : TimeoutException("The broker did not confirm the message.", cause);

/// <summary>Sends persistent plain JSON to a topic exchange, and returns once the broker has confirmed it. Otherwise it throws <see cref="BrokerAwayException"/>.</summary>
internal sealed class BrokerSender(IBus bus)
{
    /// <summary>MassTransit would wait for an absent broker for ever.</summary>
    private static readonly TimeSpan ConfirmLimit = TimeSpan.FromSeconds(15);

    /// <summary>Sends an event the way that any producer does, so that the event store stays the only way in.</summary>
    public Task SendAsync(FirmEvent firmEvent, CancellationToken cancellation) =>
        SendAsync(Exchanges.Events, firmEvent.Type, JsonSerializer.SerializeToUtf8Bytes<object>(firmEvent, ContractJson.Options), Activity.Current?.Id, cancellation);

    public async Task SendAsync(string exchange, string routingKey, byte[] body, string? traceParent, CancellationToken cancellation)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(ConfirmLimit);
        try
        {
            var endpoint = await bus.GetSendEndpoint(new Uri($"exchange:{exchange}?type=topic")).WaitAsync(limit.Token);
            await endpoint.Send(new PlainJson(body), context => Address(context, exchange, routingKey, traceParent), limit.Token).WaitAsync(limit.Token);
        }
        catch (Exception exception) when (!cancellation.IsCancellationRequested)
        {
            throw new BrokerAwayException(exception);
        }
    }

    private static void Address(SendContext<PlainJson> context, string exchange, string routingKey, string? traceParent)
    {
        context.Serializer = context.Message;
        context.Durable = true;
        context.SetRoutingKey(routingKey);

        // An event must reach the worker's queue, while an announcement may have no subscriber.
        context.GetPayload<RabbitMqSendContext>().Mandatory = exchange == Exchanges.Events;
        if (traceParent is not null)
        {
            context.Headers.Set("traceparent", traceParent);
        }
    }

    /// <summary>A message that is its own serializer: the bytes go out as they are.</summary>
    internal sealed class PlainJson(byte[] body) : IMessageSerializer
    {
        public ContentType ContentType => new(MediaTypeNames.Application.Json);

        public MessageBody GetMessageBody<T>(SendContext<T> context)
            where T : class => new BytesMessageBody(body);
    }
}
