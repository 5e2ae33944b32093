using System.Text.RegularExpressions;

namespace Rescheduling.Board.Tests;

[Collection(SharedBoard.Name)]
public sealed class TimelineTests(BoardFixture board)
{
    [Fact]
    public async Task The_board_shows_the_plan_and_keeps_its_view_in_the_url()
    {
        var team = await board.AddTeamAsync(firm => firm.Away("Bob", "Mon 20 Sep", "Fri 24 Sep"));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, team.Board);

        await Expect(tab.Bars("Eva")).ToHaveAccessibleNameAsync("Acme, audit; Eva, 13–17 Sep 2027, 40 h");
        await Expect(tab.Field("Bob is away, 20–24 Sep 2027")).ToBeVisibleAsync();
        await Expect(tab.Field("Public holiday, Prague, 28 Sep 2027")).ToHaveCountAsync(3);
        await tab.AssertAccessibleAsync();

        await tab.Field("Level").SelectOptionAsync("Senior");
        await Expect(tab.Page.Locator(".row-auditor")).ToHaveCountAsync(2);
        await tab.Field("Find by name").FillAsync("év");
        await Expect(tab.Page.Locator(".row-auditor")).ToHaveCountAsync(1);
        await tab.Button("Engagements").ClickAsync();
        await tab.Button("Weeks").ClickAsync();
        await tab.Page.ReloadAsync();

