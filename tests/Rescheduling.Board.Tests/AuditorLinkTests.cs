using System.Net;
using Ical.Net;
using Rescheduling.Domain;
using Rescheduling.Files.Calendars;
using Rescheduling.Web.Access;
using Rescheduling.Web.Board;
using Rescheduling.Web.Board.Auditors;

namespace Rescheduling.Board.Tests;

[Collection(SharedBoard.Name)]
public sealed class AuditorLinkTests(BoardFixture board)
{
    [Fact]
    public async Task A_link_opens_one_auditors_page_on_a_phone_without_a_key_and_nothing_else()
    {
        var team = await board.AddTeamAsync(firm => firm.Engagement("Birch", level: "Junior")
            .Auditor("Max", "Manager").Task("Acme", "review", 8, "Manager")
            .ChangeEngagement("Acme", acme => acme with { Lat = FirmBuilder.Plzen.Lat, Lon = FirmBuilder.Plzen.Lon }));
        await board.Bed.PlayAsync(board.Open, team.Away("eva"));
        var links = await LinksAsync(team, "bob");
        await using var tab = await board.Browser.OpenAsync(board.Locked.Address, links.Page, width: 360, height: 740);

        await Expect(tab.Page.Locator(".next")).ToContainTextAsync("Mon 13 Sep to Fri 17 Sep");
        await Expect(tab.Page.Locator(".next")).ToContainTextAsync("With Max84 km from the Prague office · Map");
        await Expect(tab.Page.Locator(".change")).ToContainTextAsync("Acme, auditNew13–17 Sep 2027A colleague");
        Assert.Equal(360, await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await tab.AssertAccessibleAsync();

        using var stranger = new HttpClient { BaseAddress = board.Locked.Address };
        var everything = await stranger.GetStringAsync($"{links.Page}/work") + await stranger.GetStringAsync(links.Calendar);
        Assert.DoesNotMatch("Eva|Ida|Birch", everything);

        var token = links.Page["/my/".Length..];
        var madeUp = LinksUnder(readKey: null, new BoardSettings()).TokenOf(new(team.Id("eva")));
        foreach (var path in new[] { $"/my/{madeUp}/work", $"/my/{madeUp}/calendar.ics", $"/my/{team.Id("eva")}/work", $"/my/{token[..^4]}" })
        {
            Assert.Equal(HttpStatusCode.NotFound, (await stranger.GetAsync(path)).StatusCode);
        }

        stranger.DefaultRequestHeaders.Add("Cookie", $"rescheduler-session={token}");
        Assert.Equal(HttpStatusCode.Unauthorized, (await stranger.GetAsync("/api/firm")).StatusCode);
    }

    [Fact]
    public async Task A_moved_task_keeps_its_id_in_the_feed_and_a_reassigned_one_leaves_it()
    {
        var team = await board.AddTeamAsync(firm => firm.Window("Acme", "Mon 13 Sep", "Fri 24 Sep"));
        var feed = (await LinksAsync(team, "eva")).Calendar;
        var before = Assert.Single((await FeedAsync(feed)).Events);

        await board.Bed.PlayAsync(board.Open, team.Away("eva"));
        var after = Assert.Single((await FeedAsync(feed)).Events);

        Assert.Equal((Day("Mon 13 Sep"), Day("Sat 18 Sep"), true), (before.Start!.Date, before.End!.Date, before.IsAllDay));
        Assert.Equal((before.Uid, Day("Mon 20 Sep")), (after.Uid, after.Start!.Date));
        await board.Bed.PlayAsync(board.Open, new AuditorLeft { Source = "hr", Id = team.Id("left"), Data = new() { AuditorId = team.Id("eva"), LastDay = Day("Fri 10 Sep") } });
        Assert.Empty((await FeedAsync(feed)).Events);
    }

    [Fact]
    public void A_feed_keeps_odd_names_as_text_and_gives_each_stretch_of_a_task_its_own_id()
    {
        var firm = new FirmBuilder().Auditor("Eva").ChangeAuditor("Eva", eva => eva with { Name = "Eva\r\nBEGIN:VEVENT" })
            .Engagement("Acme").ChangeEngagement("Acme", acme => acme with { Client = "Žatec; Hops, Malt\nEND:VEVENT" }).Build();
        var work = new Assignment { EngagementId = "acme", TaskId = "audit", AuditorId = "eva", Start = Day("Mon 6 Sep"), End = Day("Mon 6 Sep"), Hours = 8 };
        var events = FeedEvents.Of(
            firm.Auditors[0], [], [work, work with { Start = Day("Thu 9 Sep"), End = Day("Fri 10 Sep") }], firm.Engagements);
        int SequenceAt(int minute) => AuditorCalendar.SequenceAt(new DateTimeOffset(2027, 9, 6, 8, minute, 0, TimeSpan.Zero));
        Calendar Feed(int minute) =>
            Calendar.Load(AuditorCalendar.Write(firm.Auditors[0], events, events.ToDictionary(item => item.Uid, _ => SequenceAt(minute))))!;

        Assert.Equal(2, Feed(0).Events.Select(item => item.Uid).Distinct().Count());
        Assert.All(Feed(0).Events, item => Assert.Equal("Žatec; Hops, Malt END:VEVENT: audit", item.Summary));
        Assert.True(Feed(1).Events.First().Sequence > Feed(0).Events.First().Sequence);
    }

    [Fact]
    public void A_feed_shows_the_leave_that_released_work_was_planned_around_and_not_the_day_that_a_held_change_answers()
    {
        var firm = new FirmBuilder()
            .Auditor("Eva").Away("Eva", "Tue 7 Sep").Away("Eva", "Mon 13 Sep", "Fri 17 Sep").Engagement("Acme").Build();
        var work = new Assignment { EngagementId = "acme", TaskId = "audit", AuditorId = "eva", Start = Day("Mon 6 Sep"), End = Day("Fri 24 Sep"), Hours = 80 };

        var events = FeedEvents.Of(firm.Auditors[0], [], [work], firm.Engagements, new HashSet<Work> { Work.Of(work) });

        Assert.Equal([(6, 10), (20, 24)], events.Select(item => (item.FirstDay.Day, item.LastDay.Day)));
    }

    [Fact]
    public void With_a_link_secret_links_outlive_a_change_of_keys()
    {
        var settings = new BoardSettings { LinkSecret = "a secret of its own" };
        var token = LinksUnder("old", settings).TokenOf(new("žofie/1"));

        Assert.Equal("žofie/1", LinksUnder("new", settings).LinkOf(token)?.AuditorId);
    }

    [Fact]
    public async Task Withdrawing_one_auditors_links_ends_them_on_every_replica_and_leaves_the_others()
    {
        var team = await board.AddTeamAsync();
        var (old, bobs) = (await LinksAsync(team, "eva"), await LinksAsync(team, "bob"));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&panel=auditor&auditor={team.Id("eva")}");
        var shown = await tab.Field("Page for a phone").InputValueAsync();

        await tab.Button("Withdraw these links…").ClickAsync();
        await tab.Button("Withdraw and make new ones").ClickAsync();

        await Expect(tab.Field("Page for a phone")).Not.ToHaveValueAsync(shown);
        string[] paths = [old.Page, $"{old.Page}/work", old.Calendar, (await LinksAsync(team, "eva")).Calendar, bobs.Calendar];
        Assert.Equal(
            [404, 404, 404, 200, 200], (await Task.WhenAll(paths.Select(board.Locked.StatusOfAsync))).Select(status => (int)status!));
        using var reader = new HttpClient { BaseAddress = board.Locked.Address, DefaultRequestHeaders = { Authorization = new("Bearer", BoardFixture.ReadKey) } };
        Assert.Equal(HttpStatusCode.Forbidden, (await reader.DeleteAsync($"/api/auditor-links?auditorId={team.Id("bob")}")).StatusCode);
    }

    private static AuditorLinks LinksUnder(string? readKey, BoardSettings settings) =>
        new(new(new AccessKeys(readKey, null), SignIn: null), settings);

    private Task<Links> LinksAsync(Team team, string name) => board.Locked.GetAsync<Links>($"/api/auditor-links?auditorId={team.Id(name)}");

    private async Task<Calendar> FeedAsync(string path) => Calendar.Load(await board.Locked.Http.GetStringAsync(path))!;

    private sealed record Links(string Page, string Calendar);
}
