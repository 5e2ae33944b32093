using Rescheduling.Domain.Advice;
using Rescheduling.Domain.Planning;
using Rescheduling.Solver;

namespace Rescheduling.Domain.Tests.Advice;

public sealed class HiringAdviceTests
{
    [Fact]
    public void A_full_plan_needs_no_hire() => Assert.Empty(AdviceFor(new FirmBuilder().Auditor("Eva").Engagement("Acme")).Hires);

    [Fact]
    public void One_hire_at_the_nearest_office_covers_tasks_in_turn_and_joins_as_late_as_possible()
    {
        var firm = new FirmBuilder().Engagement("Acme", to: "Fri 1 Oct", at: FirmBuilder.Plzen).Task("Acme", "review");

        var hire = Assert.Single(AdviceFor(firm).Hires);

        Assert.Equal(("Senior", "plzen", Day("Mon 20 Sep"), 2), (hire.Level, hire.Office, hire.FirstDay, hire.Covers.Count));
    }

    [Fact]
    public void Tasks_in_one_week_need_a_hire_each_beyond_the_listed_mock_auditors() =>
        Assert.Equal(2, AdviceFor(new FirmBuilder().Mock("Someone").Engagement("Acme").Engagement("Birch").Engagement("Cedar")).Hires.Count);

    [Fact]
    public void Tasks_that_no_hire_can_help_say_what_would()
    {
        var firm = new FirmBuilder().Auditor("Eva").Away("Eva", "Tue 7 Sep")
            .Engagement("Acme").Pin("Acme", "Eva")
            .Engagement("Birch", hours: 48)
            .Engagement("Cedar", "Mon 30 Aug", "Fri 3 Sep")
            .Engagement("Dune").Pin("Dune", start: "Wed 8 Sep");

        var advice = AdviceFor(firm);

        Assert.Empty(advice.Hires);
        Assert.Equal(
            [
                "Only Eva may do it. Unpin it or require someone else.",
                "Its 48 hours do not fit what is left of its phase, even full time. Splitting it may help.",
                "Its phase ended on 3 Sep 2027.",
                "A full-time auditor could not start it on 8 Sep 2027 and finish in its phase. Change or unpin the start.",
            ],
            advice.BeyondHiring.OrderBy(task => task.EngagementId).Select(task => task.Detail));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_hires_make_a_legal_plan_in_which_only_tasks_beyond_hiring_stay_unstaffed(int seed)
    {
        var firm = SyntheticFirm.Make("tiny", seed, load: 1.5);
        firm = firm with { Auditors = [.. firm.Auditors.Take(3)] };
        var plan = Planner.Plan(new PlanningProblem(firm, SyntheticFirm.Today), new SolveOptions { Budget = TimeSpan.FromMilliseconds(100), Threads = 1 });

        var advice = HiringAdvice.For(firm, SyntheticFirm.Today, plan);

        var hired = advice.Hires.Select((hire, index) => new Auditor { Id = $"new{index}", Level = hire.Level, Office = hire.Office, AuditType = hire.AuditType, FirstDay = hire.FirstDay });
        var theirWork = advice.Hires.SelectMany((hire, index) => hire.Covers.Select(task =>
            new Work(new TaskKey(task.EngagementId, task.TaskId), $"new{index}", task.Start, task.End, Minutes.FromHours(task.Hours))));
        var problem = new PlanningProblem(firm with { Auditors = [.. firm.Auditors, .. hired] }, SyntheticFirm.Today);
        var covered = Schedules.Describe(problem, [.. plan.Assignments.Select(Work.Of), .. theirWork], lowerBound: long.MinValue);
        Assert.NotEmpty(advice.Hires);
        Assert.Empty(ScheduleValidator.Faults(problem, covered));
        Assert.Equal(advice.BeyondHiring.Count, covered.Unstaffed.Count);
    }

    private static HiringAdvice AdviceFor(FirmBuilder firm) => HiringAdvice.For(firm.Build(), FirmBuilder.Monday, Plan.Of(firm).Schedule);
}
