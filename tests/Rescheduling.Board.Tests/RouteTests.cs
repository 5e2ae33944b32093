using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Npgsql;
using Rescheduling.Web.Board.WhatIf;

namespace Rescheduling.Board.Tests;

[Collection(SharedBoard.Name)]
public sealed class RouteTests(BoardFixture board)
{
    [Fact]
    public async Task A_what_if_foretells_the_real_version_and_stores_and_publishes_nothing()
    {
        var team = await board.AddTeamAsync();
        var (leave, unknown) = (team.Away("eva"), team.Away("nobody"));
        var before = (await StoredEventsAsync(), board.Bed.Subscriber.Versions.Count);

        using var response = await PostAsync(board.Open, "/api/what-if", $"[{Wire.Write(leave)}, {Wire.Write(unknown)}]");
        var outcome = Wire.Read<WhatIfOutcome>(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync());

        await board.Bed.SettleAsync(board.Open);
        Assert.Equal(before, (await StoredEventsAsync(), board.Bed.Subscriber.Versions.Count));
        Assert.Equal(unknown.Id, Assert.Single(outcome.Waiting).Id);
        var real = Assert.Single(await board.Bed.PlayAsync(board.Open, leave));
        Assert.Equal(real.Changes, outcome.Changes);
        Assert.Equal((113, real.Cost), (Assert.Single(outcome.Partitions).CostBefore.Total, outcome.Partitions[0].Cost));
        Assert.Equal((await board.Open.ScheduleAsync()).Cost, outcome.Cost);
    }

    [Fact]
    public async Task A_what_if_beyond_the_limit_is_told_to_come_back()
    {
        Task<HttpResponseMessage>[] both;

        // The locked table holds whichever request gets the one place.
        await using (var connection = await board.Bed.OpenDatabaseAsync())
        {
            await using var transaction = await connection.BeginTransactionAsync();
            await using var hold = new NpgsqlCommand("lock table rescheduling.facts", connection);
            await hold.ExecuteNonQueryAsync();
            both = [PostAsync(board.Open, "/api/what-if", "[]"), PostAsync(board.Open, "/api/what-if", "[]")];
            Assert.NotNull((await await Task.WhenAny(both)).Headers.RetryAfter);
        }

        Assert.Equal([HttpStatusCode.OK, HttpStatusCode.TooManyRequests], (await Task.WhenAll(both)).Select(response => response.StatusCode).Order());
    }

    [Theory]
    [InlineData("/api/what-if", "[{", "line 1")]
    [InlineData("/api/what-if", """[{"source": "a", "id": "1", "type": "AuditorLeft", "data": {"auditorId": "eva", "lastDay": "soon"}}]""", "Event 1: data.lastDay")]
    [InlineData("/api/events", """[{"source": "a", "id": "good", "type": "ReplanRequested", "data": {}}, 7]""", "Event 2")]
    public async Task Bad_events_are_refused_whole_with_place_and_cause(string path, string body, string expected)
    {
        using var response = await PostAsync(board.Open, path, body);

        Assert.Equal((HttpStatusCode.BadRequest, "application/problem+json"), (response.StatusCode, response.Content.Headers.ContentType?.MediaType));
        Assert.Contains(expected, (string?)JsonNode.Parse(await response.Content.ReadAsStringAsync())!["detail"]);
        Assert.Null(await board.Open.EventAsync("a", "good"));
    }

    [Theory]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    [InlineData("Origin", "https://other.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    public async Task A_write_from_another_site_is_refused_with_or_without_keys(string header, string value)
    {
        foreach (var worker in new[] { board.Open, board.Locked })
        {
            foreach (var path in new[] { "/api/events", "/api/what-if", "/session" })
            {
                using var response = await PostAsync(worker, path, "[]", (header, value));
                Assert.Equal(HttpStatusCode.Forbidden, response.StatusCode);
            }
        }
    }

    [Fact]
    public async Task Events_are_taken_as_json_only_which_no_html_form_can_send()
    {
        using var response = await board.Open.Http.PostAsync("/api/events", new StringContent("[]"));

        Assert.Equal(HttpStatusCode.UnsupportedMediaType, response.StatusCode);
    }

    [Fact]
    public async Task Without_a_key_only_the_boards_own_files_are_served_and_under_a_content_security_policy()
    {
        using var stranger = new HttpClient { BaseAddress = board.Locked.Address };
        foreach (var path in new[] { "board/live", "board/plan", "board/versions", "board/attention", "explanation", "auditor-links" })
        {
            Assert.Equal(HttpStatusCode.Unauthorized, (await stranger.GetAsync($"/api/{path}")).StatusCode);
        }

        Assert.Equal(HttpStatusCode.Unauthorized, (await stranger.PostAsync("/api/what-if", new StringContent("[]"))).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await stranger.GetAsync("/board/js/main.js")).StatusCode);
        var policy = Assert.Single((await stranger.GetAsync("/")).Headers.GetValues("Content-Security-Policy"));
        Assert.StartsWith("default-src 'none'; script-src 'self';", policy);
        Assert.DoesNotContain("unsafe", policy);
    }

    [Fact]
    public async Task The_explanation_is_a_route_and_unknown_names_are_problems()
    {
        var team = await board.AddTeamAsync();

        var explanation = await board.Open.GetAsync<JsonNode>($"/api/explanation?engagementId={team.Id("acme")}&taskId=audit");

        Assert.Equal(("planned", 6300, "level"), ((string?)explanation["state"], (int)explanation["alternatives"]![0]!["extraCost"]!, (string?)explanation["barred"]![0]!["rule"]));
        Assert.Equal(HttpStatusCode.NotFound, await board.Open.StatusOfAsync($"/api/explanation?engagementId={team.Id("acme")}&taskId=other"));
        Assert.Equal(HttpStatusCode.NotFound, await board.Open.StatusOfAsync("/api/auditor-links?auditorId=nobody"));
        Assert.Equal(HttpStatusCode.BadRequest, await board.Open.StatusOfAsync("/api/explanation?engagementId=%00&taskId=audit"));
        Assert.Equal(HttpStatusCode.BadRequest, await board.Open.StatusOfAsync("/api/explanation"));
    }

    private static async Task<HttpResponseMessage> PostAsync(WorkerProcess worker, string path, string body, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, path) { Content = new StringContent(body, Encoding.UTF8, "application/json") };
        foreach (var (name, value) in headers)
        {
            request.Headers.Add(name, value);
        }

        return await worker.Http.SendAsync(request);
    }

    private async Task<long> StoredEventsAsync() => (await board.Bed.QueryAsync<long>("select count(*) from rescheduling_events.mt_events"))[0];
}
