using Rescheduling.Contracts;

namespace Rescheduling.Domain.Scoring;

internal static class CostParts
{
    /// <summary>The parts of a cost, under the names that people are shown.</summary>
    public static IReadOnlyList<(string Name, long Amount)> Of(ScheduleCost cost) =>
    [
        ("Travel", cost.Travel), ("Substitution", cost.Substitution), ("Unfamiliar", cost.Unfamiliar), ("Preference", cost.Preference),
        ("Earliness", cost.Earliness), ("Warm-up", cost.WarmUp), ("Hire", cost.Hire), ("Unstaffed", cost.Unstaffed), ("Change", cost.Change),
    ];
}
