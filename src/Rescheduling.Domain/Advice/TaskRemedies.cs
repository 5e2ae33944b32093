using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Advice;

/// <summary>Why a task is unstaffed, and all that its own team could do about it.</summary>
/// <param name="Links">Those that keep it out.</param>
/// <param name="Free">Who could take it as things stand.</param>
/// <param name="Deadline">Null while an auditor is free for it in its phase.</param>
/// <param name="Hire">The suggested hire who would do it.</param>
/// <param name="WhyNoHire">Null if a hire would help, or nobody more is needed.</param>
internal sealed record TaskRemedies(
    UnstaffedTask Unstaffed,
    IReadOnlyList<TaskLink> Links,
    FreePlace? Free,
    DeadlineAdvice? Deadline,
    SuggestedHire? Hire,
    string? WhyNoHire)
{
    /// <summary>For the schedule's unstaffed tasks, or only the one given. Reasons are today's, whenever it was stored.</summary>
    public static List<TaskRemedies> In(Firm firm, DateOnly today, Schedule schedule, HiringAdvice hiring, TaskKey? only = null)
    {
        var unstaffed = schedule.Unstaffed.Select(TaskKey.Of).Where(key => key == (only ?? key)).ToHashSet();
        if (unstaffed.Count == 0)
        {
            return [];
        }

        var problem = new PlanningProblem(firm, today, schedule.Assignments);
        var draft = new DraftPlan(problem);
        var rowsOf = schedule.Assignments.ToLookup(row => row.EngagementId);
        var hireOf = hiring.Hires.SelectMany(hire => hire.Covers, (hire, task) => (new TaskKey(task.EngagementId, task.TaskId), hire))
            .ToDictionary();
        var whyNoHire = hiring.BeyondHiring.ToDictionary(task => new TaskKey(task.EngagementId, task.TaskId), task => task.Detail);

        TaskRemedies Of(PlanningTask task)
        {
            List<Assignment> rows = [.. rowsOf[task.Key.EngagementId]];
            var (reason, free) = Shortage.Of(problem, draft, task);
            var ofLinks = reason.LinkedTo is null ? null : LinkRemedy.For(problem, draft, task, rows);
            var deadline = (ofLinks, free) switch
            {
                (not null, _) => DeadlineAdvice.Of(ofLinks),
                (_, { IsHire: false }) => null,
                _ => DeadlineAdvice.For(problem, draft, task, rows),
            };
            var noHire = free is null ? whyNoHire.GetValueOrDefault(task.Key) : null;
            return new(reason, ofLinks?.Links ?? [], free, deadline, hireOf.GetValueOrDefault(task.Key), noHire);
        }

        return [.. problem.OpenTasks.Where(task => unstaffed.Contains(task.Key) && draft.PlannedOn(task.Key) is null).Select(Of)];
    }
}
