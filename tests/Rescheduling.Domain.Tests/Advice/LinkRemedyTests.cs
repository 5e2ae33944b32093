using Rescheduling.Domain.Advice;
using Rescheduling.Domain.Planning;
using static Rescheduling.Domain.Tests.Plan;
using static Rescheduling.Domain.Tests.Reviewed;

namespace Rescheduling.Domain.Tests.Advice;

public sealed class LinkRemedyTests
{
    private const string NoDeadline = "No later deadline frees it as the other tasks stand.";

    private static readonly FirmBuilder OneWeek = Acme.After("Acme", "review").Window("Acme", "Mon 6 Sep", "Fri 10 Sep");
    private static readonly FirmBuilder OnlyBobReviews = Acme.Pin("Acme", "Bob", task: "review");

    [Fact]
    public void The_deadline_named_staffs_the_task_and_a_day_less_does_not()
    {
        var plan = Dictated(OneWeek, [], [Audit()]);

        var remedy = RemedyOf(plan);

        Assert.Equal("Must come after audit.", Assert.Single(remedy.Links).Detail);
        Assert.Equal("Extend the fieldwork phase to 14 Sep 2027. Then Eva could do it on 13 to 14 Sep 2027.", remedy.Detail);
        Assert.Empty(plan.Then(firm => Extended(firm, remedy)).Schedule.Unstaffed);
        Assert.Single(plan.Then(firm => firm.Window("Acme", "Mon 6 Sep", "Mon 13 Sep")).Schedule.Unstaffed);
    }

    [Fact]
    public void Someone_who_is_free_is_preferred_to_a_busy_colleague_and_to_a_hire()
    {
        var firm = OneWeek.DifferentFrom("Acme", "review").Away("Mia", "Mon 13 Sep").Mock("Newcomer")
            .Engagement("Birch", "Mon 13 Sep", "Fri 17 Sep");

        var remedy = RemedyOf(Dictated(firm, [], [Audit(), Row("Bob", "Birch", "Mon 13 Sep", "Fri 17 Sep")]));

        Assert.Equal(("mia", Day("Wed 15 Sep")), (remedy.Booking.AuditorId, Assert.Single(remedy.Deadlines).To));
    }

    [Fact]
    public void A_sign_off_that_kept_its_booking_follows_and_the_deadline_leaves_room_for_it()
    {
        var plan = Dictated(Chain.Window("Acme", "Mon 6 Sep", "Fri 10 Sep"), [], [Audit(), SignOff("Fri 10 Sep")]);

        var remedy = RemedyOf(plan);

        Assert.Equal(
            "Extend the fieldwork phase to 15 Sep 2027. Then Eva could do it on 13 to 14 Sep 2027, with sign-off moving to 15 Sep 2027.",
            remedy.Detail);
        Assert.Empty(plan.Then(firm => Extended(firm, remedy)).Schedule.Unstaffed);
    }

    [Fact]
    public void A_follower_in_another_phase_gets_a_deadline_of_its_own()
    {
        var closing = new Phase { Id = "closing", From = Day("Mon 13 Sep"), To = Day("Tue 14 Sep") };
        var firm = Chain.Window("Acme", "Mon 6 Sep", "Fri 10 Sep")
            .ChangeEngagement("Acme", acme => acme with { Phases = [.. acme.Phases, closing] })
            .ChangeTask("Acme", task => task with { Phase = "closing" }, "sign-off");
        var plan = Dictated(firm, [], [Audit(), SignOff("Mon 13 Sep")]);

        var remedy = RemedyOf(plan);

        Assert.Equal([new("fieldwork", Day("Tue 14 Sep")), new LaterDeadline("closing", Day("Wed 15 Sep"))], remedy.Deadlines);
        Assert.Empty(plan.Then(before => Extended(before, remedy)).Schedule.Unstaffed);
    }

    [Fact]
    public void Running_work_would_work_on_in_a_longer_phase_and_the_deadline_allows_for_that()
    {
        var firm = OneWeek.Today("Wed 8 Sep").Away("Eva", "Thu 9 Sep");
        var plan = Dictated(firm, [Audit()], [Audit("Bob", "Fri 10 Sep", hours: 8)]);

        var remedy = RemedyOf(plan);

        Assert.Equal(Day("Wed 15 Sep"), Assert.Single(remedy.Deadlines).To);
        Assert.Empty(plan.Then(before => Extended(before, remedy)).Schedule.Unstaffed);
    }

    [Fact]
    public void The_rest_of_running_work_goes_back_to_its_auditor_in_a_longer_phase()
    {
        var firm = new FirmBuilder().Today("Wed 8 Sep").Auditor("Eva").Away("Eva", "Thu 9 Sep").Auditor("Bob")
            .Engagement("Acme").Task("Acme", "review", 8).DifferentFrom("Acme", "review");
        var plan = Dictated(firm, [Audit()], [Review("Wed 8 Sep", "Wed 8 Sep", hours: 8)]);

        var remedy = RemedyOf(plan);

        Assert.Equal("Extend the fieldwork phase to 13 Sep 2027. Then Eva could do it on 6 to 13 Sep 2027.", remedy.Detail);
        Assert.Empty(plan.Then(before => Extended(before, remedy)).Schedule.Unstaffed);
    }

