using System.CommandLine;
using System.Text;
using Rescheduling.Files;
using Rescheduling.Files.Text;

namespace Rescheduling.Worker.Commands;

/// <summary>The flags of every command that reads a firm or a schedule.</summary>
internal sealed class InputOptions
{
    private const string DayFirst = "day-first";

    private readonly Option<string?> dates = new Option<string?>("--dates")
    {
        Description = "How to read a date such as 01/02/2027, where the file's other dates do not tell.",
    }.AcceptOnlyFromAmong(DayFirst, "month-first");

    private readonly Option<Encoding?> encoding = new("--encoding")
    {
        Description = "The code page of text that is not Unicode, such as windows-1250.",
        HelpName = "NAME",
        CustomParser = result => OptionValues.Parse(result, TextEncodings.Find, "the name of an encoding, such as windows-1250"),
    };

    public void AddTo(Command command)
    {
        command.Add(dates);
        command.Add(encoding);
    }

    public ReadOptions Of(ParseResult parsed) => new()
    {
        DateOrder = parsed.GetValue(dates) is { } order ? order == DayFirst ? DateOrder.DayFirst : DateOrder.MonthFirst : null,
        Encoding = parsed.GetValue(encoding),
        OnWarning = warning => Console.Error.WriteLine($"warning: {warning}"),
    };
}
