using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Rescheduling.TestFirms;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Faults;

public sealed class InterruptedSolveTests
{
    [Fact]
    public async Task Sigterm_and_ctrl_c_stop_a_solve_cleanly_and_after_them_and_kill_9_the_plan_is_still_made()
    {
        // With scarce staff a first plan is far from proven, so the solve goes on until it is stopped.
        await using var deployment = await Deployment.CreateAsync(SyntheticFirm.Make("partition", seed: 2, load: 1.5), seed: 2);

        // A collector that never answers must not hold up the stop either.
        using var collector = new TcpListener(IPAddress.Loopback, 0);
        collector.Start();
        foreach (var signal in new[] { "TERM", "INT", "KILL" })
        {
            var worker = deployment.Launch(
                ("Rescheduling__FirstPlanSeconds", "600"),
                ("Rescheduling__TakeoverSeconds", "60"),
                ("OTEL_EXPORTER_OTLP_ENDPOINT", signal == "TERM" ? $"http://{collector.LocalEndpoint}" : null));
            await worker.WaitUntilReadyAsync();
            if (signal == "TERM")
            {
                await deployment.ImportAsync();
            }

            await WaitUntilSolvingAsync(worker);
            await worker.Process.SignalAsync(signal);
            var stopping = Stopwatch.StartNew();

            Assert.Equal(signal == "KILL" ? 137 : 0, await worker.Process.ExitAsync());
            Assert.True(stopping.Elapsed <= TimeSpan.FromSeconds(5), $"SIG{signal} took {stopping.Elapsed}:\n{worker.Log}");
            Assert.DoesNotContain("Exception", worker.Log, StringComparison.Ordinal);
            Assert.Empty(deployment.Bed.Subscriber.Versions);
        }

        await deployment.AssertNothingLostAsync(deployment.Launch());
        Assert.Equal("FirmImported", Assert.Single(Assert.Single(deployment.Bed.Subscriber.Versions).Causes).Type);
    }

    // Once the import is pending, only loading and solving take processor time, and loading takes far less than this.
    private static async Task WaitUntilSolvingAsync(WorkerProcess worker)
    {
        await worker.Process.WaitUntilAsync("the import to be pending", async () => await worker.PartitionsAsync() is [{ PendingEvents: 1 }]);
        var before = worker.Process.ProcessorTime;
        await worker.Process.WaitUntilAsync("the solver to be at work", () => Task.FromResult(worker.Process.ProcessorTime - before > TimeSpan.FromSeconds(3)));
    }
}
