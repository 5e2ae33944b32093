using Rescheduling.Domain.Advice;
using static Rescheduling.Domain.Tests.Plan;

namespace Rescheduling.Domain.Tests.Advice;

public sealed class TaskPlacesTests
{
    private static readonly TaskKey Audit = new("acme", "audit");
    private static readonly FirmBuilder TwoWeeks = new FirmBuilder().Auditor("Eva").Auditor("Bob").Engagement("Acme", to: "Fri 17 Sep");

    [Fact]
    public void An_earlier_pin_narrows_nothing_and_leave_lengthens_a_place()
    {
        var firm = TwoWeeks.Pin("Acme", "Eva", "Mon 6 Sep").Away("Bob", "Wed 8 Sep", "Mon 13 Sep");

        var places = PlacesOf(firm, Row("Eva", "Acme"));

        Assert.Equal(6, places["eva"].Places.Count);
        Assert.Equal(["Mon 6 Sep to Thu 16 Sep", "Tue 7 Sep to Fri 17 Sep"], places["bob"].Places.Select(InWords));
    }

    [Fact]
    public void A_level_or_travel_limit_can_be_overridden_but_no_exclusion_or_skill()
    {
        var firm = TwoWeeks.Auditor("Ida", "Junior", "plzen").Auditor("Max").Exclude("Bob", "Acme")
            .ChangeEngagement("Acme", acme => acme with { Skills = ["ifrs"] })
            .ChangeAuditor("Ida", ida => ida with { MaxTravelKm = 50, Skills = ["ifrs"] });

        var places = PlacesOf(firm);

        Assert.Equal(
            ["The task is for the level Senior, and Ida has the level Junior.", "The client is 84 km away, and Ida travels up to 50 km."],
            places["ida"].Overrides);
        Assert.Equal("Excluded from this engagement.", places["bob"].Barred);
        Assert.Contains("ifrs", places["max"].Barred);
    }

    [Fact]
    public void Only_the_rest_of_running_work_moves_and_only_to_someone_else()
    {
        var places = PlacesOf(TwoWeeks.Today("Thu 9 Sep"), Row("Eva", "Acme"));

        Assert.Equal("Is working on it already.", places["eva"].Barred);
        Assert.Equal("Thu 9 Sep to Fri 10 Sep", InWords(places["bob"].Places[0]));
    }

    [Fact]
    public void A_place_that_moves_nothing_gives_a_legal_plan_once_it_is_pinned()
    {
        var tried = 0;
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var firm = RandomLinkedFirm.WithNews(RandomLinkedFirm.Make(random), random);
            Assignment[] plan = [.. RandomLinkedFirm.AnyPlan(firm, [], random).Schedule.Assignments];
            Assignment[] others = [.. plan.Where(row => TaskKey.Of(row) != Audit)];
            var hours = firm.Firm.Engagements[0].Tasks[0].Hours;
            var free =
                from own in PlacesOf(firm, plan).Values
                from place in own.Places
                where place.Linked.Count == 0
                where !others.Any(row => row.AuditorId == own.AuditorId && row.Start <= place.End && row.End >= place.Start)
                select Row(own.AuditorId, "Acme", Text(place.Start), Text(place.End), hours);
            foreach (var moved in free)
            {
                var pinned = Dictated(firm.Pin("Acme", moved.AuditorId, Text(moved.Start)), plan, [.. others, moved]);
                Assert.Contains(moved, pinned.Schedule.Assignments);
                tried++;
            }
        }

        Assert.InRange(tried, 40, int.MaxValue);
    }

    private static string InWords(Place place) => $"{Text(place.Start)} to {Text(place.End)}";

    private static Dictionary<string, AuditorPlaces> PlacesOf(FirmBuilder firm, params Assignment[] plan) =>
        TaskPlaces.Of(firm.Build(), firm.Build().Today!.Value, plan, Audit)!.Auditors.ToDictionary(own => own.AuditorId);
}
