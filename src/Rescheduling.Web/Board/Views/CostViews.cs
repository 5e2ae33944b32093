using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Web.Board.Views;

internal sealed record CostLabel(string Key, string Name);

internal sealed record BoundedCost(ScheduleCost Cost, long LowerBound);

internal sealed record ProvenGap(double Gap);

/// <summary>What the board must know about costs, so that it keeps no list of parts and no formula of its own.</summary>
internal static class CostViews
{
    public static IReadOnlyList<CostLabel> Labels { get; } = [.. CostParts.All.Select(part => new CostLabel(part.Key, NameOf(part)))];

    /// <summary>Gaps do not add up, and only the board knows which versions and what-ifs it shows together.</summary>
    public static ProvenGap GapOf(List<BoundedCost?> plans)
    {
        if (plans.Exists(plan => plan?.Cost is null))
        {
            throw new BadHttpRequestException("Each plan needs a cost.");
        }

        try
        {
            return new(PlanCost.Gap(PlanCost.Sum(plans.Select(plan => plan!.Cost)), plans.Sum(plan => plan!.LowerBound)));
        }
        catch (OverflowException)
        {
            throw new BadHttpRequestException("The costs are too large to add up.");
        }
    }

    // A name says what is weighed, not what is wrong, as its row may read "Knows the client".
    private static string NameOf(CostPart part) => part.Key switch
    {
        "substitution" => "Level match",
        "unfamiliar" => "Client knowledge",
        "preference" => "Preferences",
        "earliness" => "Start date",
        "warmUp" => "Settling in",
        "hire" => "Hiring",
        _ => part.Name,
    };
}
