using Rescheduling.Domain.Changes;
using static Rescheduling.Domain.Tests.Plan;

namespace Rescheduling.Domain.Tests.Changes;

public class WhyTests
{
    private const string ToBob = "task audit at Acme goes from Eva to Bob (6 to 10 Sep 2027).";

    private static readonly FirmBuilder Firm = new FirmBuilder().Auditor("Eva").Auditor("Bob").Engagement("Acme", to: "Fri 1 Oct");
    private static readonly Assignment Evas = Row("Eva", "Acme");
    private static readonly Assignment Bobs = Row("Bob", "Acme");
    private static readonly Assignment EvasNextWeek = Row("Eva", "Acme", "Mon 13 Sep", "Fri 17 Sep");

    [Fact]
    public void Leave_part_time_and_departure_all_read_alike()
    {
        FirmBuilder[] firms =
        [
            Firm.Away("Eva", "Wed 8 Sep"),
            Firm.Leaves("Eva", "Wed 8 Sep"),
            Firm.Availability("Eva", new() { Id = "parental", From = Day("Mon 6 Sep"), Hours = 4 }),
        ];

        Assert.All(firms, firm => Assert.Equal($"Eva is no longer available as planned, so {ToBob}", Why(firm, Bobs)));
    }

    [Fact]
    public void A_rule_that_bars_the_auditor_is_named()
    {
        Assert.Equal($"Eva may no longer be assigned to this work, so {ToBob}", Why(Firm.Exclude("Eva", "Acme"), Bobs));
        Assert.Equal($"This work is now reserved for Bob, so {ToBob}", Why(Firm.Pin("Acme", "Bob"), Bobs));
        Assert.Equal($"The level rules no longer let Eva do this Senior work, so {ToBob}", WhyIfEva(eva => eva with { Level = "Junior" }));
        Assert.Equal($"Eva is no longer in the team that serves this client, so {ToBob}", WhyIfEva(eva => eva with { Office = "brno" }));
        Assert.Equal($"The client is now beyond the travel limit of Eva, so {ToBob}", WhyIfEva(eva => eva with { Office = "plzen", MaxTravelKm = 50 }));

        static string WhyIfEva(Func<Auditor, Auditor> change) => Why(Firm.ChangeAuditor("Eva", change), Bobs);
    }

    [Fact]
    public void A_rule_that_bars_the_dates_is_named()
    {
        const string Effect = "so Eva does task audit at Acme on 13 to 17 Sep 2027 instead of 6 to 10 Sep 2027.";

        Assert.Equal($"The fieldwork phase now runs from 13 Sep to 1 Oct 2027, {Effect}", Why(Firm.Window("Acme", "Mon 13 Sep", "Fri 1 Oct"), EvasNextWeek));
        Assert.Equal($"This work must now start on 13 Sep 2027, {Effect}", Why(Firm.Pin("Acme", start: "Mon 13 Sep"), EvasNextWeek));
        Assert.Equal($"The client is now closed during the planned days, {Effect}", Why(Firm.Closed("Acme", "Mon 6 Sep"), EvasNextWeek));
    }

    [Fact]
    public void An_old_closure_is_not_blamed_for_new_leave()
    {
        var firm = Firm.Closed("Acme", "Wed 8 Sep").Away("Eva", "Thu 9 Sep");

        var plan = Dictated(firm, [Row("Eva", "Acme", end: "Mon 13 Sep")], [Row("Eva", "Acme", end: "Tue 14 Sep")]);

        Assert.StartsWith("Too few of the planned hours remain in which the client is open and Eva is available, so", Assert.Single(plan.Changes).Why);
    }

    [Theory]
    [InlineData(48, "Mon 13 Sep", "Eva does task audit at Acme on 6 to 13 Sep 2027 instead of 6 to 10 Sep 2027.")]
    [InlineData(36, "Fri 10 Sep", "Eva has 36 hours for task audit at Acme on the same days (6 to 10 Sep 2027).")]
    public void New_hours_are_named(int hours, string end, string effect) => Assert.Equal(
        $"The work now comes to {hours} hours instead of 40 hours, so {effect}",
        Why(Firm.ChangeTask("Acme", task => task with { Hours = hours }), Row("Eva", "Acme", end: end, hours: hours)));

    [Fact]
    public void Fewer_hours_do_not_explain_another_auditor() => Assert.StartsWith(
        "As part of a wider rearrangement,",
        Why(Firm.ChangeTask("Acme", task => task with { Hours = 36 }), Bobs with { Hours = 36 }));

    [Fact]
    public void Cancelled_leave_ends_work_sooner() => Assert.StartsWith(
        "The planned days now hold more working time, so Eva does",
        Assert.Single(Dictated(Firm, [Row("Eva", "Acme", end: "Mon 13 Sep")], [Evas]).Changes).Why);

