using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Planning;
using Rescheduling.Solver;

namespace Rescheduling.Domain.Tests;

/// <summary>A firm's plan, which has passed the validator, and how it differs from the one before.</summary>
internal sealed record Plan(FirmBuilder Firm, PlanningProblem Problem, IReadOnlyList<Assignment> Previous, Schedule Schedule)
{
    // These firms are proven optimal at once; the budget only matters on a stalled machine.
    private static readonly TimeSpan Ample = TimeSpan.FromSeconds(60);

    public ScheduleCost Cost => Schedule.Cost;

    /// <summary>Each assignment as <c>acme/audit: eva, Mon 6 Sep to Fri 10 Sep, 40 h</c>.</summary>
    public string[] Rows => [.. Schedule.Assignments.Select(row => FormattableString.Invariant(
        $"{TaskKey.Of(row)}: {row.AuditorId}, {Text(row.Start)} to {Text(row.End)}, {row.Hours} h"))];

    public string[] Auditors => [.. Schedule.Assignments.Select(row => row.AuditorId)];

    public IReadOnlyList<AssignmentChange> Changes => ScheduleDiff.Changes(Problem, Previous, Schedule);

    public IReadOnlyList<string> Affected => ScheduleDiff.AffectedAuditors(Problem, Changes);

    public static Plan Of(FirmBuilder firm, params Assignment[] previous) => Solve(firm, previous, false, Ample);

    /// <summary>A plan that the test dictates, whether or not a solver would choose it.</summary>
    public static Plan Dictated(FirmBuilder firm, Assignment[] previous, Assignment[] planned, bool fromScratch = false)
    {
        var problem = ProblemOf(firm, previous, fromScratch);
        return Validated(new Plan(firm, problem, previous, Schedules.Describe(problem, [.. planned.Select(Work.Of)], lowerBound: 0)));
    }

    public static PlanningProblem ProblemOf(FirmBuilder firm, IReadOnlyList<Assignment>? previous = null, bool fromScratch = false) =>
        new(firm.Build(), firm.Build().Today!.Value, previous, fromScratch);

    public static Assignment Row(string name, string client, string start = "Mon 6 Sep", string end = "Fri 10 Sep", double hours = 40, string task = "audit") =>
        new() { EngagementId = FirmBuilder.IdOf(client), TaskId = task, AuditorId = FirmBuilder.IdOf(name), Start = Day(start), End = Day(end), Hours = hours };

    public Plan Then(Func<FirmBuilder, FirmBuilder> news, bool fromScratch = false, TimeSpan? budget = null) =>
        Solve(news(Firm), Schedule.Assignments, fromScratch, budget ?? Ample);

    private static Plan Solve(FirmBuilder firm, IReadOnlyList<Assignment> previous, bool fromScratch, TimeSpan budget)
    {
        var problem = ProblemOf(firm, previous, fromScratch);
        return Validated(new Plan(firm, problem, previous, Planner.Plan(problem, new SolveOptions { Budget = budget, Threads = 1 })));
    }

    private static Plan Validated(Plan plan)
    {
        Assert.Empty(ScheduleValidator.Faults(plan.Problem, plan.Schedule));
        return plan;
    }
}
