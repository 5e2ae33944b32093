using Rescheduling.Contracts;
using Rescheduling.Files;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.FileCommands;

public sealed class ExportCommandTests : CommandTest
{
    [Fact]
    public async Task A_workers_schedule_and_firm_are_exported_with_its_key()
    {
        var firm = FirmFile.Read(SmallFirm);
        await using var bed = await TestBed.CreateAsync(firm.Today!.Value);
        var worker = await bed.StartWorkerAsync(("Rescheduling__ReadKey", "the-read-key"));
        await bed.PlayAsync(worker, new FirmImported { Source = "import", Id = "1", Data = firm });
        var assignments = (await worker.ScheduleAsync()).Assignments;
        string[] export = ["export", "--url", worker.Address.ToString()];

        (await RunAsync([.. export, "--key", "another-key"])).Expect(1, "needs its read key");
        (await RunAsync([.. export, "--out", PathOf("plan.xlsx")], new() { ["Rescheduling__ReadKey"] = "the-read-key" })).Expect(0);
        (await RunAsync([.. export, "--key", "the-read-key", "--audit-type", "banking", "--region", "west", "--out", PathOf("plan.csv")])).Expect(0);
        (await RunAsync([.. export, "--key", "the-read-key", "--firm", "--out", PathOf("firm")])).Expect(0);

        Assert.Equal(3, assignments.Count);
        Assert.Equal(assignments, ScheduleFile.Read(PathOf("plan.xlsx"), firm));
        Assert.Equal(assignments, ScheduleFile.Read(PathOf("plan.csv"), firm));
        Assert.Equal(["007", "bob", "new-senior"], FirmFile.Read(PathOf("firm")).Auditors.Select(auditor => auditor.Id).Order(StringComparer.Ordinal));

        await worker.Process.KillAsync();
        (await RunAsync(export)).Expect(1, "No worker answers");
    }
}
