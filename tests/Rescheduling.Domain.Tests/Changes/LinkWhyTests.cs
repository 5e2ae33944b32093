using static Rescheduling.Domain.Tests.Plan;
using static Rescheduling.Domain.Tests.Reviewed;

namespace Rescheduling.Domain.Tests.Changes;

public class LinkWhyTests
{
    private const string ADayLater = "on 14 to 15 Sep 2027 instead of 13 to 14 Sep 2027.";

    private static readonly FirmBuilder After = Acme.After("Acme", "review");
    private static readonly Assignment LongerAudit = Audit(end: "Mon 13 Sep");
    private static readonly Assignment LaterReview = Review("Tue 14 Sep", "Wed 15 Sep");

    [Fact]
    public void An_absence_pushes_the_work_its_review_and_the_sign_off() => Assert.Equal(
        [
            "Eva is no longer available as planned, so Eva does task audit at Acme on 6 to 13 Sep 2027 instead of 6 to 10 Sep 2027.",
            $"Task audit at Acme now ends on 13 Sep 2027, so Bob does task review, which must come after it, {ADayLater}",
            "Task review at Acme now ends on 15 Sep 2027, so Mia does task sign-off, which must come after it, "
                + "on 16 Sep 2027 instead of 15 Sep 2027.",
        ],
        Whys(Chain.Away("Eva", "Wed 8 Sep"), [Audit(), Review(), SignOff()], LongerAudit, LaterReview, SignOff("Thu 16 Sep")));

    [Fact]
    public void Running_work_that_ends_later_pushes_its_review() => Assert.Equal(
        $"Task audit at Acme now ends on 13 Sep 2027, so Bob does task review, which must come after it, {ADayLater}",
        Whys(After.Today("Wed 8 Sep").Away("Eva", "Thu 9 Sep"), [Audit(), Review()], LaterReview)[1]);

    [Fact]
    public void Work_that_is_handed_over_ends_with_its_rest() => Assert.StartsWith(
        "Task audit at Acme now ends on 13 Sep 2027, so",
        Whys(
            After.Today("Wed 8 Sep").Leaves("Eva", "Thu 9 Sep"),
            [Audit(), Review()],
            Audit("Mia", "Mon 13 Sep", "Mon 13 Sep", 8),
            LaterReview)[2]);

    [Fact]
    public void A_least_gap_is_named() => Assert.Equal(
        "Task audit at Acme now ends on 13 Sep 2027, so Bob does task review, which must come after it with at least 2 days between, "
            + "on 16 to 17 Sep 2027 instead of 14 to 15 Sep 2027.",
        Whys(
            Acme.After("Acme", "review", minGap: 2).Away("Eva", "Wed 8 Sep"),
            [Audit(), LaterReview],
            LongerAudit,
            Review("Thu 16 Sep", "Fri 17 Sep"))[1]);

    [Fact]
    public void A_greatest_gap_pulls_a_review_forward() => Assert.Equal(
        "Task audit at Acme now ends on 10 Sep 2027, so Bob does task review, which must come after it with at most 2 days between, "
            + "on 13 to 14 Sep 2027 instead of 14 to 15 Sep 2027.",
        Whys(Acme.After("Acme", "review", maxGap: 2), [LongerAudit, LaterReview], Audit(), Review())[1]);

    [Fact]
    public void Parallel_work_follows() => Assert.Equal(
        "Task audit at Acme now runs from 13 to 17 Sep 2027, so Bob does task review, which must run during it, "
            + "on 13 to 14 Sep 2027 instead of 6 to 7 Sep 2027.",
        Whys(
            Acme.During("Acme", "review").Away("Eva", "Mon 6 Sep"),
            [Audit(), Review("Mon 6 Sep", "Tue 7 Sep")],
            Audit("Eva", "Mon 13 Sep", "Fri 17 Sep"),
            Review())[1]);

    [Fact]
    public void A_reviewer_who_now_does_the_work_gives_up_the_review() => Assert.Equal(
        "Bob now works on task audit at Acme, so task review, which must have another auditor, goes from Bob to Mia (13 to 14 Sep 2027).",
        Whys(Acme.DifferentFrom("Acme", "review").Away("Eva", "Wed 8 Sep"), [Audit(), Review()], Audit("Bob"), Review(name: "Mia"))[1]);