    [Fact]
    public void Running_work_that_overruns_pushes_the_next()
    {
        var firm = Firm.Today("Thu 9 Sep").Away("Eva", "Thu 9 Sep").Engagement("Birch", to: "Fri 1 Oct");

        var plan = Dictated(firm, [Evas, Row("Eva", "Birch", "Mon 13 Sep", "Fri 17 Sep")], [Row("Eva", "Birch", "Tue 14 Sep", "Mon 20 Sep")]);

        Assert.Equal(["Eva is no longer available as planned", "Eva is busy with work in progress until 13 Sep 2027"], Causes(plan));
    }

    [Fact]
    public void A_knock_on_change_says_what_it_makes_room_for_along_the_whole_chain()
    {
        var firm = Firm.Away("Eva", "Mon 6 Sep").Auditor("Mia").Engagement("Birch").Engagement("Cedar");

        var plan = Dictated(firm, [Evas, Row("Bob", "Birch"), Row("Mia", "Cedar")], [Bobs, Row("Mia", "Birch")]);

        Assert.Equal(
            [
                $"Eva is no longer available as planned, so {ToBob}",
                "To make room for Bob to do task audit at Acme, task audit at Birch goes from Bob to Mia (6 to 10 Sep 2027).",
                "To make room for Mia to do task audit at Birch, Mia comes off task audit at Cedar (6 to 10 Sep 2027), which has no auditor for now.",
            ],
            plan.Changes.Select(change => change.Why));
    }

    [Fact]
    public void An_exchange_that_nothing_forced_is_an_improvement_and_not_two_knock_on_changes()
    {
        var firm = new FirmBuilder().Auditor("Eva", knows: "Birch").Auditor("Bob", knows: "Acme").Engagement("Acme").Engagement("Birch");

        var plan = Dictated(firm, [Evas, Row("Bob", "Birch")], [Bobs, Row("Eva", "Birch")], fromScratch: true);

        Assert.Equal(Enumerable.Repeat("To improve the plan with people who know the client", 2), Causes(plan));
    }

    [Fact]
    public void Sparing_a_hire_is_an_improvement_for_each_of_its_tasks()
    {
        var plan = Dictated(Firm.Mock("Newcomer").Engagement("Birch", to: "Fri 1 Oct"),
            [Row("Newcomer", "Acme"), Row("Newcomer", "Birch", "Mon 13 Sep", "Fri 17 Sep")], [Evas, Row("Bob", "Birch")]);

        Assert.Equal(Enumerable.Repeat("To improve the plan with lower hiring costs", 2), Causes(plan));
        Assert.Contains("from Newcomer (to be hired) to Eva", plan.Changes[0].Why);
        Assert.Equal(["bob", "eva"], plan.Affected);
    }

    [Fact]
    public void No_gain_is_claimed_where_there_is_none()
    {
        Assert.Equal($"As part of a wider rearrangement, {ToBob}", Why(Firm.ChangeAuditor("Bob", bob => bob with { FamiliarWith = ["acme"] }), Bobs));
        Assert.Equal(["In a fresh plan that was asked for"], Causes(Dictated(Firm, [Evas], [Bobs], fromScratch: true)));
    }

    [Fact]
    public void Both_sides_of_a_handover_are_told_the_same()
    {
        var plan = Dictated(Firm.Today("Thu 9 Sep").Leaves("Eva", "Wed 8 Sep"), [Evas], [Row("Bob", "Acme", "Thu 9 Sep", hours: 16)]);

        Assert.Equal(
            Enumerable.Repeat("Eva is no longer available as planned, so Eva stops task audit at Acme after 8 Sep 2027 and the rest, 16 hours, goes to Bob (9 to 10 Sep 2027).", 2),
            plan.Changes.Select(change => change.Why));
    }

    [Fact]
    public void New_work_names_its_auditor() => Assert.Equal(
        "An auditor is needed for task audit at Acme, so it goes to Eva (6 to 10 Sep 2027).",
        Assert.Single(Dictated(Firm, [], [Evas]).Changes).Why);

    [Fact]
    public void A_mock_auditor_whose_start_has_passed_is_moved_on() => Assert.Equal(
        "The planned start has passed without the hire, so task audit at Acme goes from Newcomer (to be hired) to Contractor (to be hired; 13 to 17 Sep 2027).",
        Assert.Single(Dictated(Firm.Today("Tue 7 Sep").Mock("Newcomer").Mock("Contractor"), [Row("Newcomer", "Acme")], [EvasNextWeek with { AuditorId = "contractor" }]).Changes).Why);

    [Fact]
    public void A_cancellation_names_the_former_client()
    {
        var plan = Dictated(Firm.Cancel("Acme"), [Evas], []);

        var change = Assert.Single(ScheduleDiff.Changes(plan.Problem, plan.Previous, plan.Schedule, new Dictionary<string, string> { ["acme"] = "Acme" }));

        Assert.Equal(ChangeKind.Cancelled, change.Kind);
        Assert.Equal("The engagement was cancelled or passed to another team, so task audit at Acme (6 to 10 Sep 2027) is taken off the plan of Eva.", change.Why);
    }

    private static string Why(FirmBuilder firm, Assignment now) => Assert.Single(Dictated(firm, [Evas], [now]).Changes).Why;

    private static IEnumerable<string> Causes(Plan plan) => plan.Changes.Select(change => change.Why.Split(',')[0]);
}
