using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Search;

/// <summary>
/// The dates of a plan with links. Each auditor's order and each lag only ever ask for something to be later, so pushing
/// tasks until nothing is asked finds dates for an insertion whenever later ones exist, and pulling a task earlier breaks nothing.
/// An insertion is given up if it keeps coming back to push itself: links that cannot be met would creep on for the whole phase.
/// </summary>
internal sealed class Timetable(CandidateGraph graph)
{
    public const int Nobody = -1;

    // A weekend or leave can make a lap or two necessary.
    private const int MostLaps = 4;

    // The tasks and lags that a trial may look at. A search tries hundreds of positions for each task.
    private const int MostTrialEffort = 2000;

    private readonly LinkGraph links = graph.Links;
    private readonly Entry[] entries = [.. Enumerable.Repeat(Entry.Unstaffed, graph.TaskCount)];
    private readonly TaskQueue pending = new(graph.TaskCount);
    private (int Task, Entry Was)[] trail = new (int, Entry)[256];
    private int trailLength;
    private long committedCost;

    /// <summary>Of the edges, without warm-ups and hires.</summary>
    public long Cost { get; private set; }

    /// <summary>After an insertion has failed for lack of days: a task that was in its way.</summary>
    public int Obstacle { get; private set; }

    public Slot SlotOf(int task) => entries[task].Slot;

    /// <summary>The first day on which the lags let the pairing start. It is after its last start if they leave none.</summary>
    public int EarliestStart(in Pairing pairing) => EarliestStart(pairing, Nobody, out _);

    /// <summary>What an insertion would add to the cost; the limit, if it is not below that, not possible or too far-reaching.</summary>
    public long Try(int pairing, int previous, int next, int notBefore, long limit)
    {
        var (mark, cost) = (trailLength, Cost);
        var added = Push(pairing, previous, next, notBefore, cost + limit, MostTrialEffort) ? Cost - cost : limit;
        RollBack(mark, cost);
        return added;
    }

    /// <summary>Puts a task between two neighbours of one auditor, and pushes what must follow. On failure nothing changes.</summary>
    public bool Insert(int pairing, int previous, int next, int notBefore)
    {
        var (mark, cost) = (trailLength, Cost);
        if (Push(pairing, previous, next, notBefore, long.MaxValue, long.MaxValue))
        {
            return true;
        }

        RollBack(mark, cost);
        return false;
    }

    /// <summary>Takes a task out, and pulls forward those that it held back.</summary>
    public void Remove(int task)
    {
        var entry = entries[task];
        Join(entry.Previous, entry.Next);
        Cost -= graph.Cost(graph.Pairings[entry.Pairing], entry.Slot.Start);
        pending.Clear();
        AddFollowers(task);
        Edit(task) = Entry.Unstaffed;
        PullPending();
    }

    /// <summary>Moves every task to its cheapest start that is no later.</summary>
    public void Compact()
    {
        pending.Clear();
        foreach (var task in Enumerable.Range(0, entries.Length).OrderBy(task => entries[task].Slot.Start))
        {
            pending.Add(task);
        }

        PullPending();
    }

    public void Commit() => (trailLength, committedCost) = (0, Cost);

    public void Undo() => RollBack(0, committedCost);

    public void Clear()
    {
        Array.Fill(entries, Entry.Unstaffed);
        Cost = 0;
        Commit();
    }

    private bool Push(int index, int previous, int next, int notBefore, long costLimit, long effortLeft)
    {
        ref readonly var pairing = ref graph.Pairings[index];
        var inserted = pairing.Task;
        var day = EarliestStart(pairing, previous, out var holder);
        if (day > pairing.LastStart)
        {
            Obstacle = holder;
            return false;
        }

        var slot = graph.SlotFrom(pairing, Math.Max(day, notBefore));
        Edit(inserted) = new Entry(index, slot, previous, next);
        Cost += graph.Cost(pairing, slot.Start);
        Join(previous, inserted);
        Join(inserted, next);
        pending.Clear();
        pending.Add(inserted);
        for (var laps = 0; Cost < costLimit && pending.TryTake(out var task);)
        {
            effortLeft -= 1 + links.Outgoing[task].Length;
            if (effortLeft < 0 && task != inserted)
            {
                return false;
            }

            laps += task == inserted ? 1 : 0;
            var stuck = PushFollowers(task);
            if (stuck != Nobody || (laps > MostLaps && task != inserted))
            {
                Obstacle = stuck == Nobody || stuck == inserted ? task : stuck;
                return false;
            }
        }

        return Cost < costLimit;
    }

