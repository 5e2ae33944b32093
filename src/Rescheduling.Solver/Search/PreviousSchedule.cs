using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Search;

/// <summary>The previous schedule in the graph's terms.</summary>
internal static class PreviousSchedule
{
    /// <summary>The previous assignments whose auditor and start are still legal, each taken alone.</summary>
    public static IEnumerable<Placement> Placements(CandidateGraph graph)
    {
        for (var index = 0; index < graph.Pairings.Length; index++)
        {
            if (graph.Pairings[index].PreviousStart != Pairing.NoAnchor)
            {
                yield return new Placement(index, graph.Pairings[index].PreviousStart);
            }
        }
    }

    /// <summary>Puts tasks back where they were if that costs nothing. Where changes are free, they still notify people.</summary>
    public static Placement[] UndoNeedlessChanges(CandidateGraph graph, Placement[] plan)
    {
        var result = plan.ToArray();
        foreach (var previous in Placements(graph))
        {
            var task = graph.Pairings[previous.Pairing].Task;
            var current = result[task];
            if (current.IsStaffed && current != previous && CostIn(graph, result, previous) <= CostIn(graph, result, current)
                && IsFree(graph, result, previous) && graph.KeepsLinks(result, previous))
            {
                result[task] = previous;
            }
        }

        return result;
    }

    // With the warm-up and the hire that no other task of the plan pays for.
    private static long CostIn(CandidateGraph graph, Placement[] plan, Placement placement)
    {
        var pairing = graph.Pairings[placement.Pairing];
        var others = OtherWork(graph, plan, placement).ToList();
        return graph.Cost(pairing, placement.Start)
            + (others.Exists(other => graph.Pairings[other.Pairing].Engagement == pairing.Engagement) ? 0 : pairing.WarmUp)
            + (others.Count > 0 ? 0 : graph.HireCost[pairing.Auditor]);
    }

    private static bool IsFree(CandidateGraph graph, Placement[] plan, Placement wanted)
    {
        var end = graph.SlotOf(wanted).End;
        return OtherWork(graph, plan, wanted).All(other => other.Start > end || graph.SlotOf(other).End < wanted.Start);
    }

    private static IEnumerable<Placement> OtherWork(CandidateGraph graph, Placement[] plan, Placement placement) =>
        graph.PairingsOf[graph.Pairings[placement.Pairing].Auditor]
            .Where(index => index != placement.Pairing && plan[graph.Pairings[index].Task].Pairing == index)
            .Select(index => plan[graph.Pairings[index].Task]);
}
