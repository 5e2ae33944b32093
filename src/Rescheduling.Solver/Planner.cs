using System.Diagnostics;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Planning;
using Rescheduling.Solver.Bound;
using Rescheduling.Solver.Candidates;
using Rescheduling.Solver.Exact;
using Rescheduling.Solver.Search;

namespace Rescheduling.Solver;

internal static class Planner
{
    /// <summary>
    /// Plans every partition of the problem. It blocks until proof or the budget, so call it on a thread of its own.
    /// Cancelling throws <see cref="OperationCanceledException"/>.
    /// </summary>
    public static Schedule Plan(PlanningProblem problem, SolveOptions options, CancellationToken cancellation = default)
    {
        var startedAt = Stopwatch.GetTimestamp();
        var planned = new List<Work>();
        var (cost, bound, tasksLeft) = (0L, 0L, problem.OpenTasks.Count);

        // Smallest first: a partition that is proven early leaves its time to the larger ones.
        foreach (var tasks in problem.OpenTasks.GroupBy(task => task.Partition).Select(group => group.ToList()).OrderBy(tasks => tasks.Count))
        {
            var partitionStart = Stopwatch.GetTimestamp();
            var budget = (options.Budget - Stopwatch.GetElapsedTime(startedAt, partitionStart)) * ((double)tasks.Count / tasksLeft);
            var graph = CandidateBuilder.Build(problem, tasks, cancellation);
            void Report(long partitionCost, long partitionBound) =>
                options.OnProgress?.Invoke(new SolveProgress(Stopwatch.GetElapsedTime(startedAt), cost + partitionCost, bound + partitionBound));

            var incumbent = new Incumbent(graph, partitionStart, budget, Report, cancellation);
            PartitionSolver.Solve(graph, incumbent, options);
            cancellation.ThrowIfCancellationRequested();
            planned.AddRange(graph.WorkOf(PreviousSchedule.UndoNeedlessChanges(graph, incumbent.Plan)));
            (cost, bound, tasksLeft) = (cost + incumbent.Cost, bound + incumbent.Bound, tasksLeft - tasks.Count);
        }

        return Schedules.Describe(problem, planned, bound);
    }

    /// <summary>
    /// Gives one partition's whole integer program to CP-SAT, from the repaired previous schedule, with no pruning.
    /// It is the benchmark's baseline, and on a tiny problem it loads the native solver ahead of its first real use.
    /// </summary>
    public static Schedule PlanByWholeIlp(PlanningProblem problem, SolveOptions options, CancellationToken cancellation = default)
    {
        var startedAt = Stopwatch.GetTimestamp();
        var graph = CandidateBuilder.Build(problem, problem.OpenTasks, cancellation);
        var incumbent = new Incumbent(graph, startedAt, options.Budget, null, cancellation);
        new LocalSearch(graph, incumbent, options.Seed).Repair();
        IlpSolver.Solve(graph, Choices.All(graph), incumbent, options.Budget, options.Threads, options.Seed);
        return Schedules.Describe(problem, [.. graph.WorkOf(incumbent.Plan)], incumbent.Bound);
    }
}
