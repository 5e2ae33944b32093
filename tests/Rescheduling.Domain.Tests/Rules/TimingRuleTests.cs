using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Tests.Rules;

public class EarlinessTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 2)]
    [InlineData(100, 100)]
    [InlineData(220, 138)] // Exactly 137.5.
    [InlineData(900, 180)]
    public void The_lost_reward_grows_hyperbolically_and_rounds_half_up(int days, long cost) => Assert.Equal(cost, Earliness.Cost(new Policy(), days));

    [Fact]
    public void The_short_task_goes_first_so_that_both_start_early()
    {
        var plan = Plan.Of(new FirmBuilder().Auditor("Eva").Engagement("Acme", to: "Fri 24 Sep").Engagement("Birch", to: "Fri 24 Sep", hours: 8));

        Assert.Equal(["acme/audit: eva, Tue 7 Sep to Mon 13 Sep, 40 h", "birch/audit: eva, Mon 6 Sep to Mon 6 Sep, 8 h"], plan.Rows);
    }
}

public class WarmUpTests
{
    private static readonly FirmBuilder TwoTasks = new FirmBuilder().Auditor("Eva").Auditor("Bob").Engagement("Acme", hours: 8).Task("Acme", "review", 8);

    [Fact]
    public void One_auditor_does_both_tasks_rather_than_two_warm_up()
    {
        var plan = Plan.Of(TwoTasks);

        Assert.Single(plan.Auditors.Distinct());
        Assert.Equal(100, plan.Cost.WarmUp);
    }

    [Fact]
    public void Without_a_price_on_it_both_start_at_once() => Assert.Equal(["bob", "eva"], Plan.Of(TwoTasks.Policy(new() { WarmUp = 0 })).Auditors.Order());

    [Fact]
    public void Finished_work_has_warmed_its_auditor_up()
    {
        var plan = Plan.Of(TwoTasks.Today("Tue 7 Sep"), Plan.Row("Bob", "Acme", end: "Mon 6 Sep", hours: 8));

        Assert.Equal(["bob", "bob"], plan.Auditors);
        Assert.Equal(0, plan.Cost.WarmUp);
    }
}

public class ChangePenaltyTests
{
    private static readonly FirmBuilder Firm = new FirmBuilder().Auditor("Eva").Auditor("Bob").Engagement("Acme", to: "Thu 30 Sep", hours: 8);

    [Theory]
    [InlineData("Mon 20 Sep", "Eva", "Mon 20 Sep", 0)]
    [InlineData("Mon 20 Sep", "Eva", "Tue 21 Sep", 500)]
    [InlineData("Mon 20 Sep", "Bob", "Tue 21 Sep", 2_000)]
    [InlineData("Mon 20 Sep", null, "Mon 20 Sep", 2_000)]
    [InlineData("Fri 17 Sep", "Eva", "Tue 21 Sep", 1_500)]
    [InlineData("Fri 17 Sep", "Bob", "Fri 17 Sep", 6_000)]
    public void A_change_costs_by_its_kind_and_more_within_two_weeks(string announced, string? auditor, string start, long cost)
    {
        var plan = Plan.Dictated(Firm, [OneDay("Eva", announced)], auditor is null ? [] : [OneDay(auditor, start)]);

        Assert.Equal(cost, plan.Cost.Change);
    }

    [Fact]
    public void A_gain_below_the_penalty_changes_nothing_unless_planned_from_scratch()
    {
        var plan = Plan.Of(Firm, OneDay("Eva", "Mon 20 Sep"));
        var fresh = plan.Then(firm => firm, fromScratch: true);

        Assert.Empty(plan.Changes);
        Assert.Equal((Day("Mon 6 Sep"), 0), (Assert.Single(fresh.Schedule.Assignments).Start, fresh.Cost.Change));
    }

    [Fact]
    public void A_task_moves_in_time_rather_than_to_another_auditor() =>
        Assert.Equal(["acme/audit: eva, Tue 7 Sep to Tue 7 Sep, 8 h"], Plan.Of(Firm.Away("Eva", "Mon 6 Sep"), OneDay("Eva", "Mon 6 Sep")).Rows);

    private static Assignment OneDay(string name, string day) => Plan.Row(name, "Acme", day, day, hours: 8);
}
