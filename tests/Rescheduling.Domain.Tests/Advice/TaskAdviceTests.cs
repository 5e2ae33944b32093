using Rescheduling.Domain.Advice;
using Rescheduling.Domain.Planning;
using Rescheduling.Solver;
using static Rescheduling.Domain.Tests.Plan;

namespace Rescheduling.Domain.Tests.Advice;

public sealed class TaskAdviceTests
{
    private static readonly FirmBuilder EvaAndBob = new FirmBuilder().Auditor("Eva", knows: "Acme").Auditor("Bob", office: "plzen").Engagement("Acme");

    [Fact]
    public void The_cost_is_listed_by_rule_and_staying_costs_no_change()
    {
        var explanation = Explain(EvaAndBob, Row("Bob", "Acme"));

        Assert.Equal(TaskState.Planned, explanation.State);
        Assert.Equal(new ScheduleCost { Travel = 84, Unfamiliar = 300, WarmUp = 100, Total = 484 }, explanation.Cost);
    }

    [Fact]
    public void A_free_colleague_pays_for_a_change_at_short_notice()
    {
        var bob = Assert.Single(Explain(EvaAndBob, Row("Eva", "Acme")).Alternatives);

        Assert.Equal(new ScheduleCost { Travel = 84, Unfamiliar = 300, WarmUp = 100, Change = 6000, Total = 6484 }, bob.Cost);
        Assert.Equal(6384, bob.ExtraCost);
        Assert.Empty(bob.Displaces);
    }

    [Fact]
    public void A_busy_colleague_displaces_work_onto_the_auditor_who_is_freed()
    {
        var bob = Assert.Single(Explain(EvaAndBob.Engagement("Birch"), Row("Eva", "Acme"), Row("Bob", "Birch")).Alternatives);

        var displaced = Assert.Single(bob.Displaces);
        Assert.Equal(("birch", "bob", "eva"), (displaced.EngagementId, displaced.Before.AuditorId, displaced.After?.AuditorId));
        Assert.Equal(12_300, bob.ExtraCost);
    }

    [Fact]
    public void Displaced_work_with_nowhere_to_go_costs_an_unstaffed_task()
    {
        var bob = Assert.Single(Explain(EvaAndBob.Engagement("Birch").Pin("Birch", "Bob"), Row("Eva", "Acme"), Row("Bob", "Birch")).Alternatives);

        Assert.Null(Assert.Single(bob.Displaces).After);
        Assert.Equal(211_900, bob.ExtraCost);
    }

    [Fact]
    public void Everyone_else_has_the_rule_that_bars_them()
    {
        var firm = EvaAndBob.ChangeAuditor("Bob", bob => bob with { MaxTravelKm = 50 })
            .Auditor("Ida", "Junior").Auditor("Max").Exclude("Max", "Acme").Auditor("Ann").Away("Ann", "Tue 7 Sep")
            .Auditor("Leo").Leaves("Leo", "Fri 3 Sep").Auditor("Far", office: "brno");

        Assert.Equal(
            [
                new("bob", BarringRule.TravelLimit, "The client is 84 km away; the limit is 50 km."),
                new("ida", BarringRule.Level, "Junior may not stand in for Senior."),
                new("max", BarringRule.Excluded, "Excluded from this engagement."),
                new("ann", BarringRule.Availability, "Has 32 of the 40 hours needed by 10 Sep 2027."),
                new BarredAuditor("leo", BarringRule.Availability, "Last working day is 3 Sep 2027."),
            ],
            Explain(firm, Row("Eva", "Acme")).Barred);
    }

    [Fact]
    public void A_pin_bars_all_others() => Assert.Equal(
        [new BarredAuditor("bob", BarringRule.AnotherRequired, "Only Eva may do it.")], Explain(EvaAndBob.Pin("Acme", "Eva"), Row("Eva", "Acme")).Barred);

    [Fact]
    public void Running_work_costs_nothing_and_others_could_take_over_its_rest()
    {
        var explanation = Explain(EvaAndBob.Today("Thu 9 Sep"), Row("Eva", "Acme"));

        Assert.Equal((TaskState.Running, 0), (explanation.State, explanation.Cost.Total));
        Assert.Equal(new Booking { AuditorId = "bob", Start = Day("Thu 9 Sep"), End = Day("Fri 10 Sep"), Hours = 16 }, Assert.Single(explanation.Alternatives).Booking);
    }

