using Rescheduling.Contracts;
using Rescheduling.Files;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Integration;

/// <summary>A worker that needs a key and has planned samples/firm.json, shared by the tests of its collection.</summary>
[CollectionDefinition(nameof(SampleFirmWorker))]
public sealed class SampleFirmWorker : IAsyncLifetime, ICollectionFixture<SampleFirmWorker>
{
    internal const string ReadKey = "a-read-key-for-the-samples";

    internal static Firm Firm { get; } = FirmFile.Read(Checkout.PathOf("samples/firm.json"));

    internal static FirmImported Import { get; } = new() { Source = "import", Id = "1", Data = Firm };

    internal TestBed Bed { get; private set; } = null!;

    internal WorkerProcess Worker { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        Bed = await TestBed.CreateAsync(Firm.Today!.Value);
        Worker = await Bed.StartWorkerAsync(("Rescheduling__ReadKey", ReadKey));
        await Bed.PlayAsync(Worker, Import);
    }

    public async Task DisposeAsync() => await Bed.DisposeAsync();
}
