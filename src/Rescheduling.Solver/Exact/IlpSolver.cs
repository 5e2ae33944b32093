using Google.OrTools.Sat;
using Rescheduling.Solver.Bound;
using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Exact;

/// <summary>Runs the integer program on OR-Tools' CP-SAT, from the incumbent, and reports back to it.</summary>
internal static class IlpSolver
{
    /// <param name="choices">Must admit every plan that is cheaper than the incumbent, or the bound would not be one.</param>
    public static void Solve(CandidateGraph graph, Choices choices, Incumbent incumbent, TimeSpan limit, int threads, int seed)
    {
        var model = new IlpModel(graph, choices, incumbent.Plan);
        if (incumbent.IsOver)
        {
            return;
        }

        // Its own handler for Ctrl+C would abort the host. Alone, it needs the full linear relaxation to prove anything.
        using var solver = new CpSolver
        {
            StringParameters = FormattableString.Invariant(
                $"max_time_in_seconds:{Math.Max(0, Math.Min(limit.TotalSeconds, incumbent.Remaining.TotalSeconds))} num_workers:{threads} random_seed:{seed & int.MaxValue} catch_sigint_signal:false linearization_level:2"),
        };
        var solving = Task.Factory.StartNew(() => solver.Solve(model.Model), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (!solving.Wait(millisecondsTimeout: 2))
        {
            // A stop before the search has begun is ignored, so it is repeated.
            if (incumbent.IsOver)
            {
                solver.StopSearch();
            }
        }

        switch (solving.Result)
        {
            case CpSolverStatus.Optimal:
                incumbent.Offer(model.PlanOf(solver));
                incumbent.Prove(graph.CostOf(model.PlanOf(solver)));
                break;
            case CpSolverStatus.Feasible:
                incumbent.Offer(model.PlanOf(solver));
                incumbent.Prove((long)Math.Ceiling(solver.BestObjectiveBound - 1e-6 - (1e-12 * Math.Abs(solver.BestObjectiveBound))));
                break;
            case CpSolverStatus.Infeasible or CpSolverStatus.ModelInvalid:
                throw new InvalidOperationException($"CP-SAT found the model {solving.Result}, although it holds a legal plan: {solver.SolutionInfo()}");
        }
    }
}
