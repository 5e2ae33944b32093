using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Integration;

[Collection(nameof(SampleFirmWorker))]
public class OpenApiTests(SampleFirmWorker running)
{
    [Theory]
    [InlineData("/health/live", "", 200)]
    [InlineData("/health/ready", "", 200)]
    [InlineData("/api/partitions", "", 200)]
    [InlineData("/api/firm", "", 200)]
    [InlineData("/api/schedule", "", 200)]
    [InlineData("/api/schedule", "auditType=corporate&region=north", 404)]
    [InlineData("/api/changes", "auditType=corporate&region=west&after=0", 200)]
    [InlineData("/api/changes", "auditType=corporate", 400)]
    [InlineData("/api/events", "source=import&id=1", 200)]
    [InlineData("/api/explanation", "engagementId=alder&taskId=revenue", 200)]
    [InlineData("/api/events/rejected", "", 200)]
    [InlineData("/api/events/waiting", "", 200)]
    public async Task A_route_answers_as_the_document_says(string path, string query, int status)
    {
        var document = await DocumentAsync();
        var operation = document["paths"]![path]!["get"]!;

        using var response = await running.Worker.Http.GetAsync($"{path}?{query}");

        Assert.Equal((HttpStatusCode)status, response.StatusCode);
        await AssertDescribedAsync(document, operation, response);
        Assert.Subset(
            (operation["parameters"]?.AsArray() ?? []).Select(parameter => (string)parameter!["name"]!).ToHashSet(),
            query.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=')[0]).ToHashSet());
        Assert.Equal(path.StartsWith("/api", StringComparison.Ordinal), operation["security"] is not null);
    }

    [Fact]
    public async Task What_if_takes_and_answers_what_the_document_says()
    {
        const string Events = """[{"source": "hr", "id": "1", "type": "AuditorLeft", "data": {"auditorId": "eva", "lastDay": "2027-07-30"}}]""";
        var document = await DocumentAsync();
        var operation = document["paths"]!["/api/what-if"]!["post"]!;

        using var response = await running.Worker.Http.PostAsync("/api/what-if", new StringContent(Events, Encoding.UTF8, "application/json"));

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        AssertValid(document, operation["requestBody"]!["content"]!["application/json"]!, $"[{string.Join(',', Schemas.EventExamples)}]");
        await AssertDescribedAsync(document, operation, response);
    }

    [Fact]
    public async Task A_number_is_only_a_number() =>
        Assert.Equal("integer", (string?)(await DocumentAsync())["components"]!["schemas"]!["ScheduleChanged"]!["properties"]!["version"]!["type"]);

    private static async Task AssertDescribedAsync(JsonNode document, JsonNode operation, HttpResponseMessage response) => AssertValid(
        document,
        operation["responses"]![$"{(int)response.StatusCode}"]!["content"]![response.Content.Headers.ContentType!.MediaType!]!,
        await response.Content.ReadAsStringAsync());

    private static void AssertValid(JsonNode document, JsonNode content, string json)
    {
        var schema = new JsonObject { ["allOf"] = new JsonArray(content["schema"]!.DeepClone()), ["$defs"] = document["components"]!["schemas"]!.DeepClone() };
        Schemas.AssertValid(JsonNode.Parse(schema.ToJsonString().Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal))!, json);
    }

    private async Task<JsonNode> DocumentAsync()
    {
        using var keyless = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = running.Worker.Address, Timeout = Wait.Patience };
        return JsonNode.Parse(await keyless.GetStringAsync("/openapi/v1.json"))!;
    }
}
