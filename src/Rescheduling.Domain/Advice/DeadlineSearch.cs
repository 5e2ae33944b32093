using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Advice;

/// <summary>
/// Finds the earliest deadline that would staff an unstaffed task. It plans the task in a copy of its
/// engagement with longer phases, and reads the deadlines off the result, which is a legal plan under them.
/// </summary>
internal sealed class DeadlineSearch(PlanningProblem problem, DraftPlan draft, PlanningTask blocked, IReadOnlyList<Assignment> plan)
{
    private const int DaysSearched = 366;

    /// <summary>Who may be given the work, from the best way out to the worst.</summary>
    private enum Taker
    {
        FreeAuditor,
        FreeAuditorOrHire,
        Anybody,
    }

    /// <summary>Null if no deadline helps. The draft is left as it was.</summary>
    public WayOut? Find()
    {
        var alone = WithLongerPhases([blocked]);
        var way = WorkedOn(alone) ?? Planned(alone);
        return way is { Moves: [], Deadlines: [var deadline] } && WorksOnIn(alone) ? Earlier(deadline.To) ?? way : way;
    }

    /// <summary>Null unless the task's own running work finishes it in the longer phase.</summary>
    private WayOut? WorkedOn(PlanningProblem longer)
    {
        if (longer.FindTask(blocked.Key) is not { IsOpen: false } task)
        {
            return null;
        }

        var running = task.Settled.MaxBy(work => work.End)!;
        return new WayOut(running, InTheWayOf(longer, running).Count == 0, [], Deadlines(longer, []));
    }

    private WayOut? Planned(PlanningProblem alone)
    {
        // A sign-off keeps its booking while the review is unstaffed, so it is often in the way until it follows.
        var followers = Followers();
        var together = new Lazy<PlanningProblem>(() => WithLongerPhases([blocked, .. followers]));
        WayOut? With(Taker taker) =>
            Attempt(alone, [], taker) ?? (followers.Count == 0 ? null : Attempt(together.Value, followers, taker));

        return With(Taker.FreeAuditor) ?? With(Taker.FreeAuditorOrHire) ?? Attempt(alone, [], Taker.Anybody);
    }

    private bool WorksOnIn(PlanningProblem longer) =>
        longer.Settled.Any(work => longer.FindTask(work.Task)!.Task.Phase == blocked.Task.Phase && work.End > blocked.Window.To);

    // How far running work gets depends on the deadline, so each earlier day is tried by itself.
    private WayOut? Earlier(DateOnly found) => (
        from day in new DateRange(blocked.Window.To.AddDays(1), found.AddDays(-1)).OnOrAfter(problem.Today).Days()
        let longer = WithLongerPhases([blocked], day)
        let way = WorkedOn(longer) ?? Attempt(longer, [], Taker.FreeAuditor)
        where way is not null
        select way with { Deadlines = [new(blocked.Task.Phase, day)] }).FirstOrDefault();

    /// <summary>The planned tasks that wait on the blocked one, each after all that it waits on.</summary>
    private List<PlanningTask> Followers()
    {
        List<PlanningTask> found = [blocked];
        HashSet<PlanningTask> seen = [blocked];
        for (var next = 0; next < found.Count; next++)
        {
            var waiting = found[next].Links.OfType<TimingLink>().Where(link => link.Other == found[next] && link.CanBind);
            found.AddRange(waiting.Select(link => link.Task).Where(task => draft.PlannedOn(task.Key) is not null && seen.Add(task)));
        }

        return [.. found.Skip(1).OrderByDescending(task => task.WaitingTasks)];
    }

    // The copy is settled anew, since running work that its phase cut short would work on in a longer one.
    private PlanningProblem WithLongerPhases(List<PlanningTask> tasks, DateOnly? until = null)
    {
        var engagement = blocked.Engagement;
        var longestGap = tasks.SelectMany(task => task.Task.After).Select(link => link.MinGap).DefaultIfEmpty().Max();
        var end = until ?? engagement.Phases.Select(phase => phase.To).Append(problem.Today).Max().AddDays(longestGap + DaysSearched);
        var needed = tasks.Select(task => task.Task.Phase).ToHashSet();
        var phases = engagement.Phases.Select(phase => needed.Contains(phase.Id) ? phase with { To = end } : phase);
        var rows = plan.Where(row => row.EngagementId == engagement.Id).ToList();
        var team = rows.Select(row => row.AuditorId).Concat(engagement.Oversight.Select(oversight => oversight.AuditorId)).ToHashSet();
        var otherClients = problem.Firm.Engagements.Where(other => other.Id != engagement.Id);
        var firm = problem.Firm with
        {
            Auditors = [.. problem.Firm.Auditors.Where(auditor => team.Contains(auditor.Id))],
            Engagements = [engagement with { Phases = [.. phases] }],
            OtherOversight = [.. problem.Firm.OtherOversight, .. otherClients.SelectMany(OversightHours.StatedBy)],
        };
        return new PlanningProblem(firm, problem.Today, rows);
    }

    private WayOut? Attempt(PlanningProblem longer, List<PlanningTask> followers, Taker taker)
    {
        var lifted = followers.ConvertAll(task => draft.PlannedOn(task.Key)!);
        lifted.ForEach(work => draft.Remove(work));
        List<Work> placed = [];
        var isFree = true;
        foreach (var task in followers.Prepend(blocked))
        {
            if (Place(longer, longer.FindTask(task.Key)!, lifted.Find(work => work.Task == task.Key), taker) is not { } work)
            {
                break;
            }

            isFree &= IsFree(longer, work);
            placed.Add(work);
            draft.Add(work);
        }

        placed.ForEach(work => draft.Remove(work));
        lifted.ForEach(work => draft.Add(work));
        if (placed.Count <= followers.Count)
        {
            return null;
        }

        var moves = lifted.Zip(placed.Skip(1))
            .Where(move => move.First != move.Second)
            .Select(move => Displacement.Of(move.First, move.Second));
        return new WayOut(placed[0], isFree, [.. moves], Deadlines(longer, placed)) { IsWorthItsCost = draft.IsWorthItsCost(placed[0]) };
    }

