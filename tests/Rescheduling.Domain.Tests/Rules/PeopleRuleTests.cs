namespace Rescheduling.Domain.Tests.Rules;

public class FamiliarityTests
{
    [Fact]
    public void The_auditor_who_knows_the_client_is_preferred() =>
        Assert.Equal(["eva"], Plan.Of(new FirmBuilder().Auditor("Bob").Auditor("Eva", knows: "Acme").Engagement("Acme")).Auditors);

    [Fact]
    public void A_newcomer_pays_for_each_task() =>
        Assert.Equal(600, Plan.Of(new FirmBuilder().Auditor("Bob").Engagement("Acme", hours: 8).Task("Acme", "review", 8)).Cost.Unfamiliar);
}

public class TravelCostAndLimitTests
{
    private static readonly FirmBuilder EvaInPlzen = new FirmBuilder().Auditor("Eva", office: "plzen").Engagement("Acme");

    [Fact]
    public void The_nearer_office_is_preferred() => Assert.Equal(["bob"], Plan.Of(EvaInPlzen.Auditor("Bob")).Auditors);

    [Fact]
    public void Each_whole_kilometre_has_its_price() => Assert.Equal(3 * 84, Plan.Of(EvaInPlzen.Policy(new() { TravelPerKm = 3 })).Cost.Travel);

    [Theory]
    [InlineData(84, 1)]
    [InlineData(83.9, 0)]
    public void Nobody_goes_beyond_their_limit(double limit, int assignments) =>
        Assert.Equal(assignments, Plan.Of(EvaInPlzen.ChangeAuditor("Eva", eva => eva with { MaxTravelKm = limit })).Rows.Length);
}

public class LevelSubstitutionTests
{
    [Theory]
    [InlineData("Junior", "Junior", 0)]
    [InlineData("Junior", "Senior", 600)]
    [InlineData("Junior", "Manager", 1200)]
    [InlineData("Junior", "Partner", null)]
    [InlineData("Senior", "Junior", null)]
    public void Without_a_table_one_or_two_levels_above_may_stand_in(string taskLevel, string auditorLevel, int? cost) =>
        Assert.Equal(cost, CostOf(new FirmBuilder().Auditor("Eva", auditorLevel).Engagement("Acme", level: taskLevel)));

    [Theory]
    [InlineData("Senior", 0)]
    [InlineData("Junior", 900)]
    [InlineData("Manager", null)]
    public void A_table_lists_all_who_may_stand_in(string auditorLevel, int? cost)
    {
        var firm = new FirmBuilder().Auditor("Eva", auditorLevel).Engagement("Acme")
            .With(firm => firm with { Substitutions = [new() { TaskLevel = "Senior", AuditorLevel = "Junior", Cost = 900 }] });

        Assert.Equal(cost, CostOf(firm));
    }

    private static long? CostOf(FirmBuilder firm) => Plan.Of(firm) is { Rows.Length: 1 } plan ? plan.Cost.Substitution : null;
}

public class HardPreferencesTests
{
    private static readonly FirmBuilder EvaKnowsAcme = new FirmBuilder().Auditor("Eva", knows: "Acme").Auditor("Bob").Engagement("Acme", hours: 8);

    [Fact]
    public void An_auditor_can_be_excluded_from_an_engagement() => Assert.Equal(["bob"], Plan.Of(EvaKnowsAcme.Exclude("Eva", "Acme")).Auditors);

    [Fact]
    public void An_auditor_can_be_excluded_from_one_task() =>
        Assert.Equal(["bob", "eva"], Plan.Of(EvaKnowsAcme.Task("Acme", "review", 8).ChangeTask("Acme", task => task with { ExcludedAuditors = ["eva"] })).Auditors);

