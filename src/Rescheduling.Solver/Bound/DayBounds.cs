using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Bound;

/// <summary>
/// A forward and a backward pass of <see cref="PathBound"/>. A roster with a given edge is that edge plus a roster that
/// avoids its days and its task, so the best paths before and after the edge bound what the rest can be worth.
/// </summary>
internal sealed class DayBounds
{
    private readonly double[] endingBefore;
    private readonly double[] startingFrom;
    private readonly double refund;

    // By pairing: the part of the refund that a roster without its task cannot claim.
    private readonly Dictionary<int, double> unclaimed = [];

    public DayBounds(CandidateGraph graph, PayingWork work)
    {
        (endingBefore, startingFrom) = (new double[graph.DayCount + 1], new double[graph.DayCount + 1]);
        var edges = work.Edges;
        var jobs = work.Jobs;
        for (int day = 0, index = 0; day < graph.DayCount; day++)
        {
            for (; index < edges.Length && edges[index].Start == day; index++)
            {
                var edge = edges[index];
                endingBefore[edge.End + 1] = Math.Min(endingBefore[edge.End + 1], endingBefore[day] + edge.Value + jobs[edge.Job].Toll);
            }

            endingBefore[day + 1] = Math.Min(endingBefore[day + 1], endingBefore[day]);
        }

        for (int day = graph.DayCount - 1, index = edges.Length - 1; day >= 0; day--)
        {
            for (startingFrom[day] = startingFrom[day + 1]; index >= 0 && edges[index].Start == day; index--)
            {
                var edge = edges[index];
                startingFrom[day] = Math.Min(startingFrom[day], edge.Value + jobs[edge.Job].Toll + startingFrom[edge.End + 1]);
            }
        }

        foreach (var job in jobs)
        {
            var beyondWarmUp = job.Team < 0 ? job.Toll : work.Tokens.TollsOf(job.Team) - work.Teams[job.Team].WarmUp;
            unclaimed[job.Pairing] = Math.Clamp(beyondWarmUp, 0, job.Toll);
        }

        refund = work.Refund();
    }

    /// <summary>A bound on the value of the rest of any roster that has this edge.</summary>
    public double Around(int pairing, Slot slot) => endingBefore[slot.Start] + startingFrom[slot.End + 1] - refund + unclaimed.GetValueOrDefault(pairing);
}
