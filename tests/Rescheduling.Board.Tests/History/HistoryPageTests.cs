namespace Rescheduling.Board.Tests.History;

[Collection(EditedBoard.Name)]
public sealed class HistoryPageTests(BoardFixture board)
{
    [Fact]
    public async Task Cancelled_leave_is_marked_at_once_in_the_history_and_among_the_changes()
    {
        var team = await board.AddTeamAsync();
        await board.Bed.PlayAsync(board.Open, team.Away("eva") with { Note = "<b>x</b>" });
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&page=history&q={team.Id("eva")}");
        var rows = tab.Page.Locator(".history tbody tr");
        await Expect(rows.First).ToContainTextAsync("Eva is away 13–17 Sep 2027“<b>x</b>”");

        var leave = new AvailabilityReference { AuditorId = team.Id("eva"), Id = "away" };
        await board.Bed.PlayAsync(board.Open, new AvailabilityCancelled { Source = "hr", Id = team.Id("back"), Data = leave });

        await Expect(rows).ToContainTextAsync(
            ["Eva’s absence on 13–17 Sep 2027 is cancelled", "Cancelled since by hr", "Eva joins as Senior"]);
        await Expect(rows.First).ToContainTextAsync("Moved nobody");
        await Expect(tab.Panel.Locator(".version").First).ToContainTextAsync("Cancelled since by hr");
        await tab.AssertAccessibleAsync();

        await rows.Nth(1).GetByRole(AriaRole.Button, new() { Name = "version 2" }).ClickAsync();
        await Expect(tab.Bars("Bob")).ToContainClassAsync("changed");
    }

    [Fact]
    public async Task The_history_says_what_changed_lists_what_had_no_effect_and_is_filtered_and_paged()
    {
        var team = await board.AddTeamAsync();
        var (firm, source) = (await board.Open.FirmAsync(), team.Id("system"));
        var acme = firm.Engagements.Single(engagement => engagement.Id == team.Id("acme"));
        var ida = firm.Auditors.Single(auditor => auditor.Id == team.Id("ida"));
        var away = team.Away("ida") with { Source = source };
        var changed = acme with { Client = $"Žatec {team.AuditType}", Tasks = [acme.Tasks[0] with { Hours = 32 }] };
        await board.Bed.Producer.SendAsync([.. Enumerable.Range(0, 50).Select(index => away with { Id = $"{index}" })]);
        await board.Bed.Producer.SendAsync($$$"""{"source": "{{{source}}}", "id": "odd", "type": "<b>x</b>", "data": {}}""");
        await board.Bed.PlayAsync(
            board.Open,
            team.Away("nobody") with { Source = source },
            new AuditorChanged { Source = source, Id = "ida", Data = ida with { Level = "Manager" } },
            new EngagementChanged { Source = source, Id = "acme", Data = changed });
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, "/?page=history&panel=none");
        var rows = tab.Page.Locator(".history tbody tr");

        await tab.Field("Source").SelectOptionAsync(source);
        await Expect(rows).ToContainTextAsync(
        [
            "renamed from Acme; audit takes 32 h instead of 40 h",
            "Ida’s profile changed: Manager instead of Junior",
            "It waits for the auditor",
            "A message of the type <b>x</b> was not accepted",
        ]);
        await tab.Button("Earlier").ClickAsync();
        await Expect(rows).ToHaveCountAsync(4);

        await tab.Field("Source").SelectOptionAsync("");
        await tab.Field("Find a person, client or note").FillAsync($"zatec {team.AuditType}");
        await Expect(rows).ToHaveCountAsync(2);
        await Expect(rows.Last).ToContainTextAsync("New engagement: Acme, 1 taskChanged since");
    }
}
