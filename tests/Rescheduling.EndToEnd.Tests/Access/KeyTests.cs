using System.Net;
using System.Text;
using static Rescheduling.EndToEnd.Tests.Access.SecuredWorker;

namespace Rescheduling.EndToEnd.Tests.Access;

[Collection(nameof(SecuredWorker))]
public sealed class KeyTests(SecuredWorker secured)
{
    [Theory]
    [InlineData("/api/partitions")]
    [InlineData("/api/schedule")]
    [InlineData("/api/firm")]
    [InlineData("/api/events?source=import&id=1-0")]
    [InlineData("/api/events/rejected")]
    [InlineData("/api/changes?auditType=banking&region=west&after=0")]
    public async Task Either_key_reads_and_nothing_else_does(string path)
    {
        foreach (var wrong in new[] { null, "Bearer", $"Bearer {ReadKey[..^1]}", $"Bearer {ReadKey}0", $"Basic {ReadKey}", ReadKey })
        {
            using var refused = await AskAsync(HttpMethod.Get, path, wrong);
            Assert.Equal(HttpStatusCode.Unauthorized, refused.StatusCode);
            Assert.Equal("Bearer", refused.Headers.WwwAuthenticate.ToString());
            Assert.Equal("application/problem+json", refused.Content.Headers.ContentType?.MediaType);
        }

        foreach (var right in new[] { $"Bearer {ReadKey}", $"bearer {WriteKey}" })
        {
            using var answered = await AskAsync(HttpMethod.Get, path, right);
            Assert.Equal(HttpStatusCode.OK, answered.StatusCode);
        }
    }

    [Theory]
    [InlineData("/health/live", HttpStatusCode.OK)]
    [InlineData("/health/ready", HttpStatusCode.OK)]
    [InlineData("/api/no-such-route", HttpStatusCode.Unauthorized)]
    public async Task Health_needs_no_key_but_an_unmarked_route_does(string path, HttpStatusCode status)
    {
        using var answer = await AskAsync(HttpMethod.Get, path, authorization: null);

        Assert.Equal(status, answer.StatusCode);
    }

    [Fact]
    public async Task With_a_key_any_host_name_will_do()
    {
        using var answer = await AskAsync(HttpMethod.Get, "/api/partitions", $"Bearer {ReadKey}", host: "scheduling.example");

        Assert.Equal(HttpStatusCode.OK, answer.StatusCode);
    }

    [Fact]
    public async Task No_key_or_password_reaches_the_log_the_collector_or_an_error()
    {
        var bodies = new StringBuilder();
        foreach (var (path, key) in new[] { ("/api/firm", $"{WriteKey}-mistyped"), ("/api/changes?after=x", ReadKey), ("/nowhere", WriteKey) })
        {
            using var answer = await AskAsync(HttpMethod.Get, path, $"Bearer {key}");
            Assert.False(answer.IsSuccessStatusCode);
            bodies.Append(await answer.Content.ReadAsStringAsync());
        }

        await secured.Worker.Process.WaitUntilAsync("an export", () => Task.FromResult(secured.Collector.Spans.Any() && secured.Collector.MetricNames.Any()));
        Assert.All(secured.Secrets, secret => Assert.DoesNotContain(secret, secured.Worker.Log + secured.Collector.Everything + bodies, StringComparison.Ordinal));
    }

    private async Task<HttpResponseMessage> AskAsync(HttpMethod method, string path, string? authorization, string? host = null)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = secured.Worker.Address };
        using var request = new HttpRequestMessage(method, path) { Headers = { Host = host } };
        if (authorization is not null)
        {
            request.Headers.TryAddWithoutValidation("Authorization", authorization);
        }

        return await client.SendAsync(request);
    }
}
