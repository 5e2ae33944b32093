using Rescheduling.Contracts;
using Rescheduling.TestFirms;

namespace Rescheduling.EndToEnd.Tests.Events;

[Collection(nameof(SharedWorker))]
public sealed class EverydayEventTests(SharedWorker shared)
{
    private readonly Happenings hr = shared.Hr;

    [Fact]
    public async Task One_absence_with_a_free_colleague_changes_one_assignment_and_the_cover_stays_when_it_is_cancelled()
    {
        await shared.AddAsync("a.bsence", new FirmBuilder().Auditor("Eva", knows: "Acme").Auditor("Bob").Engagement("Acme"));
        var away = hr.Away("Eva", "Tue 7 Sep");

        var version = Assert.Single(await shared.PlayAsync(away));

        Assert.Equal(["Reassigned acme: eva > bob"], version.InWords());
        Assert.Equal(["bob", "eva"], version.AffectedAuditors);
        Assert.Equal([new Cause { Source = away.Source, Id = away.Id, Type = "AvailabilityChanged" }], version.Causes);
        Assert.Equal(("a_bsence.west/2", FirmBuilder.Monday, PlanStatus.Optimal), (version.Id, version.Today, version.Status));
        var delivery = shared.Bed.Subscriber.Deliveries[^1];
        Assert.Equal(("a_bsence.west", "application/json", true), (delivery.RoutingKey, delivery.Properties.ContentType, delivery.Properties.Persistent));
        Assert.Empty(await shared.PlayAsync(hr.Back("Eva")));
    }

    [Fact]
    public async Task An_event_that_changes_nothing_relevant_is_not_solved_and_publishes_nothing()
    {
        var firm = await shared.AddAsync("quiet", new FirmBuilder().Auditor("Ida").Engagement("Birch", to: "Fri 17 Sep"));
        FirmEvent[] trifles = [hr.Changes(firm, "Ida", ida => ida with { Name = "Ida Novak" }), hr.Away("Ida", "Sun 12 Sep"), hr.Revised(firm, "Birch", birch => birch with { Client = "Birch plc" })];

        foreach (var trifle in trifles)
        {
            Assert.Empty(await shared.PlayAsync(trifle));
            var cause = $"[\"{trifle.Type} {trifle.Source}/{trifle.Id}\"]";
            await shared.Worker.Process.WaitForLogAsync(cause);
            Assert.Contains("without a solve", shared.Worker.Log.Split('\n').Single(line => line.Contains(cause, StringComparison.Ordinal)), StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task A_departure_leaves_work_unstaffed_until_it_is_withdrawn()
    {
        await shared.AddAsync("departure", new FirmBuilder().Auditor("Jan").Engagement("Cedar"));

        var version = Assert.Single(await shared.PlayAsync(hr.Leaves("Jan", "Wed 8 Sep")));

        Assert.Equal(["Unstaffed cedar: jan > nobody"], version.InWords());
        Assert.Equal(UnstaffedReason.DoesNotFit, Assert.Single(version.Unstaffed).Reason);
        Assert.Equal(["Assigned cedar: nobody > jan"], await shared.ChangesAsync(hr.Stays("Jan")));
    }

    [Fact]
    public async Task Two_half_days_block_a_date_and_cancelling_one_leaves_the_other()
    {
        await shared.AddAsync("halves", new FirmBuilder().Auditor("Kim").Engagement("Dune", hours: 12));
        await shared.PlayAsync(hr.Away("Kim", "Tue 7 Sep", entry: "morning", hoursOff: 4));

        var blocked = await shared.PlayAsync(hr.Away("Kim", "Tue 7 Sep", entry: "afternoon", hoursOff: 4));
        var halfFree = await shared.PlayAsync(hr.Back("Kim", "morning"));

        Assert.Equal([Dates.Day("Wed 8 Sep"), Dates.Day("Tue 7 Sep")], blocked.Concat(halfFree).Select(version => version.Changes.Single().After!.End));
    }

    [Fact]
    public async Task An_engagement_is_postponed_and_then_cancelled_by_name()
    {
        var firm = await shared.AddAsync("engagement", new FirmBuilder().Auditor("Lea").Engagement("Elm Bank"));

        Assert.Equal(["Moved elm-bank: lea > lea"], await shared.ChangesAsync(hr.Revised(firm.Window("Elm Bank", "Mon 13 Sep", "Fri 17 Sep"), "Elm Bank")));
        var version = Assert.Single(await shared.PlayAsync(hr.Lost("Elm Bank")));

        Assert.Equal(["Cancelled elm-bank: lea > nobody"], version.InWords());
        Assert.Contains("Elm Bank", version.Changes[0].Why, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_pinned_auditor_who_falls_ill_leaves_the_task_unstaffed_until_it_is_unpinned()
    {
        await shared.AddAsync("pins", new FirmBuilder().Auditor("Max", knows: "Fir").Auditor("Noa").Engagement("Fir"));

        Assert.Equal(["Reassigned fir: max > noa"], await shared.ChangesAsync(hr.Pin("Fir", "Noa")));
        var ill = Assert.Single(await shared.PlayAsync(hr.Away("Noa", "Tue 7 Sep")));

        Assert.Equal(UnstaffedReason.RequiredAuditorUnavailable, Assert.Single(ill.Unstaffed).Reason);
        Assert.Equal(["Assigned fir: nobody > max"], await shared.ChangesAsync(hr.Unpin("Fir")));
    }

    [Fact]
    public async Task Only_a_plan_from_scratch_ignores_what_was_announced()
    {
        await shared.AddAsync("scratch", new FirmBuilder().Auditor("Ola", knows: "Gum").Away("Ola", "Tue 7 Sep").Auditor("Pia").Engagement("Gum"));
        await shared.PlayAsync(hr.Back("Ola", "away-2027-09-07"));

        Assert.Empty(await shared.PlayAsync(hr.Replan("scratch")));
        Assert.Equal(["Reassigned gum: pia > ola"], await shared.ChangesAsync(hr.Replan("scratch", fromScratch: true)));
    }
}
