namespace Rescheduling.Domain.Tests.Rules;

public class NoMultitaskingTests
{
    [Fact]
    public void Two_short_tasks_do_not_share_a_day()
    {
        var plan = Plan.Of(new FirmBuilder().Auditor("Eva").Engagement("Acme", to: "Mon 6 Sep", hours: 2).Engagement("Birch", hours: 2));

        Assert.Equal(["acme/audit: eva, Mon 6 Sep to Mon 6 Sep, 2 h", "birch/audit: eva, Tue 7 Sep to Tue 7 Sep, 2 h"], plan.Rows);
    }

    [Fact]
    public void Days_on_which_the_client_is_closed_are_not_lent_to_another_task()
    {
        var plan = Plan.Of(new FirmBuilder().Auditor("Eva", knows: "Acme")
            .Engagement("Acme", hours: 32).Closed("Acme", "Wed 8 Sep")
            .Engagement("Birch", "Wed 8 Sep", "Wed 8 Sep", hours: 8));

        Assert.Equal(["acme/audit: eva, Mon 6 Sep to Fri 10 Sep, 32 h"], plan.Rows);
    }
}

public class ContinuityTests
{
    [Fact]
    public void A_task_runs_through_weekends_and_leave_until_its_hours_are_reached()
    {
        var plan = Plan.Of(new FirmBuilder().Auditor("Eva").Away("Eva", "Mon 13 Sep").Engagement("Acme", "Thu 9 Sep", "Fri 24 Sep", hours: 25));

        Assert.Equal(["acme/audit: eva, Thu 9 Sep to Wed 15 Sep, 25 h"], plan.Rows);
    }

    [Fact]
    public void A_task_is_not_split_between_two_people()
    {
        var plan = Plan.Of(new FirmBuilder().Auditor("Eva").Auditor("Bob").Engagement("Acme", hours: 48));

        Assert.Empty(plan.Rows);
    }

    [Fact]
    public void A_task_never_starts_before_today()
    {
        var plan = Plan.Of(new FirmBuilder().Today("Wed 8 Sep").Auditor("Eva").Engagement("Acme", hours: 8));

        Assert.Equal(["acme/audit: eva, Wed 8 Sep to Wed 8 Sep, 8 h"], plan.Rows);
    }

    [Theory]
    [InlineData(8.008, "Mon 6 Sep")]
    [InlineData(8.009, "Tue 7 Sep")]
    public void Hours_count_to_the_nearest_minute(double hours, string end)
    {
        var plan = Plan.Of(new FirmBuilder().Auditor("Eva").Engagement("Acme", hours: hours));

        Assert.Equal(Day(end), Assert.Single(plan.Schedule.Assignments).End);
    }
}

public class AuditorAvailabilityTests
{
    private static readonly FirmBuilder Eva = new FirmBuilder().Auditor("Eva").Engagement("Acme");

    [Fact]
    public void The_standard_week_is_eight_hours_from_Monday_to_Friday() => Assert.Equal([8, 8, 8, 8, 8, 0, 0], HoursThisWeek(Eva));

    [Fact]
    public void An_own_week_may_include_the_weekend() =>
        Assert.Equal([0, 6, 6, 6, 6, 4, 0], HoursThisWeek(Eva.ChangeAuditor("Eva", eva => eva with { WeeklyHours = [0, 6, 6, 6, 6, 4, 0] })));

    [Fact]
    public void Nobody_works_on_a_holiday_before_joining_or_after_leaving()
    {
        var firm = Eva.Holiday("Wed 8 Sep").ChangeAuditor("Eva", eva => eva with { FirstDay = Day("Tue 7 Sep") }).Leaves("Eva", "Thu 9 Sep");

        Assert.Equal([0, 8, 0, 8, 0, 0, 0], HoursThisWeek(firm));
    }

    [Fact]
    public void The_lowest_cap_holds_and_time_off_comes_off_it()
    {
        var firm = Eva
            .Availability("Eva", From("Tue 7 Sep", "recovery") with { Hours = 6 })
            .Availability("Eva", From("Wed 8 Sep", "course") with { To = Day("Thu 9 Sep"), Hours = 4 })
            .Availability("Eva", From("Thu 9 Sep", "exam") with { HoursOff = 5 });

        Assert.Equal([8, 6, 4, 0, 1, 0, 0], HoursThisWeek(firm));
    }

    [Fact]
    public void The_pattern_that_starts_last_holds_and_then_that_with_the_greatest_id()
    {
        var firm = Eva
            .Availability("Eva", From("Thu 9 Sep", "b") with { WeeklyHours = [3, 3, 3, 3, 3, 0, 0] })
            .Availability("Eva", From("Thu 9 Sep", "a") with { WeeklyHours = [2, 2, 2, 2, 2, 0, 0] })
            .Availability("Eva", From("Tue 7 Sep", "c") with { WeeklyHours = [9, 9, 9, 9, 9, 0, 0] });

        Assert.Equal([8, 9, 9, 3, 3, 0, 0], HoursThisWeek(firm));
    }

    [Fact]
    public void Work_goes_to_the_one_who_is_there() =>
        Assert.Equal(["bob"], Plan.Of(new FirmBuilder().Auditor("Eva", knows: "Acme").Auditor("Bob").Engagement("Acme").Away("Eva", "Wed 8 Sep")).Auditors);

    private static AvailabilityEntry From(string day, string id) => new() { Id = id, From = Day(day) };

    private static double[] HoursThisWeek(FirmBuilder firm)
    {
        var calendar = Plan.ProblemOf(firm).FindAuditor("eva")!.Calendar;
        return [.. new DateRange(Day("Mon 6 Sep"), Day("Sun 12 Sep")).Days().Select(day => Minutes.ToHours(calendar.MinutesOn(day)))];
    }
}

public class EngagementAvailabilityTests
{
    [Fact]
    public void Work_waits_for_its_phase_and_skips_closed_days()
    {
        var plan = Plan.Of(new FirmBuilder().Auditor("Eva")
            .Engagement("Acme", "Mon 13 Sep", "Fri 17 Sep", hours: 16).Closed("Acme", "Mon 13 Sep").Closed("Acme", "Wed 15 Sep", "Thu 16 Sep"));

        Assert.Equal(["acme/audit: eva, Tue 14 Sep to Fri 17 Sep, 16 h"], plan.Rows);
    }

    [Fact]
    public void Work_does_not_overrun_its_phase() => Assert.Empty(Plan.Of(new FirmBuilder().Auditor("Eva").Engagement("Acme", to: "Thu 9 Sep")).Rows);
}
