using Rescheduling.Domain.Planning;
using static Rescheduling.Domain.Tests.Plan;
using static Rescheduling.Domain.Tests.Reviewed;

namespace Rescheduling.Domain.Tests.Rules;

/// <summary>What the validator accepts and refuses of linked tasks.</summary>
public class LinkRuleTests
{
    private static readonly FirmBuilder After = Acme.After("Acme", "review");
    private static readonly FirmBuilder During = Acme.During("Acme", "review");
    private static readonly FirmBuilder Different = Acme.DifferentFrom("Acme", "review");
    private static readonly Assignment EvasFirstDays = Audit(end: "Tue 7 Sep", hours: 16);

    [Theory]
    [InlineData(0, null, "Thu 9 Sep", "Fri 10 Sep", false)]
    [InlineData(0, null, "Fri 10 Sep", "Mon 13 Sep", false)]
    [InlineData(0, null, "Mon 13 Sep", "Tue 14 Sep", true)]
    [InlineData(2, null, "Mon 13 Sep", "Tue 14 Sep", true)]
    [InlineData(3, null, "Mon 13 Sep", "Tue 14 Sep", false)]
    [InlineData(0, 1, "Mon 13 Sep", "Tue 14 Sep", false)]
    [InlineData(0, 2, "Mon 13 Sep", "Tue 14 Sep", true)]
    [InlineData(3, 3, "Tue 14 Sep", "Wed 15 Sep", true)]
    [InlineData(3, 3, "Wed 15 Sep", "Thu 16 Sep", false)]
    public void A_gap_counts_the_calendar_days_between(int least, int? most, string start, string end, bool holds) =>
        Assert.Equal(holds, Holds(Acme.After("Acme", "review", minGap: least, maxGap: most), [], Audit(), Review(start, end)));

    [Fact]
    public void Without_a_gap_the_next_day_will_do() =>
        Assert.True(Holds(After, [], Audit("Eva", "Tue 7 Sep", "Mon 13 Sep"), Review("Tue 14 Sep", "Wed 15 Sep")));

    [Theory]
    [InlineData("Mon 6 Sep", "Tue 7 Sep", false)]
    [InlineData("Tue 7 Sep", "Wed 8 Sep", true)]
    [InlineData("Fri 10 Sep", "Mon 13 Sep", true)]
    [InlineData("Mon 13 Sep", "Tue 14 Sep", false)]
    public void Parallel_work_starts_no_earlier_and_ends_no_later(string start, string end, bool holds) =>
        Assert.Equal(holds, Holds(During, [], Audit("Eva", "Tue 7 Sep", "Mon 13 Sep"), Review(start, end)));

    [Theory]
    [InlineData("Eva", false)]
    [InlineData("Bob", true)]
    public void Nobody_reviews_their_own_work(string reviewer, bool holds) =>
        Assert.Equal(holds, Holds(Different, [], Audit(), Review(name: reviewer)));

    [Fact]
    public void A_tasks_days_are_those_of_all_its_assignments()
    {
        var rest = Audit("Mia", "Tue 14 Sep", "Thu 16 Sep", 24);

        Assert.False(Holds(After.Today("Wed 8 Sep"), [EvasFirstDays], rest, Review()));
        Assert.True(Holds(During.Today("Wed 8 Sep"), [EvasFirstDays], rest, Review("Wed 8 Sep", "Thu 9 Sep")));
    }

    [Fact]
    public void Timing_no_longer_binds_once_the_task_that_carries_it_has_begun()
    {
        Assignment[] begun = [Review("Mon 6 Sep", "Mon 6 Sep", hours: 8)];
        Assignment[] planned = [Audit("Eva", "Mon 13 Sep", "Fri 17 Sep"), Review("Wed 8 Sep", "Wed 8 Sep", hours: 8)];

        Assert.True(Holds(After.Today("Wed 8 Sep"), begun, planned));
        Assert.True(Holds(During.Today("Wed 8 Sep"), begun, planned));
    }

    [Fact]
    public void A_task_keeps_its_booking_while_the_other_is_unstaffed_even_in_part()
    {
        Assert.True(Holds(After, [], Review("Mon 6 Sep", "Tue 7 Sep")));
        Assert.True(Holds(During.Today("Wed 8 Sep"), [EvasFirstDays], Review()));
    }

    [Fact]
    public void Timing_does_not_bind_to_a_task_that_has_no_work_at_all() =>
        Assert.True(Holds(During.ChangeTask("Acme", task => task with { Hours = 0 }), [], Review()));

    [Fact]
    public void Settled_work_breaks_no_link_by_itself() => Assert.True(Holds(
        Different.After("Acme", "review").Today("Mon 20 Sep"),
        [Review("Mon 6 Sep", "Tue 7 Sep", "Eva"), Audit("Eva", "Wed 8 Sep", "Tue 14 Sep")]));

    [Fact]
    public void Planned_work_keeps_clear_of_settled_work()
    {
        Assert.False(Holds(After.Today("Wed 8 Sep"), [Audit()], Review("Thu 9 Sep", "Fri 10 Sep")));
        Assert.False(Holds(During.Today("Mon 13 Sep"), [Audit()], Review()));
        Assert.False(Holds(Different.Today("Wed 8 Sep"), [EvasFirstDays], Review(name: "Eva")));
        Assert.False(Holds(Different.Today("Wed 8 Sep"), [Review("Mon 6 Sep", "Tue 7 Sep")], Audit("Bob", "Mon 13 Sep", "Fri 17 Sep")));
    }

    [Fact]
    public void Links_hold_for_required_auditors_and_starts_too()
    {
        Assert.False(Holds(Different.Pin("Acme", "Eva").Pin("Acme", "Eva", task: "review"), [], Audit(), Review(name: "Eva")));
        Assert.False(Holds(After.Pin("Acme", start: "Thu 9 Sep", task: "review"), [], Audit(), Review("Thu 9 Sep", "Fri 10 Sep")));
    }

    [Theory]
    [InlineData(0, null, "")]
    [InlineData(1, null, " with at least 1 day between")]
    [InlineData(0, 0, " with no day between")]
    [InlineData(0, 2, " with at most 2 days between")]
    [InlineData(2, 2, " with exactly 2 days between")]
    [InlineData(1, 2, " with 1 to 2 days between")]
    public void The_validator_names_a_broken_order_with_its_gap(int least, int? most, string gap) => Assert.Equal(
        $"Broken link. acme/review by bob, 2027-09-09 to 2027-09-10: review must come after audit{gap}, "
            + "and audit runs on 6 to 10 Sep 2027.",
        Assert.Single(Faults(Acme.After("Acme", "review", minGap: least, maxGap: most), [], Audit(), Review("Thu 9 Sep", "Fri 10 Sep"))));

    [Fact]
    public void The_validator_names_each_broken_link() => Assert.Collection(
        Faults(During.DifferentFrom("Acme", "review"), [], Audit(), Review(name: "Eva")),
        fault => Assert.Contains("review must run during audit", fault),
        fault => Assert.Contains("review must have another auditor than audit", fault));

    private static bool Holds(FirmBuilder firm, Assignment[] previous, params Assignment[] planned)
    {
        var faults = Faults(firm, previous, planned);
        Assert.All(faults, fault => Assert.StartsWith("Broken link.", fault));
        return faults.Count == 0;
    }

    private static IReadOnlyList<string> Faults(FirmBuilder firm, Assignment[] previous, params Assignment[] planned)
    {
        var problem = ProblemOf(firm, previous);
        return ScheduleValidator.Faults(problem, Schedules.Describe(problem, [.. planned.Select(Work.Of)], lowerBound: 0));
    }
}
