using Rescheduling.Solver.Bound;
using Rescheduling.Solver.Candidates;
using Rescheduling.Solver.Search;

namespace Rescheduling.Solver;

/// <summary>Solves one partition: the search improves the plan while the proof raises the bound, until they meet or time is up.</summary>
internal static class PartitionSolver
{
    public static int Nodes, Steps;
    public static void Solve(CandidateGraph graph, Incumbent incumbent, SolveOptions options)
    {
        var search = new LocalSearch(graph, incumbent, options.Seed);
        search.Repair();
        Nodes = Steps = 0;
        if (incumbent.IsOver)
        {
            return;
        }

        var tree = new ProofTree(graph, incumbent, options.Seed);
        List<IEnumerable<Pause>> strands = [tree.Run(StartingPrices(graph, options.Memory)), search.Improve()];
        strands.AddRange(Enumerable.Range(1, Math.Max(0, options.Threads - 2)).Select(extra => new LocalSearch(graph, incumbent, options.Seed + (extra * 7919)).Improve()));
        Strands.Run(strands, Math.Max(1, options.Threads), incumbent);
        (Nodes, Steps) = (tree.Nodes, tree.Steps);
        if (tree.RootPrices is { } prices)
        {
            options.Memory?.Keep(graph, prices);
        }
    }

    private static IEnumerable<double[]> StartingPrices(CandidateGraph graph, SolverMemory? memory)
    {
        // In an update a task that pays its warm-up keeps its auditor, and change penalties keep the others away.
        double[] fresh = [.. Enumerable.Range(0, graph.TaskCount).Select(task =>
            graph.LeastCost(task) + (graph.PairingCount(task) == 0 ? 0.0 : graph.Pairings[graph.FirstPairing[task]].WarmUp))];
        return memory?.Recall(graph, fresh) is { } kept ? [fresh, kept] : [fresh];
    }
}
