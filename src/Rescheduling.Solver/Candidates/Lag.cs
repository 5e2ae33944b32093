namespace Rescheduling.Solver.Candidates;

/// <summary>A task's first or last day, whichever day that turns out to be.</summary>
internal readonly record struct Moment(int Index)
{
    public int Task => Index >> 1;

    public bool IsEnd => (Index & 1) == 1;

    public static Moment StartOf(int task) => new(task * 2);

    public static Moment EndOf(int task) => new((task * 2) + 1);

    /// <summary>The same end of another task.</summary>
    public Moment Of(int task) => IsEnd ? EndOf(task) : StartOf(task);
}

/// <summary>
/// While both tasks are staffed, <paramref name="To"/> is at least so many days after <paramref name="From"/>; the days
/// may be negative. Every link in time is one or two of these, and each only ever asks for something to be later.
/// </summary>
internal readonly record struct Lag(Moment From, Moment To, int Days);
