using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Advice;

/// <summary>Somebody of another partition who is free and fit for a task.</summary>
/// <param name="Name">Theirs.</param>
/// <param name="Level">On those days.</param>
/// <param name="Lender">The partition that they are in on those days.</param>
/// <param name="Posting">The data of the PostingChanged that would lend them.</param>
/// <param name="Covers">The work.</param>
internal sealed record Loan(string Name, string Level, PartitionKey Lender, AuditorPosting Posting, CoveredTask Covers);

/// <summary>Whom a partition could borrow in place of one hire, or for one unstaffed task. No lender's plan would change.</summary>
/// <param name="Partition">The borrower.</param>
/// <param name="HireId">The mock auditor; null for an unstaffed task.</param>
/// <param name="Tasks">The hire's tasks, or the unstaffed one.</param>
/// <param name="Options">Alternatives, the best first. One covers all of the tasks if it has a loan for each.</param>
internal sealed record LoanAdvice(
    PartitionKey Partition, string? HireId, IReadOnlyList<TaskKey> Tasks, IReadOnlyList<IReadOnlyList<Loan>> Options)
{
    private const int MostOptions = 3;

    // A partition with more than these needs a hiring plan, not a list of loans.
    private const int MostNeedsOfPartition = 60;

    /// <summary>Each need is answered by itself, so two answers may name the same person. Needs without an answer are left out.</summary>
    /// <param name="firm">The whole firm.</param>
    /// <param name="today">The first day that a loan can have.</param>
    /// <param name="schedule">Of all partitions.</param>
    public static List<LoanAdvice> For(Firm firm, DateOnly today, Schedule schedule)
    {
        if (schedule.Hires.Count + schedule.Unstaffed.Count == 0)
        {
            return [];
        }

        var problem = new PlanningProblem(firm, today, schedule.Assignments);
        var draft = new DraftPlan(problem);
        var search = new LoanSearch(problem, draft);
        var tasksOf = problem.OpenTasks.ToLookup(task => draft.PlannedOn(task.Key)?.AuditorId);
        var unstaffed = schedule.Unstaffed.Select(TaskKey.Of).ToHashSet();
        var firstDueFirst = tasksOf[null].Where(task => unstaffed.Contains(task.Key) && task.Window.To >= today)
            .OrderBy(task => task.Window.To);
        var needs = schedule.Hires.Where(tasksOf.Contains).Select(id => new Need(id, [.. tasksOf[id]]))
            .Concat(firstDueFirst.Select(task => new Need(null, [task])));
        return
        [
            .. from ofPartition in needs.GroupBy(need => need.Tasks[0].Partition)
               from need in ofPartition.Take(MostNeedsOfPartition)
               let options = search.Options(need.Tasks, MostOptions)
               where options.Count > 0
               select new LoanAdvice(ofPartition.Key, need.HireId, need.Tasks.ConvertAll(task => task.Key), options),
        ];
    }

    private sealed record Need(string? HireId, List<PlanningTask> Tasks);
}
