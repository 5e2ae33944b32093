namespace Rescheduling.Solver.Candidates;

/// <summary>Whether a plan in the graph's terms breaks no rule.</summary>
internal static class Legality
{
    public static bool Allows(this CandidateGraph graph, Placement[] plan)
    {
        var booked = new List<(int Auditor, int Start, int End)>(plan.Length);
        for (var task = 0; task < plan.Length; task++)
        {
            if (!plan[task].IsStaffed)
            {
                continue;
            }

            if (!graph.IsEdge(task, plan[task]) || !graph.KeepsLinks(plan, plan[task]))
            {
                return false;
            }

            booked.Add((graph.Pairings[plan[task].Pairing].Auditor, plan[task].Start, graph.SlotOf(plan[task]).End));
        }

        booked.Sort();
        return booked.Zip(booked.Skip(1)).All(pair => pair.First.Auditor != pair.Second.Auditor || pair.First.End < pair.Second.Start);
    }

    /// <summary>Whether a placement keeps its task's links, with the other tasks as the plan has them.</summary>
    public static bool KeepsLinks(this CandidateGraph graph, Placement[] plan, Placement placement)
    {
        if (graph.Links.IsEmpty)
        {
            return true;
        }

        var (task, auditor) = (graph.Pairings[placement.Pairing].Task, graph.Pairings[placement.Pairing].Auditor);
        var window = graph.Links.WindowBeside(task, other => plan[other].IsStaffed ? graph.SlotOf(plan[other]) : null);
        return window.Contains(graph.SlotOf(placement))
            && !graph.Links.RivalsOf[task].Any(rival => plan[rival].IsStaffed && graph.Pairings[plan[rival].Pairing].Auditor == auditor);
    }

    private static bool IsEdge(this CandidateGraph graph, int task, Placement placement)
    {
        ref readonly var pairing = ref graph.Pairings[placement.Pairing];
        return pairing.Task == task && placement.Start <= pairing.LastStart && graph.SlotOf(placement).Start == placement.Start;
    }
}
