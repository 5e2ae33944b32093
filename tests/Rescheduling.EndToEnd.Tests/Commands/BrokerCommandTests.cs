using Rescheduling.Contracts;
using Rescheduling.TestFirms;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Commands;

public sealed class BrokerCommandTests : IAsyncLifetime
{
    private const string Sick = """{"source": "hr", "id": "1", "type": "AvailabilityChanged", "data": {"auditorId": "bob", "id": "flu", "from": "2027-09-07", "hours": 0}}""";
    private const string Early = """{"source": "hr", "id": "2", "type": "AuditorLeft", "data": {"auditorId": "zoe", "lastDay": "2027-12-31"}}""";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();
    private TestBed bed = null!;

    public async Task InitializeAsync() => bed = await TestBed.CreateAsync(FirmBuilder.Monday);

    public async Task DisposeAsync()
    {
        await bed.DisposeAsync();
        folder.Delete(recursive: true);
    }

    [Fact]
    public async Task Import_starts_from_a_hand_made_plan_and_send_and_watch_tell_what_follows()
    {
        var (watch, watchJson) = (bed.Launch(["watch"]), bed.Launch(["watch", "--json"]));
        var url = (await bed.StartWorkerAsync()).Address.AbsoluteUri;
        await Task.WhenAll(watch.WaitForLogAsync("Watching"), watchJson.WaitForLogAsync("Watching"));

        // Left to itself the worker would choose Eva, who knows the client.
        var firm = new FirmBuilder().Auditor("Eva", knows: "Acme").Auditor("Bob").Engagement("Acme").Build();
        var byHand = new Assignment { EngagementId = "acme", TaskId = "audit", AuditorId = "bob", Start = FirmBuilder.Monday, End = FirmBuilder.Monday.AddDays(4), Hours = 40 };
        var import = await RunAsync(0, "import", Save("firm.json", Wire.Write(firm)), "--previous", Save("plan.json", Wire.Write(new { assignments = new[] { byHand } })), "--wait", "--url", url);
        await Wait.UntilAsync("the first version", () => bed.Subscriber.Versions.Count == 1);
        Assert.StartsWith("Sent 2 auditors, 1 engagement and 1 task as import/", import.Output, StringComparison.Ordinal);
        Assert.Equal([byHand], bed.Subscriber.Assignments);

        var send = await RunAsync(0, "send", Save("events.jsonl", $"{Sick}\n{Early}\n"), "--wait", "--url", url);
        Assert.Contains("banking.west, version 2, after AvailabilityChanged hr/1: 1 change for 2 auditors", send.Output, StringComparison.Ordinal);
        Assert.Contains("from Bob to Eva", send.Output, StringComparison.Ordinal);
        Assert.Contains("AuditorLeft hr/2 is recorded, and has no effect yet.", send.Output, StringComparison.Ordinal);

        await bed.Producer.SendAsync("not JSON");
        await Task.WhenAll(watch.WaitForLogAsync("Rejected a message: "), watchJson.WaitForLogAsync("\"reason\""), Wait.UntilAsync("the rejection", () => bed.Subscriber.Rejections.Count == 1));
        Assert.Contains("from Bob to Eva", watch.Output, StringComparison.Ordinal);
        Assert.Equal(bed.Subscriber.Deliveries.Select(delivery => delivery.Body), watchJson.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries));

        await watch.SignalAsync("INT");
        Assert.Equal(0, await watch.ExitAsync());
    }

    [Fact]
    public async Task Send_names_every_bad_event_before_it_touches_the_broker()
    {
        bed.Settings["ConnectionStrings__RabbitMq"] = null;
        var file = Save("events.json", $"[{Sick}, {Early.Replace("2027-12-31", "2027-02-30", StringComparison.Ordinal)}, {Early.Replace("Left", "Lef", StringComparison.Ordinal)}]");

        var send = await RunAsync(2, "send", file);

        Assert.Collection(
            send.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries),
            line => Assert.StartsWith($"error: {file}, event 2: data.lastDay", line, StringComparison.Ordinal),
            line => Assert.StartsWith($"error: {file}, event 3: type", line, StringComparison.Ordinal));
    }

    [Fact]
    public async Task Send_fails_rather_than_lose_an_event_that_no_queue_would_take()
    {
        var send = await RunAsync(1, "send", Save("event.json", Sick));

        Assert.Contains("No worker has set up its queue", send.Errors, StringComparison.Ordinal);
        Assert.Empty(send.Output);
    }

    [Fact]
    public async Task A_wrong_password_is_reported_and_not_shown()
    {
        bed.Settings["ConnectionStrings__RabbitMq"] = new UriBuilder(bed.RabbitMq) { Password = "not-the-password" }.Uri.AbsoluteUri;

        var send = await RunAsync(1, "send", Save("event.json", Sick));

        Assert.Contains("ACCESS_REFUSED", send.Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("not-the-password", send.Log, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_absent_broker_is_reported_with_its_address()
    {
        var address = $"amqp://127.0.0.1:{WorkerProcess.FreePort()}/%2F";
        bed.Settings["ConnectionStrings__RabbitMq"] = address;

        var send = await RunAsync(1, "send", Save("event.json", Sick));

        Assert.StartsWith($"error: Cannot use the broker at {address}: Connection refused", send.Errors, StringComparison.Ordinal);
    }

    private string Save(string name, string content)
    {
        var path = Path.Combine(folder.FullName, name);
        File.WriteAllText(path, content);
        return path;
    }

    private async Task<ChildProcess> RunAsync(int status, params string[] arguments)
    {
        var command = bed.Launch(arguments);
        Assert.True(await command.ExitAsync() == status, command.Log);
        return command;
    }
}