    [Fact]
    public void A_required_auditor_overrides_level_and_travel_limit_at_no_substitution_cost()
    {
        var plan = Plan.Of(EvaKnowsAcme.Auditor("Mia", "Junior", "plzen").ChangeAuditor("Mia", mia => mia with { MaxTravelKm = 10 }).Pin("Acme", "Mia"));

        Assert.Equal(["mia"], plan.Auditors);
        Assert.Equal((0, 84), (plan.Cost.Substitution, plan.Cost.Travel));
    }

    [Fact]
    public void A_required_auditor_overrides_neither_an_exclusion_nor_the_partition()
    {
        Assert.Empty(Plan.Of(EvaKnowsAcme.Exclude("Bob", "Acme").Pin("Acme", "Bob")).Rows);
        Assert.Empty(Plan.Of(EvaKnowsAcme.Auditor("Petr", office: "brno").Pin("Acme", "Petr")).Rows);
    }

    [Fact]
    public void A_required_start_fixes_the_first_day() =>
        Assert.Equal(["acme/audit: eva, Thu 9 Sep to Thu 9 Sep, 8 h"], Plan.Of(EvaKnowsAcme.Pin("Acme", start: "Thu 9 Sep")).Rows);
}

public class SoftPreferencesTests
{
    private static readonly FirmBuilder TwoAlike = new FirmBuilder().Auditor("Bob").Auditor("Eva").Engagement("Acme")
        .ChangeEngagement("Acme", acme => acme with { Tags = ["retail"] });

    [Theory]
    [InlineData("acme", 50, "eva", -50)]
    [InlineData("retail", 50, "eva", -50)]
    [InlineData("acme/audit", 50, "eva", -50)]
    [InlineData("retail", -50, "bob", 0)]
    public void A_like_attracts_work_and_a_dislike_repels_it(string subject, int weight, string auditor, long cost)
    {
        var plan = Plan.Of(TwoAlike.ChangeAuditor("Eva", eva => eva with { Preferences = [new() { For = subject, Weight = weight }] }));

        Assert.Equal([auditor], plan.Auditors);
        Assert.Equal(cost, plan.Cost.Preference);
    }

    [Fact]
    public void Matching_preferences_add_up_and_a_dislike_never_leaves_work_undone()
    {
        Preference[] preferences = [new() { For = "acme", Weight = -70 }, new() { For = "retail", Weight = 20 }, new() { For = "birch", Weight = 5 }];

        var plan = Plan.Of(TwoAlike.Away("Bob", "Mon 6 Sep").ChangeAuditor("Eva", eva => eva with { Preferences = preferences }));

        Assert.Equal(50, plan.Cost.Preference);
    }
}

public class StaffScarcityTests
{
    private static readonly FirmBuilder EvaAndAMock = new FirmBuilder().Auditor("Eva", office: "plzen").Mock("Newcomer").Engagement("Acme");

    [Fact]
    public void Nobody_is_hired_while_the_staff_suffice() => Assert.Empty(Plan.Of(EvaAndAMock).Schedule.Hires);

    [Fact]
    public void A_shortage_hires_a_mock_auditor_and_pays_once()
    {
        var plan = Plan.Of(EvaAndAMock.Leaves("Eva", "Fri 3 Sep").Engagement("Birch", "Mon 13 Sep", "Fri 17 Sep"));

        Assert.Equal(["newcomer"], plan.Schedule.Hires);
        Assert.Equal((50_000, 0), (plan.Cost.Hire, plan.Cost.Unstaffed));
    }

    [Fact]
    public void The_cheaper_hire_is_chosen()
    {
        var plan = Plan.Of(EvaAndAMock.Mock("Contractor", hireCost: 9_000).Engagement("Birch"));

        Assert.Equal(["contractor"], plan.Schedule.Hires);
        Assert.Equal(9_000, plan.Cost.Hire);
    }

    [Fact]
    public void Beyond_the_mock_auditors_tasks_stay_unstaffed()
    {
        var plan = Plan.Of(EvaAndAMock.Engagement("Birch").Engagement("Cedar"));

        Assert.Single(plan.Schedule.Unstaffed);
        Assert.Equal(200_000, plan.Cost.Unstaffed);
    }
}
