using Rescheduling.Domain.Facts;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Tests.Facts;

public sealed class ProblemFingerprintTests
{
    private static readonly FirmBuilder Firm = new FirmBuilder().Auditor("Eva").Engagement("Acme", to: "Fri 17 Sep");

    [Fact]
    public void News_that_no_plan_depends_on_leaves_it_alone() => Assert.All(
        [
            Firm.Away("Eva", "Sun 12 Sep"),
            Firm.Away("Eva", "Mon 20 Sep"),
            Firm.Leaves("Eva", "Fri 17 Sep"),
            Firm.ChangeAuditor("Eva", eva => eva with { Name = "Eva Novak", FamiliarWith = ["elsewhere"] }),
            Firm.ChangeEngagement("Acme", acme => acme with { Client = "Acme plc" }),
            Firm.Auditor("Bob", office: "brno"),
        ],
        changed => Assert.Equal(Of(Firm), Of(changed)));

    [Fact]
    public void Whatever_a_rule_or_cost_reads_changes_it() => Assert.Distinct(new[]
    {
        Firm,
        Firm.Today("Tue 7 Sep"),
        Firm.Away("Eva", "Fri 17 Sep"),
        Firm.Holiday("Thu 16 Sep"),
        Firm.Auditor("Bob"),
        Firm.Closed("Acme", "Tue 7 Sep"),
        Firm.Exclude("Eva", "Acme"),
        Firm.Pin("Acme", "Eva"),
        Firm.Policy(new() { Shift = 0 }),
        Firm.With(firm => firm with { Substitutions = [] }),
        Firm.With(firm => firm with { Levels = [.. firm.Levels.Reverse()] }),
        Firm.ChangeAuditor("Eva", eva => eva with { Level = "Manager" }),
        Firm.ChangeAuditor("Eva", eva => eva with { Office = "plzen" }),
        Firm.ChangeAuditor("Eva", eva => eva with { MaxTravelKm = 10 }),
        Firm.ChangeAuditor("Eva", eva => eva with { FamiliarWith = ["acme"] }),
        Firm.ChangeAuditor("Eva", eva => eva with { Preferences = [new() { For = "acme", Weight = 5 }] }),
        Firm.ChangeAuditor("Eva", eva => eva with { Mock = true }),
        Firm.ChangeAuditor("Eva", eva => eva with { Mock = true, HireCost = 1 }),
    }.Select(Of));

    private static string Of(FirmBuilder firm) => Convert.ToHexString(ProblemFingerprint.Of(new PlanningProblem(firm.Firm, firm.Firm.Today!.Value), new("banking", "west")));
}
