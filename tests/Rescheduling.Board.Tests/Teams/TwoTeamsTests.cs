using Ical.Net;

namespace Rescheduling.Board.Tests.Teams;

[Collection(SharedBoard.Name)]
public sealed class TwoTeamsTests(BoardFixture board, TwoTeams firm) : IClassFixture<TwoTeams>
{
    private const string West = "/?partition=banking~west";
    private const string East = "/?partition=banking~east";
    private const string Attention = "/?page=attention&panel=none";

    [Fact]
    public async Task A_loan_has_a_row_in_both_teams_and_a_promotion_counts_from_its_day()
    {
        await using var tab = await OpenAsync(West);

        await Expect(tab.Page.Locator(".row-auditor .row-label b")).ToHaveTextAsync(["New partner", "Bob", "Eva", "New junior"]);
        await Expect(tab.Page.Locator(".group-label")).ToContainTextAsync("1 auditor and 1 borrowed");
        await Expect(Row(tab, "Bob")).ToContainTextAsync("Senior · borrowed");
        await ExpectBandsAsync(
            Row(tab, "Bob"),
            "Public holiday, Prague, 22 Sep 2027",
            "Bob is with Banking · East, until 19 Sep 2027",
            "Bob is with Banking · East, from 25 Sep 2027");
        await Expect(tab.Field("Eva, from 4 Oct 2027, Is Manager")).ToBeVisibleAsync();
        await Expect(tab.Bars("Eva")).ToHaveCountAsync(2);
        await Expect(tab.Page.Locator(".row .substitution")).ToHaveCountAsync(0);
        await Expect(tab.Page.Locator(".figures")).ToContainTextAsync("Substitutions0");
        await tab.Field("Level").SelectOptionAsync("Manager");
        await Expect(tab.Page.Locator(".row-auditor .row-label b")).ToHaveTextAsync(["Eva"]);

        await tab.Field("Level").SelectOptionAsync("");
        await tab.Field("Team").SelectOptionAsync("banking~east");
        await ExpectBandsAsync(Row(tab, "Bob"), "Bob is with Banking · West, 20–24 Sep 2027");
        await Row(tab, "Bob").GetByRole(AriaRole.Rowheader).ClickAsync();
        await Expect(tab.Field("Skills and postings")).ToContainTextAsync("Lent to Banking · West (Prague)20–24 Sep 2027");
    }

    [Fact]
    public async Task Hours_stand_against_targets_in_the_row_the_panel_and_the_cost()
    {
        await using var tab = await OpenAsync("/?panel=auditor&auditor=eva");

        await Expect(tab.Page.Locator(".gauge")).ToHaveTextAsync(["40 hmax 24", "80 h100–200"]);
        await Expect(tab.Field("16 h over: 40 h of at most 24, 1 Sep – 31 Dec 2027").Locator(".icon-above")).ToBeVisibleAsync();
        await Expect(Row(tab, "Eva").Locator(".gauge .icon-below")).ToBeVisibleAsync();
        await Expect(tab.Field("Hours against target").Locator("li")).ToHaveTextAsync(
            ["40 h of at least 401–30 Sep 2027On target", "80 h of 100–2001 Sep – 31 Dec 202720 h short"]);
        await Expect(tab.Field("Skills and postings")).ToContainTextAsync("Becomes Managerfrom 4 Oct 2027");
        await Expect(tab.Field("Skills and postings")).ToContainTextAsync($"Has the skills {TwoTeams.OddSkill} and german.");

        await tab.Page.Locator(".figures dt", new() { HasText = "Cost" }).HoverAsync();
        await Expect(tab.Page.Locator(".tip")).ToContainTextAsync("Workload");
        await tab.Bars("Bob").First.ClickAsync();
        await Expect(tab.Panel.GetByRole(AriaRole.Row, new() { Name = "Workload" })).ToContainTextAsync("Goes over their target");
    }

    [Fact]
    public async Task Oversight_is_drawn_as_work_and_a_task_names_its_skills_and_its_overseer()
    {
        await using var tab = await OpenAsync(East);

        await ExpectBandsAsync(
            Row(tab, "Max"),
            "Public holiday, Brno, 23 Sep 2027",
            "Max is away, 25–29 Oct 2027",
            "Max oversees Dune, 4 h a day, 8–12 Sep 2027",
            "Max oversees 2 clients, 9 h a day, 13–14 Sep 2027, Dune: 4 h, Acme: 5 h",
            "Max oversees Acme, 5 h a day, 15–17 Sep 2027");

        await tab.Field("Team").SelectOptionAsync("banking~west");
        await tab.Bars("Eva").First.ClickAsync();
        await Expect(tab.Panel.Locator(".terms dd")).ToHaveTextAsync([$"{TwoTeams.OddSkill}, german", "Max 5 h a day in fieldwork"]);
        await tab.Button("Max").ClickAsync();
        await Expect(tab.Field("Oversight").Locator("li")).ToHaveTextAsync(
            ["Dune, fieldwork8–14 Sep 20274 h a day", "Acme, fieldwork13–17 Sep 20275 h a day"]);
    }

