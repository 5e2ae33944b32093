using System.Text.Json;
using Rescheduling.Contracts;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Faults;

/// <summary>No valid input breaks the solver, so a trigger makes the attempt throw: the worker treats every fault of a plan alike.</summary>
[Collection(nameof(OneWorker))]
public sealed class FailingWorkTests(OneWorker shared)
{
    private readonly Deployment deployment = shared.Deployment;

    [Fact]
    public async Task A_failing_partition_backs_off_shows_in_health_and_logs_and_leaves_the_other_working()
    {
        var (bed, worker) = (deployment.Bed, deployment.Running[0]);
        await RefuseAsync("schedules", "new.region = 'east'");
        var stalled = await deployment.SendAbsenceAsync("east");

        await worker.Process.WaitForLogAsync("is tried again in 2 s");
        var health = await worker.GetAsync<JsonElement>("/health/ready");
        Assert.Equal("degraded", health.GetProperty("status").GetString());
        Assert.Equal("east", Assert.Single(health.GetProperty("failingPartitions").EnumerateArray()).GetProperty("region").GetString());
        Assert.Contains("is tried again in 1 s", worker.Log, StringComparison.Ordinal);
        Assert.Contains("refused by the test", worker.Log, StringComparison.Ordinal);

        var elsewhere = await deployment.SendAbsenceAsync("west");
        await Wait.UntilAsync("the other partition's version", () => bed.Subscriber.CausedBy(elsewhere).Count == 1);
        Assert.Equal("pending", (await worker.EventAsync(stalled.Source, stalled.Id))?.Status);

        await AssertRecoveryAsync(worker, stalled);
    }

    [Fact]
    public async Task An_event_that_cannot_be_stored_shows_in_health_and_is_never_given_up()
    {
        var worker = deployment.Running[0];
        await RefuseAsync("inbound_events", "true");
        var stuck = await deployment.SendAbsenceAsync();

        await worker.Process.WaitUntilAsync("several attempts", async () =>
            (await worker.GetAsync<JsonElement>("/health/ready")).TryGetProperty("stuckMessage", out var message) && message.GetProperty("attempts").GetInt32() >= 3);
        Assert.Null(await worker.EventAsync(stuck.Source, stuck.Id));

        await AssertRecoveryAsync(worker, stuck);
    }

    private Task RefuseAsync(string table, string condition) => deployment.Bed.ExecuteAsync($"""
        create function refuse() returns trigger language plpgsql as 'begin raise exception ''refused by the test''; end';
        create trigger refuse before insert or update on rescheduling.{table} for each row when ({condition}) execute function refuse()
        """);

    private async Task AssertRecoveryAsync(WorkerProcess worker, FirmEvent held)
    {
        await deployment.Bed.ExecuteAsync("drop function refuse cascade");
        await deployment.AssertNothingLostAsync(worker);
        Assert.Single(deployment.Bed.Subscriber.CausedBy(held));
        Assert.Equal("ready", (await worker.GetAsync<JsonElement>("/health/ready")).GetProperty("status").GetString());
    }
}
