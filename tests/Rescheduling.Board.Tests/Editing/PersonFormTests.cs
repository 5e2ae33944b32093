namespace Rescheduling.Board.Tests.Editing;

[Collection(EditedBoard.Name)]
public sealed class PersonFormTests(BoardFixture board)
{
    [Fact]
    public async Task A_person_is_added_with_a_promotion_and_then_changed()
    {
        const string Name = "Nia <em>Bell";
        var team = await board.AddTeamAsync();
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, team.Board);
        async Task<Auditor> NiaAsync() => (await board.Open.FirmAsync()).Auditors.Single(auditor => auditor.Id == team.Id("nia"));

        await tab.Button("Add a person").ClickAsync();
        await tab.Field("Name").FillAsync(Name);
        await tab.Field("Id in your HR system").FillAsync(team.Id("eva"));
        await tab.Field("Friday").FillAsync("0");
        await tab.Field("Skills").FillAsync("ifrs, german");
        await tab.Button("Add a posting").ClickAsync();
        await tab.Field("First day").FillAsync("2027-10-01");
        await tab.Group("Posting 1").GetByLabel("Level").SelectOptionAsync("Senior");
        await tab.SubmitDialogAsync();
        await Expect(tab.Dialog.GetByRole(AriaRole.Alert)).ToHaveTextAsync("Id in your HR system: Eva has this id already.");
        await tab.AssertAccessibleAsync();
        await tab.Field("Id in your HR system").FillAsync(team.Id("nia"));
        await tab.SubmitDialogAsync();
        await Expect(tab.Panel.Locator(".steps > li")).ToContainTextAsync([$"{Name} joins", $"{Name} becomes Senior"]);
        await tab.ApplyAsync();

        var added = await NiaAsync();
        Assert.Equal((Name, "Junior", team.AuditType, 32), (added.Name, added.Level, added.AuditType, added.WeeklyHours!.Sum()));
        Assert.Equal(("Senior", Day("Fri 1 Oct")), (Assert.Single(added.Postings).Level, added.Postings[0].From));

        await tab.Page.GetByRole(AriaRole.Rowheader, new() { Name = Name }).ClickAsync();
        await Expect(tab.Panel).ToContainTextAsync("Missing from HR");
        await tab.AssertAccessibleAsync();
        await tab.Button("Edit profile and postings").ClickAsync();
        await tab.Field("Last working day").FillAsync("2027-12-31");
        await tab.Button("Remove posting 1").ClickAsync();
        await tab.SubmitDialogAsync();
        await Expect(tab.Panel.Locator(".steps > li")).ToHaveCountAsync(2);
        await tab.ApplyAsync();

        var changed = await NiaAsync();
        Assert.Equal((Day("Fri 31 Dec"), 0), (changed.LastDay, changed.Postings.Count));
        Assert.Equal(["german", "ifrs"], changed.Skills.Order());
        await Expect(tab.Page.Locator("body em")).ToHaveCountAsync(0);
    }
}
