using Rescheduling.Domain;
using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver;

/// <summary>
/// The prices that gave the last solve its bound. Any prices give a true bound, so stale ones can only cost time.
/// Keep one per partition; any number of solves may share it at once.
/// </summary>
internal sealed class SolverMemory
{
    private volatile Dictionary<TaskKey, double> prices = [];

    /// <summary>Null if nothing is remembered.</summary>
    public double[]? Recall(CandidateGraph graph, double[] fallback)
    {
        var known = prices;
        return known.Count == 0 ? null : [.. graph.Tasks.Select((task, index) => known.GetValueOrDefault(task.Key, fallback[index]))];
    }

    public void Keep(CandidateGraph graph, double[] latest) => prices = graph.Tasks.Index().ToDictionary(task => task.Item.Key, task => latest[task.Index]);
}
