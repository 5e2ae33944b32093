using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Planning;
using static Rescheduling.Domain.Tests.Plan;
using static Rescheduling.Domain.Tests.Reviewed;

namespace Rescheduling.Domain.Tests.Planning;

/// <summary>The price of an unstaffed task, and its reason where it has links.</summary>
public class UnstaffedLinkTests
{
    private static readonly FirmBuilder OneWeek = Acme.After("Acme", "review").Window("Acme", "Mon 6 Sep", "Fri 10 Sep");

    [Fact]
    public void An_engagements_own_price_replaces_the_policys() =>
        Assert.Equal(7_000, Price(Acme.ChangeEngagement("Acme", acme => acme with { UnstaffedCost = 7_000 }), Audit()));

    [Fact]
    public void The_price_per_hour_counts_the_hours_left_rounded_up()
    {
        var firm = Acme.Policy(new() { Unstaffed = 1_000, UnstaffedPerHour = 10 }).Today("Wed 8 Sep");

        var plan = Dictated(firm, [Audit(end: "Tue 7 Sep", hours: 15.5)], [Review()]);

        Assert.Equal(1_000 + (25 * 10), plan.Cost.Unstaffed);
    }

    [Fact]
    public void A_task_costs_once_more_for_each_that_waits_on_it_directly_or_through_others()
    {
        var firm = Chain.After("Acme", "sign-off", "audit");

        Assert.Equal(600_000, Price(firm, Review(), SignOff()));
        Assert.Equal(400_000, Price(firm, Audit(), SignOff()));
        Assert.Equal(200_000, Price(firm, Audit(), Review()));
    }

    [Fact]
    public void Parallel_work_waits_but_a_second_pair_of_eyes_does_not()
    {
        Assert.Equal(400_000, Price(Acme.During("Acme", "review"), Review()));
        Assert.Equal(200_000, Price(Acme.DifferentFrom("Acme", "review"), Review()));
    }

    [Fact]
    public void A_task_that_someone_could_do_within_its_links_lacks_capacity()
    {
        var review = Unstaffed(Acme.After("Acme", "review"), Audit());

        Assert.Equal(UnstaffedReason.NoCapacity, review.Reason);
        Assert.Null(review.LinkedTo);
    }

    [Fact]
    public void A_task_that_nobody_could_do_within_its_links_names_the_task_in_its_way()
    {
        var review = Unstaffed(OneWeek, Audit());

        Assert.Equal(UnstaffedReason.DoesNotFit, review.Reason);
        Assert.Equal(["audit"], review.LinkedTo);
        Assert.Equal(
            "Nobody can do it within its links: review must come after audit, and audit runs on 6 to 10 Sep 2027.",
            review.Detail);
    }

    [Fact]
    public void A_link_comes_before_a_required_auditor()
    {
        var review = Unstaffed(Acme.DifferentFrom("Acme", "review").Pin("Acme", "Eva", task: "review"), Audit());

        Assert.Equal(UnstaffedReason.DoesNotFit, review.Reason);
        Assert.Equal(["audit"], review.LinkedTo);
    }

    [Fact]
    public void A_task_that_waits_can_be_in_the_way_too() =>
        Assert.Equal(["review"], Unstaffed(OneWeek, Review("Thu 9 Sep", "Fri 10 Sep")).LinkedTo);

    [Fact]
    public void A_task_squeezed_between_two_has_both_in_its_way() =>
        Assert.Equal(["audit", "sign-off"], Unstaffed(Chain, Audit(), SignOff("Tue 14 Sep")).LinkedTo);

    [Fact]
    public void A_link_that_leaves_room_is_not_in_the_way()
    {
        var firm = OneWeek.Task("Acme", "sign-off", hours: 8)
            .After("Acme", "review", "sign-off").DifferentFrom("Acme", "review", "sign-off");

        Assert.Equal(["audit"], Unstaffed(firm, Audit(), SignOff("Mon 6 Sep")).LinkedTo);
    }

    [Fact]
    public void Links_are_not_blamed_for_a_task_that_would_not_fit_anyway()
    {
        var review = Unstaffed(OneWeek.ChangeTask("Acme", task => task with { Hours = 48 }, "review"), Audit());

        Assert.Equal(UnstaffedReason.DoesNotFit, review.Reason);
        Assert.Null(review.LinkedTo);
    }

    [Fact]
    public void Other_tasks_in_the_way_are_news_and_are_checked()
    {
        var plan = Dictated(OneWeek, [], [Audit()]);

        var wrong = plan.Schedule with { Unstaffed = [plan.Schedule.Unstaffed[0] with { LinkedTo = null }] };

        Assert.True(ScheduleDiff.NeedsPublishing(wrong, plan.Schedule));
        Assert.Contains("reasons", Assert.Single(ScheduleValidator.Faults(plan.Problem, wrong)));
    }

    private static long Price(FirmBuilder firm, params Assignment[] planned) => Dictated(firm, [], planned).Cost.Unstaffed;

    private static UnstaffedTask Unstaffed(FirmBuilder firm, params Assignment[] planned) =>
        Assert.Single(Dictated(firm, [], planned).Schedule.Unstaffed);
}
