using Rescheduling.Domain.Advice;
using static Rescheduling.Domain.Tests.Plan;

namespace Rescheduling.Domain.Tests.Advice;

public sealed class UtilisationTests
{
    [Fact]
    public void Hours_fall_in_the_weeks_they_are_worked_and_leave_lowers_what_is_available()
    {
        var firm = new FirmBuilder().Auditor("Eva").Away("Eva", "Fri 10 Sep").Auditor("Max", "Manager").Engagement("Acme", to: "Tue 14 Sep", hours: 20);

        Assert.Equal(
            [
                new("Senior", Day("Mon 6 Sep"), 32, 8, 8),
                new("Senior", Day("Mon 13 Sep"), 40, 12, 24),
                new("Manager", Day("Mon 6 Sep"), 40, 0, 24),
                new LevelWeek("Manager", Day("Mon 13 Sep"), 40, 0, 40),
            ],
            Utilisation.ByLevelAndWeek(firm.Build(), Day("Wed 8 Sep"), [Row("Eva", "Acme", "Thu 9 Sep", "Tue 14 Sep", 20)]));
    }

    [Fact]
    public void Work_on_a_hire_takes_its_level_past_what_is_available()
    {
        var firm = new FirmBuilder().Auditor("Eva").Mock("Someone").Engagement("Acme").Engagement("Birch");

        Assert.Equal(
            [new LevelWeek("Senior", FirmBuilder.Monday, 40, 80, 0)],
            Utilisation.ByLevelAndWeek(firm.Build(), FirmBuilder.Monday, [Row("Eva", "Acme"), Row("Someone", "Birch")]));
    }
}
