using Rescheduling.Domain.Releases;
using Rescheduling.EndToEnd.Tests.Past;
using Rescheduling.Storage.People;
using Rescheduling.TestFirms;
using static Rescheduling.TestFirms.Dates;

namespace Rescheduling.EndToEnd.Tests.Erasure;

/// <summary>The auditor a17 works on Acme from 6 September, is away on the 8th, and leaves after the 14th. Theo takes over.</summary>
[Collection(nameof(LivingFirm))]
public sealed class ForgetTests(LivingFirm life) : StoryTest(life)
{
    private const string Personal = "Žofie|Králová|Maiden|zofie@|dentist|hospital|night-work|4321\\.5";

    private static readonly FirmBuilder Firm = new FirmBuilder().Auditor("a17", knows: "Acme").Auditor("Theo")
        .ChangeAuditor("a17", auditor => auditor with
        {
            Name = "Žofie Králová",
            Email = "zofie@example.com",
            MaxTravelKm = 4321.5,
            Preferences = [new() { For = "night-work", Weight = -5 }],
        })
        .Availability("a17", new() { Id = "dentist", From = Day("Wed 8 Sep"), To = Day("Wed 8 Sep"), Hours = 0 })
        .Engagement("Acme", to: "Fri 29 Oct", hours: 80);

    private static readonly FirmBuilder Departed = Firm.Leaves("a17", "Tue 14 Sep");

