using System.Net;
using Rescheduling.EndToEnd.Tests.Faults;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Access;

[Collection(nameof(OneWorker))]
public sealed class NoKeyTests(OneWorker shared)
{
    [Theory]
    [InlineData("localhost:5080", HttpStatusCode.OK)]
    [InlineData("LOCALHOST", HttpStatusCode.OK)]
    [InlineData("127.0.0.1", HttpStatusCode.OK)]
    [InlineData("[::1]:5080", HttpStatusCode.OK)]
    [InlineData("scheduling.example", HttpStatusCode.BadRequest)]
    [InlineData("localhost.example", HttpStatusCode.BadRequest)]
    [InlineData("127.0.0.1.example", HttpStatusCode.BadRequest)]
    public async Task The_worker_answers_only_to_local_host_names(string host, HttpStatusCode status)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "/api/partitions") { Headers = { Host = host } };
        using var answer = await shared.Deployment.Running[0].Http.SendAsync(request);

        Assert.Equal(status, answer.StatusCode);
    }

    [Fact]
    public async Task The_worker_refuses_to_start_off_loopback()
    {
        var run = shared.Deployment.Bed.Launch(["run"], ("ASPNETCORE_URLS", $"http://0.0.0.0:{WorkerProcess.FreePort()}"));

        Assert.Equal(2, await run.ExitAsync());
        Assert.Contains("Set Rescheduling__ReadKey or Rescheduling__WriteKey", run.Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("listening", run.Log, StringComparison.Ordinal);
    }
}