    /// <summary>Where the task was, if that still works, or else the place that ends first.</summary>
    private Work? Place(PlanningProblem longer, PlanningTask task, Work? announced, Taker taker)
    {
        PlannedWorkOf planned = key => longer.FindTask(key)!.IsOpen ? draft.PlannedOn(key) : null;
        if (announced is not null && Links.Allow(task, announced, planned) && IsFree(longer, announced))
        {
            return announced;
        }

        var starts = new DateRange(FirstStart(task, planned), LastStart(task, planned));
        var mustBeFree = taker != Taker.Anybody;
        Work? best = null;
        foreach (var auditor in CheapestFirst(task, announced).Where(auditor => taker != Taker.FreeAuditor || !auditor.Auditor.Mock))
        {
            var (member, from) = (OverseerIn(longer, auditor.Id) ?? auditor, starts.OnOrAfter(auditor.FreeFrom).From);
            best = draft.PlacesClearOf(work => mustBeFree ? InTheWayOf(longer, work) : [], member, task, from)
                .TakeWhile(work => work.Start <= starts.To && !(work.End >= best?.End))
                .TakeWhile(work => !Links.BrokenBy(task, work, planned).OfType<SecondPairOfEyes>().Any())
                .FirstOrDefault(work => Links.Allow(task, work, planned) && (!mustBeFree || IsFree(longer, work))) ?? best;
        }

        return best;
    }

    private IEnumerable<StaffMember> CheapestFirst(PlanningTask task, Work? announced) => problem.StaffOf(task.Partition)
        .Where(auditor => Eligibility.Allows(problem, auditor, task))
        .OrderBy(auditor => (auditor.Id != announced?.AuditorId, auditor.Auditor.Mock, PlanCost.OfPairing(problem, auditor, task)));

    /// <summary>No start before this day obeys the task's links.</summary>
    private static DateOnly FirstStart(PlanningTask task, PlannedWorkOf planned) => Links.CarriedBy(task).OfType<Precedence>()
        .Where(order => order.CanBind)
        .Max(order => order.DaysOfOther(planned(order.Other.Key))?.To.AddDays(order.MinGap + 1)) ?? task.Window.From;

    /// <summary>No start after this day obeys the task's links.</summary>
    private static DateOnly LastStart(PlanningTask task, PlannedWorkOf planned)
    {
        var last = task.Window.To;
        foreach (var link in task.Links.OfType<TimingLink>().Where(link => link.CanBind))
        {
            var other = link.OppositeOf(task);
            var end = link.DaysOf(other, planned(other.Key))?.To;
            var limit = link is Precedence order && link.Task == task ? (order.MaxGap is { } most ? end?.AddDays(most + 1) : null) : end;
            last = limit < last ? limit.Value : last;
        }

        return last;
    }

    /// <summary>The auditor with the hours that longer oversight leaves them; null if they do not oversee this engagement.</summary>
    private StaffMember? OverseerIn(PlanningProblem longer, string auditorId) =>
        blocked.Engagement.Oversight.Any(oversight => oversight.AuditorId == auditorId) ? longer.FindAuditor(auditorId) : null;

    // The rest of a task is not planned any more once its running work finishes it.
    private List<Work> InTheWayOf(PlanningProblem longer, Work work) =>
        draft.InTheWayOf(work).FindAll(other => longer.FindTask(other.Task) is not { IsOpen: false });

    private bool IsFree(PlanningProblem longer, Work work) => InTheWayOf(longer, work).Count == 0
        && !longer.Settled.Any(other => other.AuditorId == work.AuditorId && other.Days.Overlaps(work.Days))
        && !(OverseerIn(longer, work.AuditorId) is { } overseer && RunsInto(work, overseer));

    /// <summary>Whether the overseer's earlier work, slowed by the longer oversight, would reach these days.</summary>
    private bool RunsInto(Work work, StaffMember overseer)
    {
        var running = problem.Settled.Where(other => other.AuditorId == overseer.Id && other.End >= problem.Today);
        var earlier = running.Concat(draft.WorkOf(overseer.Id)).Where(other => other.End < work.Start);
        var freeFrom = DateOnly.MinValue;
        foreach (var other in earlier.OrderBy(other => other.Start))
        {
            var task = problem.FindTask(other.Task)!;
            var start = other.Start > freeFrom ? other.Start : freeFrom;
            freeFrom = (Continuity.Finish(overseer, task, start, other.LengthInMinutes) ?? task.Window.To).AddDays(1);
        }

        return work.Start < freeFrom;
    }

    private List<LaterDeadline> Deadlines(PlanningProblem longer, List<Work> placed)
    {
        var running = longer.Settled.Where(work => work.End >= problem.Today);
        var ends = placed.Concat(running).ToLookup(work => longer.FindTask(work.Task)!.Task.Phase, work => work.End);
        return [.. blocked.Engagement.Phases
            .Where(phase => ends[phase.Id].Any(end => end > phase.To))
            .Select(phase => new LaterDeadline(phase.Id, ends[phase.Id].Max()))];
    }
}
