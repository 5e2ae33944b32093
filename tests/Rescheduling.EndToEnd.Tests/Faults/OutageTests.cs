using System.Net;
using Rescheduling.Contracts;
using Rescheduling.TestFirms;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Faults;

[Collection(nameof(OwnServers))]
public sealed class OutageTests(OwnServers own)
{
    private const string Ready = "/health/ready";

    [Fact]
    public async Task A_worker_that_starts_before_its_servers_waits_for_both()
    {
        var servers = await own.RunningAsync();
        await using var deployment = await Deployment.CreateAsync(SyntheticFirm.Make("tiny"), seed: 3, servers);
        await Task.WhenAll(servers.StopAsync(Server.Postgres), servers.CrashAsync(Server.RabbitMq));

        var worker = deployment.Launch();
        await worker.WaitForStatusAsync("/health/live", HttpStatusCode.OK);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await worker.StatusOfAsync(Ready));

        await servers.ResumeAsync(Server.Postgres);
        await worker.WaitForStatusAsync("/api/partitions", HttpStatusCode.OK);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await worker.StatusOfAsync(Ready));

        await servers.ResumeAsync(Server.RabbitMq);
        await worker.WaitUntilReadyAsync();
        await deployment.ImportAsync();
        await deployment.AssertNothingLostAsync(worker);
        AssertNoPassword(deployment);
    }

    [Fact]
    public async Task Events_that_come_while_postgres_crashes_and_stays_away_are_recorded_once()
    {
        var servers = await own.RunningAsync();
        await using var deployment = await Deployment.StartAsync(replicas: 1, seed: 4, servers);
        var worker = deployment.Running[0];
        foreach (var moment in new[] { Moment.DuringIntake, Moment.BetweenSolveAndCommit, Moment.BetweenPublishAndMarkingSent })
        {
            await using (var checkpoint = await Checkpoint.SetAsync(deployment.Bed, moment))
            {
                await deployment.SendAbsenceAsync();
                await checkpoint.ReachedAsync();
                await servers.CrashAsync(Server.Postgres);
            }

            await deployment.SendEverydayEventsAsync(15);
            await worker.WaitForStatusAsync(Ready, HttpStatusCode.ServiceUnavailable);
            Assert.Equal(HttpStatusCode.OK, await worker.StatusOfAsync("/health/live"));
            using var answer = await worker.Http.GetAsync("/api/schedule");
            Assert.Equal((HttpStatusCode.ServiceUnavailable, "application/problem+json"), (answer.StatusCode, answer.Content.Headers.ContentType?.MediaType));

            await servers.ResumeAsync(Server.Postgres);
            await worker.WaitUntilReadyAsync();
            await deployment.AssertNothingLostAsync(worker);
        }

        AssertNoPassword(deployment);
    }

    [Fact]
    public async Task When_rabbitmq_crashes_queued_events_survive_and_a_version_waits_in_the_outbox()
    {
        var servers = await own.RunningAsync();
        await using var deployment = await Deployment.StartAsync(replicas: 1, seed: 5, servers);
        var worker = deployment.Running[0];
        FirmEvent absence;
        await using (var checkpoint = await Checkpoint.SetAsync(deployment.Bed, Moment.BetweenCommitAndPublish))
        {
            absence = await deployment.SendAbsenceAsync();
            await checkpoint.ReachedAsync();

            // The held transaction also holds up intake, so these are confirmed and not acknowledged.
            await deployment.SendEverydayEventsAsync(15);
            await servers.CrashAsync(Server.RabbitMq);
        }

        await worker.WaitForStatusAsync(Ready, HttpStatusCode.ServiceUnavailable);
        await worker.WaitForEventAsync(absence.Source, absence.Id, "done");
        Assert.Equal(HttpStatusCode.OK, await worker.StatusOfAsync("/api/schedule"));
        Assert.Empty(deployment.Bed.Subscriber.CausedBy(absence));

        await servers.ResumeAsync(Server.RabbitMq);
        await worker.WaitUntilReadyAsync();
        await deployment.AssertNothingLostAsync(worker);
        Assert.Single(deployment.Bed.Subscriber.CausedBy(absence));
        AssertNoPassword(deployment);
    }

    private static void AssertNoPassword(Deployment deployment) =>
        Assert.DoesNotContain(deployment.Bed.Servers.Password, deployment.Logs, StringComparison.Ordinal);
}
