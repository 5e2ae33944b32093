namespace Rescheduling.EndToEnd.Tests.Faults;

/// <summary>A planned firm with one worker. Each test leaves one running for the next.</summary>
[CollectionDefinition(nameof(OneWorker))]
public sealed class OneWorker : IAsyncLifetime, ICollectionFixture<OneWorker>
{
    internal Deployment Deployment { get; private set; } = null!;

    public async Task InitializeAsync() => Deployment = await Deployment.StartAsync(replicas: 1, seed: 1);

    public async Task DisposeAsync() => await Deployment.DisposeAsync();
}
