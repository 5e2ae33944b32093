namespace Rescheduling.Board.Tests.Editing;

[Collection(EditedBoard.Name)]
public sealed class MovingTests(BoardFixture board)
{
    private const int PixelsPerDay = 10;

    [Fact]
    public async Task A_drag_shows_the_legal_places_and_previews_what_follows_before_it_pins()
    {
        var team = await board.AddTeamAsync(firm => firm.Window("Acme", "Mon 13 Sep", "Fri 24 Sep")
            .Auditor("Cyril").Away("Cyril", "Mon 13 Sep", "Wed 22 Sep")
            .Engagement("<b>Birch", "Mon 20 Sep", "Fri 24 Sep").ChangeAuditor("Bob", bob => bob with { FamiliarWith = ["<b>birch"] }));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, team.Board);
        var strip = tab.Page.Locator(".move-strip p");

        await tab.Bars("Eva").HoverAsync();
        await tab.Page.Mouse.DownAsync();
        await DragToAsync(tab, "Cyril", daysLater: 0);
        await Expect(strip).ToHaveTextAsync("Not Cyril. Has 16 of the 40 hours needed by 24 Sep 2027.");
        await Expect(tab.Page.Locator($".drop-places [data-auditor='{team.Id("cyril")}']")).ToHaveCountAsync(0);
        var free = tab.Page.Locator($".drop-places .free-place[data-auditor='{team.Id("bob")}']");
        Assert.Equal(5 * PixelsPerDay, (await free.BoundingBoxAsync())!.Width);
        await DragToAsync(tab, "Bob", daysLater: 7);
        await Expect(strip).ToHaveTextAsync("Bob, 20–24 Sep 2027. <b>Birch, audit would have to move.");
        await tab.Page.Mouse.UpAsync();

        await Expect(tab.Panel.Locator(".move b")).ToHaveTextAsync(["Bob", "Eva", "Eva", "Bob"]);
        Assert.Contains((team.Id("acme"), team.Id("eva"), Day("Mon 13 Sep")), await BookingsAsync(team));
        await tab.ApplyAsync();
        Assert.Contains((team.Id("acme"), team.Id("bob"), Day("Mon 20 Sep")), await BookingsAsync(team));
    }

    [Fact]
    public async Task The_keyboard_moves_a_task_and_a_level_is_overridden_only_after_asking()
    {
        var team = await board.AddTeamAsync(firm => firm.Window("Acme", "Mon 13 Sep", "Fri 24 Sep"));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, team.Board);
        var strip = tab.Page.Locator(".move-strip p");

        async Task MoveToIdaAsync()
        {
            await tab.Bars("Eva").PressAsync("m");
            await Expect(strip).ToHaveTextAsync("Eva, 13–17 Sep 2027. It is here now.");
            await PressAsync(tab, "Shift+ArrowRight", "ArrowLeft", "ArrowDown");
            await Expect(strip).ToContainTextAsync("Ida, 17–23 Sep 2027. Free on these days.");
        }

        await MoveToIdaAsync();
        await tab.AssertAccessibleAsync();
        await PressAsync(tab, "Enter");
        await Expect(tab.Dialog).ToContainTextAsync("The task is for the level Senior, and Ida has the level Junior.");
        await PressAsync(tab, "Enter");
        await Expect(tab.Bars("Eva")).ToBeFocusedAsync();

        await MoveToIdaAsync();
        await PressAsync(tab, "Enter");
        await tab.Button("Override").PressAsync("Enter");
        await Expect(tab.Button("Apply")).ToBeFocusedAsync();
        await tab.ApplyAsync();
        Assert.Equal([(team.Id("acme"), team.Id("ida"), Day("Fri 17 Sep"))], await BookingsAsync(team));
    }

    private static async Task PressAsync(Tab tab, params string[] keys)
    {
        foreach (var key in keys)
        {
            await tab.Page.Keyboard.PressAsync(key);
        }
    }

    /// <summary>From the middle of Eva's task.</summary>
    private static async Task DragToAsync(Tab tab, string auditor, int daysLater)
    {
        var bar = (await tab.Bars("Eva").BoundingBoxAsync())!;
        var row = (await tab.Page.GetByRole(AriaRole.Rowheader, new() { Name = auditor }).BoundingBoxAsync())!;
        await tab.Page.Mouse.MoveAsync(bar.X + (bar.Width / 2) + (daysLater * PixelsPerDay), row.Y + (row.Height / 2), new() { Steps = 3 });
    }

    private async Task<List<(string, string, DateOnly)>> BookingsAsync(Team team)
    {
        var schedule = await board.Open.GetAsync<Schedule>($"/api/schedule?{team.Query}");
        return [.. schedule.Assignments.Select(work => (work.EngagementId, work.AuditorId, work.Start))];
    }
}
