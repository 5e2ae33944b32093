using System.Globalization;
using System.Text.RegularExpressions;

namespace Rescheduling.Files.Text;

/// <summary>The ways to write a date. None depends on the host's culture or time zone.</summary>
internal static partial class DateSpellings
{
    /// <summary>Splits off a time of day. Its offset is dropped, since a date is the one written.</summary>
    public static (string Date, bool IsMidnight) WithoutTime(string text) => TimeOfDay().Match(text) is { Success: true } time
        ? (text[..time.Index], Midnight().IsMatch(time.Groups["clock"].ValueSpan))
        : (text, true);

    public static DateOnly? Iso(string text) => DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;

    /// <summary>The spellings that can mean only one day: the year first, or the month by name.</summary>
    public static DateOnly? Unambiguous(string text)
    {
        var match = YearFirst().Match(text) is { Success: true } yearFirst ? yearFirst : MonthByName().Match(text);
        if (!match.Success)
        {
            return null;
        }

        var month = match.Groups["month"].Value;
        var number = char.IsAsciiDigit(month[0])
            ? Number(match, "month")
            : 1 + Array.FindIndex(CultureInfo.InvariantCulture.DateTimeFormat.MonthNames, name => name.StartsWith(month, StringComparison.OrdinalIgnoreCase));
        return Date(Year(match), number, Number(match, "day"));
    }

    /// <summary>Both readings of a date such as 01/02/2027; an impossible one is null.</summary>
    public static (DateOnly? DayFirst, DateOnly? MonthFirst) WithYearLast(string text) => YearLast().Match(text) is { Success: true } match
        ? (Date(Year(match), Number(match, "second"), Number(match, "first")), Date(Year(match), Number(match, "first"), Number(match, "second")))
        : (null, null);

    /// <summary>A spreadsheet's count of days. Only those from 1954 on, so that a year or an amount is not taken for one.</summary>
    public static DateOnly? Serial(string text, DateOnly dayZero) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var days) && double.IsInteger(days) && days is (>= 20_000 and < 110_000) or 2_958_465
            ? DateOnly.FromDayNumber(Math.Min(DateOnly.MaxValue.DayNumber, dayZero.DayNumber + (int)days))
            : null;

    private static int Number(Match match, string group) => int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    private static int Year(Match match) => Number(match, "year") + (match.Groups["year"].Length > 2 ? 0 : Number(match, "year") < 70 ? 2000 : 1900);

    private static DateOnly? Date(int year, int month, int day) =>
        year >= 1 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new DateOnly(year, month, day) : null;

    [GeneratedRegex(@"(T|,? +)(?<clock>[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)?( ?[AP]M)?) ?(Z|UTC|GMT|[+-][0-9]{2}(:?[0-9]{2})?)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TimeOfDay();

    [GeneratedRegex("^([0:.,]+|12[0:.,]+ ?AM)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Midnight();

    [GeneratedRegex(@"^(?<year>[0-9]{4})([-/.] ?(?<month>[0-9]{1,2})[-/.] ?(?<day>[0-9]{1,2})\.?|(?<month>[0-9]{2})(?<day>[0-9]{2}))$")]
    private static partial Regex YearFirst();

    [GeneratedRegex("^(?<first>[0-9]{1,2})[-/.] ?(?<second>[0-9]{1,2})[-/.] ?(?<year>[0-9]{4}|[0-9]{2})$")]
    private static partial Regex YearLast();

    [GeneratedRegex(
        @"^((mon|tue|wed|thu|fri|sat|sun)[a-z]*[ ,.]+)?((?<day>[0-9]{1,2})(st|nd|rd|th)?[-/. ]*(?<month>[a-z]{3,9})[-/., ]*|(?<month>[a-z]{3,9})[-/. ]+(?<day>[0-9]{1,2})(st|nd|rd|th)?[-/, ]+)(?<year>[0-9]{4}|[0-9]{2})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MonthByName();
}
