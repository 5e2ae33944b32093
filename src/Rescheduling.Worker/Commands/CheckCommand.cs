using System.CommandLine;
using Rescheduling.Domain.Scoring;
using Rescheduling.Files;

namespace Rescheduling.Worker.Commands;

internal sealed class CheckCommand : Command
{
    private readonly ProblemOptions problemOptions = new();
    private readonly Argument<string> schedule = new("SCHEDULE") { Description = "The plan to score: JSON, CSV or a workbook." };
    private readonly Option<bool> all = new("--all") { Description = "Lists every finding, not the first ten of each kind." };
    private readonly Option<bool> strict = new("--strict") { Description = "Exits with status 1 if the plan breaks a hard rule." };

    public CheckCommand()
        : base("check", "Scores any plan: availability violations, double bookings, unfamiliar assignments, substitutions, hires and cost.")
    {
        problemOptions.AddTo(this);
        Add(schedule);
        Add(all);
        Add(strict);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var problem = problemOptions.Read(parsed);
        var score = PlanScore.Of(problem, ScheduleFile.Read(parsed.GetRequiredValue(schedule), problem.Firm, problemOptions.Input.Of(parsed)));
        Console.Write(PlanSummary.OfCheck(problem, score, parsed.GetValue(all)));
        return parsed.GetValue(strict) && score.Findings.Count > 0 ? 1 : 0;
    }
}
