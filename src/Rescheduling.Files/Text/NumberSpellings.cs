using System.Globalization;
using System.Text.RegularExpressions;

namespace Rescheduling.Files.Text;

/// <summary>The ways to write a number. None depends on the host's culture.</summary>
internal static partial class NumberSpellings
{
    public static double? Plain(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;

    /// <summary>The readings with a decimal point and with a decimal comma; an impossible one is null.</summary>
    public static (double? Point, double? Comma) Readings(string text)
    {
        var signed = Names.Plain(text).Replace('−', '-').Replace('–', '-') switch
        {
            ['(', .. var inner, ')'] => "-" + inner,
            [.. var digits, '-'] => "-" + digits,
            var other => other,
        };
        return (WithPoint(signed), WithPoint(string.Concat(signed.Select(symbol => symbol switch { '.' => ',', ',' => '.', _ => symbol }))));
    }

    private static double? WithPoint(string text) => Plain(Grouped().IsMatch(text) ? GroupMark().Replace(text, "") : text);

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}([, '’][0-9]{3})+(\.[0-9]*)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex("[, '’]")]
    private static partial Regex GroupMark();
}
