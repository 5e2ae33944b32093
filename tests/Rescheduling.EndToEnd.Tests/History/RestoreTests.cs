using Rescheduling.Contracts;
using Rescheduling.Domain.Releases;
using Rescheduling.EndToEnd.Tests.Past;
using Rescheduling.EndToEnd.Tests.Releases;
using Rescheduling.TestFirms;
using static Rescheduling.TestFirms.Dates;

namespace Rescheduling.EndToEnd.Tests.History;

/// <summary>An earlier version is asked for. Version 1 has Ines at Acme on 20 to 24 September.</summary>
[Collection(nameof(LivingFirm))]
public sealed class RestoreTests(LivingFirm life) : HoldingStory(life)
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Its_bookings_return_whether_or_not_the_request_shares_a_batch_with_what_frees_them(bool sharesBatch)
    {
        await GivenAsync(Coming);
        await WhenAsync(Hr.Pin("Acme", "Theo"));
        FirmEvent[] freeing = [Hr.Unpin("Acme")];
        await NothingFollowsAsync(sharesBatch ? [] : freeing);

        var outcome = await WhenAsync([.. sharesBatch ? freeing : [], Hr.Restore(1)]);

        Assert.Equal(["An earlier plan was restored, so task audit at Acme goes from Theo to Ines (20 to 24 Sep 2027)."], outcome.Whys);
        await ThenAsync("ines 20-24 40 h");
    }

    [Fact]
    public async Task Work_that_has_begun_since_stays_as_it_is()
    {
        await GivenAsync(Coming);
        await WhenAsync(Hr.Pin("Acme", "Theo"));

        await Life.OnAsync(Day("Wed 22 Sep"), Hr.Unpin("Acme"), Hr.Restore(1));

        await ThenAsync("theo 20-24 40 h");
    }

    [Fact]
    public async Task A_booking_whose_start_has_passed_does_not_count_as_begun()
    {
        await GivenAsync(Coming.Window("Acme", "Mon 20 Sep", "Fri 29 Oct"));
        await WhenAsync(Hr.Pin("Acme", start: "Mon 4 Oct"));

        await Life.OnAsync(Day("Wed 22 Sep"), Hr.Unpin("Acme"), Hr.Restore(1));

        await ThenAsync("ines 4/10-8/10 40 h");
    }

    [Fact]
    public async Task People_and_engagements_that_have_left_since_do_not_return()
    {
        await GivenAsync(Coming.Engagement("Birch", "Mon 27 Sep", "Fri 1 Oct"));
        await WhenAsync(Hr.Leaves("Ines", "Fri 17 Sep"), Hr.Lost("Birch"));

        await NothingFollowsAsync(Hr.Restore(1));

        await ThenAsync("theo 20-24 40 h");
    }

    [Fact]
    public async Task A_version_that_does_not_exist_gets_a_warning_and_changes_nothing_as_a_what_if_foretells()
    {
        await GivenAsync(Coming);
        FirmEvent[] requests = [Hr.Restore(2), Hr.Restore(1, region: "north")];
        var foretold = await Life.Reader.SupposeAsync(requests, DateTimeOffset.UtcNow, Life.Today, CancellationToken.None);

        var outcome = await WhenAsync(requests);

        Assert.Equal(
            [
                "Nothing was restored, because banking.west has no version 2. Its newest is 1.",
                "Nothing was restored, because banking.north has no plan. Check the audit type and the region.",
            ],
            outcome.Warnings);
        Assert.Equal(outcome.Warnings, foretold.Warnings);
        Assert.Empty(outcome.Log);
        Assert.Empty(foretold.Partitions);
    }

    [Fact]
    public async Task While_versions_are_held_a_restore_counts_in_place_of_the_released_one()
    {
        await GivenAsync(Coming);
        await WhenAsync(Hr.Pin("Acme", "Theo"));
        Life.Release = ReleasePolicy.Manual;
        await WhenAsync(Hr.Pin("Acme", "Uma"));

        await WhenAsync(Hr.Unpin("Acme"), Hr.Restore(1));

        var told = Assert.Single((await HeldAsync())!.Changes);
        Assert.Equal("An earlier plan was restored, so task audit at Acme goes from Theo to Ines (20 to 24 Sep 2027).", told.Why);
    }

    [Fact]
    public async Task Of_a_restore_and_a_plan_from_scratch_in_one_batch_the_later_counts()
    {
        await GivenAsync(Coming);
        await WhenAsync(Hr.Pin("Acme", "Theo"));

        await WhenAsync(Hr.Unpin("Acme"), Hr.Restore(2), Hr.Replan(fromScratch: true));
        await ThenAsync("ines 20-24 40 h");

        await WhenAsync(Hr.Replan(fromScratch: true), Hr.Restore(2));
        await ThenAsync("theo 20-24 40 h");
    }
}
