using System.CommandLine;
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

    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "Sends nothing. Asks the worker at --url what the import would add, change and withdraw, and whose work would move.",
    };

    public ImportCommand()
        : base("import", "Sends a whole firm in place of what the worker knew; pins and what only the board has stated stay. "
            + "Needs ConnectionStrings__RabbitMq.")
    {
        Add(firm);
        Add(previous);
        Add(dryRun);
        input.AddTo(this);
        sending.AddTo(this);
        SetAction(RunAsync);
    }

    private async Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var (path, options) = (parsed.GetRequiredValue(firm), input.Of(parsed));
        var read = FirmFile.Read(path, options);
        var starting = parsed.GetValue(previous) is { } plan ? ScheduleFile.Read(plan, read, options) : read.StartingAssignments;
        var events = Sending.Check([ImportMessage.Of(read with { StartingAssignments = starting })], _ => path);
        if (parsed.GetValue(dryRun))
        {
            using var worker = sending.Worker.Connect(parsed);
            await DryRun.RunAsync(worker, events[0], cancellation);
            return;
        }

        var contents = $"{ChangeText.Count(read.Auditors.Count(auditor => !auditor.Mock), "auditor")}, {ChangeText.Count(read.Engagements.Count, "engagement")} "
            + $"and {ChangeText.Count(read.Engagements.Sum(engagement => engagement.Tasks.Count), "task")}";
        await sending.RunAsync(parsed, events, $"{contents} as {events[0].Event.Source}/{events[0].Event.Id}", cancellation);
    }
}
