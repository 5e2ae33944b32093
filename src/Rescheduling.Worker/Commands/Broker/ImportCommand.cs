using System.CommandLine;
using System.Text.Json;
using Rescheduling.Contracts;
using Rescheduling.Files;

namespace Rescheduling.Worker.Commands.Broker;

internal sealed class ImportCommand : Command
{
    private readonly Argument<string> firm = OptionValues.Firm();
    private readonly InputOptions input = new();
    private readonly Sending sending = new();

    private readonly Option<string?> previous = new("--previous")
    {
        Description = "A plan made elsewhere: JSON, CSV or a workbook. Each partition that has no version yet starts from it.",
        HelpName = "SCHEDULE",
    };

    public ImportCommand()
        : base("import", "Sends a whole firm to the worker, in place of what it knew; pins stay. Needs ConnectionStrings__RabbitMq.")
    {
        Add(firm);
        Add(previous);
        input.AddTo(this);
        sending.AddTo(this);
        SetAction(RunAsync);
    }

    private Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var (path, options) = (parsed.GetRequiredValue(firm), input.Of(parsed));
        var read = FirmFile.Read(path, options);
        var starting = parsed.GetValue(previous) is { } plan ? ScheduleFile.Read(plan, read, options) : read.StartingAssignments;

        // Each import has an id of its own, since the same file may have to undo later events.
        var import = new FirmImported { Source = "import", Id = Guid.CreateVersion7().ToString(), Data = read with { Today = null, StartingAssignments = starting } };
        var events = Sending.Check([JsonSerializer.SerializeToUtf8Bytes(import, ContractJson.Options)], _ => path);
        var contents = $"{ChangeText.Count(read.Auditors.Count(auditor => !auditor.Mock), "auditor")}, {ChangeText.Count(read.Engagements.Count, "engagement")} "
            + $"and {ChangeText.Count(read.Engagements.Sum(engagement => engagement.Tasks.Count), "task")}";
        return sending.RunAsync(parsed, events, $"{contents} as {import.Source}/{import.Id}", cancellation);
    }
}
