using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Rules;

/// <summary>Each auditor pays once to get into an engagement, which keeps teams small.</summary>
internal static class WarmUp
{
    public static long Cost(Policy policy, StaffMember auditor, string engagementId) => auditor.WarmedUpOn.Contains(engagementId) ? 0 : policy.WarmUp;
}
