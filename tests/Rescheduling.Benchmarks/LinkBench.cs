namespace Rescheduling.Benchmarks;

/// <summary>The partition with reviews, sign-offs and visits.</summary>
internal static class LinkBench
{
    public static async Task RunAsync(BenchOptions options)
    {
        Report.Table("First plans with links", SolverBench.Columns);
        (string Firm, double Seconds)[] runs = options.Quick ? [("linked", 20)] : [("linked", 20), ("linked", 60), ("linked10", 120)];
        foreach (var (firm, seconds) in runs)
        {
            await SolverBench.MeasureAsync(firm, new SolveRequest(options.Firm(firm), [], seconds));
        }

        Report.Table("From publishing an event to receiving ScheduleChanged, with links", LatencyBench.Columns);
        await LatencyBench.MeasureAsync(options, "linked", firstPlanSeconds: options.Pick(60, 10));
    }
}
