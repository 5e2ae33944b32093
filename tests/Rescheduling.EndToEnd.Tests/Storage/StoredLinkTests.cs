using Rescheduling.TestFirms;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Storage;

public sealed class StoredLinkTests
{
    private const string LinkRows = """
        select concat_ws(' ', engagement_id, task_id, kind, other_task_id, min_gap, max_gap) from rescheduling.links
        order by engagement_id, task_id, kind, position
        """;

    private static readonly FirmBuilder Imported = EveryLink.Acme;

    private readonly Happenings crm = new("crm");

    [Fact]
    public async Task Links_follow_their_engagement_through_an_import_a_change_a_pin_and_a_cancellation()
    {
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        var worker = await bed.StartWorkerAsync();

        await bed.PlayAsync(worker, crm.Import(Imported));
        await AssertFirmAsync(Imported, worker);
        Assert.Equal(
            [
                "acme review after stock 0", "acme review after audit 2 9",
                "acme review differentFrom stock", "acme review differentFrom audit", "acme stock during audit",
            ],
            await bed.QueryAsync<string>(LinkRows));

        var withoutStock = Imported
            .ChangeTask("Acme", review => review with { After = [], DifferentFrom = [] }, "review").After("Acme", "review", minGap: 1)
            .ChangeEngagement("Acme", acme => acme with { UnstaffedCost = null, Tasks = [acme.Tasks[0], acme.Tasks[2]] });
        await bed.PlayAsync(worker, crm.Revised(withoutStock, "Acme"), crm.Pin("Acme", "Mia", "Wed 15 Sep", "review"));
        await AssertFirmAsync(withoutStock.Pin("Acme", "Mia", "Wed 15 Sep", "review"), worker);
        Assert.Equal(["acme review after audit 1"], await bed.QueryAsync<string>(LinkRows));

        await bed.PlayAsync(worker, crm.Lost("Acme"));
        Assert.Empty(await bed.QueryAsync<string>(LinkRows));
    }

    [Fact]
    public async Task Links_outlast_a_restart_and_a_rebuild_from_nothing()
    {
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        var first = await bed.StartWorkerAsync();
        await bed.PlayAsync(first, crm.Import(Imported.Cancel("Acme")), crm.Won(Imported, "Acme"));
        var plan = await first.ScheduleAsync();
        await first.Process.KillAsync();

        await bed.ExecuteAsync("drop schema rescheduling cascade");
        Assert.Equal(0, await bed.Launch(["rebuild"]).ExitAsync());
        var second = await bed.StartWorkerAsync();

        await AssertFirmAsync(Imported, second);
        Assert.Equal(Wire.Write(plan), Wire.Write(await second.ScheduleAsync()));
        Assert.Empty(await bed.PlayAsync(second, crm.Revised(Imported, "Acme")));
    }

    private static async Task AssertFirmAsync(FirmBuilder expected, WorkerProcess worker) =>
        Assert.Equal(Wire.Write(expected.Build()), Wire.Write(await worker.FirmAsync()));
}
