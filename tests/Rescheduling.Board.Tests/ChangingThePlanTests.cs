namespace Rescheduling.Board.Tests;

[Collection(SharedBoard.Name)]
public sealed class ChangingThePlanTests(BoardFixture board)
{
    [Fact]
    public async Task A_what_if_is_previewed_discarded_and_then_applied_as_an_ordinary_event()
    {
        var team = await board.AddTeamAsync();
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&panel=what-if");

        await tab.Button("Departure").ClickAsync();
        await tab.Field("Auditor").SelectOptionAsync(team.Id("eva"));
        await tab.Button("See what would change").ClickAsync();
        await tab.Page.Locator(".banner.preview").WaitForAsync();
        await Expect(tab.Bars("Bob")).ToContainClassAsync("changed");
        await tab.Button("Discard").ClickAsync();
        await Expect(tab.Page.Locator(".banner.preview")).ToHaveCountAsync(0);

        await tab.Field("Auditor").SelectOptionAsync(team.Id("eva"));
        await tab.Field("First day").FillAsync("2027-09-15");
        await tab.Button("See what would change").ClickAsync();
        await Expect(tab.Panel.Locator(".move b")).ToHaveTextAsync(["Eva", "Bob"]);
        Assert.Equal(team.Id("eva"), (await board.AssignmentAsync(team)).AuditorId);

        await tab.Button("Apply").ClickAsync();

        await Expect(tab.Panel.Locator(".open")).ToContainTextAsync("Eva is away 15 Sep 2027");
        Assert.Equal(team.Id("bob"), (await board.AssignmentAsync(team)).AuditorId);
        await board.Bed.SettleAsync(board.Open);
        var cause = Assert.Single(board.Bed.Subscriber.Versions.Single(version => version.AuditType == team.AuditType && version.Version == 2).Causes);
        Assert.Equal(("board", "AvailabilityChanged"), (cause.Source, cause.Type));
    }

    [Fact]
    public async Task A_new_engagement_is_previewed_and_applied()
    {
        var team = await board.AddTeamAsync();
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&panel=what-if");

        await tab.Button("A new engagement").ClickAsync();
        await tab.Field("Client").FillAsync("Birch Foods");
        await tab.Button("Add a task").ClickAsync();
        await tab.SubmitDialogAsync();
        await Expect(tab.Panel.Locator(".changes > li")).ToHaveCountAsync(2);
        await Expect(tab.Bars("Ida")).ToHaveCountAsync(2);
        await tab.Button("Apply").ClickAsync();

        await Expect(tab.Panel.Locator(".open")).ToContainTextAsync("New engagement: Birch Foods, 2 tasks");
    }

    [Fact]
    public async Task The_person_and_the_start_are_pinned_and_unpinned()
    {
        var team = await board.AddTeamAsync(firm => firm.Window("Acme", "Mon 13 Sep", "Fri 24 Sep"));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, team.Board);
        await tab.Bars("Eva").ClickAsync();

        await tab.Panel.GetByText("Pin the person").ClickAsync();
        await tab.Field("Auditor to pin").SelectOptionAsync(team.Id("bob"));
        await tab.Field("The start").CheckAsync();
        await tab.Field("Start to pin").FillAsync("2027-09-20");
        await tab.Button("Pin…").ClickAsync();
        await tab.ApplyAsync();

        await Expect(tab.Bars("Bob")).ToContainClassAsync("pinned");
        await tab.Bars("Bob").ClickAsync();
        await Expect(tab.Panel).ToContainTextAsync("Pinned to Bob and a start on 20 Sep 2027");
        var pinned = await board.AssignmentAsync(team);
        Assert.Equal((team.Id("bob"), Day("Mon 20 Sep")), (pinned.AuditorId, pinned.Start));

        // Unpinning moves nobody and so makes no version, but the board must still follow.
        await tab.Button("Unpin…").ClickAsync();
        await tab.ApplyAsync();
        await Expect(tab.Bars("Bob")).Not.ToContainClassAsync("pinned");
        Assert.Equal(pinned, await board.AssignmentAsync(team));
    }

    [Fact]
    public async Task A_warning_is_listed_under_Needs_attention_as_text_and_progress_shows_on_its_task()
    {
        var team = await board.AddTeamAsync();
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&page=attention&panel=none");
        var away = team.Away("ida");
        var report = new ProgressReport { EngagementId = team.Id("acme"), TaskId = "audit", AsOf = Day("Fri 3 Sep"), HoursLeft = 12 };

        await board.Bed.PlayAsync(board.Open, away with { Data = away.Data with { Id = "<b>ill</b>", To = null } });
        await Expect(tab.Field("Warnings")).ToContainTextAsync($"The absence '<b>ill</b>' of the auditor '{team.Id("ida")}' has no end");

        await board.Bed.PlayAsync(board.Open, new ProgressReported { Source = "timesheets", Id = team.Id("report"), Data = report });
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Timeline" }).ClickAsync();
        await tab.Bars("Eva").ClickAsync();
        await Expect(tab.Panel).ToContainTextAsync("As reported, the task had 12 h left after 3 Sep 2027.");
    }

    [Fact]
    public async Task What_needs_attention_is_listed_and_a_suggested_hire_covers_the_unstaffed_task()
    {
        var team = await board.AddTeamAsync(firm => firm.Task("Acme", "sign-off", level: "Partner"));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&page=attention&panel=none");
        await Expect(tab.Field("Unstaffed tasks")).ToContainTextAsync("Nobody eligible");
        await Expect(tab.Field("Hires").Locator("tbody td")).ToContainTextAsync(["Partner", "Prague", "13 Sep 2027", "1 task, 40 h", "Suggested"]);
        await Expect(tab.Field("Utilisation by level and week").GetByRole(AriaRole.Row, new() { Name = "Senior" }).Locator("td")).ToHaveTextAsync(["0", "50"]);

        await board.Bed.Producer.SendAsync("""{"source": "hr", "id": "odd", "type": "AuditorPromoted", "data": {}}""");
        await board.Bed.PlayAsync(board.Open, team.Away("stranger"));
        await Expect(tab.Field("Rejected events")).ToContainTextAsync("AuditorPromoted");
        await Expect(tab.Field("Waiting events")).ToContainTextAsync(team.Id("stranger"));

        await tab.Button("Try this hire").ClickAsync();
        await Expect(tab.Bars("Possible hire")).ToContainClassAsync("mock");
        await tab.Button("Apply").ClickAsync();
        await Expect(tab.Panel.Locator(".open")).ToContainTextAsync("A new Partner may be hired in Prague");
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Needs attention" }).ClickAsync();
        await tab.Field("Team").SelectOptionAsync($"{team.AuditType}~west");
        await Expect(tab.Field("Hires")).ToContainTextAsync("In the plan");
        await Expect(tab.Page.GetByText("Every task is staffed.")).ToBeVisibleAsync();
    }
}
