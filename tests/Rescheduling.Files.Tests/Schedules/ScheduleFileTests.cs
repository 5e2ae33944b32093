using System.Text.Json;
using ClosedXML.Excel;
using Rescheduling.Contracts;

namespace Rescheduling.Files.Tests.Schedules;

public sealed class ScheduleFileTests : FileTest
{
    private static readonly Assignment[] Planned =
    [
        new() { EngagementId = "acme", TaskId = "controls", AuditorId = "007", Start = new(2027, 9, 6), End = new(2027, 9, 10), Hours = 39.5 },
        new() { EngagementId = "acme", TaskId = "stock", AuditorId = "bob", Start = new(2028, 1, 10), End = new(2028, 1, 13), Hours = 24 },
        new() { EngagementId = "birch", TaskId = "audit", AuditorId = "new-senior", Start = new(2027, 9, 6), End = new(2027, 9, 10), Hours = 40 },
    ];

    private Schedule Schedule => JsonSerializer.Deserialize<Schedule>(File.ReadAllText(PathOf("schedule.json")), ContractJson.Options)!;

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void A_released_file_and_one_written_now_give_the_same_assignments(string extension)
    {
        ScheduleFile.Write(PathOf("new." + extension), Schedule, Expected);

        Assert.Equal(Planned, ReadPlan("schedule." + extension));
        Assert.Equal(Planned, ReadPlan("new." + extension));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_hand_made_plan_may_use_names_and_leave_out_ends_and_hours()
    {
        Save("plan.csv", """
            Plan for the busy season
            Client;Task;Name;From
            Acme, Inc.;Controls;zoë müller;6.9.2027
            Acme, Inc.;stock;Bob Stone;10 Jan 2028
            Café Birch;audit;new-senior;6.9.2027
            Café Birch;review;;
            """);
        Options = Options with { DateOrder = DateOrder.DayFirst };

        Assert.Equal(Planned, ReadPlan("plan.csv"));
        Assert.Equal(["plan.csv, row 6, column C (Auditor): rows with no auditor were left out, 1 in all"], Warnings);
    }

    [Fact]
    public void The_hours_of_a_task_that_was_handed_over_follow_from_the_calendars()
    {
        Save("plan.csv", "Engagement,Task,Auditor,Start,End\nbirch,audit,007,2027-09-06,2027-09-08\nbirch,audit,new-senior,2027-09-09,2027-09-10");

        Assert.Equal([24, 16], ReadPlan("plan.csv").Select(row => row.Hours));
    }

    [Fact]
    public void The_plan_may_be_on_any_sheet()
    {
        EditWorkbook(workbook => (workbook.Worksheet("Assignments").Position, workbook.Worksheet("Assignments").Name) = (4, "Our plan"), "schedule.xlsx");

        Assert.Equal(Planned, ReadPlan("schedule.xlsx"));
    }

    [Fact]
    public void Work_that_the_firm_no_longer_has_draws_a_warning_and_bad_rows_a_problem()
    {
        Replace("schedule.csv", "birch,", "cedar,");
        Replace("schedule.csv", "2028-01-13", "2028-01-03");

        Assert.Equal(["schedule.csv, row 3, column J (End): the end 2028-01-03 is before the start 2028-01-10"], ProblemsOf(() => ReadPlan("schedule.csv")));
        Assert.Equal(["schedule.csv, row 4, column A (Engagement): there is no engagement \"cedar\" in the firm, so its work is left out"], Warnings);
    }

    [Fact]
    public void A_firm_is_not_taken_for_an_empty_schedule() => Assert.Equal(["firm.json, line 1, assignments: is required, but is missing"], ProblemsOf(() => ReadPlan("firm.json")));

    [Fact]
    public void The_workbook_shows_weeks_unstaffed_tasks_and_hires()
    {
        using var workbook = Written(Schedule, Expected);
        var weeks = workbook.Worksheet("Weeks");

        Assert.Equal(["Assignments", "Weeks", "Unstaffed", "Hires", "Summary"], workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(new DateTime(2027, 9, 6), weeks.Cell("E1").GetDateTime());
        Assert.Equal(["new-senior (to hire)", "Senior", "prague", "banking", "Café Birch  40 h", "", ""], Texts(weeks, "A2:G2"));
        Assert.Equal(["Zoë Müller", "Senior", "prague", "banking", "Acme, Inc.  39.5 h", "", "Away"], Texts(weeks, "A3:G3"));
        Assert.Equal("Acme, Inc.  24 h", weeks.Cell("W4").GetText());
        Assert.Equal(["birch", "Café Birch", "review", "final", "Manager", "2027-09-06", "2027-09-10", "8", "No eligible auditor"], Texts(workbook.Worksheet("Unstaffed"), "A2:I2"));
        Assert.Equal(["new-senior", "", "Senior", "prague", "banking", "2027-09-06", "2027-09-10", "1", "40"], Texts(workbook.Worksheet("Hires"), "A2:I2"));
    }

    [Fact]
    public void The_tasks_in_the_way_are_written_only_where_there_are_some()
    {
        var linked = Schedule with { Unstaffed = [Schedule.Unstaffed[0] with { LinkedTo = ["audit", "stock"] }] };
        ScheduleFile.Write(PathOf("linked.json"), linked, Expected);
        ScheduleFile.Write(PathOf("plain.json"), Schedule, Expected);
        using var workbook = Written(linked, Expected);

        Assert.Equal(["Linked to", "audit, stock"], Texts(workbook.Worksheet("Unstaffed"), "K1:K2"));
        AssertSame(linked, JsonSerializer.Deserialize<Schedule>(File.ReadAllText(PathOf("linked.json")), JsonSerializerOptions.Web));
        Assert.DoesNotContain("linkedTo", File.ReadAllText(PathOf("plain.json")), StringComparison.Ordinal);
        Assert.Equal(Planned, ReadPlan("linked.json"));
    }

    [Fact]
    public void A_schedule_may_be_empty_or_name_what_the_firm_has_lost()
    {
        using var empty = Written(new Schedule { Assignments = [] }, Expected);
        using var orphaned = Written(Schedule, Expected with { Auditors = [], Engagements = [] });

        Assert.Equal(1, empty.Worksheet("Assignments").LastRowUsed()!.RowNumber());
        Assert.Equal(["007", "", "", "", "acme  39.5 h"], Texts(orphaned.Worksheet("Weeks"), "A2:E2"));
    }

    [Fact]
    public void A_name_that_looks_like_a_formula_stays_text()
    {
        var firm = Expected with { Auditors = [Expected.Auditors[0] with { Name = "=SUM(1;2)" }] };
        ScheduleFile.Write(PathOf("new.csv"), Schedule, firm);
        using var workbook = Written(Schedule, firm);

        Assert.Contains(",\"'=SUM(1;2)\",", File.ReadAllText(PathOf("new.csv")), StringComparison.Ordinal);
        Assert.Equal("=SUM(1;2)", workbook.Worksheet("Assignments").Cell("G2").GetText());
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
    }

    [Fact]
    public void Only_a_change_writes_its_nulls() => Assert.Equal(
        """[{"kind":"cut-short","engagementId":"e","taskId":"t","why":"","before":null,"after":null},{"reason":"r"}]""",
        JsonSerializer.Serialize<object[]>([new AssignmentChange { Kind = ChangeKind.CutShort, EngagementId = "e", TaskId = "t", Why = "" }, new EventRejected { Reason = "r" }], ContractJson.Options));

    private static XLWorkbook Written(Schedule schedule, Firm firm) => new(new MemoryStream(ScheduleFile.ToBytes(FileFormat.Workbook, schedule, firm)));

    private static IEnumerable<string> Texts(IXLWorksheet sheet, string range) => sheet.Range(range).Cells().Select(cell => cell.GetFormattedString());

    private IReadOnlyList<Assignment> ReadPlan(string name) => ScheduleFile.Read(PathOf(name), Expected, Options);
}
