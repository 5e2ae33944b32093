using Google.OrTools.Sat;
using Rescheduling.Solver.Candidates;
using Days = Google.OrTools.Util.Domain;

namespace Rescheduling.Solver.Exact;

/// <summary>
/// One task in the <see cref="IntervalModel"/>: a start, a length and a choice of pairing. Calendars enter as the starts that
/// each pairing has for each length. An unstaffed task has dates too, which nothing constrains.
/// </summary>
internal sealed class TaskInterval
{
    private readonly CpModel model;

    /// <summary>The task must have a pairing.</summary>
    public TaskInterval(CpModel model, CandidateGraph graph, int task)
    {
        this.model = model;
        Choices = [.. Enumerable.Range(graph.FirstPairing[task], graph.PairingCount(task)).Select(index => (index, model.NewBoolVar("")))];
        IsStaffed = model.NewBoolVar("");
        model.AddExactlyOne([IsStaffed.Not(), .. Choices.Select(choice => choice.IsChosen)]);

        var calendars = Choices.GroupBy(choice => graph.Pairings[choice.Pairing].Starts)
            .Select(alike => new Calendar([.. graph.SlotsOf(alike.First().Pairing)], [.. alike.Select(choice => choice.IsChosen)]))
            .ToList();
        var slots = calendars.SelectMany(calendar => calendar.Slots).Distinct().ToList();
        StartDays = [.. slots.Select(slot => (int)slot.Start).Distinct().Order()];
        Start = model.NewIntVarFromDomain(DaysOf(slots.Select(slot => (int)slot.Start)), "");
        if (slots.DistinctBy(LengthOf).Count() == 1)
        {
            Length = LinearExpr.Constant(LengthOf(slots[0]));
            DayAfter = Start + LengthOf(slots[0]);
            calendars.FindAll(calendar => calendar.Slots.Count < slots.Count).ForEach(KeepToStarts);
        }
        else
        {
            Length = model.NewIntVarFromDomain(DaysOf(slots.Select(LengthOf)), "");
            DayAfter = model.NewIntVarFromDomain(DaysOf(slots.Select(slot => slot.End + 1)), "");
            model.Add(Start + Length == DayAfter);
            calendars.ForEach(KeepToSlots);
        }

        var settledUntil = graph.Links.SettledUntil[task];
        LastDay = settledUntil < 0 ? DayAfter - 1 : LastDayBeside(settledUntil, slots.Max(slot => slot.End));
    }

    public (int Pairing, BoolVar IsChosen)[] Choices { get; }

    public BoolVar IsStaffed { get; }

    public IntVar Start { get; }

    /// <summary>The days on which any pairing can start, in order.</summary>
    public int[] StartDays { get; }

    private LinearExpr Length { get; }

    private LinearExpr DayAfter { get; }

    /// <summary>Of all the task's work, settled or not.</summary>
    private LinearExpr LastDay { get; }

    public LinearExpr DayOf(Moment moment) => moment.IsEnd ? LastDay : Start;

    public IntervalVar IntervalIf(BoolVar isChosen) => model.NewOptionalIntervalVar(Start, Length, DayAfter, isChosen, "");

    private static int LengthOf(Slot slot) => slot.End - slot.Start + 1;

    private static Days DaysOf(IEnumerable<int> days) => Days.FromValues([.. days.Distinct().Select(day => (long)day)]);

    private IntVar LastDayBeside(int settledUntil, int latestEnd)
    {
        var lastDay = model.NewIntVar(settledUntil, Math.Max(settledUntil, latestEnd), "");
        model.AddMaxEquality(lastDay, [DayAfter - 1, LinearExpr.Constant(settledUntil)]);
        return lastDay;
    }

    private void KeepToStarts(Calendar calendar)
    {
        var starts = DaysOf(calendar.Slots.Select(slot => (int)slot.Start));
        calendar.IsChosen.ForEach(isChosen => model.AddLinearExpressionInDomain(Start, starts).OnlyEnforceIf(isChosen));
    }

    private void KeepToSlots(Calendar calendar)
    {
        var hasLength = new List<BoolVar>();
        foreach (var slots in calendar.Slots.GroupBy(LengthOf))
        {
            hasLength.Add(model.NewBoolVar(""));
            model.AddLinearExpressionInDomain(Start, DaysOf(slots.Select(slot => (int)slot.Start))).OnlyEnforceIf(hasLength[^1]);
            model.Add(Length == slots.Key).OnlyEnforceIf(hasLength[^1]);
        }

        model.Add(LinearExpr.Sum(hasLength) == LinearExpr.Sum(calendar.IsChosen));
    }

    /// <summary>Pairings that have the same slots.</summary>
    private sealed record Calendar(List<Slot> Slots, List<BoolVar> IsChosen);
}
