using System.Text;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;
using Rescheduling.Contracts;

namespace Rescheduling.Testing;

/// <summary>
/// HR and CRM. A send returns once the broker has confirmed it, and is repeated while the broker is away or no worker has bound its queue yet.
/// </summary>
internal sealed class Producer(Uri broker) : IAsyncDisposable
{
    private const int MostUnconfirmed = 200;

    private readonly SemaphoreSlim connecting = new(1);
    private IConnection? connection;
    private IChannel? channel;

    /// <summary>Sends in order, without waiting for each confirm in turn.</summary>
    public async Task SendAsync(params IEnumerable<FirmEvent> events)
    {
        foreach (var chunk in events.Chunk(MostUnconfirmed))
        {
            await PublishAsync([.. chunk.Select(item => Encoding.UTF8.GetBytes(Wire.Write(item)))], "application/json", headers: null);
        }
    }

    public Task SendAsync(string body, string? contentType = "application/json", IDictionary<string, object?>? headers = null) =>
        SendAsync(Encoding.UTF8.GetBytes(body), contentType, headers);

    public Task SendAsync(byte[] body, string? contentType = "application/json", IDictionary<string, object?>? headers = null) =>
        PublishAsync([body], contentType, headers);

    public async ValueTask DisposeAsync()
    {
        await DisconnectAsync();
        connecting.Dispose();
    }

    private Task PublishAsync(byte[][] bodies, string? contentType, IDictionary<string, object?>? headers) => Wait.UntilAsync("the broker's confirm", async () =>
    {
        try
        {
            var open = await OpenAsync();
            await Task.WhenAll(bodies.Select(body => open.BasicPublishAsync(
                Exchanges.Events, "test", mandatory: true, new BasicProperties { Persistent = true, ContentType = contentType, Headers = headers?.ToDictionary() }, body).AsTask()));
            return true;
        }
        catch (Exception failure) when (failure is RabbitMQClientException or IOException or OperationCanceledException or ObjectDisposedException)
        {
            return false;
        }
    });

    private async Task<IChannel> OpenAsync()
    {
        await connecting.WaitAsync();
        try
        {
            if (channel is not { IsOpen: true })
            {
                await DisconnectAsync();
                connection = await new ConnectionFactory { Uri = broker, AutomaticRecoveryEnabled = false }.CreateConnectionAsync();
                channel = await connection.CreateChannelAsync(new CreateChannelOptions(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true));
            }

            return channel;
        }
        finally
        {
            connecting.Release();
        }
    }

    private async Task DisconnectAsync()
    {
        if (connection is not null)
        {
            await connection.DisposeAsync();
            connection = null;
        }
    }
}
