using MassTransit;
using Rescheduling.Contracts;
using Rescheduling.EndToEnd.Tests.Storage;
using Rescheduling.TestFirms;
using Rescheduling.Testing;
using static Rescheduling.TestFirms.Dates;

namespace Rescheduling.EndToEnd.Tests.Events;

public sealed class ImportTests
{
    private readonly Happenings hr = new();

    [Fact]
    public async Task The_first_version_starts_from_an_imported_plan_and_a_later_import_resynchronises()
    {
        var withoutBob = new FirmBuilder().Auditor("Eva", knows: "Acme").Engagement("Acme", "Mon 30 Aug", "Fri 24 Sep").Task("Acme", "planning");
        Assignment[] byHand =
        [
            new() { EngagementId = "acme", TaskId = "audit", AuditorId = "bob", Start = Day("Mon 13 Sep"), End = Day("Fri 17 Sep"), Hours = 40 },
            new() { EngagementId = "acme", TaskId = "planning", AuditorId = "bob", Start = Day("Mon 30 Aug"), End = Day("Fri 3 Sep"), Hours = 40 },
        ];
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        var worker = await bed.StartWorkerAsync();

        var first = Assert.Single(await bed.PlayAsync(worker, hr.Import(withoutBob.Auditor("Bob").With(firm => firm with { StartingAssignments = byHand }))));
        Assert.Equal(["Assigned acme: nobody > bob", "Assigned acme: nobody > bob"], first.InWords());
        Assert.Equal(byHand, bed.Subscriber.Assignments);

        Assert.Equal(["Reassigned acme: bob > eva"], Assert.Single(await bed.PlayAsync(worker, hr.Import(withoutBob))).InWords());
        Assert.Empty(await bed.PlayAsync(worker, hr.Import(withoutBob)));
    }

    [Fact]
    public async Task A_long_first_plan_does_not_hold_up_the_update_of_another_partition()
    {
        var large = SyntheticFirm.Make("partition", load: 1.3);
        var small = new FirmBuilder(large with { Auditors = [], Engagements = [], Offices = [.. large.Offices, FirmBuilder.Brno with { Id = "linz", Region = "south" }] })
            .Auditor("Eva", large.Levels[0], "linz").Engagement("Acme", level: large.Levels[0], at: FirmBuilder.Brno with { Region = "south" });
        await using var bed = await TestBed.CreateAsync(large.Today!.Value);
        var worker = await bed.StartWorkerAsync(("Rescheduling__FirstPlanSeconds", "3600"));
        await bed.PlayAsync(worker, hr.Import(small));

        await bed.Producer.SendAsync(hr.Import(small.With(firm => firm with { Auditors = [.. firm.Auditors, .. large.Auditors], Engagements = [.. firm.Engagements, .. large.Engagements] })));
        await worker.Process.WaitForLogAsync("Making the first plan of banking.west");
        await bed.Producer.SendAsync(hr.Away("Eva", "Tue 7 Sep"));

        await Wait.UntilAsync("a second version", () => bed.Subscriber.Versions.Count > 1);
        Assert.Equal(["banking.south/1", "banking.south/2"], bed.Subscriber.Versions.Select(version => version.Id));
    }

    [Fact]
    public async Task Every_event_type_has_the_same_effect_typed_as_plain()
    {
        await using var bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        var worker = await bed.StartWorkerAsync();
        var bus = Bus.Factory.CreateUsingRabbitMq(rabbitMq => rabbitMq.Host(bed.RabbitMq));
        await bus.StartAsync();
        try
        {
            foreach (var firmEvent in EveryEvent.Events)
            {
                await bus.Publish((object)firmEvent);
            }
        }
        finally
        {
            await bus.StopAsync();
        }

        await bed.SettleAsync(worker, EveryEvent.Events);
        Assert.Equal(Wire.Write(EveryEvent.Firm), Wire.Write(await worker.FirmAsync()));
    }
}
