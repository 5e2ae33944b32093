using System.Globalization;

namespace Rescheduling.TestFirms;

internal static class Dates
{
    /// <summary>Reads <c>2027-09-06</c>, or <c>Mon 6 Sep</c> in 2027, where a wrong weekday is an error.</summary>
    public static DateOnly Day(string text) => char.IsDigit(text[0])
        ? DateOnly.ParseExact(text, "O", CultureInfo.InvariantCulture)
        : DateOnly.ParseExact($"{text} 2027", "ddd d MMM yyyy", CultureInfo.InvariantCulture);

    public static string Text(DateOnly day) => day.ToString("ddd d MMM", CultureInfo.InvariantCulture);
}
