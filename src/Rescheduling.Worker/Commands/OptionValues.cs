using System.CommandLine;
using System.CommandLine.Parsing;
using Rescheduling.Domain.Validation;
using Rescheduling.Files.Text;

namespace Rescheduling.Worker.Commands;

/// <summary>Arguments and flags that several commands share.</summary>
internal static class OptionValues
{
    public static Argument<string> Firm() => new("FIRM") { Description = "A JSON file, an .xlsx workbook or a folder of CSV files." };

    public static Option<DateOnly?> Today() => new("--today")
    {
        Description = "The day to plan from, as YYYY-MM-DD. [default: the firm's own, else the date in UTC]",
        HelpName = "DATE",
        CustomParser = result => Parse(result, text => DateSpellings.Iso(text) is { } day && day >= Limits.FirstDate && day <= Limits.LastDate ? day : (DateOnly?)null, "a date such as 2027-07-01"),
    };

    public static Option<string?> Previous() => new("--previous")
    {
        Description = "The schedule to update: JSON, CSV or a workbook. Its finished and running work stays, and changes to the rest have a cost.",
        HelpName = "SCHEDULE",
    };

    /// <summary>Reports a usage error where the parser gives null.</summary>
    public static T? Parse<T>(ArgumentResult result, Func<string, T?> parse, string expected)
    {
        var text = result.Tokens[^1].Value;
        var value = parse(text);
        if (value is null)
        {
            result.AddError($"{(result.Parent as OptionResult)?.Option.Name} needs {expected}, but is {Spelling.Quote(text)}.");
        }

        return value;
    }
}
