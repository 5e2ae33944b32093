using System.Diagnostics;

namespace Rescheduling.Pipeline.Replanning;

/// <summary>
/// Lets a burst of events gather, so that it is planned in a few solves and auditors hear of its outcome only.
/// A lone event never waits, and a steady flow waits no longer than <see cref="LongestWait"/>.
/// </summary>
internal sealed class BurstGauge
{
    private const int EventsOfABurst = 5;

    private static readonly TimeSpan Window = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(3);

    // When the latest events were recorded, oldest first.
    private readonly Queue<long> recent = new();

    public void Count(int events)
    {
        lock (recent)
        {
            for (var counted = 0; counted < Math.Min(events, EventsOfABurst); counted++)
            {
                recent.Enqueue(Stopwatch.GetTimestamp());
                if (recent.Count > EventsOfABurst)
                {
                    recent.Dequeue();
                }
            }
        }
    }

    public async Task WaitForCalmAsync(CancellationToken cancellation)
    {
        var start = Stopwatch.GetTimestamp();
        while (TimeToCalm() is var left && left > TimeSpan.Zero && Stopwatch.GetElapsedTime(start) < LongestWait)
        {
            await Task.Delay(left + TimeSpan.FromMilliseconds(1), cancellation);
        }
    }

    private TimeSpan TimeToCalm()
    {
        lock (recent)
        {
            return recent.Count < EventsOfABurst ? TimeSpan.Zero : Window - Stopwatch.GetElapsedTime(recent.Peek());
        }
    }
}
