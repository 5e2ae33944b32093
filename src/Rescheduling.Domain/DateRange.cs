namespace Rescheduling.Domain;

/// <summary>The days from <see cref="From"/> to <see cref="To"/>, both included. Empty when it ends before it starts.</summary>
internal readonly record struct DateRange(DateOnly From, DateOnly To)
{
    public bool Contains(DateOnly day) => From <= day && day <= To;

    public bool Overlaps(DateRange other) => From <= other.To && other.From <= To;

    /// <summary>The shortest range that holds both.</summary>
    public DateRange Including(DateRange other) => new(From < other.From ? From : other.From, To > other.To ? To : other.To);

    public DateRange OnOrAfter(DateOnly day) => day > From ? this with { From = day } : this;

    public IEnumerable<DateOnly> Days()
    {
        for (var number = From.DayNumber; number <= To.DayNumber; number++)
        {
            yield return DateOnly.FromDayNumber(number);
        }
    }
}
