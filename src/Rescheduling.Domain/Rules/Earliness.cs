using Rescheduling.Contracts;

namespace Rescheduling.Domain.Rules;

/// <summary>An early start earns a reward that falls hyperbolically with the wait. The cost is the part that is lost.</summary>
internal static class Earliness
{
    public static long Cost(Policy policy, int daysFromToday)
    {
        // Decimal keeps halves exact, so they round up.
        var wait = policy.DiscountPerDay * daysFromToday;
        return (long)Math.Floor((policy.Earliness * wait / (1 + wait)) + 0.5m);
    }
}
