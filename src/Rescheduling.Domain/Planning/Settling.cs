using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Planning;

/// <summary>Finished work never changes; running work goes on for as long as it can; the rest is planned anew.</summary>
internal sealed class Settling
{
    private readonly PlanningProblem problem;
    private readonly List<Work> settled = [];

    private Settling(PlanningProblem problem) => this.problem = problem;

    /// <summary>Returns the settled work, and records on the problem's tasks and staff what it leaves.</summary>
    public static IReadOnlyList<Work> CarryOver(PlanningProblem problem, IEnumerable<Work> previous)
    {
        var settling = new Settling(problem);
        var inOrder = previous.OrderBy(work => work.Start).ThenBy(work => work.AuditorId, StringComparer.Ordinal);
        foreach (var rows in inOrder.GroupBy(work => work.Task))
        {
            if (problem.FindTask(rows.Key) is { } task)
            {
                settling.CarryOver(task, [.. rows]);
            }
        }

        return settling.settled;
    }

    private void CarryOver(PlanningTask task, List<Work> rows)
    {
        rows.FindAll(IsFinished).ForEach(work => Settle(work, task));

        // The earliest to start works on first, but leaves the others the hours that they have already worked.
        var running = rows.FindAll(IsRunning);
        var doneByOthers = running.Sum(work => MinutesWorked(work, task));
        HashSet<Work> unfinished = [];
        foreach (var work in running)
        {
            var done = MinutesWorked(work, task);
            doneByOthers -= done;
            var share = (int)Math.Max(task.RemainingMinutes - doneByOthers, Math.Min(task.RemainingMinutes, done));
            if (share > 0 && WorkOn(work, task, share) < share)
            {
                unfinished.Add(work);
            }
        }

        task.Before = rows.FindLast(work => IsRunning(work) ? unfinished.Contains(work) : !IsFinished(work));
    }

    private bool HasBegun(Work work) => work.Start < problem.Today && problem.FindAuditor(work.AuditorId) is not { Auditor.Mock: true };

    private bool IsFinished(Work work) => HasBegun(work) && work.End < problem.Today;

    private bool IsRunning(Work work) => HasBegun(work) && work.End >= problem.Today && problem.FindAuditor(work.AuditorId) is not null;

    private long MinutesWorked(Work running, PlanningTask task)
    {
        var auditor = problem.FindAuditor(running.AuditorId)!;
        var pastDays = task.Window.OnOrAfter(running.Start).Days().TakeWhile(day => day < problem.Today);
        return pastDays.Sum(day => Continuity.MinutesOn(auditor, task, day));
    }

    /// <summary>Settles as much of the share as the auditor has done and can still do, and returns those minutes.</summary>
    private int WorkOn(Work running, PlanningTask task, int share)
    {
        var auditor = problem.FindAuditor(running.AuditorId)!;
        var mayGoOn = Eligibility.Allows(problem, auditor, task);
        Work? kept = null;
        var done = 0;
        foreach (var day in task.Window.OnOrAfter(running.Start).Days())
        {
            if (done == share || (day >= problem.Today && (kept is null || !mayGoOn)))
            {
                break;
            }

            var minutes = Continuity.MinutesOn(auditor, task, day);
            if (minutes > 0)
            {
                done = Math.Min(share, done + minutes);
                kept = running with { Start = kept?.Start ?? day, End = day, LengthInMinutes = done };
            }
        }

        if (kept is not null)
        {
            Settle(kept, task);
        }

        return done;
    }

    private void Settle(Work work, PlanningTask task)
    {
        settled.Add(work);
        task.Settled.Add(work);
        task.RemainingMinutes -= work.LengthInMinutes;
        if (problem.FindAuditor(work.AuditorId) is { } auditor)
        {
            auditor.WarmedUpOn.Add(task.Engagement.Id);
            auditor.FreeFrom = work.End >= auditor.FreeFrom ? work.End.AddDays(1) : auditor.FreeFrom;
        }
    }
}
