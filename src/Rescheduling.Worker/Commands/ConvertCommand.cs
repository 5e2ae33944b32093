using System.CommandLine;
using Rescheduling.Contracts;
using Rescheduling.Files;

namespace Rescheduling.Worker.Commands;

internal sealed class ConvertCommand : Command
{
    private readonly Argument<string> firm = OptionValues.Firm();
    private readonly InputOptions input = new();

    private readonly Option<string> output = new("--out")
    {
        Description = "A name that ends with .json or .xlsx, any other name for a folder of CSV files, or - for JSON on standard output.",
        HelpName = "FILE",
        Required = true,
    };

    public ConvertCommand()
        : base("convert", "Checks a firm and writes it as JSON, a workbook or a folder of CSV files.")
    {
        Add(firm);
        Add(output);
        input.AddTo(this);
        SetAction(parsed => Write(parsed.GetRequiredValue(output), FirmFile.Read(parsed.GetRequiredValue(firm), input.Of(parsed))));
    }

    public static void Write(string path, Firm firm)
    {
        if (StandardOutput.IsNamedBy(path))
        {
            StandardOutput.Write(ContractJson.ToFile(firm));
            return;
        }

        FirmFile.Write(path, firm);
        Console.WriteLine($"Wrote {path}: {firm.Auditors.Count:N0} auditors, {firm.Engagements.Count:N0} engagements, {firm.Engagements.Sum(engagement => engagement.Tasks.Count):N0} tasks.");
    }
}
