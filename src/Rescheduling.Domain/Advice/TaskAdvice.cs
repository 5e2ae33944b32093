using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Advice;

/// <summary>
/// Answers "why this auditor, and who else?". A stored plan's cost holds the changes from the version before it, which
/// are paid for. Here the plan is its own previous schedule, so staying is free and each alternative pays for its change.
/// </summary>
internal static class TaskAdvice
{
    // Pricing displaced work is the slow part, so only an auditor's least disruptive starts are priced.
    private const int StartsPricedPerAuditor = 4;

    /// <summary>Null if the firm has no such task.</summary>
    public static TaskExplanation? Explain(Firm firm, DateOnly today, IReadOnlyList<Assignment> plan, TaskKey key)
    {
        var problem = new PlanningProblem(firm, today, plan);
        if (problem.FindTask(key) is not { } task)
        {
            return null;
        }

        List<Booking> bookings = [.. Work.InOrder(plan.Select(Work.Of).Where(work => work.Task == key)).Select(work => work.ToBooking())];
        var explanation = new TaskExplanation(key.EngagementId, key.TaskId, TaskState.Finished, bookings, null, new ScheduleCost(), [], []);
        var draft = new DraftPlan(problem);
        explanation = explanation with { Links = TaskLink.AllOf(task, task.Links, draft.PlannedOn) };
        if (task.IsOpen)
        {
            return OfOpenTask(problem, draft, task, plan, explanation);
        }

        List<string> atWork = [.. task.Settled.Where(work => work.End >= today).Select(work => work.AuditorId)];
        if (atWork.Count > 0)
        {
            // Others could only take over the rest, which is what planning without its auditors leaves open.
            var handover = new PlanningProblem(Excluding(firm, key, atWork), today, plan);
            var running = explanation with { State = TaskState.Running };
            return WithOthers(handover, new DraftPlan(handover), handover.FindTask(key)!, atWork, running);
        }

        var others = problem.StaffOf(task.Partition).Where(auditor => !bookings.Exists(booking => booking.AuditorId == auditor.Id));
        return explanation with { Barred = [.. others.Select(auditor => new BarredAuditor(auditor.Id, BarringRule.Finished, "Finished work never changes."))] };
    }

    private static TaskExplanation OfOpenTask(
        PlanningProblem problem, DraftPlan draft, PlanningTask task, IReadOnlyList<Assignment> plan, TaskExplanation explanation)
    {
        if (draft.PlannedOn(task.Key) is { } current)
        {
            var planned = explanation with { State = TaskState.Planned, Cost = draft.Remove(current) };
            return WithOthers(problem, draft, task, [current.AuditorId], planned);
        }

        return WithOthers(problem, draft, task, [], explanation with
        {
            State = TaskState.Unstaffed,
            Unstaffed = Shortage.Of(problem, draft, task).Unstaffed,
            Cost = PlanCost.OfUnstaffed(problem, task),
            Remedy = LinkRemedy.For(problem, draft, task, plan),
        });
    }

    private static TaskExplanation WithOthers(
        PlanningProblem problem, DraftPlan draft, PlanningTask task, List<string> currentAuditors, TaskExplanation explanation)
    {
        var (alternatives, barred) = (new List<Alternative>(), new List<BarredAuditor>());
        foreach (var auditor in problem.StaffOf(task.Partition).Where(auditor => !currentAuditors.Contains(auditor.Id)))
        {
            var starts = Eligibility.Candidates(problem, auditor, task)
                .Where(work => Links.Allow(task, work, draft.PlannedOn))
                .Select(work => (Work: work, InTheWay: draft.InTheWayOf(work)))
                .OrderBy(start => start.InTheWay.Count)
                .DistinctBy(start => (start.InTheWay.FirstOrDefault(), start.InTheWay.Count))
                .Take(StartsPricedPerAuditor)
                .ToList();

            // An unstaffed task's reason says who is free, so their entry must show those days.
            var showsFreeDays = explanation.State == TaskState.Unstaffed && starts is [{ InTheWay: [] }, ..];
            var best = (showsFreeDays ? starts[..1] : starts)
                .Select(start => Price(problem, draft, start.Work, start.InTheWay, explanation.Cost.Total))
                .MinBy(alternative => alternative.ExtraCost);
            if (best is null)
            {
                barred.Add(Barring.Explain(problem, auditor, task, draft.PlannedOn));
            }
            else
            {
                alternatives.Add(best);
            }
        }

        return explanation with { Alternatives = [.. alternatives.OrderBy(alternative => alternative.ExtraCost)], Barred = barred };
    }

    /// <summary>Makes the move on the draft, adds up its cost, and takes it back.</summary>
    private static Alternative Price(PlanningProblem problem, DraftPlan draft, Work work, List<Work> inTheWay, long currentCost)
    {
        var saved = currentCost + inTheWay.Sum(other => draft.Remove(other).Total);
        var cost = draft.Add(work);
        var (added, displaced, knockOnCost) = (new List<Work> { work }, new List<Displacement>(), 0L);
        foreach (var other in inTheWay)
        {
            var task = problem.FindTask(other.Task)!;
            var place = draft.CheapestFreePlace(task);
            knockOnCost += (place is null ? PlanCost.OfUnstaffed(problem, task) : draft.Add(place)).Total;
            displaced.Add(Displacement.Of(other, place));
            if (place is not null)
            {
                added.Add(place);
            }
        }

        added.ForEach(item => draft.Remove(item));
        inTheWay.ForEach(item => draft.Add(item));
        return new Alternative(work.ToBooking(), cost, cost.Total + knockOnCost - saved, displaced);
    }

    public static Firm Excluding(Firm firm, TaskKey key, List<string> auditorIds) => firm with
    {
        Engagements = [.. firm.Engagements.Select(engagement => engagement.Id != key.EngagementId ? engagement : engagement with
        {
            Tasks = [.. engagement.Tasks.Select(task => task.Id != key.TaskId
                ? task
                : task with { ExcludedAuditors = [.. task.ExcludedAuditors, .. auditorIds] })],
        })],
    };
}
