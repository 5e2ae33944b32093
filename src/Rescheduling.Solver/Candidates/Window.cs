namespace Rescheduling.Solver.Candidates;

/// <summary>The days on which a task may start and end, if it is staffed.</summary>
internal readonly record struct Window(int FirstStart, int LastStart, int FirstEnd, int LastEnd)
{
    // Far from any day, and from overflow when a lag is added.
    private const int Far = 1 << 24;

    public static readonly Window Any = new(-Far, Far, -Far, Far);

    public static readonly Window None = new(Far, -Far, Far, -Far);

    public bool IsEmpty => FirstStart > LastStart || FirstEnd > LastEnd;

    public Window From(Moment moment, int day) =>
        moment.IsEnd ? this with { FirstEnd = Math.Max(FirstEnd, day) } : this with { FirstStart = Math.Max(FirstStart, day) };

    public Window Until(Moment moment, int day) =>
        moment.IsEnd ? this with { LastEnd = Math.Min(LastEnd, day) } : this with { LastStart = Math.Min(LastStart, day) };

    /// <summary>The least window that holds this one and the slots from the first to the last.</summary>
    public Window Including(Slot first, Slot last) => new(
        Math.Min(FirstStart, first.Start), Math.Max(LastStart, last.Start), Math.Min(FirstEnd, first.End), Math.Max(LastEnd, last.End));

    public bool Contains(Slot slot) => slot.Start >= FirstStart && slot.Start <= LastStart && slot.End >= FirstEnd && slot.End <= LastEnd;

    /// <summary>The starts of a table that lie inside. They are adjacent, since a later start never ends earlier.</summary>
    public SlotTable Narrow(SlotTable table, ReadOnlySpan<Slot> slots)
    {
        var starts = table with { FirstStart = Math.Max(table.FirstStart, FirstStart), LastStart = Math.Min(table.LastStart, LastStart) };
        if (starts.IsEmpty)
        {
            return starts;
        }

        var first = starts.FirstDayEndingFrom(FirstEnd, slots);
        var last = starts.FirstDayEndingFrom(LastEnd + 1, slots) - 1;
        while (last >= first && slots[table.Offset + last].Start != last)
        {
            last--;
        }

        return table with { FirstStart = last < first ? first : slots[table.Offset + first].Start, LastStart = last };
    }
}
