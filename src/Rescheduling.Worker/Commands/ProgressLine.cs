using System.Diagnostics;
using Rescheduling.Solver;

namespace Rescheduling.Worker.Commands;

/// <summary>One line on the terminal that follows a solve, from its first second on. It writes nothing into a pipe or a file.</summary>
internal sealed class ProgressLine : IDisposable
{
    private readonly Lock gate = new();
    private readonly Timer? timer;
    private string state = "looking for a first plan";
    private int shownLength;
    private bool hasEnded;

    public ProgressLine(TimeSpan allowed, TimeSpan spent)
    {
        var clock = Stopwatch.StartNew();
        timer = Console.IsErrorRedirected
            ? null
            : new Timer(_ => Show($"Planning, {(spent + clock.Elapsed).TotalSeconds:0} of {allowed.TotalSeconds:0} s: {state}"), null, 1000, 250);
    }

    public void Report(SolveProgress progress) =>
        state = progress.LowerBound > 0 ? $"cost {progress.Cost:N0}, bound {progress.LowerBound:N0}" : $"cost {progress.Cost:N0}";

    public void Dispose()
    {
        timer?.Dispose();
        lock (gate)
        {
            Show("");
            hasEnded = true;
        }
    }

    private void Show(string line)
    {
        lock (gate)
        {
            if (!hasEnded && line.Length + shownLength > 0)
            {
                Console.Error.Write($"\r{line.PadRight(shownLength)}\r");
                shownLength = line.Length;
            }
        }
    }
}
