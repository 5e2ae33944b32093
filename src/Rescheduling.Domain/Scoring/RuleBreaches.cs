using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Scoring;

internal enum Breach
{
    Availability,
    DoubleBooking,
    Link,
    OtherRule,
}

internal sealed record Finding(Breach Kind, string Text);

/// <summary>Sorts what a plan breaks into the kinds that the paper counts.</summary>
internal static class RuleBreaches
{
    public static IEnumerable<Finding> In(PlanningProblem problem, IReadOnlyList<Assignment> assignments) =>
        RuleChecker.Check(problem, assignments).Select(broken => new Finding(KindOf(broken.Rule), broken.Text));

    private static Breach KindOf(HardRule rule) => rule switch
    {
        HardRule.Availability => Breach.Availability,
        HardRule.NoMultitasking => Breach.DoubleBooking,
        HardRule.Link => Breach.Link,
        _ => Breach.OtherRule,
    };
}
