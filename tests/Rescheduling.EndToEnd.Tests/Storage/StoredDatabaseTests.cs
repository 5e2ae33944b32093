using System.Net.Http.Json;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Npgsql;
using Rescheduling.Contracts;
using Rescheduling.EndToEnd.Tests.Events;
using Rescheduling.EndToEnd.Tests.People;
using Rescheduling.Storage.Events;
using Rescheduling.Storage.Tables;
using Rescheduling.TestFirms;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Storage;

public sealed class StoredDatabaseTests
{
    private const string EastAndWestVersions = "select version from rescheduling.schedules order by region";

    [Fact]
    public void Every_event_type_has_a_stored_name_and_is_in_the_history()
    {
        var types = typeof(FirmEvent).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(FirmEvent))).ToHashSet();

        Assert.Subset(StoredEvents.TypeNames.Keys.ToHashSet(), types);
        Assert.Equal(types, EveryEvent.OfEveryType.Select(firmEvent => firmEvent.GetType()).ToHashSet());
    }

    [Fact]
    public void The_migrations_are_those_of_the_model()
    {
        using var source = NpgsqlDataSource.Create("Host=127.0.0.1");
        using var tables = new TablesContext(TablesContext.OptionsFor(source));

        Assert.False(tables.Database.HasPendingModelChanges());
    }

    [Fact]
    public async Task A_rebuild_gives_equal_tables_from_nothing_and_publishes_nothing()
    {
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        var worker = await bed.StartWorkerAsync();
        await bed.Producer.SendAsync("not json");
        foreach (var firmEvent in EveryEvent.OfEveryType)
        {
            await bed.PlayAsync(worker, firmEvent);
        }

        Assert.Equal(Wire.Write(EveryEvent.Firm), Wire.Write(await worker.FirmAsync()));
        await Wait.UntilAsync("an empty outbox", async () => await bed.QueryAsync<long>("select count(*) from rescheduling.outbox") is [0]);
        await worker.Process.KillAsync();
        var before = await RowsAsync(bed);

        await bed.ExecuteAsync("drop schema rescheduling cascade");
        await RebuildAsync(bed);

        Assert.Equal(before, await RowsAsync(bed));
    }

    /// <summary>The file is a dump, never to be made again: it was cut off with an event still pending and a version not yet marked as sent.</summary>
    [Fact]
    public async Task The_database_of_release_0_1_0_opens_resumes_and_rebuilds_beside_a_running_worker()
    {
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        await bed.ExecuteAsync(await File.ReadAllTextAsync(Checkout.PathOf("tests/Rescheduling.EndToEnd.Tests/Storage/release-0.1.0.sql")));
        var versions = await bed.QueryAsync<int>(EastAndWestVersions);
        var worker = await bed.StartWorkerAsync();

        await worker.WaitForEventAsync("crm", "last", "done");
        await Wait.UntilAsync("an empty outbox", async () => await bed.QueryAsync<long>("select count(*) from rescheduling.outbox") is [0]);
        Assert.Equal(Wire.Write(new FirmBuilder(EveryEvent.Firm).Cancel("Cedar").Build()), Wire.Write(await worker.FirmAsync()));
        Assert.Equal(["Cancelled cedar: bob > nobody"], (await worker.GetAsync<List<ScheduleChanged>>("/api/changes?auditType=banking&region=east"))[^1].InWords());
        Assert.Equal([versions[0] + 1, versions[1]], await bed.QueryAsync<int>(EastAndWestVersions));
        Assert.Equal("waiting", (await worker.EventAsync("hr", EveryEvent.Events[^1].Id))?.Status);
        Assert.Equal("rejected", (await worker.EventAsync("hr", "bad"))?.Status);

        var before = await RowsAsync(bed);
        await bed.ExecuteAsync("update rescheduling.auditors set name = 'damaged'; delete from rescheduling.assignments; insert into rescheduling.levels values ('stray', 9)");
        await RebuildAsync(bed);
        Assert.Equal(before, await RowsAsync(bed));
    }

    /// <summary>The file is a dump, never to be made again.</summary>
    [Fact]
    public async Task The_first_database_with_links_opens_and_rebuilds()
    {
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        await bed.ExecuteAsync(await File.ReadAllTextAsync(Checkout.PathOf("tests/Rescheduling.EndToEnd.Tests/Storage/with-links.sql")));
        var worker = await bed.StartWorkerAsync();

        Assert.Equal(Wire.Write(EveryLink.AcmeAndBirch.Build()), Wire.Write(await worker.FirmAsync()));
        Assert.Equal(["audit"], Assert.Single((await worker.ScheduleAsync()).Unstaffed).LinkedTo!);

        var before = await RowsAsync(bed);
        await bed.ExecuteAsync("delete from rescheduling.links");
        await RebuildAsync(bed);
        Assert.Equal(before, await RowsAsync(bed));
    }

    /// <summary>The file is a dump, never to be made again.</summary>
    [Fact]
    public async Task The_first_database_with_releases_opens_rebuilds_and_releases_what_it_held()
    {
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        var dump = Checkout.PathOf("tests/Rescheduling.EndToEnd.Tests/Storage/with-releases.sql");
        await bed.ExecuteAsync(await File.ReadAllTextAsync(dump));
        var worker = await bed.StartWorkerAsync(("Rescheduling__Release", "manual"));

        Assert.Equal(["Eva Novak", "Bob Stone", "Ida Marsh", null], (await worker.FirmAsync()).Auditors.Select(auditor => auditor.Name));
        Assert.Equal(new("banking", "west", 2, 0, ReleasedVersion: 1, Release: 1), Assert.Single(await worker.PartitionsAsync()));
        var before = await RowsAsync(bed);
        await bed.ExecuteAsync("truncate rescheduling.releases, rescheduling.withdrawn_links, rescheduling.forgotten_auditors");
        await RebuildAsync(bed);
        Assert.Equal(before, await RowsAsync(bed));

        Assert.DoesNotContain("is released", await SendReleaseAsync(bed, worker, version: 1), StringComparison.Ordinal);
        Assert.Contains("names is released.", await SendReleaseAsync(bed, worker, version: 2), StringComparison.Ordinal);
        await Wait.UntilAsync("the release", () => bed.Subscriber.Releases.Count == 1);
        Assert.Equal(["a1", "a3"], bed.Subscriber.Releases[0].AffectedAuditors);
    }

    /// <summary>The file is a dump, never to be made again.</summary>
    [Fact]
    public async Task The_first_database_with_postings_opens_and_rebuilds()
    {
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        await bed.ExecuteAsync(await File.ReadAllTextAsync(Checkout.PathOf("tests/Rescheduling.EndToEnd.Tests/Storage/with-people.sql")));
        var worker = await bed.StartWorkerAsync();

        Assert.Equal(Wire.Write(EveryPeopleRule.Firm.Build()), Wire.Write(await worker.FirmAsync()));
        Assert.Equal(["eva", "eva"], (await worker.ScheduleAsync()).Assignments.Select(work => work.AuditorId));

        var before = await RowsAsync(bed);
        await bed.ExecuteAsync(
            "truncate rescheduling.postings, rescheduling.stints, rescheduling.workload, rescheduling.oversight, rescheduling.oversight_days");
        await RebuildAsync(bed);
        Assert.Equal(before, await RowsAsync(bed));
    }

    /// <summary>The file is a dump, never to be made again.</summary>
    [Fact]
    public async Task The_first_database_with_edits_opens_rebuilds_and_knows_what_they_replaced_and_whose_they_are()
    {
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        await bed.ExecuteAsync(await File.ReadAllTextAsync(Checkout.PathOf("tests/Rescheduling.EndToEnd.Tests/Storage/with-edits.sql")));
        var worker = await bed.StartWorkerAsync();

        var before = await RowsAsync(bed);
        await bed.ExecuteAsync("delete from rescheduling.facts");
        await RebuildAsync(bed);
        Assert.Equal(before, await RowsAsync(bed));

        using var answer = await worker.Http.PostAsJsonAsync("/api/board/history/undo", new[] { new { source = "board", id = "hours" } });
        var undo = (await answer.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("events")[0];
        Assert.Equal(40, undo.GetProperty("data").GetProperty("tasks")[0].GetProperty("hours").GetDouble());

        var firm = new FirmBuilder().Auditor("Bob").Build();
        await bed.Producer.SendAsync(new FirmImported { Source = "hr", Id = "again", Data = firm });
        await worker.WaitForEventAsync("hr", "again", "done");
        Assert.Equal("board-leave", Assert.Single((await worker.FirmAsync()).Auditors.SelectMany(auditor => auditor.Availability)).Id);
    }

    [Fact]
    public async Task A_database_that_a_newer_release_has_upgraded_is_refused()
    {
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        await bed.ExecuteAsync("create schema rescheduling; create table rescheduling.migrations as select '29990101000000_Future' migration_id, '99' product_version");

        var worker = bed.LaunchWorker().Process;

        Assert.Equal(1, await worker.ExitAsync());
        Assert.Contains("newer release", worker.Errors, StringComparison.Ordinal);
    }

    private static async Task<string> SendReleaseAsync(TestBed bed, WorkerProcess worker, int version)
    {
        var file = Path.GetTempFileName();
        await File.WriteAllTextAsync(file, Wire.Write(new Happenings($"scheduler{version}").Release(version)));
        var send = bed.Launch(["send", file, "--wait", "--url", worker.Address.AbsoluteUri]);
        var status = await send.ExitAsync();
        File.Delete(file);
        Assert.True(status == 0, send.Log);
        return send.Output;
    }

    private static async Task RebuildAsync(TestBed bed)
    {
        var rebuild = bed.Launch(["rebuild"], ("TZ", "America/St_Johns"));
        Assert.True(await rebuild.ExitAsync() == 0, rebuild.Log);
    }

    /// <summary>Every row of every table but the state of planning, and the number of stored events.</summary>
    private static async Task<List<string>> RowsAsync(TestBed bed)
    {
        var tables = await bed.QueryAsync<string>("select tablename::text from pg_tables where schemaname = 'rescheduling' and tablename <> 'plan_states'");
        var rows = tables.Select(table => $"select '{table}' || stored::text from rescheduling.{table} stored").Append("select count(*)::text from rescheduling_events.mt_events");
        return await bed.QueryAsync<string>($"{string.Join(" union all ", rows)} order by 1");
    }
}
