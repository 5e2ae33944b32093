using Rescheduling.Solver.Candidates;
using Rescheduling.Solver.Search;

namespace Rescheduling.Solver.Bound;

/// <summary>A fractional plan, as far as a neighbourhood search needs it: the tasks' prices and the pairings in use.</summary>
internal sealed record Guide(double[] Prices, int[] Pairings);

/// <summary>Draws a few auditors who might gain from sharing out their work anew.</summary>
internal sealed class RelatedAuditors(CandidateGraph graph, Placement[] plan, Guide guide, FastRandom random, bool mayHire)
{
    private readonly ILookup<int, int> tasksOf = Enumerable.Range(0, plan.Length).Where(task => plan[task].IsStaffed).ToLookup(task => graph.Pairings[plan[task].Pairing].Auditor);
    private readonly List<int> chosen = [];
    private readonly List<int> tasks = [];

    public List<int> Choose(int count)
    {
        if (random.Chance(0.5))
        {
            FollowGuide(count * 7 / 4);
        }

        if (tasks.Count == 0)
        {
            tasks.Add(DearTask());
            Add(HolderOf(tasks[0]));
        }

        // Each next auditor could do, fairly cheaply, a high-priced task of those already chosen.
        for (var tries = 0; chosen.Count < count && tries < count * 20; tries++)
        {
            var task = Enumerable.Range(0, 2).Select(_ => tasks[random.Below(tasks.Count)]).MaxBy(task => guide.Prices[task] - graph.LeastCost(task));
            Add(graph.PairingCount(task) > 0 ? graph.Pairings[random.CheapPairing(graph, task)].Auditor : -1);
        }

        return chosen;
    }

    // Follows the tasks that the fractional plan would hand from one auditor to another, in both directions.
    private void FollowGuide(int most)
    {
        var handovers = guide.Pairings.Select(index => (From: HolderOf(graph.Pairings[index].Task), To: graph.Pairings[index].Auditor)).Where(move => move.From != move.To).ToList();
        var neighbours = handovers.Concat(handovers.Select(move => (From: move.To, To: move.From))).ToLookup(move => move.From, move => move.To);
        List<int> frontier = handovers.Count > 0 ? [handovers[random.Below(handovers.Count)].To] : [];

        // Nobody, who holds the unstaffed tasks, links those who would take them.
        for (var seen = new HashSet<int>(); frontier.Count > 0 && chosen.Count < most;)
        {
            var position = random.Below(frontier.Count);
            var auditor = frontier[position];
            frontier.RemoveAt(position);
            if (seen.Add(auditor))
            {
                Add(auditor);
                frontier.AddRange(neighbours[auditor]);
            }
        }
    }

    private int HolderOf(int task) => plan[task].IsStaffed ? graph.Pairings[plan[task].Pairing].Auditor : -1;

    private void Add(int auditor)
    {
        if (auditor >= 0 && !chosen.Contains(auditor) && (mayHire || graph.HireCost[auditor] == 0 || tasksOf.Contains(auditor)))
        {
            chosen.Add(auditor);
            tasks.AddRange(tasksOf[auditor]);
        }
    }

    // Of a few tasks drawn at random, the one that costs most above its least.
    private int DearTask() => Enumerable.Range(0, 1 + (int)(Math.Pow(random.Fraction(), 3) * plan.Length / 4)).Select(_ => random.Below(plan.Length)).MaxBy(Excess);

    private double Excess(int task)
    {
        if (!plan[task].IsStaffed)
        {
            return graph.UnstaffedCost[task] - guide.Prices[task];
        }

        var pairing = graph.Pairings[plan[task].Pairing];
        return graph.Cost(pairing, plan[task].Start) + graph.HireCost[pairing.Auditor] - graph.LeastCost(task);
    }
}
