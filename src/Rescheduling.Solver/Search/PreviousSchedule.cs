using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Search;

/// <summary>The previous schedule in the graph's terms.</summary>
internal static class PreviousSchedule
{
    /// <summary>The previous assignments whose auditor and start are still legal, each taken alone.</summary>
    public static IEnumerable<Placement> Placements(CandidateGraph graph)
    {
        for (var task = 0; task < graph.TaskCount; task++)
        {
            if (graph.Tasks[task].Before is { } before && PairingWith(graph, task, before.AuditorId) is >= 0 and var index
                && before.Start.DayNumber - graph.FirstDay.DayNumber is var start
                && start >= graph.Pairings[index].FirstStart && start <= graph.Pairings[index].LastStart && graph.SlotFrom(graph.Pairings[index], start).Start == start)
            {
                yield return new Placement(index, start);
            }
        }
    }

    /// <summary>Puts tasks back where they were if that costs nothing. Where changes are free, they still notify people.</summary>
    public static Placement[] UndoNeedlessChanges(CandidateGraph graph, Placement[] plan)
    {
        var result = plan.ToArray();
        var cost = graph.CostOf(result);
        foreach (var previous in Placements(graph))
        {
            var pairing = graph.Pairings[previous.Pairing];
            var current = result[pairing.Task];
            if (current == previous || !current.IsStaffed || graph.Cost(pairing, previous.Start) > graph.Cost(graph.Pairings[current.Pairing], current.Start) || !IsFree(graph, result, previous))
            {
                continue;
            }

            result[pairing.Task] = previous;
            var restored = graph.CostOf(result);
            (result[pairing.Task], cost) = restored <= cost ? (previous, restored) : (current, cost);
        }

        return result;
    }

    private static int PairingWith(CandidateGraph graph, int task, string auditorId) =>
        Array.FindIndex(graph.Pairings, graph.FirstPairing[task], graph.PairingCount(task), pairing => graph.Auditors[pairing.Auditor].Id == auditorId);

    private static bool IsFree(CandidateGraph graph, Placement[] plan, Placement wanted)
    {
        var pairing = graph.Pairings[wanted.Pairing];
        var end = graph.SlotFrom(pairing, wanted.Start).End;
        return !graph.PairingsOf[pairing.Auditor].Any(index => index != wanted.Pairing && plan[graph.Pairings[index].Task] is var other
            && other.Pairing == index && other.Start <= end && graph.SlotFrom(graph.Pairings[index], other.Start).End >= wanted.Start);
    }
}
