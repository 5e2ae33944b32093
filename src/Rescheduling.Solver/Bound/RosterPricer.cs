using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Bound;

/// <param name="Bound">No roster has a lower value.</param>
/// <param name="Value">The lowest value found, or the value to beat if none was lower.</param>
/// <param name="Roster">The roster with that value, if one was found.</param>
internal readonly record struct Pricing(double Bound, double Value, Roster? Roster);

/// <summary>Answers, for one auditor and a price on each task: which roster has the least cost less prices?</summary>
internal sealed class RosterPricer
{
    private const double Tolerance = 1e-5;

    private readonly PayingWork work;
    private readonly PathBound pathBound;
    private readonly LabelSweep sweep;
    private readonly PayingWork.Offer[][] offers;

    // By pairing: the profit that its last toll left. It reflects what the auditor's days are worth, which outlasts a change of price.
    private readonly float[] untolledProfit;
    private readonly int[] tollSteps;

    public RosterPricer(CandidateGraph graph)
    {
        work = new PayingWork(graph);
        pathBound = new PathBound(graph, work);
        sweep = new LabelSweep(work, pathBound);
        offers = Array.ConvertAll(graph.PairingsOf, pairings =>
            Array.ConvertAll(pairings, index => new PayingWork.Offer(index, graph.Pairings[index].Task, graph.Pairings[index].LeastCost)));
        untolledProfit = new float[graph.Pairings.Length];
        tollSteps = [.. Enumerable.Repeat(10, graph.AuditorCount)];
    }

    public long Labels, Edges, Jobs, Calls, Steps;

    /// <summary>Looks for a roster whose value is below <paramref name="toBeat"/>, which is at most zero, the value of the empty one.</summary>
    public Pricing Price(int auditor, double[] prices, bool[] isForbidden, double toBeat, int width)
    {
        var bound = work.FindJobs(offers[auditor], prices, isForbidden);
        if (bound >= toBeat - Tolerance)
        {
            return new Pricing(bound, toBeat, null);
        }

        work.FindEdges();
        foreach (ref var job in work.Jobs)
        {
            job.Toll = Math.Max(0, job.Profit - untolledProfit[job.Pairing]);
        }

        Roster? roster = null;
        bound = Math.Max(bound, pathBound.Tighten(tollSteps[auditor], Tolerance, ref toBeat, ref roster));
        foreach (ref readonly var job in work.Jobs)
        {
            untolledProfit[job.Pairing] = (float)(job.Profit - job.Toll);
        }

        Calls++; Edges += work.Edges.Length; Jobs += work.Jobs.Length; Steps += tollSteps[auditor];
        if (bound < toBeat - Tolerance && sweep.CanTrack)
        {
            bound = Math.Max(bound, sweep.Run(width, Tolerance, ref toBeat, ref roster));
            Labels += sweep.Effort;

            // Better tolls mean fewer labels; spend about as long on the one as on the other.
            tollSteps[auditor] = Math.Clamp((int)Tune.StepRatio * sweep.Effort / (work.Edges.Length + 1), 3, 100);
        }

        return new Pricing(bound, toBeat, roster);
    }
}
