using Rescheduling.Domain.Advice;
using Rescheduling.Domain.Planning;
using static Rescheduling.Domain.Tests.Plan;
using static Rescheduling.Domain.Tests.Reviewed;

namespace Rescheduling.Domain.Tests.Advice;

/// <summary>Explanations and alternatives of linked tasks.</summary>
public sealed class LinkAdviceTests
{
    [Fact]
    public void Links_are_listed_in_both_directions_with_the_other_tasks_bookings()
    {
        var firm = Chain.DifferentFrom("Acme", "review").DifferentFrom("Acme", "audit", "review");

        var links = Explain(firm, "review", Audit(), Review(), SignOff()).Links;

        Assert.Equal(
            [
                (LinkKind.After, "Must come after audit.", "eva"),
                (LinkKind.Before, "Must come before sign-off.", "mia"),
                (LinkKind.DifferentFrom, "Must have another auditor than audit.", "eva"),
            ],
            links.Select(link => (link.Kind, link.Detail, Assert.Single(link.Bookings).AuditorId)));
        Assert.All(links, link => Assert.Null(link.Lapsed));
    }

    [Fact]
    public void A_link_that_does_not_bind_says_why()
    {
        Assert.Equal(
            "Does not bind while review is unstaffed.",
            Assert.Single(Explain(Chain, "sign-off", Audit(), SignOff()).Links).Lapsed);
        Assert.Equal(
            "No longer binds, since review has begun.",
            Assert.Single(Explain(Chain.Today("Tue 14 Sep"), "audit", Audit(), Review()).Links).Lapsed);
    }

    [Fact]
    public void An_alternative_waits_for_the_work_and_its_author_is_told_of_the_link()
    {
        var explanation = Explain(Chain.DifferentFrom("Acme", "review"), "review", Audit(), Review(), SignOff());

        var mia = Assert.Single(explanation.Alternatives).Booking;
        var eva = Assert.Single(explanation.Barred);
        Assert.Equal(("mia", Day("Mon 13 Sep")), (mia.AuditorId, mia.Start));
        Assert.Equal((BarringRule.Excluded, "Has work on audit, which must have another auditor."), (eva.Rule, eva.Detail));
        Assert.Equal(["audit"], eva.LinkedTo);
    }

    [Fact]
    public void An_auditor_who_is_away_between_two_linked_tasks_is_told_of_both()
    {
        var mia = Assert.Single(Explain(Chain.Away("Mia", "Mon 13 Sep"), "review", Audit(), Review(), SignOff()).Barred);

        Assert.Equal(BarringRule.Availability, mia.Rule);
        Assert.Equal(
            "Has no days on which it would come after audit (6 to 10 Sep 2027), and come before sign-off (15 Sep 2027).",
            mia.Detail);
        Assert.Equal(["audit", "sign-off"], mia.LinkedTo);
    }

    [Fact]
    public void Whoever_takes_over_running_work_must_end_it_before_its_review()
    {
        var explanation = Explain(Chain.Today("Thu 9 Sep").Away("Mia", "Fri 10 Sep"), "audit", Audit(), Review(), SignOff());

        Assert.Equal("bob", Assert.Single(explanation.Alternatives).Booking.AuditorId);
        Assert.Equal(["review"], Assert.Single(explanation.Barred).LinkedTo);
    }

    [Fact]
    public void In_random_linked_firms_each_alternative_is_a_legal_plan_that_costs_what_is_said()
    {
        var displacedLinkedWork = 0;
        for (var seed = 0; seed < 25; seed++)
        {
            var random = new Random(seed);
            var first = RandomLinkedFirm.AnyPlan(RandomLinkedFirm.Make(random), [], random);
            var plan = RandomLinkedFirm.AnyPlan(RandomLinkedFirm.WithNews(first.Firm, random), [.. first.Schedule.Assignments], random);
            var problem = ProblemOf(plan.Firm, plan.Schedule.Assignments);
            var planned = Schedules.PlannedWork(problem, plan.Schedule.Assignments);
            foreach (var task in problem.OpenTasks)
            {
                var explanation = TaskAdvice.Explain(problem.Firm, problem.Today, plan.Schedule.Assignments, task.Key)!;
                foreach (var alternative in explanation.Alternatives)
                {
                    var moved = Moved(planned, task.Key, alternative.Booking, alternative.Displaces);
                    var changed = Schedules.Describe(problem, moved, lowerBound: long.MinValue);

                    Assert.Empty(ScheduleValidator.Faults(problem, changed));
                    Assert.Equal(changed.Cost.Total - PlanCost.Of(problem, planned).Total, alternative.ExtraCost);
                    displacedLinkedWork += alternative.Displaces.Count(other => other.After is not null);
                }
            }
        }

        Assert.NotEqual(0, displacedLinkedWork);
    }

    /// <summary>The planned work with a task booked as given, and the others moved as listed.</summary>
    internal static List<Work> Moved(List<Work> planned, TaskKey task, Booking booking, IEnumerable<Displacement> others)
    {
        var moves = others.ToDictionary(other => new TaskKey(other.EngagementId, other.TaskId), other => other.After);
        moves.Add(task, booking);
        var placed = moves.Where(move => move.Value is not null)
            .Select(move =>
                new Work(move.Key, move.Value!.AuditorId, move.Value.Start, move.Value.End, Minutes.FromHours(move.Value.Hours)));
        return [.. planned.Where(work => !moves.ContainsKey(work.Task)), .. placed];
    }

    private static TaskExplanation Explain(FirmBuilder firm, string task, params Assignment[] plan) =>
        TaskAdvice.Explain(firm.Build(), firm.Build().Today!.Value, plan, new TaskKey("acme", task))!;
}
