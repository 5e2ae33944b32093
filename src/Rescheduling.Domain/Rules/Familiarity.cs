using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Rules;

/// <summary>An auditor who knows the engagement is preferred.</summary>
internal static class Familiarity
{
    public static bool Knows(StaffMember auditor, PlanningTask task) => auditor.FamiliarWith.Contains(task.Engagement.Id);

    public static long Cost(Policy policy, StaffMember auditor, PlanningTask task) => Knows(auditor, task) ? 0 : policy.Unfamiliar;
}
