using System.Runtime.InteropServices;
using Rescheduling.Domain;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Solver.Candidates;

/// <summary>The starts that an auditor has for a task. It has none when the first is after the last.</summary>
internal readonly record struct SlotTable(int FirstStart, int LastStart, int Offset)
{
    public bool IsEmpty => FirstStart > LastStart;

    /// <summary>The first day whose slot ends on the given day or later; the day after the last start if none does.</summary>
    public int FirstDayEndingFrom(int end, ReadOnlySpan<Slot> slots)
    {
        var (low, high) = (FirstStart, LastStart + 1);
        if (slots[Offset + low].End >= end)
        {
            return low;
        }

        if (slots[Offset + LastStart].End < end)
        {
            return high;
        }

        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = slots[Offset + middle].End >= end ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}

/// <summary>
/// Works out the legal starts and their ends, one task after another. Auditors whose calendars agree inside a task's
/// window share one table, which keeps the tables small enough for the processor's cache.
/// </summary>
internal sealed class SlotTables(IReadOnlyList<StaffMember> auditors, DateOnly firstDay, int dayCount)
{
    private readonly List<Slot> slots = [];
    private readonly short[]?[] calendars = new short[auditors.Count][];
    private readonly Dictionary<ReadOnlyMemory<short>, SlotTable> tablesOfTask = new(new CalendarComparer());
    private readonly bool[] clientIsOpen = new bool[dayCount];
    private readonly int[] workDays = new int[dayCount];
    private int from;
    private int to;
    private int lastAllowedStart;
    private int minutes;
    private bool startIsRequired;

    public ReadOnlySpan<Slot> Slots => CollectionsMarshal.AsSpan(slots);

    public void Begin(PlanningTask task)
    {
        tablesOfTask.Clear();
        var starts = HardPreferences.StartDays(task);
        startIsRequired = HardPreferences.RequiredStart(task) is not null;
        from = Math.Max(0, starts.From.DayNumber - firstDay.DayNumber);
        lastAllowedStart = starts.To.DayNumber - firstDay.DayNumber;
        to = task.Window.To.DayNumber - firstDay.DayNumber;
        minutes = task.RemainingMinutes;
        for (var day = from; day <= to; day++)
        {
            clientIsOpen[day] = EngagementAvailability.IsOpen(task, firstDay.AddDays(day));
        }
    }

    public SlotTable Of(int auditor)
    {
        if (from > Math.Min(to, lastAllowedStart))
        {
            return new SlotTable(0, -1, 0);
        }

        var calendar = calendars[auditor] ??= CalendarOf(auditors[auditor]);
        ref var table = ref CollectionsMarshal.GetValueRefOrAddDefault(tablesOfTask, calendar.AsMemory(from, to - from + 1), out var known);
        return known ? table : table = Build(calendar);
    }

    private short[] CalendarOf(StaffMember auditor)
    {
        var calendar = new short[dayCount];
        foreach (var day in new DateRange(firstDay, firstDay.AddDays(dayCount - 1)).OnOrAfter(auditor.FreeFrom).Days())
        {
            calendar[day.DayNumber - firstDay.DayNumber] = (short)auditor.Calendar.MinutesOn(day);
        }

        return calendar;
    }

    private SlotTable Build(short[] calendar)
    {
        var count = 0;
        for (var day = from; day <= to; day++)
        {
            if (clientIsOpen[day] && calendar[day] > 0)
            {
                workDays[count++] = day;
            }
        }

        if (count == 0 || (startIsRequired && workDays[0] != from))
        {
            return new SlotTable(0, -1, 0);
        }

        // A later start never ends earlier, so one pass of two pointers finds every end.
        var (offset, lastStart, worked, next) = (slots.Count - workDays[0], workDays[0] - 1, 0, 0);
        for (var first = 0; first < count && workDays[first] <= lastAllowedStart; worked -= calendar[workDays[first++]])
        {
            while (worked < minutes && next < count)
            {
                worked += calendar[workDays[next++]];
            }

            if (worked < minutes)
            {
                break;
            }

            for (; lastStart < workDays[first]; lastStart++)
            {
                slots.Add(new Slot((ushort)workDays[first], (ushort)workDays[next - 1]));
            }
        }

        return new SlotTable(workDays[0], lastStart, offset);
    }

    private sealed class CalendarComparer : IEqualityComparer<ReadOnlyMemory<short>>
    {
        public bool Equals(ReadOnlyMemory<short> x, ReadOnlyMemory<short> y) => x.Span.SequenceEqual(y.Span);

        public int GetHashCode(ReadOnlyMemory<short> calendar)
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(calendar.Span));
            return hash.ToHashCode();
        }
    }
}
