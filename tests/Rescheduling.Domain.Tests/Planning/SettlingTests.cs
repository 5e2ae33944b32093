namespace Rescheduling.Domain.Tests.Planning;

public class SettlingTests
{
    private static readonly FirmBuilder Thursday = new FirmBuilder().Today("Thu 9 Sep").Auditor("Eva").Auditor("Bob").Engagement("Acme", to: "Fri 17 Sep");
    private static readonly Assignment EvasWeek = Plan.Row("Eva", "Acme");

    [Fact]
    public void Finished_work_stays_whatever_is_learnt_later_and_costs_nothing()
    {
        var plan = Plan.Of(Thursday.Today("Mon 13 Sep").Away("Eva", "Tue 7 Sep").Exclude("Eva", "Acme"), EvasWeek);

        Assert.Equal([EvasWeek], plan.Schedule.Assignments);
        Assert.Equal(0, plan.Cost.Total);
    }

    [Fact]
    public void Hours_added_to_a_finished_task_are_planned_as_further_work()
    {
        var plan = Plan.Of(Thursday.Today("Mon 13 Sep").ChangeTask("Acme", task => task with { Hours = 48 }), EvasWeek);

        Assert.Equal(["acme/audit: eva, Mon 6 Sep to Fri 10 Sep, 40 h", "acme/audit: eva, Mon 13 Sep to Mon 13 Sep, 8 h"], plan.Rows);
    }

    [Fact]
    public void Running_work_keeps_its_auditor_and_its_end_follows_the_calendar() =>
        Assert.Equal(["acme/audit: eva, Mon 6 Sep to Mon 13 Sep, 40 h"], Plan.Of(Thursday.Away("Eva", "Thu 9 Sep"), EvasWeek).Rows);

    [Fact]
    public void Running_work_starts_on_the_first_day_that_was_really_worked() =>
        Assert.Equal(["acme/audit: eva, Tue 7 Sep to Mon 13 Sep, 40 h"], Plan.Of(Thursday.Away("Eva", "Mon 6 Sep"), EvasWeek).Rows);

    [Fact]
    public void Running_work_blocks_its_auditor_until_it_ends()
    {
        var plan = Plan.Of(Thursday.Engagement("Birch", to: "Fri 17 Sep", hours: 8).Pin("Birch", "Eva"), EvasWeek);

        Assert.Equal("birch/audit: eva, Mon 13 Sep to Mon 13 Sep, 8 h", plan.Rows[1]);
    }

    [Fact]
    public void An_auditor_who_may_no_longer_do_it_hands_over_the_rest_whatever_its_required_start()
    {
        var plan = Plan.Of(Thursday.Pin("Acme", start: "Mon 6 Sep").Exclude("Eva", "Acme"), EvasWeek);

        Assert.Equal(["acme/audit: eva, Mon 6 Sep to Wed 8 Sep, 24 h", "acme/audit: bob, Thu 9 Sep to Fri 10 Sep, 16 h"], plan.Rows);
    }

    [Fact]
    public void A_handover_stands_in_the_next_plan() =>
        Assert.Empty(Plan.Of(Thursday.Leaves("Eva", "Wed 8 Sep"), EvasWeek).Then(firm => firm.Today("Fri 10 Sep")).Changes);

    [Fact]
    public void Work_of_which_no_day_was_worked_is_planned_anew() =>
        Assert.Equal(["acme/audit: bob, Thu 9 Sep to Wed 15 Sep, 40 h"], Plan.Of(Thursday.Leaves("Eva", "Fri 3 Sep"), EvasWeek).Rows);

    [Fact]
    public void A_mock_auditor_has_never_begun_anything()
    {
        var plan = Plan.Of(Thursday.Leaves("Bob", "Fri 3 Sep").Mock("Newcomer"), Plan.Row("Newcomer", "Acme"));

        Assert.Equal(["acme/audit: eva, Thu 9 Sep to Wed 15 Sep, 40 h"], plan.Rows);
    }
}
