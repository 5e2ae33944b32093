using System.Globalization;
using Rescheduling.Domain.Changes;

namespace Rescheduling.Domain.Tests.Changes;

/// <summary>From news to published changes, through the real solver.</summary>
public class EverydayUpdateTests
{
    private static readonly FirmBuilder EvaAlone = new FirmBuilder().Auditor("Eva", knows: "Acme").Engagement("Acme");
    private static readonly FirmBuilder Team = EvaAlone.Auditor("Bob").Auditor("Mia", knows: "Birch").Engagement("Birch");

    [Fact]
    public void One_absence_with_a_free_colleague_changes_one_assignment_and_affects_two_auditors()
    {
        var plan = Plan.Of(Team).Then(firm => firm.Away("Eva", "Wed 8 Sep"));

        Assert.Equal(ChangeKind.Reassigned, Assert.Single(plan.Changes).Kind);
        Assert.Equal(["bob", "eva"], plan.Affected);
    }

    [Fact]
    public void News_that_changes_nothing_relevant_publishes_nothing()
    {
        var before = Plan.Of(Team);

        var after = before.Then(firm => firm.Away("Eva", "Sun 12 Sep").Away("Bob", "Tue 7 Sep").Auditor("Omar").ChangeAuditor("Mia", mia => mia with { Name = "Mia Berg" }));

        Assert.False(ScheduleDiff.NeedsPublishing(before.Schedule, after.Schedule));
    }

    [Fact]
    public void A_departure_learnt_on_Thursday_hands_over_only_the_rest_of_the_week()
    {
        var plan = Plan.Of(Team).Then(firm => firm.Today("Thu 9 Sep").Leaves("Eva", "Wed 8 Sep"));

        Assert.Equal(["acme/audit: eva, Mon 6 Sep to Wed 8 Sep, 24 h", "acme/audit: bob, Thu 9 Sep to Fri 10 Sep, 16 h"], plan.Rows[..2]);
        Assert.Equal([ChangeKind.CutShort, ChangeKind.Assigned], plan.Changes.Select(change => change.Kind));
        Assert.Equal(["bob", "eva"], plan.Affected);
    }

    [Fact]
    public void Cancelled_leave_fills_unstaffed_work_again()
    {
        var onLeave = Plan.Of(EvaAlone).Then(firm => firm.Away("Eva", "Wed 8 Sep"));
        var back = onLeave.Then(_ => EvaAlone);

        Assert.Equal(ChangeKind.Unstaffed, Assert.Single(onLeave.Changes).Kind);
        Assert.Equal(ChangeKind.Assigned, Assert.Single(back.Changes).Kind);
        Assert.Empty(back.Schedule.Unstaffed);
    }

    [Theory]
    [InlineData(5_999, "bob")]
    [InlineData(6_001, "eva")]
    public void After_cancelled_leave_the_cover_stays_unless_moving_back_pays_its_penalty(int unfamiliar, string auditor)
    {
        var firm = EvaAlone.Auditor("Bob").Policy(new() { Unfamiliar = unfamiliar });

        var plan = Plan.Of(firm.Away("Eva", "Wed 8 Sep")).Then(_ => firm);

        Assert.Equal([auditor], plan.Auditors);
    }

    [Fact]
    public void Two_half_days_on_one_date_block_it_and_cancelling_one_leaves_the_other()
    {
        var halfDay = new AvailabilityEntry { Id = "morning", From = Day("Mon 6 Sep"), To = Day("Mon 6 Sep"), HoursOff = 4 };
        var oneHalf = new FirmBuilder().Auditor("Eva").Engagement("Acme", hours: 8).Policy(new() { Shift = 0 }).Availability("Eva", halfDay);

        var blocked = Plan.Of(oneHalf.Availability("Eva", halfDay with { Id = "afternoon" }));

        Assert.Equal(["acme/audit: eva, Tue 7 Sep to Tue 7 Sep, 8 h"], blocked.Rows);
        Assert.Equal(["acme/audit: eva, Mon 6 Sep to Tue 7 Sep, 8 h"], blocked.Then(_ => oneHalf).Rows);
    }

    [Fact]
    public void When_a_pinned_auditor_falls_ill_the_task_is_unstaffed_and_the_rest_stands()
    {
        var plan = Plan.Of(Team.Pin("Acme", "Eva")).Then(firm => firm.Away("Eva", "Mon 6 Sep", "Fri 10 Sep"));

        Assert.Equal(UnstaffedReason.RequiredAuditorUnavailable, Assert.Single(plan.Schedule.Unstaffed).Reason);
        Assert.Equal(ChangeKind.Unstaffed, Assert.Single(plan.Changes).Kind);
        Assert.Equal(["birch/audit: mia, Mon 6 Sep to Fri 10 Sep, 40 h"], plan.Rows);
    }

    [Fact]
    public void With_no_budget_the_absent_auditor_is_still_taken_off_the_work()
    {
        var plan = Plan.Of(Team).Then(firm => firm.Away("Eva", "Wed 8 Sep"), budget: TimeSpan.Zero);

        Assert.DoesNotContain("eva", plan.Auditors);
        Assert.Contains("mia", plan.Auditors);
    }

    [Theory]
    [InlineData("th-TH")]
    [InlineData("ar-SA")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void Dates_and_sentences_are_the_same_under_any_culture(string culture)
    {
        Assert.Equal(Told(CultureInfo.InvariantCulture), Told(CultureInfo.GetCultureInfo(culture)));

        static string[] Told(CultureInfo culture)
        {
            var original = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = culture;
            try
            {
                var plan = Plan.Of(EvaAlone.ChangeTask("Acme", task => task with { Hours = 37.5 })).Then(firm => firm.Today("Thu 9 Sep").Leaves("Eva", "Wed 8 Sep"));
                return [.. plan.Rows, Assert.Single(plan.Changes).Why, Assert.Single(plan.Schedule.Unstaffed).Detail];
            }
            finally
            {
                CultureInfo.CurrentCulture = original;
            }
        }
    }
}
