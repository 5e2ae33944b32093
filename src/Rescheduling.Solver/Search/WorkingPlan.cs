using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Search;

/// <summary>A legal plan that the search edits in place, with undo back to the last commit.</summary>
internal sealed class WorkingPlan
{
    private readonly CandidateGraph graph;
    private readonly Route[] routes;
    private readonly Route[] committed;
    private readonly bool[] isTouched;
    private readonly List<int> touched = [];
    private readonly List<(int Pairing, bool Added)> edits = [];
    private readonly int[] pairingOf;
    private readonly int[] teamSize;
    private readonly List<int> waiting = [];
    private long costOfWork;

    public WorkingPlan(CandidateGraph graph)
    {
        this.graph = graph;
        var timing = new RouteTiming(graph);
        routes = [.. graph.Auditors.Select(_ => new Route(graph, timing))];
        committed = [.. graph.Auditors.Select(_ => new Route(graph, timing))];
        isTouched = new bool[graph.AuditorCount];
        pairingOf = [.. Enumerable.Repeat(-1, graph.TaskCount)];
        teamSize = new int[graph.AuditorCount * graph.EngagementCount];
        waiting.AddRange(Enumerable.Range(0, graph.TaskCount).Where(task => graph.PairingCount(task) > 0));
        costOfWork = graph.UnstaffedCost.Sum();
    }

    public long Cost => costOfWork + HireCost;

    public long HireCost { get; private set; }

    /// <summary>The unstaffed tasks that somebody could do.</summary>
    public IReadOnlyList<int> Waiting => waiting;

    public Route RouteOf(int auditor) => routes[auditor];

    /// <summary>-1 while the task is unstaffed.</summary>
    public int PairingOf(int task) => pairingOf[task];

    public int TeamSize(in Pairing pairing) => teamSize[(pairing.Auditor * graph.EngagementCount) + pairing.Engagement];

    public void Insert(int pairing, int position)
    {
        var route = Touch(graph.Pairings[pairing].Auditor);
        Charge(graph.Pairings[pairing].Auditor, -1);
        route.Insert(pairing, position);
        Charge(graph.Pairings[pairing].Auditor, 1);
        Book(pairing, added: true);
        edits.Add((pairing, true));
    }

    /// <summary>Returns the task that was there.</summary>
    public int RemoveAt(int auditor, int position)
    {
        var route = Touch(auditor);
        var pairing = route.Visits[position].Pairing;
        Charge(auditor, -1);
        route.RemoveAt(position);
        Charge(auditor, 1);
        Book(pairing, added: false);
        edits.Add((pairing, false));
        return graph.Pairings[pairing].Task;
    }

    public void Clear(int auditor)
    {
        while (routes[auditor].Count > 0)
        {
            RemoveAt(auditor, routes[auditor].Count - 1);
        }
    }

    public void Commit()
    {
        foreach (var auditor in touched)
        {
            isTouched[auditor] = false;
        }

        touched.Clear();
        edits.Clear();
    }

    public void Undo()
    {
        for (var index = edits.Count - 1; index >= 0; index--)
        {
            Book(edits[index].Pairing, !edits[index].Added);
        }

        foreach (var auditor in touched)
        {
            Charge(auditor, -1);
            (routes[auditor], committed[auditor]) = (committed[auditor], routes[auditor]);
            Charge(auditor, 1);
        }

        Commit();
    }

    /// <summary>Takes each auditor's tasks in the order of their starts, and leaves out any that does not fit behind the others.</summary>
    public void Load(IEnumerable<Placement> plan)
    {
        for (var auditor = 0; auditor < routes.Length; auditor++)
        {
            Clear(auditor);
        }

        foreach (var placement in plan.Where(placement => placement.IsStaffed).OrderBy(placement => placement.Start))
        {
            ref readonly var pairing = ref graph.Pairings[placement.Pairing];
            var route = routes[pairing.Auditor];
            if (pairingOf[pairing.Task] < 0 && (route.Count == 0 || route.Visits[^1].Free <= pairing.LastStart))
            {
                Insert(placement.Pairing, route.Count);
            }
        }

        Commit();
    }

    public Placement[] ToPlacements()
    {
        var plan = Placement.AllUnstaffed(graph.TaskCount);
        foreach (var route in routes)
        {
            route.WriteTo(plan);
        }

        return plan;
    }

    private void Charge(int auditor, int sign)
    {
        costOfWork += sign * routes[auditor].Cost;
        HireCost += routes[auditor].Count == 0 ? 0 : sign * graph.HireCost[auditor];
    }

    private Route Touch(int auditor)
    {
        if (!isTouched[auditor])
        {
            isTouched[auditor] = true;
            touched.Add(auditor);
            committed[auditor].CopyFrom(routes[auditor]);
        }

        return routes[auditor];
    }

    private void Book(int index, bool added)
    {
        ref readonly var pairing = ref graph.Pairings[index];
        ref var size = ref teamSize[(pairing.Auditor * graph.EngagementCount) + pairing.Engagement];
        if (added)
        {
            costOfWork += (size++ == 0 ? pairing.WarmUp : 0) - graph.UnstaffedCost[pairing.Task];
            pairingOf[pairing.Task] = index;
            waiting[waiting.IndexOf(pairing.Task)] = waiting[^1];
            waiting.RemoveAt(waiting.Count - 1);
        }
        else
        {
            costOfWork -= (--size == 0 ? pairing.WarmUp : 0) - graph.UnstaffedCost[pairing.Task];
            pairingOf[pairing.Task] = -1;
            waiting.Add(pairing.Task);
        }
    }
}
