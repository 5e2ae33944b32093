using Rescheduling.Contracts;
using Rescheduling.Files;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Integration;

/// <summary>The story of scripts/demo, judged as an auditor would: by the tasks' names and phases, whatever links they carry.</summary>
public sealed class DemoTests
{
    private static readonly string[] Reviews = ["interim-review", "file-review"];

    [Fact]
    public async Task No_review_or_sign_off_ever_precedes_its_work_and_an_absence_pushes_both()
    {
        await using var bed = await TestBed.CreateAsync(SampleFirmWorker.Firm.Today!.Value);
        var worker = await bed.StartWorkerAsync(("Rescheduling__FirstPlanSeconds", "120"), ("Rescheduling__ReplanSeconds", "120"));

        await PlayAsync(SampleFirmWorker.Import);
        Assert.Single(await PlayAsync(Sample("departure")));
        Assert.Single(await PlayAsync(Sample("sick-leave")));
        var pushed = Assert.Single(await PlayAsync(Sample("leave"))).Changes.Where(change => change.After?.Start > change.Before?.Start);
        Assert.Single(await PlayAsync(Sample("new-engagement")));

        var atDunmore = pushed.Where(change => change.EngagementId == "dunmore").Select(change => change.TaskId);
        Assert.Equal(["file-review", "sign-off"], atDunmore.Order());

        async Task<IReadOnlyList<ScheduleChanged>> PlayAsync(FirmEvent firmEvent)
        {
            var versions = await bed.PlayAsync(worker, firmEvent);
            var (firm, plan) = (await worker.FirmAsync(), await worker.ScheduleAsync());
            Assert.Empty(plan.Unstaffed);
            Assert.All(firm.Engagements, engagement => AssertReviewed(engagement, plan));
            return versions;
        }
    }

    private static FirmEvent Sample(string name) =>
        EventReader.Read(File.ReadAllBytes(Checkout.PathOf($"samples/events/{name}.json")), DateTimeOffset.UtcNow).Event!;

    private static int RankOf(AuditTask task) => task.Id == "sign-off" ? 2 : Reviews.Contains(task.Id) ? 1 : 0;

    private static void AssertReviewed(Engagement engagement, Schedule plan)
    {
        var work = plan.Assignments.Where(row => row.EngagementId == engagement.Id).ToDictionary(row => row.TaskId);
        var pairs = (
            from check in engagement.Tasks
            from covered in engagement.Tasks
            where check.Phase == covered.Phase && RankOf(check) > RankOf(covered)
            select (Check: work[check.Id], Covered: work[covered.Id])).ToList();

        Assert.NotEmpty(pairs);
        Assert.DoesNotContain(pairs, pair => pair.Check.Start <= pair.Covered.End);
        Assert.DoesNotContain(pairs, pair => pair.Check.AuditorId == pair.Covered.AuditorId);
    }
}
