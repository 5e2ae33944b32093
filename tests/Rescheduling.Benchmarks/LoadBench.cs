using System.Diagnostics;
using System.Text.RegularExpressions;
using Rescheduling.Contracts;
using Rescheduling.TestFirms;

namespace Rescheduling.Benchmarks;

/// <summary>Bursts, a steady flow and a long history. The events keep correcting a few hundred absences, so the firm keeps its size.</summary>
internal sealed partial class LoadBench(RunningFirm firm, int seed)
{
    private readonly Random random = new(seed);
    private readonly List<Auditor> people = [.. firm.Events.Firm.Auditors.Where(auditor => !auditor.Mock)];
    private int sent;

    public static async Task RunAsync(BenchOptions options)
    {
        await using var firm = await RunningFirm.StartAsync(options.Firm("partition"), options.Seed, firstPlanSeconds: 5);
        var bench = new LoadBench(firm, options.Seed);
        var (burst, history) = (options.Pick(10_000, 2_000), options.Pick(100_000, 10_000));
        Report.Table($"A burst of {burst:N0} events", "Events of history", "Start-up", "Recorded a second", "Solves", "All planned after");
        await bench.MeasureBurstAsync(burst);
        while (bench.sent < history)
        {
            await bench.RecordAsync(burst);
        }

        await bench.MeasureBurstAsync(burst);
        await bench.MeasureFlowAsync(TimeSpan.FromSeconds(options.Pick(30, 15)));
    }

    [GeneratedRegex("solved in")]
    private static partial Regex SolveInLog();

    private async Task MeasureBurstAsync(int count)
    {
        await firm.Bed.SettleAsync(firm.Worker);
        await firm.Worker.Process.KillAsync();
        var (history, clock) = (sent, Stopwatch.StartNew());
        firm.Worker = await firm.Bed.StartWorkerAsync();
        var startUp = clock.Elapsed.TotalSeconds;
        clock.Restart();
        await RecordAsync(count);
        var recorded = clock.Elapsed.TotalSeconds;
        await firm.Bed.SettleAsync(firm.Worker);
        Report.Row($"{history:N0}", Report.Seconds(startUp), $"{count / recorded:N0}", SolveInLog().Count(firm.Worker.Log), Report.Seconds(clock.Elapsed.TotalSeconds));
    }

    private async Task MeasureFlowAsync(TimeSpan duration)
    {
        var (known, before, start) = (firm.Bed.Subscriber.Versions.Count, sent, Stopwatch.GetTimestamp());
        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(20));
        while (Stopwatch.GetElapsedTime(start) < duration && await timer.WaitForNextTickAsync())
        {
            await firm.Bed.Producer.SendAsync(NextEvent());
        }

        List<long> moments = [start, .. firm.Bed.Subscriber.Versions.Skip(known).Select(firm.Bed.Subscriber.ArrivalOf), Stopwatch.GetTimestamp()];
        Report.Table($"A steady flow for {duration.TotalSeconds} s", "Events a second", "Versions published", "Longest wait for a version");
        Report.Row($"{(sent - before) / duration.TotalSeconds:0}", moments.Count - 2, Report.Seconds(moments.Zip(moments.Skip(1), Stopwatch.GetElapsedTime).Max().TotalSeconds));
    }

    // One consumer records in the broker's order, so the last event's status speaks for all.
    private async Task RecordAsync(int count)
    {
        List<FirmEvent> events = [.. Enumerable.Range(0, count).Select(_ => NextEvent())];
        await firm.Bed.Producer.SendAsync(events);
        await firm.Worker.WaitForEventAsync(events[^1].Source, events[^1].Id, "pending", "done");
    }

    private AvailabilityChanged NextEvent()
    {
        var day = SyntheticFirm.Today.AddDays(random.Next(300));
        return new AvailabilityChanged
        {
            Source = "load",
            Id = $"{++sent}",
            Data = new() { AuditorId = people[random.Next(people.Count)].Id, Id = $"load-{random.Next(3)}", From = day, To = day, Hours = 0 },
        };
    }
}
