using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Rescheduling.Solver;

/// <summary>A point at which a strand of the solve can be stopped, or give its thread to another.</summary>
internal readonly struct Pause;

/// <summary>Runs the strands of one solve, each on a thread of its own, or all on one thread in equal shares.</summary>
internal static class Strands
{
    public static void Run(IReadOnlyList<IEnumerable<Pause>> strands, int threads, Incumbent incumbent)
    {
        ExceptionDispatchInfo? fault = null;
        void Guarded(IEnumerable<IEnumerable<Pause>> share)
        {
            try
            {
                Interleave(share, incumbent);
            }
            catch (Exception exception)
            {
                // On a bare thread it would end the process.
                fault ??= ExceptionDispatchInfo.Capture(exception);
                incumbent.Stop();
            }
        }

        var shares = strands.Index().GroupBy(strand => strand.Index % threads, strand => strand.Item).ToList();
        var others = shares.Skip(1).Select(share => new Thread(() => Guarded(share)) { IsBackground = true, Name = "Solver" }).ToList();
        others.ForEach(thread => thread.Start());
        Guarded(shares[0]);
        others.ForEach(thread => thread.Join());
        fault?.Throw();
    }

    private static void Interleave(IEnumerable<IEnumerable<Pause>> strands, Incumbent incumbent)
    {
        var byTimeUsed = new PriorityQueue<IEnumerator<Pause>, long>(strands.Select(strand => (strand.GetEnumerator(), 0L)));
        while (!incumbent.IsOver && byTimeUsed.TryDequeue(out var strand, out var used))
        {
            var start = Stopwatch.GetTimestamp();
            if (strand.MoveNext())
            {
                byTimeUsed.Enqueue(strand, used + Stopwatch.GetTimestamp() - start);
            }
        }
    }
}
