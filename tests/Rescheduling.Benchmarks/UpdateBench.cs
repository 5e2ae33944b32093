using Rescheduling.Contracts;
using Rescheduling.Solver;
using Rescheduling.TestFirms;

namespace Rescheduling.Benchmarks;

internal static class UpdateBench
{
    private const double BaselineSeconds = 30;

    /// <summary>One event of each kind against the same first plan, then a stream of events through real servers.</summary>
    public static async Task AgainstBaselineAsync(BenchOptions options)
    {
        var firm = options.Firm("partition");
        var first = await IsolatedSolve.RunAsync(new SolveRequest(firm, [], options.Pick(10, 5)));
        Report.Table($"Updates: the solver beside the baseline, which has {BaselineSeconds} s", "Event", "Time", "Cost", "Gap", "Memory", "Baseline time", "Cost", "Gap", "Memory", "Ratio");
        var baselineSeconds = new List<double>();
        foreach (var (index, kind) in options.Pick(EverydayEvents.Kinds, ["absence"]).Index())
        {
            var events = new EverydayEvents(firm, options.Seed + index);
            events.Next(first.Schedule.Assignments, kind);
            var request = new SolveRequest(events.Firm, first.Schedule.Assignments, BenchOptions.UpdateSeconds);
            var (ours, baseline) = (await IsolatedSolve.RunAsync(request with { IsWarm = true }), await IsolatedSolve.RunAsync(request with { Seconds = BaselineSeconds, IsBaseline = true }));
            if (ours.Schedule.LowerBound > baseline.Schedule.Cost.Total || baseline.Schedule.LowerBound > ours.Schedule.Cost.Total)
            {
                throw new InvalidOperationException($"After {kind}, one solver's bound is above the other's cost.");
            }

            baselineSeconds.Add(baseline.Seconds);
            Report.Row([events.LastKind, .. Cells(ours), .. Cells(baseline), $"{(baseline.Schedule.Status == PlanStatus.Optimal ? "" : "over ")}{baseline.Seconds / ours.Seconds:N0}"]);
        }

        var median = await LatencyBench.StreamAsync(options);
        Console.WriteLine($"\nThe baseline's median solve takes {Report.Percentile(baselineSeconds, 50) / median:N0} times as long as this median.");
    }

    /// <summary>How often the update budget leaves a hire or an unstaffed task that a long solve avoids.</summary>
    public static async Task ScarceAsync(BenchOptions options)
    {
        var (count, longSeconds) = (options.Pick(20, 4), options.Pick(60, 15));
        var events = new EverydayEvents(options.Firm("scarce"), options.Seed);
        var schedule = (await IsolatedSolve.RunAsync(new SolveRequest(events.Firm, [], longSeconds))).Schedule;
        var memory = new SolverMemory();
        var (solves, avoidable) = (new List<Solve>(), 0);
        while (solves.Count < count)
        {
            events.Next(schedule.Assignments);
            var request = new SolveRequest(events.Firm, schedule.Assignments, BenchOptions.UpdateSeconds);
            solves.Add(IsolatedSolve.InProcess(request, memory));
            schedule = solves[^1].Schedule;
            if (schedule.Status != PlanStatus.Optimal && Shortage(schedule) > 0)
            {
                avoidable += Shortage(IsolatedSolve.InProcess(request with { Seconds = longSeconds }).Schedule) < Shortage(schedule) ? 1 : 0;
            }
        }

        Report.Table("Updates with scarce staff", "Events", "Median", "Longest", "Proven optimal", $"With a hire or unstaffed task that {longSeconds} s avoid");
        Report.Row(
            count, Report.Seconds(Report.Percentile(solves.Select(solve => solve.Seconds), 50)), Report.Seconds(solves.Max(solve => solve.Seconds)),
            solves.Count(solve => solve.Schedule.Status == PlanStatus.Optimal), avoidable);
    }

    private static long Shortage(Schedule schedule) => schedule.Cost.Hire + schedule.Cost.Unstaffed;

    private static string[] Cells(Solve solve) =>
        [Report.Seconds(solve.Seconds), $"{solve.Schedule.Cost.Total:N0}", Report.Gap(solve.Schedule), Report.Megabytes(solve.PeakBytes)];
}
