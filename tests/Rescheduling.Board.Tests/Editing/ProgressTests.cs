using System.Text.RegularExpressions;

namespace Rescheduling.Board.Tests.Editing;

[Collection(EditedBoard.Name)]
public sealed class ProgressTests(BoardFixture board)
{
    /// <summary>It needs work that has begun, which only an import can bring, and so a firm of its own.</summary>
    [Fact]
    public async Task Running_work_is_reported_late_then_not_begun_then_done()
    {
        var begun = new Assignment
        {
            EngagementId = "acme",
            TaskId = "audit",
            AuditorId = "eva",
            Start = Day("Thu 2 Sep"),
            End = Day("Wed 8 Sep"),
            Hours = 40,
        };
        var firm = new FirmBuilder().Auditor("Eva").Engagement("Acme", "Wed 1 Sep", "Fri 24 Sep").Build();
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        var worker = await bed.StartWorkerAsync();
        await bed.PlayAsync(worker, new FirmImported { Source = "hr", Id = "import", Data = firm with { StartingAssignments = [begun] } });
        await using var tab = await board.Browser.OpenAsync(worker.Address, "/");

        async Task<(DateOnly, DateOnly, double)> AppliedAsync()
        {
            await tab.ApplyAsync();
            var work = Assert.Single((await worker.ScheduleAsync()).Assignments);
            await Expect(tab.Bars("Eva")).ToHaveAccessibleNameAsync(new Regex($", {work.Hours} h"));
            return (work.Start, work.End, work.Hours);
        }

        await tab.Bars("Eva").ClickAsync();
        await tab.Button("Late").ClickAsync();
        await tab.Page.Keyboard.TypeAsync("40\n");
        Assert.Equal((Day("Thu 2 Sep"), Day("Fri 10 Sep"), 56), await AppliedAsync());

        await tab.Bars("Eva").ClickAsync();
        await tab.Button("Not begun").ClickAsync();
        await tab.Field("Hours to do").PressAsync("Enter");
        await Expect(tab.Panel.Locator(".move small")).ToHaveTextAsync(["2–10 Sep 2027", "6–10 Sep 2027"]);
        await tab.Button("Discard").ClickAsync();

        await tab.Bars("Eva").ClickAsync();
        await tab.Button("Done").ClickAsync();
        Assert.Equal((Day("Thu 2 Sep"), Day("Fri 3 Sep"), 16), await AppliedAsync());
    }
}