    // Returns a follower that cannot go late enough, if there is one.
    private int PushFollowers(int task)
    {
        var entry = entries[task];
        if (entry.Next != Nobody && !Delay(Moment.StartOf(entry.Next), entry.Slot.End + 1))
        {
            return entry.Next;
        }

        foreach (var lag in links.Outgoing[task])
        {
            if (entries[lag.To.Task].IsStaffed && !Delay(lag.To, links.DayOf(lag.From, entry.Slot) + lag.Days))
            {
                return lag.To.Task;
            }
        }

        return Nobody;
    }

    private bool Delay(Moment moment, int day)
    {
        ref readonly var entry = ref entries[moment.Task];
        if (links.DayOf(moment, entry.Slot) >= day)
        {
            return true;
        }

        ref readonly var pairing = ref graph.Pairings[entry.Pairing];
        var start = StartFor(pairing, moment, day);
        if (start > pairing.LastStart)
        {
            return false;
        }

        Move(pairing, graph.SlotFrom(pairing, start));
        pending.Add(moment.Task);
        return true;
    }

    private void PullPending()
    {
        while (pending.TryTake(out var task))
        {
            var entry = entries[task];
            if (!entry.IsStaffed)
            {
                continue;
            }

            ref readonly var pairing = ref graph.Pairings[entry.Pairing];
            var slot = graph.SlotFrom(pairing, EarliestStart(pairing, entry.Previous, out _));
            var reachesAnchor = slot.Start <= pairing.Anchor && pairing.Anchor <= entry.Slot.Start;
            if (reachesAnchor && pairing.AnchorCost <= graph.Cost(pairing, slot.Start))
            {
                slot = graph.SlotFrom(pairing, pairing.Anchor);
            }

            if (slot.Start < entry.Slot.Start)
            {
                Move(pairing, slot);
                AddFollowers(pairing.Task);
            }
        }
    }

    private void AddFollowers(int task)
    {
        if (entries[task].Next != Nobody)
        {
            pending.Add(entries[task].Next);
        }

        foreach (var lag in links.Outgoing[task])
        {
            pending.Add(lag.To.Task);
        }
    }

    private int EarliestStart(in Pairing pairing, int previous, out int holder)
    {
        holder = previous;
        var day = previous == Nobody ? 0 : entries[previous].Slot.End + 1;
        foreach (var lag in links.Incoming[pairing.Task])
        {
            ref readonly var other = ref entries[lag.From.Task];
            var start = other.IsStaffed ? StartFor(pairing, lag.To, links.DayOf(lag.From, other.Slot) + lag.Days) : 0;
            (day, holder) = start > day ? (start, lag.From.Task) : (day, holder);
        }

        return day;
    }

    // The first day from which a start puts the moment on the given day or later.
    private int StartFor(in Pairing pairing, Moment moment, int day)
    {
        if (!moment.IsEnd)
        {
            return day;
        }

        return links.SettledUntil[pairing.Task] >= day ? 0 : pairing.Starts.FirstDayEndingFrom(day, graph.Slots);
    }

    private void Move(in Pairing pairing, Slot slot)
    {
        ref var entry = ref Edit(pairing.Task);
        Cost += graph.Cost(pairing, slot.Start) - graph.Cost(pairing, entry.Slot.Start);
        entry.Slot = slot;
    }

    private void Join(int previous, int next)
    {
        if (previous != Nobody)
        {
            Edit(previous).Next = next;
        }

        if (next != Nobody)
        {
            Edit(next).Previous = previous;
        }
    }

    private ref Entry Edit(int task)
    {
        if (trailLength == trail.Length)
        {
            Array.Resize(ref trail, trailLength * 2);
        }

        trail[trailLength++] = (task, entries[task]);
        return ref entries[task];
    }

    private void RollBack(int mark, long cost)
    {
        while (trailLength > mark)
        {
            ref readonly var edit = ref trail[--trailLength];
            entries[edit.Task] = edit.Was;
        }

        Cost = cost;
    }

    /// <summary>Where a task stands, and the tasks before and after it in its auditor's diary.</summary>
    private record struct Entry(int Pairing, Slot Slot, int Previous, int Next)
    {
        public static readonly Entry Unstaffed = new(-1, default, Nobody, Nobody);

        public readonly bool IsStaffed => Pairing >= 0;
    }
}
