using static Rescheduling.Domain.Tests.Plan;

namespace Rescheduling.Domain.Tests.Facts;

/// <summary>
/// Ines has 3 hours off a day, and does 33 hours on 6 to 14 September. A report as of the 13th leaves her the last 3.
/// News of those days comes on Thursday the 16th.
/// </summary>
public sealed class RegainedHoursTests
{
    private static readonly FirmBuilder Acme = new FirmBuilder()
        .Auditor("Ines", knows: "Acme").Auditor("Theo").Engagement("Acme", to: "Thu 30 Sep", hours: 33);

    private static readonly AvailabilityEntry Leave =
        new() { Id = "leave", From = Day("Mon 6 Sep"), To = Day("Wed 15 Sep"), HoursOff = 3 };

    private static readonly Assignment Ended = Row("Ines", "Acme", "Mon 6 Sep", "Tue 14 Sep", 33);

    private readonly Happenings hr = new();
    private readonly Ledger ledger = new();

    [Fact]
    public void A_cancelled_absence_gives_its_hours_to_the_finished_work_and_none_are_planned()
    {
        Given(Leave);

        var plan = When([hr.Back("Ines")], Ended);

        Assert.Equal([Ended with { Hours = 51 }], plan.Schedule.Assignments);
        Assert.Equal(
            "The hours of Ines up to the report of 13 Sep 2027 were corrected, "
            + "so Ines has 51 hours for task audit at Acme on the same days (6 to 14 Sep 2027).",
            Assert.Single(plan.Changes).Why);
        Assert.Empty(plan.Affected);
    }

    [Theory]
    [InlineData("Wed 8 Sep", 3, 42)]
    [InlineData("Sun 12 Sep", 3, 36)]
    [InlineData("Mon 13 Sep", 3, 33)]
    [InlineData("Wed 15 Sep", 1, 45)]
    public void So_does_one_that_is_shortened_or_takes_fewer_hours(string to, double hoursOff, double hours)
    {
        Given(Leave);

        var plan = When([hr.Away("Ines", "Mon 6 Sep", to, hoursOff: hoursOff)], Ended);

        Assert.Equal([Ended with { Hours = hours }], plan.Schedule.Assignments);
    }

    [Fact]
    public void So_does_a_shorter_week_that_is_cancelled()
    {
        Given(Leave with { HoursOff = null, WeeklyHours = [5, 5, 5, 5, 5, 0, 0] });

        Assert.Equal([Ended with { Hours = 51 }], When([hr.Back("Ines")], Ended).Schedule.Assignments);
    }

    [Fact]
    public void A_late_departure_that_is_withdrawn_has_its_hours_planned_once()
    {
        Given(Leave);
        var left = When([hr.Leaves("Ines", "Thu 9 Sep")], Ended);

        var plan = When([hr.Stays("Ines")], [.. left.Schedule.Assignments]);

        Assert.Equal(3, left.Schedule.Assignments.Where(row => row.Start >= ledger.Today).Sum(row => row.Hours));
        Assert.Equal(3, plan.Schedule.Assignments.Where(row => row.Start >= ledger.Today).Sum(row => row.Hours));
    }

    [Fact]
    public void Hours_that_the_report_left_for_other_work_stay_planned()
    {
        Given(Leave, hoursLeft: 11);
        var rest = Row("Theo", "Acme", "Thu 16 Sep", "Thu 16 Sep", 8);

        Assert.Equal([Ended with { Hours = 51 }, rest], When([hr.Back("Ines")], Ended, rest).Schedule.Assignments);
    }

    [Fact]
    public void A_late_absence_under_the_report_takes_nothing_from_the_hours_that_it_left()
    {
        Given(Leave, hoursLeft: 13);
        var cutShort = Ended with { Hours = 35 };
        var rest = Row("Theo", "Acme", "Thu 16 Sep", "Thu 16 Sep", 8);

        var plan = When([hr.Away("Ines", "Wed 8 Sep", "Wed 8 Sep", entry: "ill")], cutShort, rest);

        Assert.Equal([cutShort, rest], plan.Schedule.Assignments);
    }

    [Fact]
    public void An_absence_across_the_report_that_comes_after_the_phase_leaves_nothing_unstaffed()
    {
        Given(Leave);
        ledger.Today = Day("Fri 1 Oct");

        Assert.Empty(When([hr.Away("Ines", "Mon 13 Sep", "Tue 14 Sep", entry: "ill")], Ended).Schedule.Unstaffed);
    }

    [Fact]
    public void A_report_of_nothing_left_that_comes_with_it_leaves_nothing_planned()
    {
        Given(Leave, hoursLeft: 11);
        var rest = Row("Theo", "Acme", "Thu 16 Sep", "Thu 16 Sep", 8);

        var plan = When([hr.Back("Ines"), hr.Progress("Acme", "Mon 13 Sep", 0)], Ended, rest);

        Assert.Equal(Ended.End, Assert.Single(plan.Schedule.Assignments).End);
    }

    [Fact]
    public void After_the_phase_nothing_is_left_unstaffed()
    {
        Given(Leave);
        ledger.Today = Day("Fri 1 Oct");

        Assert.Empty(When([hr.Back("Ines")], Ended).Schedule.Unstaffed);
    }

    [Fact]
    public void Without_a_report_finished_work_stays()
    {
        Given(Leave);

        Assert.Equal([Ended], When([hr.NoProgress("Acme"), hr.Back("Ines")], Ended).Schedule.Assignments);
    }

    [Fact]
    public void A_longer_week_that_is_cancelled_takes_nothing_from_finished_work()
    {
        Given(Leave with { HoursOff = null, WeeklyHours = [11, 11, 11, 8, 8, 0, 0] });
        var overtime = Ended with { End = Day("Wed 8 Sep") };

        Assert.Equal([overtime], When([hr.NoProgress("Acme"), hr.Back("Ines")], overtime).Schedule.Assignments);
    }

    [Fact]
    public void An_absence_that_came_in_time_is_not_taken_for_late_news()
    {
        Given(Leave, Leave with { Id = "course" });
        ledger.Apply(hr.Back("Ines"));

        Assert.True(Assert.Single(ledger.Apply(hr.Back("Ines", "course")).PastNews).WithdrawnLateNews.IsEmpty);
    }

    [Fact]
    public void A_firm_file_without_corrected_days_goes_by_the_calendar_alone()
    {
        var plan = Of(Acme.Today("Thu 16 Sep").Progress("Acme", "Mon 13 Sep", 3), Ended);

        Assert.Equal([33, 18], plan.Schedule.Assignments.Select(row => row.Hours));
    }

    private void Given(AvailabilityEntry entry, AvailabilityEntry? second = null, double hoursLeft = 3)
    {
        var firm = Acme.Availability("Ines", entry);
        ledger.Apply(hr.Import(second is null ? firm : firm.Availability("Ines", second)));
        ledger.Today = Day("Tue 14 Sep");
        ledger.Apply(hr.Progress("Acme", "Mon 13 Sep", hoursLeft));
        ledger.Today = Day("Thu 16 Sep");
    }

    /// <summary>The plan after the events, which a second solve must leave as it is.</summary>
    private Plan When(List<FirmEvent> events, params Assignment[] previous)
    {
        events.ForEach(news => ledger.Apply(news));
        var plan = Of(new FirmBuilder(ledger.Firm with { Today = ledger.Today }), previous);
        Assert.Empty(plan.Then(firm => firm).Changes);
        return plan;
    }
}
