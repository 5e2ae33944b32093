using Rescheduling.Domain.Planning;
using static Rescheduling.Domain.Tests.Plan;

namespace Rescheduling.Domain.Tests.Planning;

public class ScheduleValidatorTests
{
    private static readonly Assignment Finished = Row("Bob", "Cedar", "Mon 30 Aug", "Fri 3 Sep");
    private static readonly Assignment Acme = Row("Eva", "Acme");
    private static readonly Assignment Birch = Row("Newcomer", "Birch");

    private static readonly Plan Legal = Dictated(
        new FirmBuilder().Auditor("Eva").Auditor("Bob").Auditor("Mia", "Junior").Auditor("Petr", office: "brno").Mock("Newcomer")
            .Auditor("Jonas", office: "plzen").ChangeAuditor("Jonas", jonas => jonas with { MaxTravelKm = 10 })
            .Auditor("Omar").Away("Omar", "Wed 8 Sep")
            .Engagement("Acme", "Mon 30 Aug", "Fri 17 Sep").Exclude("Bob", "Acme")
            .Engagement("Birch", to: "Fri 17 Sep").Pin("Birch", start: "Mon 6 Sep")
            .Engagement("Cedar", "Mon 30 Aug", "Fri 3 Sep")
            .Engagement("Dunmore", level: "Partner"),
        previous: [Finished],
        planned: [Acme, Birch]);

    private static readonly Dictionary<string, Schedule> Faulty = new()
    {
        ["dropped settled work"] = With(Acme, Birch),
        ["altered settled work"] = With(Finished with { AuditorId = "eva" }, Acme, Birch),
        ["a task twice"] = With(Finished, Acme, Birch, Row("Omar", "Acme", "Mon 13 Sep", "Fri 17 Sep")),
        ["a double booking"] = With(Finished, Acme, Birch with { AuditorId = "eva" }),
        ["an unknown auditor"] = WithAcme(Row("Zed", "Acme")),
        ["an unknown task"] = WithAcme(Acme with { TaskId = "other" }),
        ["an excluded auditor"] = WithAcme(Row("Bob", "Acme")),
        ["a level too low"] = WithAcme(Row("Mia", "Acme")),
        ["another partition"] = WithAcme(Row("Petr", "Acme")),
        ["too much travel"] = WithAcme(Row("Jonas", "Acme")),
        ["work during leave"] = WithAcme(Row("Omar", "Acme")),
        ["a start in the past"] = WithAcme(Row("Eva", "Acme", "Fri 3 Sep", "Thu 9 Sep")),
        ["a start on a Sunday"] = WithAcme(Row("Eva", "Acme", "Sun 12 Sep", "Fri 17 Sep")),
        ["an end after the phase"] = WithAcme(Row("Eva", "Acme", "Tue 14 Sep", "Mon 20 Sep")),
        ["a pause"] = WithAcme(Row("Eva", "Acme", end: "Mon 13 Sep")),
        ["too few hours"] = WithAcme(Acme with { Hours = 39 }),
        ["a missed required start"] = With(Finished, Acme, Row("Newcomer", "Birch", "Tue 7 Sep", "Mon 13 Sep")),
        ["a hidden unstaffed task"] = Legal.Schedule with { Unstaffed = [] },
        ["a wrong reason"] = Legal.Schedule with { Unstaffed = [Legal.Schedule.Unstaffed[0] with { Reason = UnstaffedReason.NoCapacity }] },
        ["a hidden hire"] = Legal.Schedule with { Hires = [] },
        ["a wrong cost"] = Legal.Schedule with { Cost = Legal.Cost with { Travel = 1 } },
        ["a bound above the cost"] = Legal.Schedule with { LowerBound = Legal.Cost.Total + 1 },
        ["optimal without proof"] = Legal.Schedule with { Status = PlanStatus.Optimal },
    };

    [Theory]
    [InlineData("dropped settled work", "Settled work")]
    [InlineData("altered settled work", "Settled work")]
    [InlineData("a task twice", "planned 2 times")]
    [InlineData("a double booking", "Double booking")]
    [InlineData("an unknown auditor", "No such")]
    [InlineData("an unknown task", "No such")]
    [InlineData("an excluded auditor", "may not")]
    [InlineData("a level too low", "may not")]
    [InlineData("another partition", "may not")]
    [InlineData("too much travel", "may not")]
    [InlineData("work during leave", "calendars")]
    [InlineData("a start in the past", "calendars")]
    [InlineData("a start on a Sunday", "calendars")]
    [InlineData("an end after the phase", "calendars")]
    [InlineData("a pause", "calendars")]
    [InlineData("too few hours", "calendars")]
    [InlineData("a missed required start", "calendars")]
    [InlineData("a hidden unstaffed task", "unstaffed")]
    [InlineData("a wrong reason", "reasons")]
    [InlineData("a hidden hire", "hires")]
    [InlineData("a wrong cost", "cost")]
    [InlineData("a bound above the cost", "bound")]
    [InlineData("optimal without proof", "status")]
    public void It_catches(string fault, string mention) =>
        Assert.Contains(ScheduleValidator.Faults(Legal.Problem, Faulty[fault]), found => found.Contains(mention, StringComparison.Ordinal));

    private static Schedule With(params Assignment[] assignments) => Legal.Schedule with { Assignments = assignments };

    private static Schedule WithAcme(Assignment acme) => With(Finished, acme, Birch);
}
