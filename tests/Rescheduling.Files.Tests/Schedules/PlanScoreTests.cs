using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Scoring;
using Rescheduling.TestFirms;
using static Rescheduling.TestFirms.Dates;

namespace Rescheduling.Files.Tests.Schedules;

public sealed class PlanScoreTests
{
    private static readonly FirmBuilder Firm = new FirmBuilder()
        .Auditor("Eva", knows: "Acme").Auditor("Max", "Manager").Auditor("Joe", "Junior").Mock("Newcomer")
        .Engagement("Acme", hours: 16).Engagement("Birch", hours: 16).Engagement("Cedar", hours: 16).Engagement("Dune", hours: 16)
        .Away("Eva", "Thu 9 Sep").Policy(new Policy { Earliness = 0 });

    [Fact]
    public void A_legal_plan_has_no_findings_and_is_measured()
    {
        var score = Score(Row("acme", "eva", "Mon 6 Sep", "Tue 7 Sep"), Row("birch", "max", "Mon 6 Sep", "Tue 7 Sep"), Row("cedar", "newcomer", "Mon 6 Sep", "Tue 7 Sep"));

        Assert.Empty(score.Findings);
        Assert.Equal([new TaskKey("dune", "audit")], score.Unstaffed);
        Assert.Equal(["newcomer"], score.Hires);
        Assert.Equal((1, 2), (score.Substitutions, score.Unfamiliar));
        Assert.Equal(600 + (2 * 300) + (3 * 100) + 50_000 + 200_000, score.Cost.Total);
    }

    [Theory]
    [InlineData("eva", "Wed 8 Sep", "Thu 9 Sep", 16, "Availability", "needs 16 hours, but the calendars of Eva and the client leave 8")]
    [InlineData("eva", "Thu 9 Sep", "Fri 10 Sep", 16, "Availability", "Eva does not work on its first day")]
    [InlineData("eva", "Fri 10 Sep", "Mon 13 Sep", 16, "Availability", "is outside its phase, 2027-09-06 to 2027-09-10")]
    [InlineData("joe", "Mon 6 Sep", "Tue 7 Sep", 16, "OtherRule", "Junior may not stand in for Senior")]
    [InlineData("zed", "Mon 6 Sep", "Tue 7 Sep", 16, "OtherRule", "the firm has no such auditor")]
    [InlineData("eva", "Mon 6 Sep", "Wed 8 Sep", 16, "OtherRule", "its hours are already reached on 2027-09-07")]
    [InlineData("eva", "Mon 6 Sep", "Mon 6 Sep", 8, "OtherRule", "has 8 hours planned, but needs 16")]
    public void A_broken_rule_is_found_and_named(string auditor, string start, string end, double hours, string kind, string cause)
    {
        var finding = Assert.Single(Score(Row("acme", auditor, start, end) with { Hours = hours }).Findings);

        Assert.Equal(kind, finding.Kind.ToString());
        Assert.EndsWith(cause, finding.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_assignments_that_share_a_day_are_one_double_booking() => Assert.Equal(
        [new Finding(Breach.DoubleBooking, "birch/audit by eva, 2027-09-07 to 2027-09-08: overlaps acme/audit, 2027-09-06 to 2027-09-07")],
        Score(Row("acme", "eva", "Mon 6 Sep", "Tue 7 Sep"), Row("birch", "eva", "Tue 7 Sep", "Wed 8 Sep")).Findings);

    [Fact]
    public void Work_before_today_is_free_if_the_previous_schedule_has_it_and_is_still_scored_if_not()
    {
        Assignment[] plan = [Row("birch", "eva", "Mon 6 Sep", "Tue 7 Sep")];
        var firm = Firm.Policy(new Policy { DiscountPerDay = 0.5m }).Build();

        var settled = PlanScore.Of(new PlanningProblem(firm, Day("Wed 8 Sep"), plan), plan);
        var unsettled = PlanScore.Of(new PlanningProblem(firm, Day("Wed 8 Sep")), plan);

        Assert.Equal((0, 0), (settled.Findings.Count, settled.Cost.Unfamiliar));
        Assert.Equal((1, 300, 0), (unsettled.Findings.Count, unsettled.Cost.Unfamiliar, unsettled.Cost.Earliness));
    }

    private static Assignment Row(string engagement, string auditor, string start, string end) =>
        new() { EngagementId = engagement, TaskId = "audit", AuditorId = auditor, Start = Day(start), End = Day(end), Hours = 16 };

    private static PlanScore Score(params Assignment[] plan) => PlanScore.Of(new PlanningProblem(Firm.Build(), FirmBuilder.Monday), plan);
}
