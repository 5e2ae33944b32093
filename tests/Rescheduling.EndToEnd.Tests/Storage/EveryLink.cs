using Rescheduling.TestFirms;

namespace Rescheduling.EndToEnd.Tests.Storage;

/// <summary>A firm with every kind of link and both prices of unstaffed work. The stored database with links holds it.</summary>
internal static class EveryLink
{
    // The review names its tasks against the order of the alphabet, which the tables must keep.
    public static FirmBuilder Acme { get; } = new FirmBuilder().Policy(new() { UnstaffedPerHour = 25 })
        .Auditor("Bob", "Junior").Auditor("Eva").Auditor("Mia", "Manager")
        .Engagement("Acme", to: "Thu 30 Sep").ChangeEngagement("Acme", acme => acme with { UnstaffedCost = 300_000 })
        .Task("Acme", "stock", 8, "Junior").During("Acme", "stock")
        .Task("Acme", "review", 8, "Manager").After("Acme", "review", "stock").After("Acme", "review", minGap: 2, maxGap: 9)
        .DifferentFrom("Acme", "review", "stock").DifferentFrom("Acme", "review");

    /// <summary>The audit at Birch fills its window, which leaves no day for the review.</summary>
    public static FirmBuilder AcmeAndBirch { get; } =
        Acme.Engagement("Birch", "Mon 4 Oct", "Fri 8 Oct").Task("Birch", "review", 8, "Manager").After("Birch", "review");
}
