using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Storage;
using Rescheduling.Storage.Events;
using Rescheduling.TestFirms;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Events;

[Collection(nameof(SharedWorker))]
public sealed class MoveTests(SharedWorker shared)
{
    private readonly Happenings hr = shared.Hr;

    [Fact]
    public async Task An_auditor_who_moves_is_released_in_one_partition_before_she_is_booked_in_the_other()
    {
        var firm = await shared.AddAsync("move", new FirmBuilder().Auditor("Hana").Engagement("Maple").Engagement("Nutmeg", at: FirmBuilder.Brno));

        var versions = await shared.PlayAsync(hr.Changes(firm, "Hana", hana => hana with { Office = "brno" }));

        Assert.Equal(["Unstaffed maple: hana > nobody", "Assigned nutmeg: nobody > hana"], versions.Select(version => Assert.Single(version.InWords())));
    }

    [Fact]
    public async Task Two_auditors_who_swap_partitions_do_not_wait_for_each_other()
    {
        var firm = await shared.AddAsync("swap", new FirmBuilder().Auditor("Ivo").Auditor("Jil", office: "brno").Engagement("Oak").Engagement("Pine", at: FirmBuilder.Brno));
        var swapped = firm.ChangeAuditor("Ivo", ivo => ivo with { Office = "brno" }).ChangeAuditor("Jil", jil => jil with { Office = "prague" });
        FirmEvent[] moves = [hr.Joins(swapped, "Ivo"), hr.Joins(swapped, "Jil")];

        await using (await HoldAsync(new("swap", "west")))
        await using (await HoldAsync(new("swap", "east")))
        {
            await shared.Bed.Producer.SendAsync(moves);
            await shared.Worker.WaitForEventAsync(moves[1].Source, moves[1].Id, "pending");
        }

        await shared.Bed.SettleAsync(shared.Worker, moves);
        Assert.Equal(["oak jil Mon 6 Sep to Fri 10 Sep", "pine ivo Mon 6 Sep to Fri 10 Sep"], shared.Bed.Subscriber.Assignments.Where(work => work.EngagementId is "oak" or "pine").InWords());
    }

    [Fact]
    public async Task While_her_old_partition_is_slow_an_auditor_is_booked_only_on_her_free_days()
    {
        var firm = await shared.AddAsync("slow", new FirmBuilder().Auditor("Kay").Engagement("Quince")
            .Engagement("Rowan", at: FirmBuilder.Brno).Engagement("Spruce", "Mon 13 Sep", "Fri 17 Sep", at: FirmBuilder.Brno));
        var move = hr.Changes(firm, "Kay", kay => kay with { Office = "brno" });

        await using (await HoldAsync(new("slow", "west")))
        {
            await shared.Bed.Producer.SendAsync(move);
            await Wait.UntilAsync("the new partition's plan", () => shared.Bed.Subscriber.CausedBy(move).Count > 0);
        }

        await shared.Bed.SettleAsync(shared.Worker, move);
        Assert.Equal(
            ["Assigned spruce: nobody > kay", "Unstaffed quince: kay > nobody", "Assigned rowan: nobody > kay"],
            shared.Bed.Subscriber.CausedBy(move).Select(version => Assert.Single(version.InWords())));
    }

    /// <summary>Stands in for a replica that takes long to plan the partition.</summary>
    private async Task<IAsyncDisposable> HoldAsync(PartitionKey partition)
    {
        var connection = await shared.Bed.OpenDatabaseAsync();
        using var hold = new SqlBatch(connection).Add("select pg_advisory_lock($1)", Lease.KeyOf(StoredEvents.StreamOf(partition)));
        await hold.ExecuteAsync(CancellationToken.None);
        return connection;
    }
}
