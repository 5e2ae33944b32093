using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Planning;

/// <summary>Finished work stays, but for late news; running work goes on for as long as it can; the rest is planned anew.</summary>
internal sealed class Settling
{
    private readonly PlanningProblem problem;
    private readonly List<Work> settled = [];

    private Settling(PlanningProblem problem) => this.problem = problem;

    private DateOnly Yesterday => problem.Today.AddDays(-1);

    /// <summary>Returns the settled work, and records on the problem's tasks and staff what it leaves.</summary>
    public static IReadOnlyList<Work> CarryOver(PlanningProblem problem, IEnumerable<Work> previous)
    {
        var settling = new Settling(problem);
        var rowsOf = previous.OrderBy(work => work.Start)
            .ThenBy(work => work.AuditorId, StringComparer.Ordinal).ToLookup(work => work.Task);
        foreach (var task in problem.Tasks)
        {
            task.Report = ReportedProgress.InForce(task.Task, problem.Today);
            task.RecordedThrough = task.Task.RecordedThrough > settling.Yesterday ? settling.Yesterday : task.Task.RecordedThrough;
            if (task.Report is not null || rowsOf.Contains(task.Key))
            {
                settling.Sort(task, [.. rowsOf[task.Key]]);
            }
        }

        return settling.settled;
    }

    /// <summary>Sorts a task's assignments into what is settled and what is planned anew.</summary>
    private void Sort(PlanningTask task, List<Work> rows)
    {
        var real = rows.FindAll(
            work => !ReportedProgress.Voids(task.Report, work) && problem.FindAuditor(work.AuditorId) is not { Auditor.Mock: true });
        var finished = real.FindAll(work => work.End < problem.Today);
        var running = real.FindAll(
            work => work.Start < problem.Today && work.End >= problem.Today && problem.FindAuditor(work.AuditorId) is not null);
        var done = Recount(task, finished);
        if (task.Report is not null)
        {
            task.TotalMinutes = task.RemainingMinutes = ReportedProgress.TotalMinutes(
                problem, task, [.. done, .. real.Where(work => work.End >= problem.Today)]);
            done = Regain(task, done, [.. rows.Except(finished).Where(work => !ReportedProgress.Voids(task.Report, work))]);
        }

        done.ForEach(work => Settle(work, task));
        HashSet<Work> completed = [.. finished.Except(task.Recounted), .. running.Except(ShareOut(task, running))];
        task.Before = rows.FindLast(work => !completed.Contains(work)) ?? (task.Report is null ? null : finished.LastOrDefault());
    }

    private List<Work> Recount(PlanningTask task, List<Work> finished)
    {
        var recounts = finished.ConvertAll(work => (Booked: work, Done: LateNews.Recount(problem, task, work)));
        task.Recounted = [.. recounts.Where(recount => recount.Done != recount.Booked).Select(recount => recount.Booked)];
        return [.. recounts.Select(recount => recount.Done).OfType<Work>()];
    }

    private List<Work> Regain(PlanningTask task, List<Work> done, List<Work> unfinished)
    {
        var recounted = RegainedHours.Recount(problem, task, done, unfinished);
        task.Regained = [.. recounted.Except(done)];
        return recounted;
    }

    /// <summary>
    /// The earliest to start works on first, but leaves the others the hours that they have worked. Returns those that cannot finish.
    /// </summary>
    private List<Work> ShareOut(PlanningTask task, List<Work> running)
    {
        var doneByOthers = running.Sum(work => (long)MinutesThrough(Yesterday, work, task));
        List<Work> unfinished = [];
        foreach (var work in running)
        {
            var done = MinutesThrough(Yesterday, work, task);
            doneByOthers -= done;
            var share = (int)Math.Max(task.RemainingMinutes - doneByOthers, Math.Min(task.RemainingMinutes, done));

            // Fewer hours do not undo days that were worked. A report may, since it names them.
            var onRecord = task is { Report: null, RecordedThrough: { } last } ? MinutesThrough(last, work, task) : 0;
            share = Math.Max(share, onRecord);
            if (share > 0 && WorkOn(work, task, share) < share)
            {
                unfinished.Add(work);
            }
        }

        return unfinished;
    }

    /// <summary>Settles as much of the share as the auditor has done and can still do, and returns those minutes.</summary>
    private int WorkOn(Work running, PlanningTask task, int share)
    {
        var auditor = problem.FindAuditor(running.AuditorId)!;
        var mayGoOn = MinutesThrough(Yesterday, running, task) > 0
            && task.Window.Contains(problem.Today)
            && Eligibility.Allows(problem, auditor, task);
        var days = WorkedDays.From(running, task).TakeWhile(day => day < problem.Today || (mayGoOn && auditor.IsIn(task.Partition, day)));
        if (WorkedDays.Fill(running, share, days, auditor, task) is not { } kept)
        {
            return 0;
        }

        Settle(kept, task);
        return kept.LengthInMinutes;
    }

    private int MinutesThrough(DateOnly last, Work running, PlanningTask task) =>
        WorkedDays.MinutesThrough(last, running, problem.FindAuditor(running.AuditorId)!, task);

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
