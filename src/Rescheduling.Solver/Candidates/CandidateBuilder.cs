using System.Runtime.InteropServices;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Solver.Candidates;

/// <summary>Generates the legal edges of one partition's open tasks, and no others.</summary>
internal sealed class CandidateBuilder
{
    private readonly PlanningProblem problem;
    private readonly IReadOnlyList<PlanningTask> tasks;
    private readonly List<StaffMember> auditors;
    private readonly DateOnly firstDay;
    private readonly long[] earliness;
    private readonly SlotTables tables;
    private readonly LinkBuilder links;
    private readonly List<Pairing> ofTask = [];

    private CandidateBuilder(PlanningProblem problem, IReadOnlyList<PlanningTask> tasks)
    {
        this.problem = problem;
        this.tasks = tasks;
        auditors = [.. problem.StaffOf(tasks[0].Partition)];
        firstDay = tasks.Min(task => task.Window.OnOrAfter(problem.Today).From);
        var dayCount = Math.Max(1, tasks.Max(task => task.Window.To).DayNumber - firstDay.DayNumber + 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(dayCount, ushort.MaxValue);
        earliness = [.. Enumerable.Range(firstDay.DayNumber - problem.Today.DayNumber, dayCount).Select(wait => Earliness.Cost(problem.Policy, wait))];
        tables = new SlotTables(auditors, firstDay, dayCount);
        links = new LinkBuilder(tasks, firstDay);
    }

    public static CandidateGraph Build(PlanningProblem problem, IReadOnlyList<PlanningTask> tasks, CancellationToken cancellation = default) =>
        new CandidateBuilder(problem, tasks).Build(cancellation);

    private CandidateGraph Build(CancellationToken cancellation)
    {
        var byTask = new Pairing[tasks.Count][];
        var firstPairing = new int[tasks.Count + 1];
        var engagement = -1;
        for (var task = 0; task < tasks.Count; task++)
        {
            cancellation.ThrowIfCancellationRequested();
            engagement += task == 0 || !ReferenceEquals(tasks[task].Engagement, tasks[task - 1].Engagement) ? 1 : 0;
            byTask[task] = PairingsOf(task, engagement);
            firstPairing[task + 1] = firstPairing[task] + byTask[task].Length;
        }

        var pairings = new Pairing[firstPairing[^1]];
        for (var task = 0; task < tasks.Count; task++)
        {
            byTask[task].CopyTo(pairings, firstPairing[task]);
        }

        return new CandidateGraph
        {
            Tasks = tasks,
            Auditors = auditors,
            EngagementCount = engagement + 1,
            FirstDay = firstDay,
            Pairings = pairings,
            FirstPairing = firstPairing,
            PairingsOf = CandidateGraph.ByAuditor(pairings, auditors.Count),
            Slots = [.. tables.Slots],
            Links = links.Build(),
            Earliness = earliness,
            HireCost = [.. auditors.Select(auditor => StaffScarcity.HireCost(problem.Policy, auditor))],
            UnstaffedCost = [.. tasks.Select(task => PlanCost.OfUnstaffed(problem, task).Total)],
            IsUpdate = tasks.Count(task => ChangePenalty.Reassignment(problem, task) > 0) * 2 > tasks.Count,
            CostScale = Math.Max(1, byTask.Where(all => all.Length > 0).Select(all => (double)(all[all.Length / 2].LeastCost - all[0].LeastCost + all[0].WarmUp)).DefaultIfEmpty().Average()),
        };
    }

    private Pairing[] PairingsOf(int index, int engagement)
    {
        var task = tasks[index];
        tables.Begin(task);
        ofTask.Clear();
        var window = task.Links.Count == 0 ? Window.Any : links.WindowOf(task);
        for (var auditor = 0; auditor < auditors.Count; auditor++)
        {
            if (!Eligibility.Allows(problem, auditors[auditor], task) || LinkBuilder.Bars(task, auditors[auditor]))
            {
                continue;
            }

            var table = window.Narrow(tables.Of(auditor), tables.Slots);
            if (!table.IsEmpty)
            {
                ofTask.Add(Pair(task, auditors[auditor], table) with { Task = index, Auditor = auditor, Engagement = engagement });
            }
        }

        CollectionsMarshal.AsSpan(ofTask).Sort(Pairing.CheapestFirst);
        return [.. ofTask];
    }

    private Pairing Pair(PlanningTask task, StaffMember auditor, SlotTable table)
    {
        var cost = PlanCost.OfPairing(problem, auditor, task);
        var keepsAuditor = task.Before?.AuditorId == auditor.Id;
        var pairing = new Pairing
        {
            WarmUp = (int)WarmUp.Cost(problem.Policy, auditor, task.Engagement.Id),
            FirstStart = table.FirstStart,
            LastStart = table.LastStart,
            SlotOffset = table.Offset,
            PreviousStart = keepsAuditor ? LegalStart(task.Before!.Start, table) : Pairing.NoAnchor,
            Anchor = Pairing.NoAnchor,
            BaseCost = cost + (keepsAuditor ? ChangePenalty.Shift(problem, task) : ChangePenalty.Reassignment(problem, task)),
        };
        pairing.LeastCost = pairing.BaseCost + earliness[table.FirstStart];
        if (pairing.PreviousStart != Pairing.NoAnchor && !problem.FromScratch)
        {
            pairing.Anchor = pairing.PreviousStart;
            pairing.AnchorCost = cost + earliness[pairing.Anchor];
            pairing.LeastCost = Math.Min(pairing.LeastCost, pairing.AnchorCost);
        }

        return pairing;
    }

    private int LegalStart(DateOnly date, SlotTable table)
    {
        var day = date.DayNumber - firstDay.DayNumber;
        var isLegal = day >= table.FirstStart && day <= table.LastStart && tables.Slots[table.Offset + day].Start == day;
        return isLegal ? day : Pairing.NoAnchor;
    }
}
