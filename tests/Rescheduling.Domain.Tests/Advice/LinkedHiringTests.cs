using Rescheduling.Domain.Advice;
using Rescheduling.Domain.Planning;
using static Rescheduling.Domain.Tests.Plan;
using static Rescheduling.Domain.Tests.Reviewed;

namespace Rescheduling.Domain.Tests.Advice;

public sealed class LinkedHiringTests
{
    private static readonly FirmBuilder Nobody = new FirmBuilder().Engagement("Acme", to: "Fri 1 Oct").Task("Acme", "review", 16);

    [Fact]
    public void A_hire_joins_as_late_as_the_planned_sign_off_allows() =>
        Assert.Equal(Day("Thu 16 Sep"), Assert.Single(AdviceFor(Chain, Audit(), SignOff("Mon 20 Sep")).Hires).FirstDay);

    [Fact]
    public void Work_and_its_review_take_two_hires_of_whom_the_reviewer_joins_later()
    {
        var hires = AdviceFor(Nobody.After("Acme", "review").DifferentFrom("Acme", "review")).Hires;

        Assert.Equal(
            [("audit", Day("Thu 23 Sep")), ("review", Day("Thu 30 Sep"))],
            hires.Select(hire => (Assert.Single(hire.Covers).TaskId, hire.FirstDay)));
    }

    [Fact]
    public void A_hire_also_takes_the_work_that_had_to_wait_for_a_colleagues()
    {
        var firm = new FirmBuilder().Engagement("Acme", to: "Fri 1 Oct", level: "Junior")
            .Task("Acme", "review", 16, "Partner").After("Acme", "review")
            .Task("Acme", "filing", 8, "Junior").After("Acme", "filing", "review");

        Assert.Equal([("Junior", 2), ("Partner", 1)], AdviceFor(firm).Hires.Select(hire => (hire.Level, hire.Covers.Count)));
    }

    [Fact]
    public void Work_is_placed_so_that_its_review_can_keep_a_greatest_gap()
    {
        var advice = AdviceFor(Nobody.After("Acme", "review", maxGap: 0));

        var hire = Assert.Single(advice.Hires);
        Assert.Equal((2, Day("Thu 23 Sep")), (hire.Covers.Count, hire.FirstDay));
    }

    [Fact]
    public void A_link_that_would_keep_a_hire_off_too_is_named()
    {
        var advice = AdviceFor(Acme.After("Acme", "review").Window("Acme", "Mon 6 Sep", "Fri 10 Sep"), Audit());

        Assert.Empty(advice.Hires);
        Assert.Equal(
            "Its links would keep a new hire off it: review must come after audit.",
            Assert.Single(advice.BeyondHiring).Detail);
    }

    [Fact]
    public void In_random_linked_firms_the_hires_make_a_legal_plan()
    {
        var covered = 0;
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var firm = RandomLinkedFirm.Make(random);
            var kept = RandomLinkedFirm.AnyPlan(firm, [], random).Schedule.Assignments.Where(_ => random.Happens(0.4)).ToArray();

            var advice = AdviceFor(firm, kept);

            var hires = advice.Hires.Select((hire, index) => (Id: $"new{index}", Hire: hire)).ToList();
            var grown = hires.Aggregate(firm, (all, next) =>
                all.Auditor(next.Id, next.Hire.Level, next.Hire.Office)
                    .ChangeAuditor(next.Id, hired => hired with { FirstDay = next.Hire.FirstDay }));
            var theirWork = hires.SelectMany(next => next.Hire.Covers.Select(task =>
                Row(next.Id, task.EngagementId, Text(task.Start), Text(task.End), task.Hours, task.TaskId))).ToList();
            Assert.Empty(RuleChecker.Check(ProblemOf(grown), [.. kept, .. theirWork]));
            Assert.Equal(ProblemOf(firm).Tasks.Count, kept.Length + theirWork.Count + advice.BeyondHiring.Count);
            Assert.All(advice.BeyondHiring, task => Assert.StartsWith("Its links ", task.Detail));
            covered += theirWork.Count;
        }

        Assert.NotEqual(0, covered);
    }

    private static HiringAdvice AdviceFor(FirmBuilder firm, params Assignment[] planned) =>
        HiringAdvice.For(firm.Build(), FirmBuilder.Monday, Dictated(firm, [], planned).Schedule);
}
