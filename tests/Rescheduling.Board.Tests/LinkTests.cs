using System.Text;
using System.Text.Json.Nodes;
using Rescheduling.Web.Board.WhatIf;

namespace Rescheduling.Board.Tests;

[Collection(SharedBoard.Name)]
public sealed class LinkTests(BoardFixture board)
{
    [Fact]
    public async Task A_selected_tasks_links_join_the_bars_in_every_view_and_lead_to_the_other_task()
    {
        var team = await board.AddTeamAsync(Reviewed);
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, team.Board);

        await tab.Bars("Max").ClickAsync();

        await Expect(tab.Page.Locator(".bar.linked")).ToHaveCountAsync(2);
        await Expect(tab.Field("Legend of links").Locator("li")).ToHaveTextAsync(["Comes after", "Never the same auditor"]);
        await Expect(tab.Field("Links").Locator("li")).ToContainTextAsync(
            ["Eva, 13–17 Sep 2027Must come after audit. Never the same auditor.", "Pia, 22 Sep 2027Must come before sign-off."]);
        await AssertArrowEndsOnAsync(tab, "audit", "review");
        await AssertArrowEndsOnAsync(tab, "sign-off", "sign-off");

        await tab.Button("Engagements").ClickAsync();
        await tab.Button("Month").ClickAsync();
        await Expect(tab.Page.Locator("[data-zoom=month] .row-engagement .bar.linked")).ToHaveCountAsync(2);
        await AssertArrowEndsOnAsync(tab, "sign-off", "sign-off");

        await tab.Field("Links").GetByRole(AriaRole.Button, new() { Name = "audit" }).ClickAsync();
        await Expect(tab.Panel.GetByRole(AriaRole.Heading, new() { Level = 2 })).ToHaveTextAsync("Acme, audit");
        await Expect(tab.Page.Locator(".connectors .connector")).ToHaveCountAsync(1);

