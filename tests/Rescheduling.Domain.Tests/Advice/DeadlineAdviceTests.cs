using Rescheduling.Domain.Advice;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;
using static Rescheduling.Domain.Tests.Plan;

namespace Rescheduling.Domain.Tests.Advice;

public sealed class DeadlineAdviceTests
{
    private static readonly FirmBuilder Eva = new FirmBuilder().Auditor("Eva", knows: "Acme").Engagement("Acme");

    [Fact]
    public void A_task_that_lacks_capacity_gets_the_first_days_on_which_someone_is_free() => AssertStaffs(
        Of(Eva.Engagement("Birch", hours: 16).Holiday("Mon 13 Sep")),
        "Extend the fieldwork phase to 15 Sep 2027. Then Eva could do it on 14 to 15 Sep 2027.");

    [Fact]
    public void A_phase_that_is_over_is_extended_from_today() => AssertStaffs(
        Of(Eva.Today("Wed 22 Sep")),
        "Extend the fieldwork phase to 28 Sep 2027. Then Eva could do it on 22 to 28 Sep 2027.");

    [Fact]
    public void Oversight_grows_with_the_phase_and_slows_its_person() => AssertStaffs(
        Of(Eva.Oversees("Eva", "Acme", hoursPerDay: 4)),
        "Extend the fieldwork phase to 17 Sep 2027. Then Eva could do it on 6 to 17 Sep 2027.");

    [Fact]
    public void The_deadline_is_for_an_auditor_even_if_a_possible_hire_in_the_plan_is_free_sooner()
    {
        var firm = Eva.Mock("Newcomer").Away("Eva", "Mon 13 Sep", "Fri 17 Sep").Engagement("Birch").Engagement("Cedar");

        var deadline = DeadlineOf(Dictated(firm, [], [Row("Eva", "Acme"), Row("Newcomer", "Birch")]));

        Assert.Equal(("eva", Day("Fri 24 Sep")), (deadline.Booking!.AuditorId, Assert.Single(deadline.Phases).To));
    }

    [Fact]
    public void No_deadline_helps_a_task_that_nobody_may_do() => Assert.Equal(
        "A later deadline alone would not help.", DeadlineOf(Of(Eva.Engagement("Birch", level: "Partner"))).Detail);

    [Fact]
    public void No_deadline_helps_a_start_that_is_fixed_in_the_past() => Assert.Equal(
        "A later deadline alone would not help: its start is fixed on 6 Sep 2027.",
        DeadlineOf(Of(Eva.Pin("Acme", start: "Mon 6 Sep").Today("Tue 7 Sep"))).Detail);

    [Fact]
    public void In_random_firms_the_deadline_lets_an_auditor_do_the_task_and_a_day_less_does_not()
    {
        var (checkedDeadlines, ofPhasesThatAreOver) = (0, 0);
        foreach (var (seed, plan) in Enumerable.Range(0, 300).Select(seed => (seed, ShortFirm.PlanOf(seed))))
        {
            foreach (var remedies in ShortFirm.RemediesOf(plan).Where(remedies => remedies.Deadline is not null))
            {
                var (key, deadline) = (TaskKey.Of(remedies.Unstaffed), remedies.Deadline!);
                var place = $"Seed {seed}, {key}: {deadline.Detail}";
                var end = plan.Problem.FindTask(key)!.Window.To;
                if (!IsOutright(plan, deadline))
                {
                    Assert.False(CanBeStaffed(plan, key, end.AddDays(60)), place);
                    continue;
                }

                var day = Assert.Single(deadline.Phases).To;
                Assert.True(CanBeStaffed(plan, key, day), place);
                Assert.False(CanBeStaffed(plan, key, day.AddDays(-1)), place);
                checkedDeadlines++;
                ofPhasesThatAreOver += end < plan.Problem.Today ? 1 : 0;
            }
        }

        Assert.True(checkedDeadlines > 200 && ofPhasesThatAreOver > 20, $"Only {checkedDeadlines} and {ofPhasesThatAreOver} were checked.");
    }

    /// <summary>Whether it promises an auditor with no other task moving. <see cref="LinkRemedyTests"/> checks the moves.</summary>
    private static bool IsOutright(Plan plan, DeadlineAdvice deadline) => deadline.Booking is { } booking
        && !plan.Problem.FindAuditor(booking.AuditorId)!.Auditor.Mock
        && !deadline.Detail.Contains("moving", StringComparison.Ordinal)
        && !deadline.Detail.Contains("made room", StringComparison.Ordinal);

    /// <summary>Asks every auditor about every start in the whole firm with that deadline, while all other work keeps its days.</summary>
    private static bool CanBeStaffed(Plan plan, TaskKey key, DateOnly deadline)
    {
        var problem = ProblemOf(Extended(plan.Firm, key, deadline), plan.Schedule.Assignments);
        var (task, draft) = (problem.FindTask(key)!, new DraftPlan(problem));
        if (!task.IsOpen)
        {
            return draft.InTheWayOf(task.Settled.MaxBy(work => work.End)!).Count == 0;
        }

        return problem.Staff.Where(auditor => !auditor.Auditor.Mock)
            .Any(auditor => draft.FreePlaces(auditor, task).Any(work => !IsReachedByEarlierWork(problem, draft, work)));
    }

    // Longer oversight makes its person's other tasks take longer.
    private static bool IsReachedByEarlierWork(PlanningProblem problem, DraftPlan draft, Work work)
    {
        var auditor = problem.FindAuditor(work.AuditorId)!;
        var end = auditor.FreeFrom.AddDays(-1);
        foreach (var earlier in draft.WorkOf(auditor.Id).Where(other => other.End < work.Start).OrderBy(other => other.Start))
        {
            var task = problem.FindTask(earlier.Task)!;
            end = Continuity.Finish(auditor, task, earlier.Days.OnOrAfter(end.AddDays(1)).From, task.RemainingMinutes) ?? task.Window.To;
        }

        return end >= work.Start;
    }

    private static void AssertStaffs(Plan plan, string detail)
    {
        var (key, deadline) = (TaskKey.Of(Assert.Single(plan.Schedule.Unstaffed)), DeadlineOf(plan));
        var day = Assert.Single(deadline.Phases).To;

        Assert.Equal(detail, deadline.Detail);
        Assert.Empty(plan.Then(firm => Extended(firm, key, day)).Schedule.Unstaffed);
        Assert.Single(plan.Then(firm => Extended(firm, key, day.AddDays(-1))).Schedule.Unstaffed);
    }

    private static DeadlineAdvice DeadlineOf(Plan plan) => Assert.Single(ShortFirm.RemediesOf(plan)).Deadline!;

    private static FirmBuilder Extended(FirmBuilder firm, TaskKey task, DateOnly deadline) =>
        firm.ChangeEngagement(task.EngagementId, engagement => engagement with { Phases = [engagement.Phases[0] with { To = deadline }] });
}
