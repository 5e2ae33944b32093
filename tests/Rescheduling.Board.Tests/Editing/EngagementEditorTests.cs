using System.Text.RegularExpressions;

namespace Rescheduling.Board.Tests.Editing;

[Collection(EditedBoard.Name)]
public sealed class EngagementEditorTests(BoardFixture board)
{
    private const string Markup = "<em>check</em>";

    [Fact]
    public async Task A_click_on_its_name_shows_an_engagement_which_is_edited_copied_and_cancelled()
    {
        var team = await board.AddTeamAsync(firm => firm.Window("Acme", "Mon 13 Sep", "Fri 24 Sep").Auditor("Pia", "Partner")
            .Task("Acme", "review", 8).After("Acme", "review").ChangeEngagement("Acme", acme => acme with { UnstaffedCost = 77_000 }));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&rows=engagements");
        var name = tab.Page.GetByRole(AriaRole.Rowheader, new() { Name = "Acme" }).First;

        await name.ClickAsync();
        await Expect(tab.Field("Who works on it")).ToContainTextAsync("EvaSenior · 48 h");
        await Expect(tab.Field("Phase fieldwork")).ToContainTextAsync("Eva, 20 Sep 2027Comes after audit");
        await tab.AssertAccessibleAsync();
        await tab.Button("Edit").ClickAsync();
        await tab.Group("Phase 1").GetByLabel("Name").FillAsync("interim");
        await tab.Group("Task 1").GetByLabel("Name").FillAsync(Markup);
        await tab.Group("Task 1").GetByLabel("Hours").FillAsync("32");
        await tab.Button("Add an overseer").ClickAsync();
        await tab.Field("Person").SelectOptionAsync(team.Id("pia"));
        await tab.Group("Task 1").Locator("summary").ClickAsync();
        await tab.Button("Add a link").ClickAsync();
        await tab.Field("Other task").SelectOptionAsync(new SelectOptionValue { Label = "review" });
        await tab.SubmitDialogAsync();

        await Expect(tab.Dialog.GetByRole(AriaRole.Alert)).ToContainTextAsync(new Regex($"^Task “.*”, comes after.*{Markup}"));
        await Expect(tab.Page.Locator("body em")).ToHaveCountAsync(0);
        await tab.AssertAccessibleAsync();
        await tab.Button("Remove link 1").ClickAsync();
        await tab.SubmitDialogAsync();
        await tab.ApplyAsync();

        var edited = Assert.Single(await EngagementsAsync(team));
        Assert.Equal([(Markup, "interim", 32), ("review", "interim", 8)], edited.Tasks.Select(task => (task.Id, task.Phase, task.Hours)));
        Assert.Equal(Markup, Assert.Single(edited.Tasks[1].After).Task);
        Assert.Equal((team.Id("pia"), "interim", 77_000), (edited.Oversight[0].AuditorId, edited.Oversight[0].Phase, edited.UnstaffedCost));

        await name.ClickAsync();
        await Expect(tab.Field("Phase interim")).ToContainTextAsync($"Comes after {Markup}");
        await tab.Button("Copy into next year").ClickAsync();
        await tab.Dialog.GetByRole(AriaRole.Checkbox).CheckAsync();
        await tab.SubmitDialogAsync();
        await Expect(tab.Panel.Locator(".changes > li")).ToHaveCountAsync(2);
        await tab.Page.GoBackAsync();
        await tab.Button("Cancel it…").ClickAsync();
        await tab.ApplyAsync();

        var copy = Assert.Single(await EngagementsAsync(team));
        Assert.Equal((team.Id("acme-2028"), new DateOnly(2028, 9, 11)), (copy.Id, copy.Phases[0].From));
        Assert.All(copy.Tasks, task => Assert.Equal(team.Id("eva"), task.RequiredAuditor));
    }