        await Expect(tab.Field("Phase: fieldwork, 13–17 Sep 2027")).ToBeVisibleAsync();
        await Expect(tab.Button("Weeks")).ToHaveAttributeAsync("aria-pressed", "true");
        await Expect(tab.Field("Find by name")).ToHaveValueAsync("év");
        await tab.Field("Find by name").FillAsync("nobody");
        await Expect(tab.Page.GetByText("Nothing matches")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task An_event_appears_live_on_both_replicas_and_the_version_before_it_can_be_viewed()
    {
        var team = await board.AddTeamAsync();
        await using var first = await board.Browser.OpenAsync(board.Open.Address, team.Board);
        await using var second = await board.Browser.OpenAsync(board.Locked.Address, team.Board);
        await SignInTests.SignInAsync(second, BoardFixture.ReadKey);
        await Task.WhenAll(Expect(first.Bars("Eva")).ToHaveCountAsync(1), Expect(second.Bars("Eva")).ToHaveCountAsync(1));

        var version = Assert.Single(await board.Bed.PlayAsync(board.Open, team.Away("eva")));

        foreach (var tab in new[] { first, second })
        {
            await Expect(tab.Bars("Bob")).ToContainClassAsync("changed");
            await Expect(tab.Panel).ToContainTextAsync("Eva is away 13–17 Sep 2027");
            await Expect(tab.Panel.Locator(".move b")).ToHaveTextAsync(["Eva", "Bob"]);
            await Expect(tab.Panel).ToContainTextAsync(version.Changes[0].Why);
        }

        await first.Panel.GetByRole(AriaRole.Button, new() { Name = "first plan" }).ClickAsync();
        await Expect(first.Bars("Eva")).ToHaveCountAsync(1);
        await Expect(first.Bars("Bob")).ToHaveCountAsync(0);
        await first.Button("Back to the current plan").ClickAsync();
        await Expect(first.Bars("Bob")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task The_keyboard_reaches_a_task_and_its_explanation_and_comes_back()
    {
        var team = await board.AddTeamAsync();
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, team.Board);
        await Expect(tab.Bars("Eva")).ToHaveCountAsync(1);

        await tab.Button("Year").FocusAsync();
        foreach (var key in new[] { "Tab", "ArrowDown", "ArrowRight", "Enter" })
        {
            await tab.Page.Keyboard.PressAsync(key);
        }

        await Expect(tab.Panel.GetByRole(AriaRole.Heading, new() { Name = "Acme, audit" })).ToBeFocusedAsync();
        await Expect(tab.Panel.GetByRole(AriaRole.Row, new() { Name = "Client knowledge" })).ToContainTextAsync("Knows the client");
        await Expect(tab.Panel.GetByRole(AriaRole.Row, new() { Name = "Total" })).ToHaveTextAsync("Total113");
        await Expect(tab.Panel.Locator(".alternatives > li")).ToContainTextAsync(new Regex(@"^Bob.*\+6,300.*Free on these days$"));
        await tab.Panel.Locator("summary", new() { HasText = "Level" }).PressAsync("Enter");
        await Expect(tab.Panel.GetByText("Junior may not stand in for Senior.")).ToBeVisibleAsync();
        await tab.AssertAccessibleAsync();

        await tab.Page.Keyboard.PressAsync("Escape");
        await Expect(tab.Bars("Eva")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task Names_with_markup_stay_text_in_every_view()
    {
        const string Name = "Eva <img src=x onerror=alert(1)><em>";
        const string Client = "</b><script>alert(2)</script><em>&amp;";
        var team = await board.AddTeamAsync(firm => firm
            .ChangeAuditor("Eva", eva => eva with { Name = Name })
            .ChangeEngagement("Acme", acme => acme with { Client = Client }));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, team.Board);

        async Task ShowsAsTextAsync(ILocator where, string text)
        {
            await Expect(where).ToContainTextAsync(text);
            await Expect(tab.Page.Locator("body :is(em, script, img[onerror])")).ToHaveCountAsync(0);
        }

        await ShowsAsTextAsync(tab.Panel, Client);
        await tab.Bars("Eva").HoverAsync();
        await ShowsAsTextAsync(tab.Page.Locator(".tip"), Name);
        await tab.Bars("Eva").ClickAsync();
        await ShowsAsTextAsync(tab.Panel, Name);
        await tab.Button("Try Bob").ClickAsync();
        await ShowsAsTextAsync(tab.Panel.Locator(".changes"), Name);
        await tab.Page.GetByRole(AriaRole.Rowheader, new() { Name = "Eva" }).ClickAsync();
        await tab.Page.GotoAsync(await tab.Field("Page for a phone").InputValueAsync());
        await ShowsAsTextAsync(tab.Page.Locator("h1"), Name);
        await ShowsAsTextAsync(tab.Page.Locator(".next"), Client);
    }

    [Fact]
    public async Task A_new_board_says_what_to_do_then_draws_only_the_rows_in_sight_of_a_large_firm_and_reports_a_stopped_worker()
    {
        await using var bed = await TestBed.CreateAsync(SyntheticFirm.Today);
        var worker = await bed.StartWorkerAsync(("Rescheduling__FirstPlanSeconds", "0.2"));
        await using var tab = await board.Browser.OpenAsync(worker.Address, "/");
        await Expect(tab.Page.GetByText("No firm yet")).ToBeVisibleAsync();

        var firm = SyntheticFirm.Make("firm");
        await bed.PlayAsync(worker, new FirmImported { Source = "hr", Id = "import", Data = firm });
        await Expect(tab.Panel.GetByRole(AriaRole.Button, new() { Name = "first plan" })).ToHaveCountAsync(4);

        var rows = int.Parse((await tab.Page.GetByRole(AriaRole.Grid).GetAttributeAsync("aria-rowcount"))!, null);
        Assert.True(rows > firm.Auditors.Count);
        await tab.Page.Locator(".row [tabindex='0']").PressAsync("Control+End");
        await Expect(tab.Page.Locator($"[aria-rowindex='{rows}'] :focus")).ToBeInViewportAsync();
        Assert.InRange(await tab.Page.GetByRole(AriaRole.Row).CountAsync(), 10, 50);
        await tab.AssertAccessibleAsync();

        // The open stream must not keep the worker from stopping.
        await worker.Process.SignalAsync("TERM");
        Assert.Equal(0, await worker.Process.ExitAsync());
        Assert.DoesNotContain("Stopped without waiting", worker.Log);
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("The worker does not answer");
    }
}
