using ClosedXML.Excel;
using Rescheduling.Files;
using static Rescheduling.Board.Tests.Workbooks.FileSteps;

namespace Rescheduling.Board.Tests.Workbooks;

/// <summary>An import replaces the whole firm, so each test has a worker of its own.</summary>
[Collection(EditedBoard.Name)]
public sealed class ImportingTests(BoardFixture board)
{
    private const string OddName = "<b>Bob</b>";

    private static readonly FirmBuilder Firm = new FirmBuilder().Auditor("Eva", knows: "Acme").Auditor("Bob").Auditor("Ida", "Junior")
        .ChangeAuditor("Bob", bob => bob with { Name = OddName }).Engagement("Acme", "Mon 13 Sep", "Fri 17 Sep");

    [Fact]
    public async Task The_empty_board_offers_the_template_names_a_bad_cell_and_plans_the_corrected_workbook()
    {
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        var worker = await bed.StartWorkerAsync();
        await using var tab = await board.Browser.OpenAsync(worker.Address, "/");
        var template = await File.ReadAllBytesAsync((await tab.DownloadAsync("Download the template")).Path);
        await tab.AssertAccessibleAsync();

        var (spoilt, cell) = WithLevel(template, "<b>x</b>");
        await tab.UploadAsync(Payload("<i>ours.xlsx", spoilt));

        await Expect(tab.Card("Upload")).ToContainTextAsync("<i>ours.xlsx cannot be imported");
        await Expect(tab.Card("Problems").Locator("td")).ToHaveTextAsync([$"Auditors, cell {cell} (Level)", "Unknown level \"<b>x</b>\""]);
        await tab.AssertAccessibleAsync();

        await DropAsync(tab, "ours.xlsx", template);
        await Expect(tab.Card("Adds")).ToContainTextAsync("The settings");
        Assert.Equal([0], await bed.QueryAsync<long>("select count(*) from rescheduling.inbound_events"));
        await tab.Button("Import").ClickAsync();

        await Expect(tab.Page.Locator(".bar").First).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_second_import_is_previewed_keeps_the_boards_leave_and_warns_of_the_edit_that_it_overrides()
    {
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        var (worker, scheduler) = (await bed.StartWorkerAsync(), new Happenings("board"));
        await bed.PlayAsync(worker, new Happenings().Import(Firm) with { Time = DateTimeOffset.UnixEpoch });
        await bed.PlayAsync(
            worker,
            scheduler.Away("Bob", "Mon 20 Sep", "Tue 21 Sep"),
            scheduler.Changes(Firm, "Eva", eva => eva with { MaxTravelKm = 50 }));
        await using var tab = await board.Browser.OpenAsync(worker.Address, "/?page=files");
        await Expect(tab.Card("Missing from HR or CRM").Locator("tbody b")).ToHaveTextAsync([OddName]);
        await tab.AssertAccessibleAsync();
        var next = Firm.Away("Eva", "Mon 13 Sep", "Fri 17 Sep").ChangeTask("Acme", task => task with { Hours = 32 })
            .With(firm => firm with { Auditors = [.. firm.Auditors.Where(auditor => auditor.Id != "ida")] });

        await tab.UploadAsync(Payload("next.xlsx", FirmFile.ToWorkbook(next.Build())));

        await Expect(tab.Card("Adds")).ToContainTextAsync("Away, 13 to 17 Sep 2027");
        await Expect(tab.Card("Changes").Locator(".field-change"))
            .ToHaveTextAsync(["Travel limit in km:drops50", "Task audit, hours:4032"]);
        await Expect(tab.Card("Changes").GetByText("Overrides the board")).ToHaveCountAsync(1);
        await Expect(tab.Card("Withdraws").Locator("tbody b")).ToHaveTextAsync(["Ida"]);
        await Expect(tab.Card("Stays").Locator("tbody tr"))
            .ToHaveTextAsync($"{OddName}Calendar entryAway, 20 to 21 Sep 2027Missing from HR");
        await Expect(tab.Card("Whose work would move")).ToContainTextAsync($"{OddName} and Eva.");
        await tab.AssertAccessibleAsync();

        // What a colleague enters meanwhile is shown before anything is imported.
        await bed.PlayAsync(worker, scheduler.Leaves("Bob", "Fri 29 Oct"));
        await tab.Button("Import").ClickAsync();
        await Expect(tab.Card("Upload")).ToContainTextAsync("The firm has changed meanwhile");
        Assert.Empty((await worker.FirmAsync()).Auditors.Single(auditor => auditor.Id == "eva").Availability);
        await tab.Button("Import").ClickAsync();

        await Expect(tab.Bars(OddName)).ToHaveCountAsync(1);
        var bob = (await worker.FirmAsync()).Auditors.Single(auditor => auditor.Id == "bob");
        Assert.Equal((Day("Mon 20 Sep"), Day("Fri 29 Oct")), (Assert.Single(bob.Availability).From, bob.LastDay));
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Needs attention" }).ClickAsync();
        await Expect(tab.Card("Warnings")).ToContainTextAsync("This overrides the board's edit of the auditor 'eva'");
        await AssertRebuildKeepsFactsAsync(bed);
    }

    private static async Task AssertRebuildKeepsFactsAsync(TestBed bed)
    {
        const string Facts = "select stored::text from rescheduling.facts stored order by 1";
        var before = await bed.QueryAsync<string>(Facts);
        Assert.Equal(0, await bed.Launch(["rebuild"]).ExitAsync());
        Assert.Equal(before, await bed.QueryAsync<string>(Facts));
    }

    private static (byte[] Workbook, string Cell) WithLevel(byte[] template, string level)
    {
        using var workbook = new XLWorkbook(new MemoryStream(template));
        var cell = workbook.Worksheet("Auditors").CellsUsed().First(heading => heading.GetString() == "Level").CellBelow();
        cell.Value = level;
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return (bytes.ToArray(), cell.Address.ToStringRelative());
    }

    private static async Task DropAsync(Tab tab, string name, byte[] bytes) => await tab.Card("Upload").EvaluateAsync(
        """
        (target, [name, base64]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([Uint8Array.from(atob(base64), byte => byte.charCodeAt(0))], name));
          target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
        }
        """,
        new[] { name, Convert.ToBase64String(bytes) });
}
