using ClosedXML.Excel;
using Rescheduling.Files;

namespace Rescheduling.Board.Tests.Workbooks;

[Collection(EditedBoard.Name)]
public sealed class TakingAwayTests(BoardFixture board)
{
    private const string OddClient = "=1+1 <b>x</b>";

    [Fact]
    public async Task The_plan_and_the_firm_download_as_workbooks_and_a_dry_run_of_that_firm_finds_no_difference()
    {
        var team = await board.AddTeamAsync(WithOddClient);
        await board.Bed.PlayAsync(board.Open, team.Away("bob") with { Source = "board" }, new TaskPinned
        {
            Source = "board",
            Id = team.Id("pin"),
            Data = new() { EngagementId = team.Id("acme"), TaskId = "audit", AuditorId = team.Id("eva") },
        });
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, "/?page=files");

        var (plan, firm) = (await tab.DownloadAsync("Download the plan"), await tab.DownloadAsync("Download the firm"));
        var dryRun = board.Bed.Launch(
            ["import", firm.Path, "--dry-run", "--url", board.Open.Address.AbsoluteUri], ("ConnectionStrings__RabbitMq", null));

        Assert.Equal(("plan-2027-09-06.xlsx", "firm-2027-09-06.xlsx"), (plan.Name, firm.Name));
        using var workbook = new XLWorkbook(new MemoryStream(await File.ReadAllBytesAsync(plan.Path)));
        Assert.Contains(workbook.Worksheet(1).CellsUsed(), cell => !cell.HasFormula && cell.GetString() == OddClient);
        Assert.Null(FirmFile.Read(firm.Path).Engagements.Single(engagement => engagement.Id == team.Id("acme")).Tasks[0].RequiredAuditor);
        Assert.True(await dryRun.ExitAsync() == 0, dryRun.Log);
        Assert.Contains("No difference", dryRun.Log, StringComparison.Ordinal);
        Assert.Contains("= Bob: Away, 13 to 17 Sep 2027", dryRun.Log, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Paper_gets_all_filtered_rows_for_the_weeks_in_sight_or_those_that_were_chosen()
    {
        var team = await board.AddTeamAsync(
            firm => Enumerable.Range(1, 14).Aggregate(WithOddClient(firm), (more, number) => more.Auditor($"Zoe{number}")));
        await using var tab = await board.Browser.OpenAsync(
            board.Open.Address, $"{team.Board}&level=Senior&zoom=weeks&panel=none", height: 400);
        var sheet = tab.Page.Locator(".print-sheet");
        await Expect(tab.Bars("Eva")).ToHaveCountAsync(1);
        await Expect(tab.Page.GetByRole(AriaRole.Rowheader, new() { Name = "Zoe14" })).ToHaveCountAsync(0);

        await tab.Page.EvaluateAsync("window.print = () => dispatchEvent(new Event('beforeprint')); print()");
        await tab.Page.EmulateMediaAsync(new() { Media = Media.Print });

        await Expect(tab.Page.Locator("#app")).ToBeHiddenAsync();
        await Expect(sheet.Locator("tbody th")).ToHaveCountAsync(16);
        await Expect(sheet.Locator("thead th")).ToHaveTextAsync(["Week of", "30 Aug", "6 Sep", "13 Sep", "20 Sep"]);
        await Expect(sheet.Locator(".print-label")).ToHaveTextAsync($"{OddClient}, audit13–17 Sep, 40 h");

        await tab.Page.EmulateMediaAsync(new() { Media = Media.Screen });
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Files" }).ClickAsync();
        await tab.Button("Print…").ClickAsync();
        await tab.Field("First week").FillAsync("2027-09-22");
        await tab.Field("Number of weeks").FillAsync("2");
        await tab.AssertAccessibleAsync();
        await tab.Button("Print").ClickAsync();

        await Expect(sheet.Locator("thead th")).ToHaveTextAsync(["Week of", "20 Sep", "27 Sep"]);
        await Expect(sheet.Locator(".print-label")).ToHaveCountAsync(0);
    }

    private static FirmBuilder WithOddClient(FirmBuilder firm) => firm.ChangeEngagement("Acme", acme => acme with { Client = OddClient });
}
