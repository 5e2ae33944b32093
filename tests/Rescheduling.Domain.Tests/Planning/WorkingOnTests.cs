using Rescheduling.Domain.Changes;
using static Rescheduling.Domain.Tests.Plan;

namespace Rescheduling.Domain.Tests.Planning;

/// <summary>Running work that its auditor cannot finish, but may go on with.</summary>
public class WorkingOnTests
{
    private static readonly FirmBuilder Tuesday =
        new FirmBuilder().Today("Tue 7 Sep").Auditor("Eva").Auditor("Bob").Engagement("Acme", to: "Fri 17 Sep", hours: 64);

    private static readonly FirmBuilder EvaLeaves = Tuesday.Leaves("Eva", "Fri 10 Sep");
    private static readonly Assignment AllOfIt = Row("Eva", "Acme", end: "Wed 15 Sep", hours: 64);
    private static readonly Assignment EvasPart = Row("Eva", "Acme");
    private static readonly Assignment BobsPart = Row("Bob", "Acme", "Tue 7 Sep", "Thu 9 Sep", 24);

    [Fact]
    public void The_auditor_works_on_and_a_colleague_does_the_rest_meanwhile()
    {
        var plan = Of(EvaLeaves, AllOfIt);

        Assert.Equal([EvasPart, BobsPart], plan.Schedule.Assignments);
        Assert.Equal(6_000, plan.Cost.Change);
        Assert.Equal([ChangeKind.CutShort, ChangeKind.Assigned], plan.Changes.Select(change => change.Kind));
        Assert.Equal(["bob", "eva"], plan.Affected);
        Assert.All(plan.Changes, change => Assert.Equal(
            "Eva is no longer available as planned, so Eva works on task audit at Acme until 10 Sep 2027 "
                + "and the rest, 24 hours, goes to Bob (7 to 9 Sep 2027).",
            change.Why));
    }

    [Theory]
    [InlineData("Tue 7 Sep")]
    [InlineData("Wed 8 Sep")]
    [InlineData("Thu 9 Sep")]
    [InlineData("Fri 10 Sep")]
    [InlineData("Mon 13 Sep")]
    public void The_shared_task_stands_as_the_days_pass(string today)
    {
        var before = Of(EvaLeaves, AllOfIt);

        var after = before.Then(firm => firm.Today(today));

        Assert.False(ScheduleDiff.NeedsPublishing(before.Schedule, after.Schedule));
        Assert.Equal(0, after.Cost.Change);
    }

    [Fact]
    public void The_earliest_to_start_works_on_first_and_the_other_keeps_the_days_worked()
    {
        var plan = Of(Tuesday.Today("Wed 8 Sep"), EvasPart, BobsPart);

        Assert.Equal(["acme/audit: eva, Mon 6 Sep to Tue 14 Sep, 56 h", "acme/audit: bob, Tue 7 Sep to Tue 7 Sep, 8 h"], plan.Rows);
        Assert.Equal([ChangeKind.Moved, ChangeKind.Moved], plan.Changes.Select(change => change.Kind));
        Assert.StartsWith("This part of the work now comes to 8 hours instead of 24 hours, so Bob does", plan.Changes[1].Why);
    }

    [Fact]
    public void A_colleague_who_is_already_at_work_takes_on_what_the_first_may_no_longer_do()
    {
        var plan = Of(Tuesday.Today("Wed 8 Sep").Exclude("Eva", "Acme"), EvasPart, BobsPart);

        Assert.Equal(["acme/audit: eva, Mon 6 Sep to Tue 7 Sep, 16 h", "acme/audit: bob, Tue 7 Sep to Tue 14 Sep, 48 h"], plan.Rows);
        Assert.StartsWith("Eva may no longer be assigned to this work, so", plan.Changes[0].Why);
    }

    [Fact]
    public void An_auditor_who_stays_after_all_takes_back_the_rest_that_has_not_begun()
    {
        var plan = Of(Tuesday, EvasPart, BobsPart);

        Assert.Equal([AllOfIt], plan.Schedule.Assignments);
        Assert.Equal([ChangeKind.Moved, ChangeKind.Cancelled], plan.Changes.Select(change => change.Kind));
    }

    [Fact]
    public void Work_that_grows_beyond_its_phase_is_not_called_cut_short()
    {
        var plan = Of(Tuesday.ChangeTask("Acme", task => task with { Hours = 96 }), AllOfIt);

        Assert.Equal(["acme/audit: eva, Mon 6 Sep to Fri 17 Sep, 80 h", "acme/audit: bob, Tue 7 Sep to Wed 8 Sep, 16 h"], plan.Rows);
        Assert.Equal([ChangeKind.Moved, ChangeKind.Assigned], plan.Changes.Select(change => change.Kind));
        Assert.StartsWith("An auditor is needed for the rest of task audit at Acme, 16 hours, so it goes to Bob", plan.Changes[1].Why);
    }

    [Fact]
    public void Changes_are_measured_from_the_last_to_start_of_what_is_planned_anew_or_cannot_finish()
    {
        Assert.Equal(Work.Of(AllOfIt), ProblemOf(EvaLeaves, [AllOfIt]).Tasks[0].Before);
        Assert.Equal(Work.Of(BobsPart), ProblemOf(EvaLeaves, [BobsPart, EvasPart]).Tasks[0].Before);
        Assert.Null(ProblemOf(Tuesday, [AllOfIt]).Tasks[0].Before);
    }
}
