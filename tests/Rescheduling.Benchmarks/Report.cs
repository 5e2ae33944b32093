using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Benchmarks;

/// <summary>Prints Markdown tables row by row, so that a long run shows its results as they come.</summary>
internal static class Report
{
    public static void Table(string title, params string[] columns)
    {
        Console.WriteLine($"\n### {title}\n");
        Row(columns);
        Console.WriteLine($"|{string.Concat(columns.Select(_ => "---|"))}");
    }

    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Seconds(double seconds) => seconds < 1 ? $"{seconds * 1000:0} ms" : $"{seconds:0.0} s";

    public static string Megabytes(long bytes) => $"{bytes / 1e6:N0} MB";

    public static string Gap(Schedule schedule) => schedule.Status == PlanStatus.Optimal ? "optimal" : $"{PlanCost.Gap(schedule.Cost, schedule.LowerBound) * 100:0.00}%";

    public static double Percentile(IEnumerable<double> values, int percent)
    {
        List<double> sorted = [.. values.Order()];
        return sorted[sorted.Count * percent / 100];
    }
}