    [Fact]
    public void Work_that_two_are_running_could_be_taken_over_from_both()
    {
        var firm = EvaAndBob.Auditor("Mia").Window("Acme", "Mon 6 Sep", "Fri 17 Sep").Today("Wed 8 Sep").Leaves("Eva", "Wed 8 Sep");

        var explanation = Explain(firm, Row("Eva", "Acme", end: "Wed 8 Sep", hours: 24), Row("Bob", "Acme", "Tue 7 Sep", "Wed 8 Sep", 16));

        var mia = Assert.Single(explanation.Alternatives).Booking;
        Assert.Equal((TaskState.Running, "mia", 16), (explanation.State, mia.AuditorId, mia.Hours));
        Assert.Empty(explanation.Barred);
    }

    [Fact]
    public void An_auditor_who_works_on_cannot_also_do_the_rest()
    {
        var firm = EvaAndBob.Today("Tue 7 Sep").Leaves("Eva", "Wed 8 Sep");

        var explanation = Explain(firm, Row("Eva", "Acme", end: "Wed 8 Sep", hours: 24), Row("Bob", "Acme", "Tue 7 Sep", "Wed 8 Sep", 16));

        Assert.Equal("Already works on it on every day that they have left in its phase.", Assert.Single(explanation.Barred).Detail);
    }

    [Fact]
    public void Finished_work_has_no_alternatives()
    {
        var explanation = Explain(EvaAndBob.Today("Mon 13 Sep"), Row("Eva", "Acme"));

        Assert.Equal(TaskState.Finished, explanation.State);
        Assert.Empty(explanation.Alternatives);
        Assert.Equal(BarringRule.Finished, Assert.Single(explanation.Barred).Rule);
    }

    [Fact]
    public void An_unstaffed_task_has_its_reason_and_what_staffing_it_would_displace()
    {
        var explanation = Explain(new FirmBuilder().Auditor("Eva").Engagement("Acme").Engagement("Birch"), Row("Eva", "Birch"));

        Assert.Equal((TaskState.Unstaffed, UnstaffedReason.NoCapacity, 200_000), (explanation.State, explanation.Unstaffed!.Reason, explanation.Cost.Total));
        Assert.Equal("birch", Assert.Single(Assert.Single(explanation.Alternatives).Displaces).EngagementId);
    }

    [Fact]
    public void An_unknown_task_has_no_explanation() => Assert.Null(TaskAdvice.Explain(EvaAndBob.Build(), FirmBuilder.Monday, [], new TaskKey("acme", "other")));

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 0)]
    [InlineData(3, 25)]
    public void Each_alternative_is_a_legal_plan_that_costs_exactly_what_is_said(int seed, int daysLater)
    {
        var firm = SyntheticFirm.Make("tiny", seed, load: 1.5);
        var options = new SolveOptions { Budget = TimeSpan.FromMilliseconds(100), Threads = 1 };
        var first = Planner.Plan(new PlanningProblem(firm, SyntheticFirm.Today), options);
        var today = SyntheticFirm.Today.AddDays(daysLater);
        var plan = Planner.Plan(new PlanningProblem(firm, today, first.Assignments), options).Assignments;
        var problem = new PlanningProblem(firm, today, plan);
        var planned = Schedules.PlannedWork(problem, plan);
        var explanations = problem.OpenTasks.Select(task => TaskAdvice.Explain(firm, today, plan, task.Key)!).ToList();

        Assert.Contains(explanations.SelectMany(explanation => explanation.Alternatives), alternative => alternative.Displaces.Count > 0);
        foreach (var (explanation, alternative) in explanations.SelectMany(explanation => explanation.Alternatives.Select(alternative => (explanation, alternative))))
        {
            var moves = alternative.Displaces.ToDictionary(other => new TaskKey(other.EngagementId, other.TaskId), other => other.After);
            moves.Add(new TaskKey(explanation.EngagementId, explanation.TaskId), alternative.Booking);
            var placed = moves.Where(move => move.Value is not null)
                .Select(move => new Work(move.Key, move.Value!.AuditorId, move.Value.Start, move.Value.End, Minutes.FromHours(move.Value.Hours)));
            var changed = Schedules.Describe(problem, [.. planned.Where(work => !moves.ContainsKey(work.Task)), .. placed], lowerBound: long.MinValue);

            Assert.Empty(ScheduleValidator.Faults(problem, changed));
            Assert.Equal(changed.Cost.Total - PlanCost.Of(problem, planned).Total, alternative.ExtraCost);
        }
    }

    private static TaskExplanation Explain(FirmBuilder firm, params Assignment[] plan) =>
        TaskAdvice.Explain(firm.Build(), firm.Build().Today!.Value, plan, new TaskKey("acme", "audit"))!;
}
