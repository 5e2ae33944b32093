namespace Rescheduling.Board.Tests.History;

[Collection(EditedBoard.Name)]
public sealed class UndoTests(BoardFixture board)
{
    [Fact]
    public async Task Edits_are_undone_in_turn_after_a_reload_each_with_one_version()
    {
        var team = await board.AddTeamAsync(firm => firm.Auditor("Uma", office: "plzen"));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, team.Board);
        await Expect(tab.Button("Undo")).ToBeDisabledAsync();
        await EnterLeaveAsync(tab, team, "eva", takenOverBy: "Bob");
        await EnterLeaveAsync(tab, team, "bob", takenOverBy: "Uma");
        await tab.Page.ReloadAsync();

        await tab.Button("Undo").ClickAsync();
        await Expect(tab.Panel.Locator(".steps")).ToContainTextAsync("Undo: Bob’s absence on 15 Sep 2027 is cancelled");
        await Expect(tab.Panel.Locator(".move b")).ToHaveTextAsync(["Uma", "Bob"]);
        await tab.AssertAccessibleAsync();
        await tab.Button("Apply").ClickAsync();
        await Expect(tab.Panel.Locator(".open"))
            .ToContainTextAsync("An earlier plan was restored, so task audit at Acme goes from Uma to Bob");

        await tab.Page.Keyboard.PressAsync("Control+z");
        await Expect(tab.Panel.Locator(".move b")).ToHaveTextAsync(["Bob", "Eva"]);
        await tab.Button("Apply").ClickAsync();

        await Expect(tab.Panel.Locator(".open")).ToContainTextAsync("Undo: Eva’s absence on 15 Sep 2027 is cancelled");
        await Expect(tab.Button("Undo")).ToBeDisabledAsync();
        await board.Bed.SettleAsync(board.Open);
        var versions = board.Bed.Subscriber.Versions.Where(version => version.AuditType == team.AuditType);
        Assert.Equal(
            ["eva", "bob", "uma", "bob", "eva"],
            versions.Select(version => version.Changes.Single().After!.AuditorId.Split('-')[1]));
    }

    [Fact]
    public async Task A_possible_hire_goes_again_but_what_someone_else_has_changed_since_stands()
    {
        var team = await board.AddTeamAsync();
        var hire = new Auditor
        {
            Id = team.Id("hire"),
            Name = "<b>x</b>",
            Level = "Senior",
            Office = "prague",
            AuditType = team.AuditType,
            Mock = true,
        };
        var leave = team.Away("ida") with { Source = "board" };
        await board.Bed.PlayAsync(board.Open, new AuditorJoined { Source = "board", Id = hire.Id, Data = hire }, leave);
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&page=history&q={team.Id("")}");

        await tab.Button("Undo: Ida is away 13–17 Sep 2027").ClickAsync();
        await Expect(tab.Button("Apply")).ToBeEnabledAsync();
        await board.Bed.PlayAsync(board.Open, team.Away("ida", to: "Tue 14 Sep"));
        await tab.Button("Apply").ClickAsync();
        await Expect(tab.Page.Locator(".toast.danger"))
            .ToContainTextAsync("it has been changed since by hr. Their word stands: Ida is away 13–14 Sep 2027");
        await tab.Button("Discard").ClickAsync();

        await tab.Page.GotoAsync(new Uri(board.Open.Address, $"{team.Board}&page=history&q={hire.Id}").AbsoluteUri);
        await tab.Button("Undo: A new Senior may be hired in Prague").ClickAsync();
        await Expect(tab.Panel.Locator(".steps")).ToHaveTextAsync("Undo: <b>x</b> is taken off the staff list again");
        await tab.Button("Apply").ClickAsync();

        await Expect(tab.Page.GetByText("Applied.")).ToBeVisibleAsync();
        Assert.DoesNotContain((await board.Open.FirmAsync()).Auditors, auditor => auditor.Id == hire.Id);
    }

    [Fact]
    public async Task An_earlier_version_is_restored_and_the_team_is_replanned_from_scratch()
    {
        var team = await board.AddTeamAsync();
        var task = new TaskReference { EngagementId = team.Id("acme"), TaskId = "audit" };
        var pin = new Pin { EngagementId = task.EngagementId, TaskId = task.TaskId, AuditorId = team.Id("bob") };
        await board.Bed.PlayAsync(board.Open, new TaskPinned { Source = "hr", Id = team.Id("pin"), Data = pin });
        await board.Bed.PlayAsync(board.Open, new TaskUnpinned { Source = "hr", Id = team.Id("unpin"), Data = task });
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, team.Board);

        await tab.Button("Replan").ClickAsync();
        await tab.Page.GetByRole(AriaRole.Radio, new() { Name = "From scratch" }).CheckAsync();
        await tab.AssertAccessibleAsync();
        await tab.Button("Preview the new plan").ClickAsync();
        await Expect(tab.Panel.Locator(".move b")).ToHaveTextAsync(["Bob", "Eva"]);
        await tab.Button("Apply").ClickAsync();
        await Expect(tab.Panel.Locator(".open")).ToContainTextAsync("· West from scratch");

        await tab.Page.GotoAsync(new Uri(board.Open.Address, $"{team.Board}&of={team.AuditType}~west&version=2").AbsoluteUri);
        await tab.Button("Restore this version").First.ClickAsync();
        await Expect(tab.Panel.Locator(".move b")).ToHaveTextAsync(["Eva", "Bob"]);
        await tab.Button("Apply").ClickAsync();

        await Expect(tab.Panel.Locator(".open")).ToContainTextAsync("Restore version 2 of");
        Assert.Equal(team.Id("bob"), (await board.AssignmentAsync(team)).AuditorId);
    }

    private static async Task EnterLeaveAsync(Tab tab, Team team, string name, string takenOverBy)
    {
        await tab.Button("What if").ClickAsync();
        await tab.Field("Auditor").SelectOptionAsync(team.Id(name));
        await tab.Field("First day").FillAsync("2027-09-15");

        // In a field the keys are the browser's, and leave the last edit alone.
        await tab.Field("Auditor").PressAsync("Control+z");
        await tab.Button("See what would change").ClickAsync();
        await tab.Button("Apply").ClickAsync();
        await Expect(tab.Panel.Locator(".open .move b").Last).ToHaveTextAsync(takenOverBy);
    }
}
