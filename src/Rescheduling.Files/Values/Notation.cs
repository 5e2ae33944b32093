using Rescheduling.Domain.Validation;
using Rescheduling.Files.Text;

namespace Rescheduling.Files.Values;

/// <summary>
/// How one input writes dates and numbers. 01/02/2027 and 1,500 each have two readings, and only the input's other
/// values can decide between them: a first pass gathers that evidence, and a second is made if anything was in doubt.
/// </summary>
internal sealed class Notation
{
    private const int LongestSpelling = 64;

    private readonly Convention dayFirst = new();
    private readonly Convention decimalPoint = new();
    private DateOnly dayZero = new(1899, 12, 30);
    private bool isSettled;
    private bool hasAskedForDateOrder;

    public static Notation Strict { get; } = new() { IsStrict = true };

    public bool IsStrict { get; private init; }

    public static Notation Lenient(DateOrder? order, DateOnly? dayZero)
    {
        var notation = new Notation();
        notation.dayFirst.Given = order is null ? null : order == DateOrder.DayFirst;
        notation.dayZero = dayZero ?? notation.dayZero;
        return notation;
    }

    /// <summary>Ends the first pass. True if a second is needed.</summary>
    public bool Settle()
    {
        isSettled = true;
        return dayFirst.WasNeeded || decimalPoint.WasNeeded;
    }

    public (DateOnly? Date, string? Cause) Date(string typed)
    {
        if (DateSpellings.Iso(typed) is { } iso)
        {
            return (iso, null);
        }

        var (text, isMidnight) = typed.Length > LongestSpelling ? ("", true) : DateSpellings.WithoutTime(Names.Plain(typed));
        if (!isMidnight)
        {
            return (null, $"{Spelling.Quote(typed)} has a time of day, but a date is needed; write it as YYYY-MM-DD");
        }

        var date = IsStrict ? DateSpellings.Iso(text) : DateSpellings.Unambiguous(text) ?? DateSpellings.Serial(text, dayZero);
        var (asDayFirst, asMonthFirst) = date is null && !IsStrict ? DateSpellings.WithYearLast(text) : (date, date);
        if (asDayFirst == asMonthFirst)
        {
            return (asDayFirst, asDayFirst is null ? $"{Spelling.Quote(typed)} is not a date of the calendar; write it as YYYY-MM-DD" : null);
        }

        if (dayFirst.Choose(typed, asDayFirst, asMonthFirst, isSettled) is { } chosen)
        {
            return (chosen, null);
        }

        if (dayFirst.Given is { } given)
        {
            return (null, $"{Spelling.Quote(typed)} is not a date with the {(given ? "day" : "month")} first, as --dates says");
        }

        var cause = dayFirst.Conflict is var (day, month)
            ? $"day and month are ambiguous in {Spelling.Quote(typed)}, since {Spelling.Quote(day)} has the day first and {Spelling.Quote(month)} the month"
            : $"day and month are ambiguous in {Spelling.Quote(typed)}, and no other date settles their order";
        (var isRepeat, hasAskedForDateOrder) = (hasAskedForDateOrder, true);
        return (null, isRepeat ? null : cause + "; pass --dates day-first or --dates month-first, or write dates as YYYY-MM-DD");
    }

    public (double? Number, string? Cause) Number(string typed, bool isWhole)
    {
        var (withPoint, withComma) = IsStrict || typed.Length > LongestSpelling ? (NumberSpellings.Plain(typed), NumberSpellings.Plain(typed)) : NumberSpellings.Readings(typed);
        if (withPoint == withComma)
        {
            return (withPoint, withPoint is null ? $"{Spelling.Quote(typed)} is not a number" : null);
        }

        // Where fractions are usual and nothing says otherwise, 50.083 is what it is in JSON.
        var number = decimalPoint.Choose(typed, withPoint, withComma, isSettled) ?? (isWhole ? null : NumberSpellings.Plain(typed));
        return (number, number is null ? FormattableString.Invariant($"{Spelling.Quote(typed)} is ambiguous: it may be {withPoint} or {withComma}; write the one that is meant") : null);
    }

    /// <summary>A choice between two ways of writing, with an example of each way that the input is seen to use.</summary>
    private sealed class Convention
    {
        private string? example;
        private string? counterExample;

        public bool? Given { get; set; }

        public bool WasNeeded { get; private set; }

        public (string, string)? Conflict => example is not null && counterExample is not null ? (example, counterExample) : null;

        public T? Choose<T>(string typed, T? ifHolds, T? ifNot, bool isSettled)
            where T : struct
        {
            if (Given is { } given)
            {
                return given ? ifHolds : ifNot;
            }

            if (ifHolds is null || ifNot is null)
            {
                example ??= ifNot is null ? typed : null;
                counterExample ??= ifHolds is null ? typed : null;
                return ifHolds ?? ifNot;
            }

            WasNeeded = true;
            return (isSettled, example, counterExample) switch
            {
                (false, _, _) or (_, not null, null) => ifHolds,
                (_, null, not null) => ifNot,
                _ => null,
            };
        }
    }
}
