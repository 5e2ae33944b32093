using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.EndToEnd.Tests.Past;
using Rescheduling.EndToEnd.Tests.Releases;
using Rescheduling.Pipeline.Publishing;
using Rescheduling.Storage.Plans;
using Rescheduling.Storage.Reading;
using Rescheduling.TestFirms;
using static Rescheduling.TestFirms.Dates;

namespace Rescheduling.EndToEnd.Tests.History;

[Collection(nameof(LivingFirm))]
public sealed class UndoTests(LivingFirm life) : HoldingStory(life)
{
    private FirmClock Clock => new(TimeProvider.System, TimeZoneInfo.Utc, Life.Today);

    private HistoryReader History => new(Life.Database, Clock);

    [Theory]
    [InlineData("finished")]
    [InlineData("not begun")]
    [InlineData("away")]
    [InlineData("cancelled")]
    public async Task Running_work_goes_on_as_it_was_booked(string mistake)
    {
        await GivenAsync(Running);
        var edit = mistake switch
        {
            "finished" => Hr.Progress("Acme", "Mon 13 Sep", 0),
            "not begun" => Hr.Progress("Acme", "Tue 14 Sep", 80, begun: false),
            "away" => Hr.Away("Ines", "Wed 15 Sep", "Fri 29 Oct"),
            _ => Hr.Lost("Acme"),
        };
        await WhenAsync(edit);

        var outcome = await WhenAsync(await UndoOfAsync(edit));

        Assert.Single(outcome.Versions);
        await ThenAsync(RunningOn);
        Assert.Empty((await Life.OnAsync(Day("Thu 16 Sep"))).Versions);
    }

    [Fact]
    public async Task What_others_have_moved_since_stays_where_they_put_it()
    {
        await GivenAsync(Coming.Engagement("Birch", "Mon 27 Sep", "Fri 1 Oct").Exclude("Ines", "Birch"));
        var edit = Hr.Pin("Acme", "Theo");
        await WhenAsync(edit);
        await WhenAsync(Hr.Pin("Birch", "Uma"));
        await WhenAsync(Hr.Unpin("Birch"));

        await WhenAsync(await UndoOfAsync(edit));

        await ThenAsync("ines 20-24 40 h", "uma 27-1/10 40 h");
    }

    [Fact]
    public async Task Versions_that_followed_without_a_cause_of_their_own_are_taken_back_too()
    {
        await GivenAsync(Coming.Mock("Hire").Window("Acme", "Mon 20 Sep", "Fri 29 Oct"));
        var edit = Hr.Pin("Acme", "Hire");
        await WhenAsync(edit);
        Assert.Empty(Assert.Single((await Life.OnAsync(Day("Tue 21 Sep"))).Versions).Causes);

        var request = Assert.IsType<ReplanRequested>((await UndoOfAsync(edit))[^1]).Data;

        Assert.Equal((1, 3), (request.FromVersion, request.ThroughVersion));
    }

    [Fact]
    public async Task A_loan_is_undone_in_both_teams()
    {
        await GivenAsync(Coming.Engagement("Cedar", "Mon 20 Sep", "Fri 24 Sep", at: FirmBuilder.Brno));
        var edit = Hr.Post("Ines", PeopleSteps.Loan("Mon 20 Sep", "Fri 24 Sep"));
        await WhenAsync(edit);
        await ThenAsync("theo 20-24 40 h", "ines 20-24 40 h");

        var outcome = await WhenAsync(await UndoOfAsync(edit));

        Assert.Equal(["east", "west"], outcome.Versions.Select(version => version.Region));
        await ThenAsync("ines 20-24 40 h");
    }

    [Fact]
    public async Task The_planner_waits_for_the_request_that_follows_the_statement()
    {
        await GivenAsync(Coming);
        var edit = Hr.Pin("Acme", "Theo");
        await WhenAsync(edit);
        var undo = await UndoOfAsync(edit);
        var plans = new PlanStore(Life.Database, new(OutgoingMessages.Of));
        async Task<bool> AwaitsAfterAsync(FirmEvent next)
        {
            await Life.RecordAsync(next);
            return (await plans.LoadAsync(new("banking", "west"), Life.Today, CancellationToken.None)).AwaitsRestore;
        }

        Assert.True(await AwaitsAfterAsync(undo[0]));
        Assert.False(await AwaitsAfterAsync(undo[1]));
    }

    [Fact]
    public async Task The_history_says_what_became_of_each_statement()
    {
        await GivenAsync(Coming);
        var (late, pin) = (Hr.Away("Uma", "Mon 4 Oct"), Hr.Pin("Acme", "Uma"));
        await WhenAsync(Hr.Away("Uma", "Tue 5 Oct"), late, Hr.Away("Theo", "Mon 4 Oct"), Hr.Back("Theo"), Hr.Away("Zoe", "Mon 4 Oct"), pin);
        await WhenAsync(await UndoOfAsync(pin));

        var page = await History.PageAsync(new(long.MaxValue, 50, Text: null, Source: null), CancellationToken.None);

        Assert.Equal([null, null, "undone", null, null, "cancelled", "overtaken", null, null], page.Select(entry => entry.Since?.How));
        Assert.Equal([3, 3, 2, 0, 2, 2, 0, 2, 1], page.Select(entry => entry.Versions.Sum(version => version.Version)));
        Assert.Equal(EventStatus.Waiting, page[3].Report.Status);
    }

    [Fact]
    public async Task Forgetting_a_person_erases_what_their_events_replaced()
    {
        var firm = Coming.ChangeAuditor("Uma", uma => uma with { Name = "Uma Quillfeather" });
        await GivenAsync(firm);
        var edit = Hr.Changes(firm, "Uma", uma => uma with { Name = null, Level = "Manager" });
        await WhenAsync(edit, Hr.Leaves("Uma", "Fri 10 Sep"));

        await Life.ForgetAsync("uma");

        Assert.DoesNotContain(await Life.RowsAsync(), row => row.Contains("Quillfeather", StringComparison.Ordinal));
        Assert.NotNull((await History.UndoingAsync([new(edit.Source, edit.Id)], CancellationToken.None)).Obstacle);
    }

    private async Task<FirmEvent[]> UndoOfAsync(FirmEvent edit) =>
        [.. (await History.UndoingAsync([new(edit.Source, edit.Id)], CancellationToken.None)).Events.Select(Hr.Next)];
}
