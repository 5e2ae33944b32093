using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Bound;

/// <summary>One auditor's whole legal share of a plan.</summary>
internal sealed class Roster
{
    public static readonly Roster Empty = new();

    public Roster(CandidateGraph graph, IEnumerable<Placement> placements)
    {
        Placements = [.. placements];
        Array.Sort(Placements, (x, y) => x.Pairing - y.Pairing);
        Tasks = new int[Placements.Length];
        var engagement = -1;
        for (var index = 0; index < Placements.Length; index++)
        {
            ref readonly var pairing = ref graph.Pairings[Placements[index].Pairing];
            Tasks[index] = pairing.Task;
            Cost += graph.Cost(pairing, Placements[index].Start) + (pairing.Engagement == engagement ? 0 : pairing.WarmUp);
            engagement = pairing.Engagement;
        }
    }

    private Roster() => (Placements, Tasks) = ([], []);

    /// <summary>In the order of their tasks.</summary>
    public Placement[] Placements { get; }

    public int[] Tasks { get; }

    /// <summary>With warm-ups, without the hire.</summary>
    public long Cost { get; }

    /// <summary>The cost less what the tasks pay.</summary>
    public double ValueAt(double[] prices)
    {
        double value = Cost;
        foreach (var task in Tasks)
        {
            value -= prices[task];
        }

        return value;
    }
}