    [Fact]
    public void Where_a_greatest_gap_leaves_only_someone_busy_that_is_said()
    {
        var firm = OnlyBobReviews.After("Acme", "review", maxGap: 2).Window("Acme", "Mon 6 Sep", "Fri 10 Sep")
            .Engagement("Birch", "Mon 13 Sep", "Fri 17 Sep");

        Assert.EndsWith(
            "Then Bob could do it on 13 to 14 Sep 2027, if their other work on those days made room.",
            RemedyOf(Dictated(firm, [], [Audit(), Row("Bob", "Birch", "Mon 13 Sep", "Fri 17 Sep")])).Detail);
    }

    [Fact]
    public void A_greatest_gap_says_how_wide_it_would_have_to_be() => AssertDetail(
        $"{NoDeadline} Eva could do it on 13 to 14 Sep 2027 if its link to audit allowed 2 days between them.",
        Acme.After("Acme", "review", maxGap: 0));

    [Fact]
    public void Parallel_work_says_which_days_it_needs() => AssertDetail(
        $"{NoDeadline} Bob could do it on 10 to 13 Sep 2027 if audit ran throughout those days.",
        OnlyBobReviews.During("Acme", "review").Away("Bob", "Mon 6 Sep", "Thu 9 Sep"));

    [Fact]
    public void A_second_pair_of_eyes_says_who_would_have_to_give_up_the_work() => AssertDetail(
        $"{NoDeadline} Eva could do it on 13 to 14 Sep 2027 if audit went to someone other than Eva.",
        Acme.DifferentFrom("Acme", "review").Pin("Acme", "Eva", task: "review"));

    [Fact]
    public void A_pinned_start_that_comes_too_early_is_named() => AssertDetail(
        $"{NoDeadline} Bob could do it on 9 to 10 Sep 2027, from its fixed start, if audit ended by 8 Sep 2027.",
        Acme.After("Acme", "review").Pin("Acme", "Bob", "Thu 9 Sep", "review"));

    [Fact]
    public void Work_before_a_pinned_review_says_when_the_review_could_start() => Assert.Equal(
        $"{NoDeadline} Eva could do it on 6 to 10 Sep 2027 if review (whose start is fixed) started on 11 Sep 2027 or later.",
        RemedyOf(Dictated(OneWeek.Pin("Acme", start: "Thu 9 Sep", task: "review"), [], [Review("Thu 9 Sep", "Fri 10 Sep")])).Detail);

    [Fact]
    public void A_task_that_only_lacks_capacity_has_no_remedy() =>
        Assert.Null(TaskAdvice.Explain(Chain.Build(), FirmBuilder.Monday, [Audit()], new("acme", "review"))!.Remedy);

    [Fact]
    public void In_random_linked_firms_each_deadline_makes_a_legal_plan_with_the_task_in_it()
    {
        var (freed, followed) = (0, 0);
        for (var seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            var firm = RandomLinkedFirm.WithNews(RandomLinkedFirm.Make(random, deadline: "Wed 15 Sep"), random);
            var plan = RandomLinkedFirm.AnyPlan(firm, [], random);
            var remedies = RemediesOf(plan);
            Assert.Equal(plan.Schedule.Unstaffed.Count(task => task.LinkedTo is not null), remedies.Count);
            foreach (var remedy in remedies.Where(remedy => !remedy.Detail.Contains(" if ", StringComparison.Ordinal)))
            {
                var task = new TaskKey(remedy.EngagementId, remedy.TaskId);
                var moved = LinkAdviceTests.Moved([.. plan.Schedule.Assignments.Select(Work.Of)], task, remedy.Booking, remedy.Moves);

                Assert.Empty(RuleChecker.Check(ProblemOf(Extended(firm, remedy)), [.. moved.Select(work => work.ToAssignment())]));
                (freed, followed) = (freed + remedy.Deadlines.Count, followed + remedy.Moves.Count);
            }
        }

        Assert.True(freed > 20 && followed > 20, $"Only {freed} deadlines and {followed} moves were checked.");
    }

    private static void AssertDetail(string detail, FirmBuilder firm)
    {
        var remedy = RemedyOf(Dictated(firm, [], [Audit()]));
        Assert.Equal(detail, remedy.Detail);
        Assert.Empty(remedy.Deadlines);
    }

    private static LinkRemedy RemedyOf(Plan plan) => Assert.Single(RemediesOf(plan));

    private static List<LinkRemedy> RemediesOf(Plan plan) => [.. plan.Schedule.Unstaffed
        .Select(task => TaskAdvice.Explain(plan.Problem.Firm, plan.Problem.Today, plan.Schedule.Assignments, TaskKey.Of(task))!.Remedy)
        .OfType<LinkRemedy>()];

    private static FirmBuilder Extended(FirmBuilder firm, LinkRemedy remedy)
    {
        var ends = remedy.Deadlines.ToDictionary(deadline => deadline.Phase, deadline => deadline.To);
        return firm.ChangeEngagement(remedy.EngagementId, engagement => engagement with
        {
            Phases = [.. engagement.Phases.Select(phase => phase with { To = ends.GetValueOrDefault(phase.Id, phase.To) })],
        });
    }
}
