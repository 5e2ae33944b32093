using Rescheduling.Solver.Candidates;
using Rescheduling.Solver.Search;

namespace Rescheduling.Solver.Bound;

/// <summary>
/// Improves a plan by branch and price on a few related auditors at a time. Where diaries are full it finds exchanges
/// that are too long for annealing. What it proves holds for those auditors only, so it never touches the bound.
/// </summary>
internal sealed class Neighbourhoods(CandidateGraph graph, Incumbent incumbent, int seed)
{
    private static readonly int Effort = (int)Tune.Get("neffort", 300);

    private readonly FastRandom random = new(seed);
    private double size = Tune.Get("nsize", 10);

    public IEnumerable<Pause> ImproveOnce(double[] prices)
    {
        var leaner = random.Chance(0.7) ? incumbent.Leaner : null;
        var plan = leaner ?? incumbent.Plan;
        var auditors = Choose(plan, prices, mayHire: leaner is null);
        var part = new Subgraph(graph, plan, auditors);
        if (part.Graph.TaskCount == 0)
        {
            yield break;
        }

        var best = incumbent.ForPart(part.Graph);
        best.Offer(part.Plan);
        var before = best.Cost;
        var tree = new ProofTree(part.Graph, best, random.Below(int.MaxValue));
        foreach (var pause in tree.Run([part.Restrict(prices)]).Take(Effort).TakeWhile(_ => !best.IsOver))
        {
            yield return pause;
        }

        if (Tune.Log > 1) Console.WriteLine($"{incumbent.Elapsed.TotalSeconds:0.00} lns size {auditors.Count} tasks {part.Graph.TaskCount} nodes {tree.Nodes} steps {tree.Steps} gain {before - best.Cost} gap {best.Cost - best.Bound} took {best.Elapsed.TotalMilliseconds:0} ub {incumbent.Cost}");
        size = Math.Clamp(size * (best.Bound >= best.Cost ? 1.04 : 0.92), 3, Math.Max(3, graph.AuditorCount));
        if (best.Cost < before)
        {
            // Another thread may have moved on; the gain still applies if it has left these auditors' tasks alone.
            var latest = leaner ?? incumbent.Plan;
            var chosen = auditors.ToHashSet();
            bool IsInPart(Placement placement) => !placement.IsStaffed || chosen.Contains(graph.Pairings[placement.Pairing].Auditor);
            var isUntouched = plan.Zip(latest).All(pair => IsInPart(pair.First) == IsInPart(pair.Second));
            incumbent.Offer(part.Merge(isUntouched ? latest : plan, best.Plan));
        }
    }

    // Grows from one task: each next auditor could do a task of those chosen for about what it is worth.
    private List<int> Choose(Placement[] plan, double[] prices, bool mayHire)
    {
        var tasksOf = Enumerable.Range(0, plan.Length).Where(task => plan[task].IsStaffed).ToLookup(task => graph.Pairings[plan[task].Pairing].Auditor);
        List<int> tasks = [Seed(plan, prices)];
        List<int> auditors = [];
        for (var tries = 0; auditors.Count < size && tries < size * 20; tries++)
        {
            var task = Enumerable.Range(0, 2).Select(_ => tasks[random.Below(tasks.Count)]).MaxBy(task => prices[task] - graph.LeastCost(task));
            var share = random.Fraction();
            var pairing = tries == 0 && plan[task].IsStaffed ? plan[task].Pairing : graph.FirstPairing[task] + (int)(Math.Pow(share, Tune.Get("npow", 2)) * graph.PairingCount(task));
            if (graph.PairingCount(task) > 0 && graph.Pairings[pairing].Auditor is var auditor && !auditors.Contains(auditor)
                && (mayHire || graph.HireCost[auditor] == 0 || tasksOf.Contains(auditor)))
            {
                auditors.Add(auditor);
                tasks.AddRange(tasksOf[auditor]);
            }
        }

        return auditors;
    }

    // Of a few tasks drawn at random, the one that costs most above its least.
    private int Seed(Placement[] plan, double[] prices)
    {
        double Excess(int task)
        {
            if (!plan[task].IsStaffed)
            {
                return graph.UnstaffedCost[task] - prices[task];
            }

            var pairing = graph.Pairings[plan[task].Pairing];
            return graph.Cost(pairing, plan[task].Start) + graph.HireCost[pairing.Auditor] - graph.LeastCost(task);
        }

        var draws = 1 + (int)(Math.Pow(random.Fraction(), 3) * plan.Length / 4);
        return Enumerable.Range(0, draws).Select(_ => random.Below(plan.Length)).MaxBy(Excess);
    }
}
