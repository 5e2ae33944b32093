using Rescheduling.Solver.Candidates;
using Rescheduling.Solver.Search;

namespace Rescheduling.Solver.Bound;

/// <summary>
/// Improves a plan by branch and price on a few related auditors at a time. Where diaries are full it finds exchanges
/// that are too long for annealing. What it proves holds for those auditors only, so it never touches the bound.
/// </summary>
internal sealed class Neighbourhoods(CandidateGraph graph, Incumbent incumbent, int seed)
{
    private const int MostSteps = 500;

    private readonly FastRandom random = new(seed);

    // Auditors in a neighbourhood. It grows while they are solved to the end, and shrinks while they are not.
    private double size = 10;

    public IEnumerable<Pause> ImproveOnce(Guide guide)
    {
        var leaner = random.Chance(0.7) ? incumbent.Leaner : null;
        var plan = leaner ?? incumbent.Plan;
        var auditors = new RelatedAuditors(graph, plan, guide, random, mayHire: leaner is null).Choose((int)size);
        var part = new Subgraph(graph, plan, auditors);
        if (part.Graph.TaskCount == 0)
        {
            yield break;
        }

        var best = incumbent.ForPart(part.Graph);
        best.Offer(part.Plan);
        var before = best.Cost;
        var tree = new ProofTree(part.Graph, best, random.Below(int.MaxValue));
        foreach (var pause in tree.Run([part.Restrict(guide.Prices)]).Take(MostSteps).TakeWhile(_ => !best.IsOver))
        {
            yield return pause;
        }

        size = Math.Clamp(size * (best.Bound >= best.Cost ? 1.04 : 0.92), 3, Math.Max(3, graph.AuditorCount));
        if (best.Cost < before)
        {
            // Another thread may have moved on; the gain still applies if it has left these auditors' tasks alone.
            var latest = leaner ?? incumbent.Plan;
            var chosen = auditors.ToHashSet();
            bool IsInPart(Placement placement) => !placement.IsStaffed || chosen.Contains(graph.Pairings[placement.Pairing].Auditor);
            var isUntouched = plan.Zip(latest).All(pair => IsInPart(pair.First) == IsInPart(pair.Second));
            var merged = part.Merge(latest, best.Plan);
            incumbent.Offer(isUntouched && graph.Allows(merged) ? merged : part.Merge(plan, best.Plan));
        }
    }
}