        await tab.Page.Keyboard.PressAsync("Escape");
        await Expect(tab.Page.Locator(".connectors .connector, .bar.linked")).ToHaveCountAsync(0);
        await Expect(tab.Field("Legend of links")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_link_to_a_row_that_is_filtered_out_or_far_below_offers_the_way_there()
    {
        var team = await board.AddTeamAsync(firm =>
            Enumerable.Range(1, 30).Aggregate(Reviewed(firm), (all, number) => all.Auditor($"Colleague {number}")));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&level=Manager");
        await tab.Bars("Max").ClickAsync();

        await tab.Button("Show sign-off (Pia), hidden by the filters").ClickAsync();
        await Expect(tab.Bars("Pia")).ToBeInViewportAsync();
        await Expect(tab.Bars("Eva")).ToHaveCountAsync(0);
        await Expect(tab.Page.Locator(".connectors .connector")).ToHaveCountAsync(2);

        await tab.Button("Show audit (Eva), below").ClickAsync();
        await Expect(tab.Bars("Eva")).ToContainClassAsync("linked");
        await Expect(tab.Bars("Eva")).ToBeFocusedAsync();
        await Expect(tab.Button("Show sign-off (Pia), above")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task An_unstaffed_task_names_its_link_and_the_deadline_that_does_free_it()
    {
        var team = await board.AddTeamAsync(firm => firm.Task("Acme", "review", 16).After("Acme", "review"));
        const string Link = "Must come after audit (Eva, 13–17 Sep 2027).";
        const string Remedy = "Extend the fieldwork phase to 21 Sep 2027. Then Eva could do it on 20 to 21 Sep 2027.";
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&page=attention&panel=none");

        await Expect(tab.Field("Unstaffed tasks").Locator("tbody td")).ToContainTextAsync([Link, Remedy]);
        await Expect(tab.Field("Unstaffed tasks")).ToContainTextAsync("No further hire would help.");
        await tab.Button("Acme, review").ClickAsync();
        await Expect(tab.Panel.Locator(".note")).ToHaveTextAsync($"Kept out by a link. {Link}");
        await Expect(tab.Panel.Locator(".remedies p")).ToHaveTextAsync(Remedy);
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Timeline" }).ClickAsync();
        await tab.Bars("Unstaffed").ClickAsync();
        await Expect(tab.Page.Locator(".connectors .connector.blocks")).ToHaveCountAsync(1);

        var extended = new FirmBuilder().Engagement("Acme", "Mon 13 Sep", "Tue 21 Sep").Task("Acme", "review", 16).After("Acme", "review");
        var acme = extended.Build().Engagements[0] with { Id = team.Id("acme"), AuditType = team.AuditType };
        await board.Bed.PlayAsync(board.Open, new EngagementChanged { Source = "crm", Id = team.Id("extended"), Data = acme });
        await Expect(tab.Bars("Eva")).ToHaveCountAsync(2);
        await Expect(tab.Page.Locator(".connectors .connector:not(.blocks)")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task An_auditor_whom_a_link_keeps_off_has_a_released_rule_and_a_heading_of_their_own()
    {
        var team = await board.AddTeamAsync(firm =>
            firm.Window("Acme", "Mon 13 Sep", "Fri 24 Sep")
                .Task("Acme", "review", 16).After("Acme", "review").DifferentFrom("Acme", "review"));
        var address = $"{team.Board}&panel=task&engagement={team.Id("acme")}&task=review";
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, address);

        await tab.Panel.GetByText("Kept off by a link").ClickAsync();

        await Expect(tab.Panel.Locator("[open] .barred")).ToHaveTextAsync("Eva Has work on audit, which must have another auditor.");
        var json = await board.Open.Http.GetStringAsync($"/api/explanation?engagementId={team.Id("acme")}&taskId=review");
        var explanation = JsonNode.Parse(json)!;
        var eva = explanation["barred"]!.AsArray().Single(entry => (string?)entry!["auditorId"] == team.Id("eva"))!;
        Assert.Equal(("excluded", "audit"), ((string?)eva["rule"], (string?)eva["linkedTo"]![0]));
        Assert.Equal(["after", "different-from"], explanation["links"]!.AsArray().Select(link => (string?)link!["kind"]));
    }

    [Fact]
    public async Task A_what_if_foretells_what_a_pin_against_a_link_does()
    {
        var team = await board.AddTeamAsync(Reviewed);
        var pin = new TaskPinned
        {
            Source = "board",
            Id = team.Id("pin"),
            Data = new() { EngagementId = team.Id("acme"), TaskId = "review", Start = Day("Tue 14 Sep") },
        };

        using var body = new StringContent($"[{Wire.Write(pin)}]", Encoding.UTF8, "application/json");
        using var response = await board.Open.Http.PostAsync("/api/what-if", body);
        var outcome = Wire.Read<WhatIfOutcome>(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync());

        var review = Assert.Single(Assert.Single(outcome.Partitions).Unstaffed);
        Assert.Equal(("review", "audit"), (review.TaskId, Assert.Single(review.LinkedTo!)));
        Assert.Equal(Assert.Single(await board.Bed.PlayAsync(board.Open, pin)).Changes, outcome.Changes);
    }

    [Fact]
    public async Task A_supposed_engagement_can_have_a_review_that_follows_its_work()
    {
        var team = await board.AddTeamAsync();
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&panel=what-if");

        await tab.Button("A new engagement").ClickAsync();
        await tab.Field("Client").FillAsync("Birch");
        await tab.Button("Add a task").ClickAsync();
        await tab.Group("Task 2").GetByText("Links, skills and conditions").ClickAsync();
        await tab.Button("Make it a review of the tasks above").ClickAsync();
        await tab.SubmitDialogAsync();

        await Expect(tab.Bars("Ida")).ToHaveCountAsync(1);
        await Expect(tab.Panel.Locator(".changes > li")).ToContainTextAsync(["20 to 24 Sep 2027", "27 Sep to 4 Oct 2027"]);
    }

    /// <summary>Eva's week is followed by Max's review and Pia's sign-off.</summary>
    private static FirmBuilder Reviewed(FirmBuilder firm) => firm.Window("Acme", "Mon 13 Sep", "Fri 24 Sep")
        .Auditor("Max", "Manager").Task("Acme", "review", 16, "Manager").After("Acme", "review").DifferentFrom("Acme", "review")
        .Auditor("Pia", "Partner").Task("Acme", "sign-off", 8, "Partner").After("Acme", "sign-off", "review");

    private static async Task AssertArrowEndsOnAsync(Tab tab, string linked, string task)
    {
        var head = (await tab.Page.Locator($".connector[data-to='{linked}'] .head").BoundingBoxAsync())!;
        var bar = (await tab.Page.Locator($".bar[aria-label*='Acme, {task};']").BoundingBoxAsync())!;
        Assert.InRange(head.X + (head.Width / 2), bar.X, bar.X + bar.Width);
        Assert.InRange(Math.Min(Math.Abs(head.Y + head.Height - bar.Y), Math.Abs(head.Y - bar.Y - bar.Height)), 0, 4);
    }
}