    [Fact]
    public async Task Needs_attention_counts_each_oversight_gap_once_and_offers_loans_before_hires()
    {
        await using var tab = await OpenAsync(Attention);

        await Expect(tab.Field("Oversight gaps").Locator("tbody tr")).ToContainTextAsync(
            ["Max has 8 hours on 13 Sep 2027, and oversight asks for 9 hours.", "zoe is to oversee Birch"]);
        await Expect(tab.Page.Locator("section.card h2")).ToHaveTextAsync(
            ["Unstaffed tasks", "Borrow before hiring", "Hires", "Oversight gaps", "Utilisation"]);

        // One unstaffed task, two hires and two gaps.
        await Expect(tab.Page.Locator("nav .tab-count")).ToHaveTextAsync("5");
        await Expect(tab.Field("Utilisation by level and week").GetByRole(AriaRole.Row, new() { Name = "Partner" }).Locator("td").First)
            .ToHaveTextAsync("30");
        await Expect(tab.Field("Borrow before hiring").Locator(".loans li")).ToContainTextAsync(
        [
            "Ida Junior in Banking · East11–15 Oct 2027, 40 h for Elm, auditCovers all of the hire’s work",
            "Max Partner in Banking · East18–22 Oct 2027, 40 h for Fir, auditCovers only 1 of the hire’s 2 tasks",
            "Tom Manager in Banking · East1–5 Nov 2027, 40 h",
        ]);
        await Expect(tab.Field("Unstaffed tasks").Locator(".remedies p")).ToContainTextAsync(
            ["Borrow Tom from Banking · East, 1–5 Nov 2027.", "Hire a new Manager with the skill tax in Prague"]);
        await Expect(tab.Field("Hires")).ToContainTextAsync("Managerwith the skill tax");

        await tab.Button("Try this hire").ClickAsync();
        await Expect(tab.Bars("Possible hire")).ToContainClassAsync("mock");
    }

    [Fact]
    public async Task A_loan_that_is_tried_and_applied_saves_a_hire_until_it_is_cancelled()
    {
        const string Loan = "Ida is lent to Banking · West (Prague), 11–15 Oct 2027";
        await using var tab = await OpenAsync(Attention);

        await tab.Button("Try borrowing Ida in place of New junior").ClickAsync();

        await Expect(tab.Panel.Locator(".steps")).ToHaveTextAsync(Loan);
        await Expect(tab.Panel.Locator(".figures")).ToContainTextAsync("Hires−1");
        await Expect(tab.Bars("Ida")).ToContainClassAsync("changed");
        await Expect(tab.Field("Ida is with Banking · West, 11–15 Oct 2027")).ToBeVisibleAsync();
        await Expect(tab.Field("Ida is with Banking · East, from 16 Oct 2027")).ToBeVisibleAsync();
        Assert.Equal(["new-junior", "new-partner"], (await firm.Worker.ScheduleAsync()).Hires);

        await tab.Button("Apply").ClickAsync();
        await Expect(tab.Panel.Locator(".open")).ToContainTextAsync(Loan);
        Assert.Equal(["new-partner"], (await firm.Worker.ScheduleAsync()).Hires);

        await Row(tab, "Ida").Last.GetByRole(AriaRole.Rowheader).ClickAsync();
        await tab.Button("Cancel: Lent to Banking · West (Prague), 11–15 Oct 2027").ClickAsync();
        await Expect(tab.Panel.Locator(".figures")).ToContainTextAsync("Hires+1");
        await Expect(tab.Field("Ida is with Banking · West, 11–15 Oct 2027")).ToHaveCountAsync(0);
        await tab.Button("Apply").ClickAsync();
        await Expect(tab.Panel.Locator(".open")).ToContainTextAsync("Ida’s posting on 11–15 Oct 2027 is cancelled");
    }

    [Fact]
    public async Task An_auditors_page_and_feed_have_their_loan_their_work_in_both_teams_and_their_oversight()
    {
        var (bobs, maxs) = (await firm.PageOfAsync("bob"), await firm.PageOfAsync("max"));
        await using var tab = await OpenAsync(bobs);

        await Expect(tab.Page.Locator(".my-card li:not(.change) b"))
            .ToHaveTextAsync(["Dune", "You are lent to Banking · West (Prague)", "Birch"]);
        var feed = await firm.Worker.Http.GetStringAsync($"{bobs}/calendar.ics");

        // Prague's holiday splits the week, and Brno's does not.
        var birch = Calendar.Load(feed)!.Events.Where(item => item.Summary == "Birch: audit");
        Assert.Equal([(20, 21), (23, 24)], birch.Select(item => (item.Start!.Day, item.End!.AddDays(-1).Day)).Order());

        await tab.Page.GotoAsync(new Uri(firm.Worker.Address, maxs).AbsoluteUri);
        await Expect(tab.Page.Locator(".next")).ToContainTextAsync("Oversight · 4 h a day");
        await Expect(tab.Page.Locator("li.oversight > div")).ToHaveTextAsync(
            ["Dune8–14 Sep 2027 · 4 h a day · oversight", "Acme13–17 Sep 2027 · 5 h a day · oversight"]);
        await Expect(tab.Page.Locator("li.away")).ToHaveCountAsync(1);
    }

    private static ILocator Row(Tab tab, string auditor) =>
        tab.Page.GetByRole(AriaRole.Row).Filter(new() { Has = tab.Page.GetByRole(AriaRole.Rowheader, new() { Name = auditor }) });

    private static async Task ExpectBandsAsync(ILocator row, params string[] names)
    {
        foreach (var name in names)
        {
            await Expect(row.GetByLabel(name, new() { Exact = true })).ToHaveCountAsync(1);
        }

        await Expect(row.Locator(".band")).ToHaveCountAsync(names.Length);
    }

    private Task<Tab> OpenAsync(string path) => board.Browser.OpenAsync(firm.Worker.Address, path);
}