    [Fact]
    public void Work_moves_earlier_for_a_pinned_review()
    {
        Assignment[] announced = [Audit("Eva", "Tue 7 Sep", "Mon 13 Sep"), LaterReview];

        var whys = Whys(After.Pin("Acme", start: "Mon 13 Sep", task: "review"), announced, Audit(), Review());

        Assert.Equal(
            "Task review at Acme now starts on 13 Sep 2027, so Eva does task audit, which must come before it, "
                + "on 6 to 10 Sep 2027 instead of 7 to 13 Sep 2027.",
            whys[0]);
        Assert.StartsWith("This work must now start on 13 Sep 2027, so", whys[1]);
    }

    [Fact]
    public void A_new_link_is_itself_the_cause()
    {
        Assert.Equal(
            [$"Task review at Acme must come after task audit (which ends on 13 Sep 2027), so Bob does task review {ADayLater}"],
            Whys(After.Away("Eva", "Wed 8 Sep"), [LongerAudit, Review()], LongerAudit, LaterReview));
        Assert.Equal(
            ["Task review at Acme must have another auditor than task audit, so task review goes from Eva to Bob (13 to 14 Sep 2027)."],
            Whys(Acme.DifferentFrom("Acme", "review"), [Audit(), Review(name: "Eva")], Audit(), Review()));
    }

    [Fact]
    public void Work_that_is_staffed_again_is_not_said_to_have_moved() => Assert.StartsWith(
        "Task review at Acme must come after task audit (which ends on 10 Sep 2027), so",
        Whys(After, [Review("Mon 6 Sep", "Tue 7 Sep")], Audit(), Review())[1]);

    [Fact]
    public void Two_tasks_that_both_give_way_to_a_new_link_do_not_blame_each_other() => Assert.Equal(
        ["Task audit at Acme must come before task review", "Task review at Acme must come after task audit"],
        Causes(After, [Audit("Eva", "Tue 7 Sep", "Mon 13 Sep"), Review("Thu 9 Sep", "Fri 10 Sep")], Audit(), Review()));

    [Fact]
    public void A_review_that_no_longer_fits_says_what_pushed_it_out() => Assert.Equal(
        "Task audit at Acme now ends on 13 Sep 2027, so task review, which must come after it, "
            + "is taken from Bob (13 to 14 Sep 2027) and has no auditor for now.",
        Whys(After.Window("Acme", "Mon 6 Sep", "Tue 14 Sep").Away("Eva", "Wed 8 Sep"), [Audit(), Review()], LongerAudit)[1]);

    [Fact]
    public void Other_work_makes_room_for_a_review_that_a_link_pushed()
    {
        var firm = After.Away("Eva", "Wed 8 Sep").Engagement("Birch", to: "Fri 1 Oct", hours: 8);
        var birch = Row("Bob", "Birch", "Wed 15 Sep", "Wed 15 Sep", 8);
        var inTheFreedDay = Row("Bob", "Birch", "Mon 13 Sep", "Mon 13 Sep", 8);

        Assert.Equal(
            [
                "Eva is no longer available as planned",
                "Task audit at Acme now ends on 13 Sep 2027",
                "To make room for Bob to do task review at Acme",
            ],
            Causes(firm, [Audit(), Review(), birch], LongerAudit, LaterReview, inTheFreedDay));
    }

    [Fact]
    public void A_review_follows_an_improvement_whose_gain_pays_for_both_moves()
    {
        Assignment[] announced = [Audit(), Review()];
        Assignment[] planned = [Audit("Mia", "Tue 7 Sep", "Mon 13 Sep"), LaterReview];
        var firm = After.ChangeAuditor("Mia", mia => mia with { FamiliarWith = ["acme"] });

        Assert.Equal(
            ["To improve the plan with people who know the client", "Task audit at Acme now ends on 13 Sep 2027"],
            Causes(firm.Policy(new() { Unfamiliar = 8_000 }), announced, planned));
        Assert.Equal("As part of a wider rearrangement", Causes(firm.Policy(new() { Unfamiliar = 7_000 }), announced, planned)[0]);
    }

    [Fact]
    public void An_author_and_a_reviewer_who_trade_places_do_not_blame_each_other() => Assert.Equal(
        ["As part of a wider rearrangement", "As part of a wider rearrangement"],
        Causes(Acme.DifferentFrom("Acme", "review"), [Audit(), Review()], Audit("Bob"), Review(name: "Eva")));

    private static string[] Whys(FirmBuilder firm, Assignment[] announced, params Assignment[] planned) =>
        [.. Dictated(firm, announced, planned).Changes.Select(change => change.Why)];

    private static string[] Causes(FirmBuilder firm, Assignment[] announced, params Assignment[] planned) =>
        [.. Whys(firm, announced, planned).Select(why => why.Split(',')[0])];
}
