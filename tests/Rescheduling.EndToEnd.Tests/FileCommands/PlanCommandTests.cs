using Rescheduling.Contracts;
using Rescheduling.Files;
using Rescheduling.TestFirms;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.FileCommands;

public sealed class PlanCommandTests : CommandTest
{
    [Fact]
    public async Task The_schedule_goes_to_standard_output_and_the_summary_to_standard_error()
    {
        var outcome = (await RunAsync("plan", SmallFirm)).Expect(0);

        var schedule = Wire.Read<Schedule>(outcome.Output);
        Assert.Equal((3, 246_271, PlanStatus.Optimal), (schedule.Assignments.Count, schedule.Cost.Total, schedule.Status));
        Assert.Matches(@"Tasks staffed +3 of 4\s+Hires +1 \(new-senior: Senior, prague\)\s+Substitutions +0\s+Unfamiliar assignments +2\s+Cost +246,271 .*\s+Gap +0%", outcome.Errors);
    }

    [Fact]
    public async Task A_workbook_is_updated_in_place_on_a_later_day_and_then_checked()
    {
        var (firm, plan) = (PathOf("firm"), PathOf("plan.xlsx"));
        (await RunAsync("convert", SmallFirm, "--out", firm)).Expect(0);
        (await RunAsync("plan", firm, "--out", plan)).Expect(0);
        await File.AppendAllTextAsync(Path.Combine(firm, "availability.csv"), "Bob Stone,,10/01/2028,11/01/2028,0\n");

        (await RunAsync("check", firm, plan)).Expect(2, "--dates day-first");
        var stale = (await RunAsync("check", firm, plan, "--dates", "day-first", "--strict")).Expect(1);
        var update = (await RunAsync("plan", firm, "--dates", "day-first", "--previous", plan, "--today", "2027-09-07", "--out", plan)).Expect(0);

        Assert.Matches(@"Availability violations +1\s+Double bookings +0", stale.Output);
        Assert.Matches("Tasks changed +2", update.Output);
        Assert.Equal(
            [("controls", new DateOnly(2027, 9, 6)), ("stock", new DateOnly(2028, 1, 12))],
            ScheduleFile.Read(plan, FirmFile.Read(SmallFirm)).Select(row => (row.TaskId, row.Start)));
    }

    [Fact]
    public async Task Dates_and_numbers_are_the_same_under_any_time_zone_and_culture()
    {
        var firm = Save("firm.json", (await File.ReadAllTextAsync(SmallFirm)).Replace("\"2027-09-06\"", "\"2027-09-06T00:00:00+02:00\"", StringComparison.Ordinal));
        var expected = await File.ReadAllTextAsync(Path.Combine(Path.GetDirectoryName(SmallFirm)!, "schedule.csv"));
        foreach (var (zone, culture) in new[] { ("Pacific/Kiritimati", "th_TH.UTF-8"), ("America/Los_Angeles", "tr_TR.UTF-8") })
        {
            Dictionary<string, string?> host = new() { ["TZ"] = zone, ["LC_ALL"] = culture };

            (await RunAsync(["convert", firm, "--out", PathOf("firm.xlsx")], host)).Expect(0);
            var outcome = (await RunAsync(["plan", PathOf("firm.xlsx"), "--out", PathOf("plan.csv")], host)).Expect(0);

            Assert.Equal(expected, await File.ReadAllTextAsync(PathOf("plan.csv")));
            Assert.Matches("Planned from +2027-09-06", outcome.Output);
        }
    }

    [Fact]
    public async Task No_time_at_all_still_gives_a_legal_plan()
    {
        var firm = Checkout.PathOf("samples/firm.json");
        (await RunAsync("plan", firm, "--seconds", "0", "--out", PathOf("plan.json"))).Expect(0);

        Assert.Matches("Other broken rules +0", (await RunAsync("check", firm, PathOf("plan.json"), "--strict")).Expect(0).Output);
    }

    [Fact]
    public async Task A_bad_file_gets_every_problem_and_leaves_the_old_schedule()
    {
        var text = (await File.ReadAllTextAsync(SmallFirm)).Replace("39.5", "0", StringComparison.Ordinal).Replace("\"office\": \"plzen\"", "\"office\": \"plzn\"", StringComparison.Ordinal);
        var plan = Save("plan.json", "old");

        (await RunAsync("plan", Save("firm.json", text), "--out", plan))
            .Expect(2, "line 21, auditors[1].office: unknown office \"plzn\"; did you mean \"plzen\"?")
            .Expect(2, "line 32, engagements[0].tasks[0].hours: must be more than 0");

        Assert.Equal("old", await File.ReadAllTextAsync(plan));
        Assert.Equal(2, Directory.GetFiles(PathOf("")).Length);
    }

    [Theory]
    [InlineData("nowhere/plan.json", "its folder does not exist")]
    [InlineData("firm.json", "is the firm itself")]
    public async Task An_output_that_cannot_be_used_is_refused_before_the_firm_is_read(string name, string cause) =>
        (await RunAsync("plan", Save("firm.json", "not JSON"), "--out", PathOf(name))).Expect(2, cause);

    [Theory]
    [InlineData("", "Commands:")]
    [InlineData("pln", "Did you mean plan?")]
    [InlineData("plan", "'FIRM' missing")]
    [InlineData("plan firm.json --seconds -1 --today 1.7.2027", "--today needs a date such as 2027-07-01")]
    public async Task Bad_usage_has_status_2(string arguments, string error) =>
        Assert.Empty((await RunAsync(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries))).Expect(2, error).Output);

    [Fact]
    public async Task Help_has_status_0() => Assert.Contains("--previous <SCHEDULE>", (await RunAsync("plan", "--help")).Expect(0).Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public async Task A_signal_stops_a_solve_and_writes_nothing(string signal)
    {
        // The warning about this field shows that the command is under way.
        var firm = Save("firm.json", """{"note": 1, """ + Wire.Write(SyntheticFirm.Make("firm"))[1..]);
        await using var plan = ChildProcess.Rescheduler(["plan", firm, "--seconds", "600", "--out", PathOf("plan.json")]);
        await plan.WaitForLogAsync("warning:");

        await plan.SignalAsync(signal);

        Assert.Equal(1, await plan.ExitAsync());
        Assert.Contains("Interrupted.", plan.Errors, StringComparison.Ordinal);
        Assert.Equal([firm], Directory.GetFiles(PathOf("")));
    }
}