    [Fact]
    public async Task Two_schedulers_who_edit_one_engagement_see_each_others_change_and_keep_both()
    {
        var team = await board.AddTeamAsync();
        var path = $"{team.Board}&panel=engagement&engagement={team.Id("acme")}";
        await using var first = await board.Browser.OpenAsync(board.Open.Address, path);
        await using var second = await board.Browser.OpenAsync(board.Open.Address, path);
        foreach (var (tab, hours) in new[] { (first, "24"), (second, "32") })
        {
            await tab.Button("Edit").ClickAsync();
            await tab.Field("Hours").FillAsync(hours);
        }

        await first.Field("Client").FillAsync(Markup);
        await first.SubmitDialogAsync();
        await first.ApplyAsync();
        await second.Field("Tags").FillAsync("retail");
        await second.SubmitDialogAsync();

        await Expect(second.Panel.Locator(".differences > li")).ToHaveTextAsync(
            [$"Client: Acme → {Markup}", "Task “audit”, hours: 40 → 24", "Task “audit”, hours: 24 → 32"]);
        await Expect(second.Button("Apply")).ToBeDisabledAsync();
        await second.AssertAccessibleAsync();
        await second.Button("Keep both, and theirs where they differ").ClickAsync();
        await second.ApplyAsync();

        var merged = Assert.Single(await EngagementsAsync(team));
        Assert.Equal((Markup, "retail", 24), (merged.Client, Assert.Single(merged.Tags), merged.Tasks[0].Hours));
    }

    [Fact]
    public async Task A_task_that_is_renamed_twice_keeps_its_pin_and_the_hours_that_CRM_gave_it_meanwhile()
    {
        var team = await board.AddTeamAsync();
        var acme = Assert.Single(await EngagementsAsync(team));
        var pin = new Pin { EngagementId = acme.Id, TaskId = "audit", AuditorId = team.Id("bob") };
        await board.Bed.PlayAsync(board.Open, new TaskPinned { Source = "board", Id = team.Id("pin"), Data = pin });
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&panel=engagement&engagement={acme.Id}");
        var name = tab.Group("Task 1").GetByLabel("Name");

        await tab.Button("Edit").ClickAsync();
        await name.FillAsync("tpyo");
        await tab.SubmitDialogAsync();
        await tab.Panel.GetByRole(AriaRole.Button, new() { Name = "Edit:" }).ClickAsync();
        await name.FillAsync("final");
        for (var press = 0; press < 4; press++)
        {
            await tab.Page.Keyboard.PressAsync("Escape");
            await Expect(tab.Dialog).ToHaveCountAsync(press % 2 == 0 ? 2 : 1);
        }

        var shorter = acme with { Tasks = [acme.Tasks[0] with { Hours = 16 }] };
        await board.Bed.PlayAsync(board.Open, new EngagementChanged { Source = "crm", Id = team.Id("shorter"), Data = shorter });
        await tab.SubmitDialogAsync();
        await tab.Button("Keep both changes").ClickAsync();
        await tab.ApplyAsync();

        var work = await board.AssignmentAsync(team);
        Assert.Equal(("final", team.Id("bob"), 16), (work.TaskId, work.AuditorId, work.Hours));
    }

    [Fact]
    public async Task An_edit_that_is_overtaken_on_its_way_is_rejected_and_comes_back_to_its_author()
    {
        var team = await board.AddTeamAsync();
        var acme = Assert.Single(await EngagementsAsync(team));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&panel=engagement&engagement={acme.Id}");
        await tab.Page.RouteAsync("**/api/events", async route =>
        {
            var renamed = new EngagementChanged { Source = "crm", Id = team.Id("renamed"), Data = acme with { Client = "Acme Group" } };
            await board.Bed.PlayAsync(board.Open, renamed);
            await route.ContinueAsync();
        }, new() { Times = 1 });

        await tab.Button("Edit").ClickAsync();
        await tab.Field("Hours").FillAsync("24");
        await tab.SubmitDialogAsync();
        await tab.Button("Apply").ClickAsync();

        await Expect(tab.Page.Locator(".toast.danger")).ToContainTextAsync("someone else has changed the engagement");
        Assert.Equal(40, Assert.Single(await EngagementsAsync(team)).Tasks[0].Hours);
        await tab.Button("Keep both changes").ClickAsync();
        await tab.ApplyAsync();
        var merged = Assert.Single(await EngagementsAsync(team));
        Assert.Equal(("Acme Group", 24), (merged.Client, merged.Tasks[0].Hours));
    }

    private async Task<List<Engagement>> EngagementsAsync(Team team) =>
        [.. (await board.Open.FirmAsync()).Engagements.Where(engagement => engagement.AuditType == team.AuditType)];
}
