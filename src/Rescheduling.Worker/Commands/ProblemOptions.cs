using System.CommandLine;
using Rescheduling.Domain.Planning;
using Rescheduling.Files;

namespace Rescheduling.Worker.Commands;

/// <summary>A firm, a day and a previous schedule, as <c>plan</c> and <c>check</c> take them.</summary>
internal sealed class ProblemOptions
{
    private readonly Argument<string> firm = OptionValues.Firm();
    private readonly Option<string?> previous = OptionValues.Previous();
    private readonly Option<DateOnly?> today = OptionValues.Today();

    public InputOptions Input { get; } = new();

    public void AddTo(Command command)
    {
        command.Add(firm);
        command.Add(previous);
        command.Add(today);
        Input.AddTo(command);
    }

    public bool IsTheFirm(ParseResult parsed, string path) => parsed.GetRequiredValue(firm) is { Length: > 0 } own && Path.GetFullPath(own) == Path.GetFullPath(path);

    public PlanningProblem Read(ParseResult parsed)
    {
        var options = Input.Of(parsed) with { Today = parsed.GetValue(today) };
        var read = FirmFile.Read(parsed.GetRequiredValue(firm), options);
        var before = parsed.GetValue(previous) is { } path ? ScheduleFile.Read(path, read, options) : read.StartingAssignments;
        return new PlanningProblem(read, read.Today ?? DateOnly.FromDateTime(DateTime.UtcNow), before);
    }
}
