using Rescheduling.Domain.Advice;
using Rescheduling.Domain.Planning;
using static Rescheduling.Domain.Tests.Plan;

namespace Rescheduling.Domain.Tests.Advice;

public sealed class WeeklyHoursTests
{
    private static readonly DateRange Week = new(Day("Mon 6 Sep"), Day("Sun 12 Sep"));
    private static readonly FirmBuilder Eva = new FirmBuilder().Auditor("Eva").Engagement("Acme");

    [Fact]
    public void Holidays_leave_and_part_time_are_not_free() => Assert.Equal(
        ["west Senior: 18 of 18, 0 booked"],
        HoursOf(Eva.Holiday("Mon 6 Sep").Away("Eva", "Tue 7 Sep")
            .ChangeAuditor("Eva", eva => eva with { WeeklyHours = [6, 6, 6, 6, 6, 0, 0] })));

    [Fact]
    public void Days_that_have_passed_are_not_free() => Assert.Equal(["west Senior: 16 of 40, 0 booked"], HoursOf(Eva.Today("Thu 9 Sep")));

    [Fact]
    public void Oversight_takes_its_hours_and_blocks_no_day() =>
        Assert.Equal(["west Senior: 30 of 40, 10 booked"], HoursOf(Eva.Oversees("Eva", "Acme", hoursPerDay: 2)));

    [Fact]
    public void A_task_blocks_the_rest_of_its_last_day_and_the_days_on_which_its_client_is_closed() => Assert.Equal(
        ["west Senior: 16 of 40, 10 booked"],
        HoursOf(Eva.Closed("Acme", "Tue 7 Sep"), Row("Eva", "Acme", "Mon 6 Sep", "Wed 8 Sep", hours: 10)));

    [Fact]
    public void Each_day_counts_in_the_team_and_at_the_level_of_that_day() => Assert.Equal(
        ["west Senior: 8 of 8, 0 booked", "east Senior: 16 of 16, 0 booked", "west Manager: 16 of 16, 0 booked"],
        HoursOf(Eva.Posted("Eva", PeopleSteps.Loan("Tue 7 Sep", "Wed 8 Sep")).Posted("Eva", PeopleSteps.Promotion("Thu 9 Sep"))));

    [Fact]
    public void A_possible_hire_is_never_free() =>
        Assert.Equal(["west Senior: 0 of 0, 0 booked"], HoursOf(new FirmBuilder().Mock("Newcomer")));

    private static IEnumerable<string> HoursOf(FirmBuilder firm, params Assignment[] plan) =>
        from post in WeeklyHours.Of(new PlanningProblem(firm.Build(), firm.Firm.Today!.Value), plan, Week, partition: null)
        from week in post.Weeks
        select $"{post.Region} {post.Level}: {week.FreeHours} of {week.AvailableHours}, {week.BookedHours} booked";
}
