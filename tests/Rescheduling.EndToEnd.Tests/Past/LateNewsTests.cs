using Rescheduling.Contracts;
using Rescheduling.TestFirms;
using static Rescheduling.TestFirms.Dates;

namespace Rescheduling.EndToEnd.Tests.Past;

[Collection(nameof(LivingFirm))]
public sealed class LateNewsTests(LivingFirm life) : StoryTest(life)
{
    [Fact]
    public async Task A_sick_note_on_the_day_of_return_has_the_hours_planned_again_for_the_same_auditor()
    {
        await GivenAsync(Ended);

        var outcome = await WhenAsync(Hr.Away("Ines", "Mon 13 Sep", "Tue 14 Sep"));

        await ThenAsync("ines 15-16 16 h");
        Assert.Equal(
            ["Ines did not have all the hours booked for task audit at Acme on 13 to 14 Sep 2027, so what is left, 16 hours, goes to Ines (15 to 16 Sep 2027)."],
            outcome.Whys);
        Assert.Empty(outcome.Warnings);
    }

    [Fact]
    public async Task A_late_half_day_reopens_only_its_hours_and_only_once()
    {
        await GivenAsync(Ended);

        await WhenAsync(Hr.Away("Ines", "Mon 13 Sep", hoursOff: 4));
        Assert.Empty((await Life.OnAsync(Day("Mon 20 Sep"), Hr.Replan())).Versions);

        await ThenAsync("ines 13-14 12 h", "ines 15-15 4 h");
    }

    [Fact]
    public async Task A_late_last_day_gives_the_unworked_hours_to_a_colleague()
    {
        await GivenAsync(Ended);

        await WhenAsync(Hr.Leaves("Ines", "Mon 13 Sep"));

        await ThenAsync("ines 13-13 8 h", "theo 15-15 8 h");
    }

    [Fact]
    public async Task A_sick_note_counts_when_an_import_brings_it()
    {
        await GivenAsync(Ended);

        await WhenAsync(Hr.Import(Ended.Away("Ines", "Tue 14 Sep")));

        await ThenAsync("ines 13-13 8 h", "ines 15-15 8 h");
    }

    [Fact]
    public async Task A_sick_note_counts_although_an_import_without_past_leave_has_overtaken_it()
    {
        await GivenAsync(Ended);
        var note = Hr.Away("Ines", "Tue 14 Sep", "Wed 15 Sep");

        await NothingFollowsAsync(Hr.Import(Ended));
        await WhenAsync(note);

        await ThenAsync("ines 13-13 8 h", "ines 15-15 8 h");
    }

    [Fact]
    public async Task A_sick_note_reaches_the_partition_that_its_auditor_has_since_left()
    {
        await GivenAsync(Ended);
        await NothingFollowsAsync(Hr.Changes(Ended, "Ines", ines => ines with { Office = "brno" }));

        var outcome = await WhenAsync(Hr.Away("Ines", "Tue 14 Sep"));

        await ThenAsync("ines 13-13 8 h", "theo 15-15 8 h");
        Assert.StartsWith("Ines did not have all the hours booked", Assert.Single(outcome.Whys), StringComparison.Ordinal);
    }

