using MassTransit;
using Rescheduling.Contracts;
using Rescheduling.Files;
using Rescheduling.Pipeline.Publishing;
using Rescheduling.Worker.Hosting;

namespace Rescheduling.Worker.Commands.Broker;

/// <summary>A command's bus. Unlike the worker, a command fails at once, with the cause, where the broker cannot be used.</summary>
internal sealed class BrokerSession : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly BrokerAddress address;
    private readonly FailureLog failures = new();
    private readonly IBusControl bus;

    public BrokerSession(Action<IRabbitMqBusFactoryConfigurator>? endpoints = null)
    {
        List<Problem> problems = [];
        address = BrokerAddress.Read(new ConfigurationBuilder().AddEnvironmentVariables().Build(), problems) ?? throw new InputException(problems);

        // A bus that is made outside a container has no usage telemetry.
        LogContext.ConfigureCurrentLogContext(failures);
        bus = Bus.Factory.CreateUsingRabbitMq(configuration =>
        {
            address.Configure(configuration, heartbeat: TimeSpan.FromSeconds(30));
            endpoints?.Invoke(configuration);
        });
    }

    /// <summary>Completes when the broker first refuses or drops the connection.</summary>
    public Task<Exception> Failure => failures.First;

    public Task StartAsync(CancellationToken cancellation) => UnlessBrokenAsync(bus.StartAsync(cancellation), cancellation);

    /// <summary>Returns once the broker has confirmed that the event is in the worker's queue.</summary>
    public Task SendAsync(string type, byte[] body, CancellationToken cancellation) => UnlessBrokenAsync(SendOrWaitAsync(type, body, cancellation), cancellation);

    public InvalidOperationException Explain(Exception failure) => new(
        failure is MessageReturnedException || failure.GetBaseException() is RabbitMQ.Client.Exceptions.PublishException { IsReturn: true }
            ? $"No worker has set up its queue at {address}, so the event would be lost. Start one with rescheduler run."
            : $"Cannot use the broker at {address}: {failure.GetBaseException().Message.TrimEnd('.')}. Check that it runs, and ConnectionStrings__RabbitMq.",
        failure);

    public async ValueTask DisposeAsync()
    {
        // Whatever was confirmed is safe, so a bus that is still trying to connect is simply left behind.
        if (!Failure.IsCompleted)
        {
            await bus.StopAsync(CancellationToken.None).WaitAsync(TimeSpan.FromSeconds(2)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task SendOrWaitAsync(string type, byte[] body, CancellationToken cancellation)
    {
        var endpoint = await bus.GetSendEndpoint(new Uri($"exchange:{Exchanges.Events}?type=topic"));
        await endpoint.Send(
            new BrokerSender.PlainJson(body),
            context =>
            {
                context.Serializer = context.Message;
                context.SetRoutingKey(type);
                context.GetPayload<RabbitMqSendContext>().Mandatory = true;
            },
            cancellation);
    }

    private async Task UnlessBrokenAsync(Task work, CancellationToken cancellation)
    {
        try
        {
            if (await Task.WhenAny(work, Failure).WaitAsync(Patience, cancellation) != work)
            {
                throw await Failure;
            }

            await work;
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            throw Explain(failure);
        }
    }

    /// <summary>MassTransit reconnects without end, and tells only its log why it must.</summary>
    private sealed class FailureLog : ILogger
    {
        private readonly TaskCompletionSource<Exception> first = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task<Exception> First => first.Task;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
        {
            if (IsEnabled(logLevel) && exception is not null)
            {
                first.TrySetResult(exception);
            }
        }
    }
}
