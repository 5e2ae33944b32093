using Rescheduling.Testing;
using Xunit.Abstractions;

namespace Rescheduling.EndToEnd.Tests.Faults;

/// <summary>Faults at unplanned moments. <c>scripts/soak</c> runs more of them, from other seeds.</summary>
[Collection(nameof(OwnServers))]
public sealed class RandomFaultTests(OwnServers own, ITestOutputHelper output)
{
    private enum Fault
    {
        KillWorker,
        StopWorker,
        FreezeWorker,
        CrashPostgres,
        CrashRabbitMq,
    }

    [Fact]
    public async Task Three_replicas_lose_nothing_in_a_seeded_run_of_every_kind_of_fault()
    {
        var kinds = Enum.GetValues<Fault>();
        var seed = NumberFrom("SOAK_SEED") ?? 6;
        var random = new Random(seed);
        var faults = Enumerable.Range(0, NumberFrom("SOAK_FAULTS") ?? kinds.Length).Select(index => kinds[index % kinds.Length]).ToArray();
        random.Shuffle(faults);

        await using var deployment = await Deployment.StartAsync(replicas: 3, seed, await own.RunningAsync());
        foreach (var fault in faults)
        {
            output.WriteLine(fault.ToString());
            await deployment.SendEverydayEventsAsync(random.Next(1, 10));

            // Not a wait for anything: it spreads the faults over intake, solving and publishing.
            await Task.Delay(random.Next(400));
            await InflictAsync(fault, deployment, deployment.Running[random.Next(deployment.Running.Count)]);
        }

        await Task.WhenAll(deployment.Running.Select(worker => worker.WaitUntilReadyAsync()));
        await deployment.AssertNothingLostAsync();
        Assert.Equal(3, deployment.Running.Count);
    }

    private static int? NumberFrom(string variable) => int.TryParse(Environment.GetEnvironmentVariable(variable), out var number) ? number : null;

    private static async Task InflictAsync(Fault fault, Deployment deployment, WorkerProcess victim)
    {
        switch (fault)
        {
            case Fault.KillWorker or Fault.StopWorker:
                await victim.Process.SignalAsync(fault == Fault.KillWorker ? "KILL" : "TERM");
                await victim.Process.ExitAsync();
                deployment.Launch();
                break;
            case Fault.FreezeWorker:
                await victim.Process.SignalAsync("STOP");
                await deployment.SendEverydayEventsAsync(3);
                await deployment.SettleAsync(deployment.Running.First(worker => worker != victim));
                await victim.Process.SignalAsync("CONT");
                break;
            default:
                var server = fault == Fault.CrashPostgres ? Server.Postgres : Server.RabbitMq;
                await deployment.Bed.Servers.CrashAsync(server);
                await Task.WhenAll(deployment.SendEverydayEventsAsync(3), deployment.Bed.Servers.ResumeAsync(server));
                break;
        }
    }
}