    [Fact]
    public async Task Their_work_stays_under_the_id_and_no_name_that_they_ever_had_is_left()
    {
        await GivenAsync(Firm.ChangeAuditor("a17", auditor => auditor with { Name = "Žofie Maiden" }));
        await WhenAsync(Hr.Away("a17", "Thu 16 Sep", entry: "dentist-again") with { Note = "Žofie has toothache" });
        await WhenAsync(
            Hr.Changes(Firm, "a17", auditor => auditor),
            Hr.Pin("Acme", start: "Mon 6 Sep") with { Note = "ŽOFIE KRÁLOVÁ, from hospital" });
        await WhenAsync(Hr.Unpin("Acme") with { By = "Žofie Králová (zofie@example.com)" });
        await WhenAsync(Hr.Leaves("a17", "Tue 14 Sep"));
        var other = Firm.Engagement("Birch", "Mon 4 Oct", "Fri 8 Oct");
        await WhenAsync(Hr.Won(other, "Birch"));
        Life.Release = ReleasePolicy.Manual;
        Assert.Contains("reserved for Žofie", (await WhenAsync(Hr.Pin("Birch", "a17"))).Whys[0], StringComparison.Ordinal);
        Assert.Matches(Personal, await EverythingAsync());

        await Life.ForgetAsync("a17");

        Assert.DoesNotMatch($"(?i){Personal}", await EverythingAsync());
        await NothingFollowsAsync(Hr.Replan());
        await ThenAsync("a17 6-14 48 h", "theo 15-20 32 h");
        var versions = await Life.Reader.ChangesAsync(new("banking", "west"), 0, int.MaxValue, CancellationToken.None);
        Assert.StartsWith("This work is now reserved for a17", versions[^1].Changes[0].Why, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Neither_a_repeat_nor_the_nightly_import_brings_them_back()
    {
        var (import, leave) = (Hr.Import(Firm), Hr.Away("a17", "Thu 9 Sep", entry: "dentist-again"));
        await WhenAsync(import, leave);
        await Life.OnAsync(Day("Wed 15 Sep"), Hr.Leaves("a17", "Tue 14 Sep"));
        await Life.ForgetAsync("a17");

        Assert.All(await Life.RecordAsync(import, leave), receipt => Assert.True(receipt.IsRepeat));
        var nightly = await WhenAsync(Hr.Import(Departed));
        var resent = await WhenAsync(leave with { Id = "another" }, Hr.Changes(Departed, "a17", auditor => auditor));

        Assert.DoesNotMatch(Personal, await EverythingAsync());
        Assert.Equal((0, 0, 0), (nightly.Warnings.Count, nightly.Versions.Count, resent.Versions.Count));
        Assert.Equal(
            2, resent.Warnings.Count(warning => warning.StartsWith("The auditor 'a17' has been forgotten", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task An_import_that_has_them_working_again_without_a_new_first_day_gets_a_warning()
    {
        await LeaveAndForgetAsync(Firm);

        var warning = Assert.Single((await WhenAsync(Hr.Import(Firm))).Warnings);

        Assert.EndsWith("first send a profile with a firstDay after 14 Sep 2027.", warning, StringComparison.Ordinal);
    }

    [Fact]
    public async Task It_waits_until_their_departure_is_planned_and_released()
    {
        await GivenAsync(Firm);
        Life.Release = ReleasePolicy.Manual;

        await Life.RecordAsync(Hr.Leaves("a17", "Tue 14 Sep"));
        var unplanned = await Assert.ThrowsAsync<NotForgettableException>(() => Life.ForgetAsync("a17"));
        await WhenAsync();
        var unreleased = await Assert.ThrowsAsync<NotForgettableException>(() => Life.ForgetAsync("a17"));

        Assert.Contains("not planned yet", unplanned.Message, StringComparison.Ordinal);
        Assert.EndsWith("Release banking.west first", unreleased.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task No_link_of_theirs_works_again_however_many_were_withdrawn()
    {
        var access = new AuditorAccess(Life.Database);
        await access.WithdrawLinkAsync("a17", DateTimeOffset.UtcNow, by: null, CancellationToken.None);
        await access.WithdrawLinkAsync("a17", DateTimeOffset.UtcNow, by: null, CancellationToken.None);

        await LeaveAndForgetAsync(Firm);

        Assert.Equal(3, await access.WithdrawalsAsync("a17", CancellationToken.None));
    }

    [Fact]
    public async Task What_the_board_stated_of_them_goes_and_so_does_the_warning_that_quotes_it()
    {
        await GivenAsync(Firm);
        await WhenAsync(
            Hr.Changes(Firm, "a17", auditor => auditor with { Name = "Žofie Maiden" }) with { Source = "board" },
            Hr.Away("a17", "Fri 10 Sep", "Fri 10 Sep", entry: "hospital") with { Source = "board" });
        Assert.Contains((await WhenAsync(Hr.Import(Departed))).Warnings, text => text.Contains("Maiden", StringComparison.Ordinal));

        await Life.ForgetAsync("a17");

        Assert.DoesNotMatch(Personal, await EverythingAsync());
    }

    [Fact]
    public async Task A_rehire_is_taken_whole()
    {
        await LeaveAndForgetAsync(Firm);

        var outcome = await WhenAsync(
            Hr.Changes(Firm, "a17", auditor => auditor with { FirstDay = Day("Mon 4 Oct"), Availability = [] }), Hr.Away("a17", "Tue 5 Oct"));

        var auditor = (await Life.FirmAsync()).Auditors[0];
        Assert.Empty(outcome.Warnings);
        Assert.Equal("Žofie Králová", auditor.Name);
        Assert.Contains(auditor.Availability, entry => entry.Id == "leave");
    }

    [Fact]
    public async Task A_task_whose_progress_counted_on_their_calendar_keeps_its_hours()
    {
        await GivenAsync(Firm);
        await WhenAsync(Hr.Progress("Acme", "Fri 10 Sep", hoursLeft: 40), Hr.Leaves("a17", "Tue 14 Sep"));
        await ThenAsync("a17 6-14 48 h", "theo 15-17 24 h");

        await Life.ForgetAsync("a17");

        await NothingFollowsAsync(Hr.Replan());
    }

    [Fact]
    public async Task A_longer_name_that_holds_theirs_and_a_month_that_looks_like_it_stay()
    {
        var firm = Firm.ChangeAuditor("a17", auditor => auditor with { Name = "Sep" })
            .ChangeAuditor("Theo", theo => theo with { Name = "Sep Koch" });

        var summary = await LeaveAndForgetAsync(firm);

        var versions = await Life.Reader.ChangesAsync(new("banking", "west"), 1, 2, CancellationToken.None);
        Assert.False(summary.HasNamesake);
        Assert.Equal(
            "a17 is no longer available as planned, so a17 stops task audit at Acme after 14 Sep 2027 and the rest, 32 hours, goes to Sep Koch (15 to 20 Sep 2027).",
            versions[0].Changes[0].Why);
    }

    [Fact]
    public async Task A_namesake_keeps_the_sentences_about_their_own_work()
    {
        var firm = Firm.Auditor("Uma", "Partner").ChangeAuditor("Uma", uma => uma with { Name = "Žofie Králová" })
            .Engagement("Birch", to: "Fri 29 Oct", level: "Partner");

        var summary = await LeaveAndForgetAsync(firm);

        var first = (await Life.Reader.ChangesAsync(new("banking", "west"), 0, 1, CancellationToken.None))[0];
        Assert.True(summary.HasNamesake);
        Assert.Equal([false, true], first.Changes.Select(change => change.Why.Contains("Žofie Králová", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("theo", "has not left. Send AuditorLeft first")]
    [InlineData("a17", "works until 15 Sep 2027, and can be forgotten after that day")]
    [InlineData("Theo", "is no auditor's id; did you mean \"theo\"?")]
    public async Task Only_someone_who_has_left_is_forgotten(string id, string cause)
    {
        await GivenAsync(Firm.Leaves("a17", "Wed 15 Sep"));
        var before = await Life.RowsAsync();

        var refusal = await Assert.ThrowsAsync<NotForgettableException>(() => Life.ForgetAsync(id));

        Assert.Equal(cause, refusal.Message);
        Assert.Equal(before, await Life.RowsAsync());
    }

    [Fact]
    public async Task Someone_whose_profile_waits_for_an_office_is_forgotten_only_once_they_have_left()
    {
        await GivenAsync(Firm);
        await WhenAsync(Hr.Changes(Firm, "a17", auditor => auditor with { Id = "a18", Name = "Uma Waits", Office = "atlantis" }));

        var refusal = await Assert.ThrowsAsync<NotForgettableException>(() => Life.ForgetAsync("a18"));
        await WhenAsync(Hr.Leaves("a18", "Tue 14 Sep"));
        await Life.ForgetAsync("a18");

        Assert.Equal("has not left. Send AuditorLeft first", refusal.Message);
        Assert.DoesNotContain("Uma Waits", await EverythingAsync(), StringComparison.Ordinal);
    }

    private async Task<ErasureSummary> LeaveAndForgetAsync(FirmBuilder firm)
    {
        await GivenAsync(firm);
        await WhenAsync(Hr.Leaves("a17", "Tue 14 Sep"));
        return await Life.ForgetAsync("a17");
    }

    private async Task<string> EverythingAsync() => string.Join('\n', await Life.RowsAsync());
}
