using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Faults;

/// <summary>A second pair of servers, for the tests that crash them. Those tests run one at a time.</summary>
[CollectionDefinition(nameof(OwnServers))]
public sealed class OwnServers : IAsyncLifetime, ICollectionFixture<OwnServers>
{
    private Servers servers = null!;

    public async Task InitializeAsync() => servers = await Servers.StartAsync();

    public async Task DisposeAsync() => await servers.DisposeAsync();

    /// <summary>Both are up, even if the test before failed during an outage.</summary>
    internal async Task<Servers> RunningAsync()
    {
        await Task.WhenAll(Enum.GetValues<Server>().Select(servers.ResumeAsync));
        return servers;
    }
}
