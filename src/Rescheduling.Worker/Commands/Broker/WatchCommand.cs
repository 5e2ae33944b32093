using System.CommandLine;
using System.Text.Json;
using MassTransit;
using MassTransit.RabbitMqTransport;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Files;

namespace Rescheduling.Worker.Commands.Broker;

internal sealed class WatchCommand : Command
{
    private readonly Option<bool> json = new("--json") { Description = "Prints each message as it came, one to a line." };

    public WatchCommand()
        : base("watch", "Prints schedule changes and rejected events as they come, until Ctrl+C. Needs ConnectionStrings__RabbitMq.")
    {
        Add(json);
        SetAction(RunAsync);
    }

    private static void Subscribe(IRabbitMqBusFactoryConfigurator bus, Printer printer) => bus.ReceiveEndpoint($"rescheduling.watch.{Guid.NewGuid():N}", endpoint =>
    {
        // The queue ends with this command, and delivers one message at a time, to keep their order.
        (endpoint.Durable, endpoint.AutoDelete, endpoint.Exclusive, endpoint.PrefetchCount) = (false, true, true, 1);
        foreach (var name in new[] { Exchanges.ScheduleChanged, Exchanges.EventRejected })
        {
            endpoint.Bind(name, exchange => (exchange.ExchangeType, exchange.RoutingKey, exchange.Durable, exchange.AutoDelete) = ("topic", "#", true, false));
        }

        endpoint.ConfigureReceive(receive => receive.UseFilter(printer));
    });

    private async Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        await using var broker = new BrokerSession(bus => Subscribe(bus, new Printer(parsed.GetValue(json))));
        try
        {
            await broker.StartAsync(cancellation);
            Console.Error.WriteLine("Watching for changes. Ctrl+C stops.");

            // Going on after a lost connection would hide whatever was published meanwhile.
            throw broker.Explain(await broker.Failure.WaitAsync(cancellation));
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // Ctrl+C is how watching ends.
        }
    }

    private sealed class Printer(bool asJson) : IFilter<ReceiveContext>
    {
        private readonly Dictionary<PartitionKey, string> newest = [];

        public Task Send(ReceiveContext context, IPipe<ReceiveContext> next)
        {
            var body = context.Body.GetBytes();
            if (asJson)
            {
                StandardOutput.Write([.. body, (byte)'\n']);
            }
            else
            {
                Console.Write(string.Concat(Describe(context.GetPayload<RabbitMqBasicConsumeContext>().Exchange, body).Select(line => line + Environment.NewLine)));
            }

            return Task.CompletedTask;
        }

        public void Probe(ProbeContext context) => context.CreateFilterScope("watch");

        private IEnumerable<string> Describe(string exchange, byte[] body)
        {
            try
            {
                if (exchange == Exchanges.EventRejected)
                {
                    return [ChangeText.Of(JsonSerializer.Deserialize<EventRejected>(body, ContractJson.Options) ?? throw new JsonException())];
                }

                var version = JsonSerializer.Deserialize<ScheduleChanged>(body, ContractJson.Options) ?? throw new JsonException();
                var partition = new PartitionKey(version.AuditType, version.Region);
                var isRepeat = newest.GetValueOrDefault(partition) == version.Id;
                newest[partition] = version.Id;
                return isRepeat ? [] : ChangeText.Of(version, namesCauses: true);
            }
            catch (JsonException)
            {
                return [$"A message on {exchange} is not the worker's. --json would show it."];
            }
        }
    }
}
