using Rescheduling.TestFirms;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.FileCommands;

public sealed class LinkCommandTests : CommandTest
{
    private static readonly FirmBuilder Acme = new FirmBuilder().Auditor("Eva").Auditor("Mia", "Manager")
        .Engagement("Acme").Task("Acme", "review", 8, "Manager").After("Acme", "review");

    [Fact]
    public async Task Plan_says_which_link_keeps_a_task_unstaffed()
    {
        var outcome = await RunAsync("plan", Save("firm.json", Wire.Write(Acme.Build())), "--out", PathOf("plan.json"));

        Assert.Contains("acme/review: Nobody can do it within its links: review must come after audit", outcome.Expect(0).Output);
        Assert.Equal(["audit"], Wire.Read<Contracts.Schedule>(await File.ReadAllTextAsync(PathOf("plan.json"))).Unstaffed[0].LinkedTo!);
    }

    [Fact]
    public async Task Check_counts_and_lists_broken_links_apart_from_other_rules()
    {
        var plan = Save("plan.csv", "Engagement,Task,Auditor,Start\nacme,audit,eva,2027-09-06\nacme,review,mia,2027-09-07\n");

        var report = (await RunAsync("check", Save("firm.json", Wire.Write(Acme.Build())), plan, "--strict")).Expect(1).Output;

        Assert.Matches(@"Broken links +1\s+Other broken rules +0", report);
        Assert.Matches(@"Broken links:\s+.*acme/review by mia.*review must come after audit", report);
    }
}
