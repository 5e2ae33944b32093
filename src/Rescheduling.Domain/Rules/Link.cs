using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Rules;

/// <summary>A hard rule between two tasks of one engagement. Only planned work can break it.</summary>
/// <param name="Task">The task that carries the link.</param>
/// <param name="Other">The task that it names.</param>
internal abstract record Link(PlanningTask Task, PlanningTask Other)
{
    public PlanningTask OppositeOf(PlanningTask end) => end == Task ? Other : Task;

    /// <param name="own">The planned work on <see cref="Task"/>, if it has any.</param>
    /// <param name="other">The planned work on <see cref="Other"/>, if it has any.</param>
    public abstract bool IsBrokenBy(Work? own, Work? other);
}

/// <summary>A link by which a task waits on another. It binds until the task has begun, and not while the other is unstaffed.</summary>
internal abstract record TimingLink(PlanningTask Task, PlanningTask Other) : Link(Task, Other)
{
    public bool CanBind => Task.Settled.Count == 0;

    public override bool IsBrokenBy(Work? own, Work? other) =>
        own is not null && CanBind && DaysOfOther(other) is { } others && !Allows(own.Days, others);

    /// <summary>From the first to the last day of all the other task's work; null while it is unstaffed or has none.</summary>
    public DateRange? DaysOfOther(Work? planned)
    {
        if (planned is null)
        {
            return Other.IsOpen ? null : Other.SettledDays;
        }

        return Other.SettledDays is { } settled ? settled.Including(planned.Days) : planned.Days;
    }

    /// <summary>The days by which the link judges one of its ends, given the planned work on that end.</summary>
    public DateRange? DaysOf(PlanningTask end, Work? planned) => end == Other ? DaysOfOther(planned) : planned?.Days;

    public abstract bool Allows(DateRange own, DateRange others);
}

/// <summary>The paper's precedence and lag: <c>after</c>. A gap is the calendar days between the two tasks.</summary>
internal sealed record Precedence(PlanningTask Task, PlanningTask Other, int MinGap, int? MaxGap) : TimingLink(Task, Other)
{
    public static int Gap(DateRange own, DateRange others) => own.From.DayNumber - others.To.DayNumber - 1;

    public override bool Allows(DateRange own, DateRange others)
    {
        var gap = Gap(own, others);
        return gap >= MinGap && (MaxGap is null || gap <= MaxGap);
    }
}

/// <summary>The paper's parallelity: <c>during</c>.</summary>
internal sealed record ParallelWork(PlanningTask Task, PlanningTask Other) : TimingLink(Task, Other)
{
    public override bool Allows(DateRange own, DateRange others) => others.From <= own.From && own.To <= others.To;
}

/// <summary>Nobody reviews their own work: <c>differentFrom</c>.</summary>
internal sealed record SecondPairOfEyes(PlanningTask Task, PlanningTask Other) : Link(Task, Other)
{
    public override bool IsBrokenBy(Work? own, Work? other) => AuditorOnBoth(own, other) is not null;

    public string? AuditorOnBoth(Work? own, Work? other)
    {
        if (own is not null && (own.AuditorId == other?.AuditorId || Other.HasSettledWorkOf(own.AuditorId)))
        {
            return own.AuditorId;
        }

        return other is not null && Task.HasSettledWorkOf(other.AuditorId) ? other.AuditorId : null;
    }
}
