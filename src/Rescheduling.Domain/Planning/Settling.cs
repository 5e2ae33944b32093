using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Planning;

/// <summary>Finished work never changes; running work continues or is handed over; the rest is planned anew.</summary>
internal sealed class Settling
{
    private readonly PlanningProblem problem;
    private readonly List<Work> settled = [];

    private Settling(PlanningProblem problem) => this.problem = problem;

    /// <summary>Returns the settled work, and records on the problem's tasks and staff what it leaves.</summary>
    public static IReadOnlyList<Work> CarryOver(PlanningProblem problem, IEnumerable<Work> previous)
    {
        var settling = new Settling(problem);
        foreach (var work in previous.OrderBy(work => work.Start))
        {
            if (problem.FindTask(work.Task) is { } task)
            {
                settling.CarryOver(work, task, problem.FindAuditor(work.AuditorId));
            }
        }

        return settling.settled;
    }

    private void CarryOver(Work work, PlanningTask task, StaffMember? auditor)
    {
        if (work.Start >= problem.Today || auditor is { Auditor.Mock: true })
        {
            task.Before = work;
        }
        else if (work.End < problem.Today)
        {
            Settle(work, task, auditor);
        }
        else if (auditor is null)
        {
            task.Before = work;
        }
        else if (task.IsOpen)
        {
            ContinueOrCut(work, task, auditor);
        }
    }

    private void ContinueOrCut(Work work, PlanningTask task, StaffMember auditor)
    {
        var worked = new DateRange(work.Start, problem.Today.AddDays(-1)).OnOrAfter(task.Window.From).Days()
            .Where(day => Continuity.MinutesOn(auditor, task, day) > 0)
            .ToList();
        if (worked.Count > 0)
        {
            if (Continuity.Finish(auditor, task, worked[0], task.RemainingMinutes) is { } end
                && (end < problem.Today || Eligibility.Allows(problem, auditor, task)))
            {
                Settle(work with { Start = worked[0], End = end, LengthInMinutes = task.RemainingMinutes }, task, auditor);
                return;
            }

            var done = worked.Sum(day => Continuity.MinutesOn(auditor, task, day));
            Settle(work with { Start = worked[0], End = worked[^1], LengthInMinutes = done }, task, auditor);
        }

        task.Before = work;
    }

    private void Settle(Work work, PlanningTask task, StaffMember? auditor)
    {
        settled.Add(work);
        task.Settled.Add(work);
        task.RemainingMinutes -= work.LengthInMinutes;
        if (auditor is not null)
        {
            auditor.WarmedUpOn.Add(task.Engagement.Id);
            auditor.FreeFrom = work.End >= auditor.FreeFrom ? work.End.AddDays(1) : auditor.FreeFrom;
        }
    }
}
