namespace Rescheduling.Solver.Candidates;

/// <summary>
/// The links between open tasks, as flat data. Links to work that is wholly settled are not here: they only take edges away.
/// </summary>
internal sealed class LinkGraph
{
    /// <param name="lags">The links in time.</param>
    /// <param name="rivals">Pairs of tasks that need different auditors.</param>
    /// <param name="settledUntil">By task: the last day of its settled work, or -1.</param>
    public LinkGraph(IEnumerable<Lag> lags, IEnumerable<(int First, int Second)> rivals, int[] settledUntil)
    {
        Lags = [.. lags];
        SettledUntil = settledUntil;
        Outgoing = ByTask(Lags.ToLookup(lag => lag.From.Task));
        Incoming = ByTask(Lags.ToLookup(lag => lag.To.Task));
        var bothWays = rivals.SelectMany(pair => new[] { pair, (First: pair.Second, Second: pair.First) }).Distinct();
        RivalsOf = ByTask(bothWays.ToLookup(pair => pair.First, pair => pair.Second));
        RivalGroups = [.. GroupRivals()];
        var members = RivalGroups.SelectMany((group, index) => group.Select(task => (Task: task, Group: index)));
        GroupsOf = ByTask(members.ToLookup(member => member.Task, member => member.Group));
    }

    public Lag[] Lags { get; }

    public int[] SettledUntil { get; }

    /// <summary>By task: the lags by which it holds others back.</summary>
    public Lag[][] Outgoing { get; }

    /// <summary>By task: the lags that hold it back.</summary>
    public Lag[][] Incoming { get; }

    public int[][] RivalsOf { get; }

    /// <summary>Sets of tasks that all need different auditors. Every two rivals are together in one at least.</summary>
    public int[][] RivalGroups { get; }

    public int[][] GroupsOf { get; }

    public bool IsEmpty => Lags.Length + RivalGroups.Length == 0;

    public bool HasLags(int task) => Outgoing[task].Length + Incoming[task].Length > 0;

    /// <summary>A task's last day is that of all its work, so running work may outlast the slot in which the rest is done.</summary>
    public int DayOf(Moment moment, Slot slot) => moment.IsEnd ? Math.Max(slot.End, SettledUntil[moment.Task]) : slot.Start;

    /// <summary>The part of a window in which the moment is on this day or later.</summary>
    public Window From(Window window, Moment moment, int day) =>
        moment.IsEnd && SettledUntil[moment.Task] >= day ? window : window.From(moment, day);

    /// <summary>The part of a window in which the moment is on this day or earlier.</summary>
    public Window Until(Window window, Moment moment, int day) =>
        moment.IsEnd && SettledUntil[moment.Task] > day ? Window.None : window.Until(moment, day);

    /// <summary>The window that the lags leave a task, given the slots of those other tasks that are fixed.</summary>
    public Window WindowBeside(int task, Func<int, Slot?> fixedSlotOf)
    {
        var window = Window.Any;
        foreach (var lag in Incoming[task])
        {
            window = fixedSlotOf(lag.From.Task) is { } slot ? From(window, lag.To, DayOf(lag.From, slot) + lag.Days) : window;
        }

        foreach (var lag in Outgoing[task])
        {
            window = fixedSlotOf(lag.To.Task) is { } slot ? Until(window, lag.From, DayOf(lag.To, slot) - lag.Days) : window;
        }

        return window;
    }

    /// <summary>The links among some of the tasks, which are numbered anew in the order given.</summary>
    public LinkGraph Among(IReadOnlyList<int> tasks)
    {
        var indexOf = tasks.Index().ToDictionary(task => task.Item, task => task.Index);
        var lags = tasks.SelectMany(task => Outgoing[task]).Where(lag => indexOf.ContainsKey(lag.To.Task));
        return new LinkGraph(
            lags.Select(lag => new Lag(lag.From.Of(indexOf[lag.From.Task]), lag.To.Of(indexOf[lag.To.Task]), lag.Days)),
            tasks.SelectMany(task => RivalsOf[task].Where(indexOf.ContainsKey), (task, rival) => (indexOf[task], indexOf[rival])),
            [.. tasks.Select(task => SettledUntil[task])]);
    }

    // Greedy: each pair that no group holds yet starts one, which takes in every task that is a rival of all its members.
    private IEnumerable<int[]> GroupRivals()
    {
        var pairs = RivalsOf.SelectMany((rivals, task) => rivals.Select(rival => (Task: task, Rival: rival))).ToList();
        var (areRivals, grouped) = (pairs.ToHashSet(), new HashSet<(int, int)>());
        foreach (var (task, rival) in pairs.Where(pair => !grouped.Contains(pair)))
        {
            List<int> group = [task, rival];
            foreach (var other in RivalsOf[RivalsOf[task].Length < RivalsOf[rival].Length ? task : rival])
            {
                if (group.TrueForAll(member => areRivals.Contains((member, other))))
                {
                    group.Add(other);
                }
            }

            grouped.UnionWith(group.SelectMany(_ => group, (first, second) => (first, second)));
            yield return [.. group];
        }
    }

    private T[][] ByTask<T>(ILookup<int, T> items) => [.. Enumerable.Range(0, SettledUntil.Length).Select(task => items[task].ToArray())];
}
