using System.CommandLine;
using Rescheduling.Contracts;
using Rescheduling.Files;

namespace Rescheduling.Worker.Commands;

/// <summary>Where a schedule goes. Its summary keeps out of the way of a schedule on standard output.</summary>
internal sealed class ScheduleOutput
{
    private readonly Option<string?> file = new("--out")
    {
        Description = "The file to write: .json, .csv or .xlsx. [default: JSON on standard output]",
        HelpName = "FILE",
    };

    public void AddTo(Command command) => command.Add(file);

    public string PathIn(ParseResult parsed) => parsed.GetValue(file) ?? StandardOutput.Name;

    /// <summary>Refuses a file that cannot be written before any work is done.</summary>
    public FileFormat Prepare(ParseResult parsed)
    {
        var path = PathIn(parsed);
        if (!StandardOutput.IsNamedBy(path))
        {
            OutputFile.CheckWritable(path);
        }

        return FileFormats.ToWrite(path) ?? FileFormat.Json;
    }

    public void Write(ParseResult parsed, Schedule schedule, Firm firm, string summary)
    {
        var path = PathIn(parsed);
        if (StandardOutput.IsNamedBy(path))
        {
            StandardOutput.Write(ScheduleFile.ToBytes(FileFormat.Json, schedule, firm));
            Console.Error.Write(summary);
        }
        else
        {
            ScheduleFile.Write(path, schedule, firm);
            Console.WriteLine($"{summary}Wrote {path}.");
        }
    }
}