    [Fact]
    public async Task After_the_phase_it_only_gets_a_warning_until_the_phase_is_extended()
    {
        await GivenAsync(Ended, today: "Fri 1 Oct");

        var outcome = await WhenAsync(Hr.Away("Ines", "Tue 14 Sep"));

        Assert.Empty(outcome.Versions);
        Assert.Contains(
            "not planned again, because the phase ended on 30 Sep 2027", Assert.Single(outcome.Warnings), StringComparison.Ordinal);

        await WhenAsync(Hr.Revised(Ended.Window("Acme", "Mon 13 Sep", "Fri 8 Oct"), "Acme"));
        await ThenAsync("ines 13-13 8 h", "ines 1/10-1/10 8 h");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task After_progress_as_of_those_days_it_only_gets_a_warning(bool inOneCommit)
    {
        await GivenAsync(Ended);
        var (report, note) = (Hr.Progress("Acme", "Tue 14 Sep", 0), Hr.Away("Ines", "Tue 14 Sep"));

        await NothingFollowsAsync(inOneCommit ? [] : [report]);
        var outcome = await WhenAsync(report, note);

        Assert.Empty(outcome.Versions);
        Assert.Contains("because progress was reported as of 14 Sep 2027", Assert.Single(outcome.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Progress_as_of_an_earlier_day_does_not_stop_it()
    {
        await GivenAsync(Ended);
        await NothingFollowsAsync(Hr.Progress("Acme", "Mon 13 Sep", 8));

        await WhenAsync(Hr.Away("Ines", "Tue 14 Sep"));

        await ThenAsync("ines 13-13 8 h", "ines 15-15 8 h");
    }

    [Fact]
    public async Task Under_a_report_running_work_keeps_its_end_and_loses_the_hours_not_worked()
    {
        await GivenAsync(Running);
        await NothingFollowsAsync(Hr.Progress("Acme", "Tue 14 Sep", 24));

        var outcome = await WhenAsync(Hr.Away("Ines", "Wed 8 Sep"));

        await ThenAsync("ines 6-17 72 h");
        Assert.StartsWith(
            "Ines is no longer available as planned, so Ines has 72 hours", Assert.Single(outcome.Whys), StringComparison.Ordinal);
        Assert.Single(outcome.Warnings);
    }

    [Fact]
    public async Task Cancelling_past_leave_gives_its_days_back_to_running_work_with_a_warning()
    {
        await GivenAsync(Running.Availability("Ines", new() { Id = "leave", From = Day("Wed 8 Sep"), To = Day("Wed 8 Sep"), Hours = 0 }));
        await NothingFollowsAsync(Hr.Import(Running));

        var outcome = await WhenAsync(Hr.Back("Ines"));

        await ThenAsync(RunningOn);
        Assert.Contains("no longer covers 8 Sep 2027", Assert.Single(outcome.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Cancelling_past_leave_under_a_report_gives_its_hours_to_finished_work()
    {
        var course = new AvailabilityEntry { Id = "leave", From = Day("Mon 13 Sep"), To = Day("Mon 13 Sep"), HoursOff = 4 };
        await GivenAsync(Ended.ChangeTask("Acme", task => task with { Hours = 12 }).Availability("Ines", course));
        await NothingFollowsAsync(Hr.Progress("Acme", "Mon 13 Sep", 8));

        var outcome = await WhenAsync(Hr.Back("Ines"));

        await ThenAsync("ines 13-14 16 h");
        Assert.Empty(outcome.Warnings);
    }

    [Fact]
    public async Task Cancelling_a_late_sick_note_says_that_the_hours_stay_planned()
    {
        await GivenAsync(Ended);
        await WhenAsync(Hr.Away("Ines", "Tue 14 Sep"));

        var outcome = await WhenAsync(Hr.Back("Ines"));

        Assert.Empty(outcome.Versions);
        Assert.Contains("send ProgressReported if they were worked", Assert.Single(outcome.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_what_if_foresees_the_reopening_and_the_warnings()
    {
        await GivenAsync(Ended);
        FirmEvent[] events = [Hr.Away("Ines", "Tue 14 Sep"), Hr.Pin("Acme", start: "Thu 16 Sep")];

        var supposed = await Life.Reader.SupposeAsync(events, DateTimeOffset.UtcNow, Life.Today, CancellationToken.None);

        Assert.Equal(8 * 60, Assert.Single(Assert.Single(supposed.Partitions).Problem.OpenTasks).RemainingMinutes);
        Assert.NotEmpty(supposed.Warnings);
        Assert.Equal((await WhenAsync(events)).Warnings, supposed.Warnings);
    }

    [Fact]
    public async Task A_plan_made_elsewhere_is_a_past_from_the_first_day()
    {
        var byHand = new Assignment { EngagementId = "acme", TaskId = "audit", AuditorId = "theo", Start = Day("Mon 13 Sep"), End = Day("Tue 14 Sep"), Hours = 16 };
        await Life.OnAsync(Day("Wed 15 Sep"), Hr.Import(Ended.With(firm => firm with { StartingAssignments = [byHand] })));

        await WhenAsync(Hr.Away("Theo", "Tue 14 Sep"));

        await ThenAsync("theo 13-13 8 h", "theo 15-15 8 h");
    }

    [Fact]
    public async Task A_sick_note_that_is_taken_in_on_its_day_and_planned_after_midnight_counts()
    {
        await GivenAsync(Ended, today: "Tue 14 Sep");

        await Life.RecordAsync(Hr.Away("Ines", "Tue 14 Sep"));
        await Life.OnAsync(Day("Wed 15 Sep"));

        await ThenAsync("ines 13-13 8 h", "ines 15-15 8 h");
    }

    [Fact]
    public async Task A_second_half_day_in_an_import_is_a_second_absence()
    {
        var training = new AvailabilityEntry { Id = "training", From = Day("Mon 13 Sep"), To = Day("Mon 13 Sep"), HoursOff = 4 };
        var firm = Ended.ChangeTask("Acme", task => task with { Hours = 12 }).Availability("Ines", training);
        await GivenAsync(firm);

        await WhenAsync(Hr.Import(firm.Availability("Ines", training with { Id = "sick" })));

        await ThenAsync("ines 14-14 8 h", "ines 15-15 4 h");
    }

    [Fact]
    public async Task A_note_that_a_report_covers_in_part_is_warned_of_for_that_part()
    {
        await GivenAsync(Running);
        await WhenAsync(Hr.Progress("Acme", "Sun 12 Sep", 40));

        var outcome = await WhenAsync(Hr.Away("Ines", "Thu 9 Sep", "Mon 13 Sep"));

        await ThenAsync("ines 6-20 64 h");
        Assert.Contains("lost on 9 to 12 Sep 2027", Assert.Single(outcome.Warnings), StringComparison.Ordinal);
    }
}
