using Npgsql;
using Rescheduling.EndToEnd.Tests.Telemetry;
using Rescheduling.TestFirms;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Access;

/// <summary>A worker as it runs in production: keys, TLS to both servers and a collector. It logs all that it can.</summary>
[CollectionDefinition(nameof(SecuredWorker))]
public sealed class SecuredWorker : IAsyncLifetime, ICollectionFixture<SecuredWorker>, IDisposable
{
    public const string ReadKey = "read-4f1c9a7e2b6d8035";
    public const string WriteKey = "write-b83e50d7c2a9f146";

    internal MockCollector Collector { get; } = new();

    internal TestBed Bed { get; private set; } = null!;

    internal WorkerProcess Worker { get; private set; } = null!;

    internal string[] Secrets => [ReadKey, WriteKey, Bed.Servers.Password];

    internal string PostgresOverTls(string host) =>
        new NpgsqlConnectionStringBuilder(Bed.Postgres) { Host = host, SslMode = SslMode.VerifyFull, RootCertificate = Bed.Servers.Certificate }.ConnectionString;

    internal string RabbitMqOverTls(string host) => new UriBuilder(Bed.RabbitMq) { Scheme = "amqps", Host = host, Port = Bed.Servers.AmqpsPort }.Uri.AbsoluteUri;

    public async Task InitializeAsync()
    {
        Bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        Worker = await Bed.StartWorkerAsync(
            ("ConnectionStrings__Postgres", PostgresOverTls("localhost")),
            ("ConnectionStrings__RabbitMq", RabbitMqOverTls("localhost")),
            ("Rescheduling__RabbitMqCaFile", Bed.Servers.Certificate),
            ("Rescheduling__ReadKey", ReadKey),
            ("Rescheduling__WriteKey", WriteKey),
            ("Rescheduling__LogLevel", "Verbose"),
            ("OTEL_EXPORTER_OTLP_ENDPOINT", Collector.Address),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
            ("OTEL_BSP_SCHEDULE_DELAY", "200"),
            ("OTEL_METRIC_EXPORT_INTERVAL", "1000"));

        // Nobody can do the partner's task, so one task is unstaffed throughout.
        var firm = new FirmBuilder().Auditor("Eva", "Junior", knows: "Acme").Auditor("Bob", "Junior").Engagement("Acme", level: "Junior").Task("Acme", "sign-off", 8, "Partner").Build();
        await Bed.PlayAsync(Worker, new EverydayEvents(firm, seed: 1).Import());
    }

    public async Task DisposeAsync() => await Bed.DisposeAsync();

    public void Dispose() => Collector.Dispose();
}
