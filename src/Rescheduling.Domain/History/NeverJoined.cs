using Rescheduling.Contracts;
using Rescheduling.Domain.Validation;

namespace Rescheduling.Domain.History;

/// <summary>Someone who was added by mistake leaves on the earliest date that there is, and the firm is then read without them.</summary>
internal static class NeverJoined
{
    public static readonly DateOnly LastDay = Limits.FirstDate;

    public static bool IsStatedBy(FirmEvent firmEvent) => firmEvent is AuditorLeft left && left.Data.LastDay == LastDay;

    /// <summary>Those whom a plan still names stay, so that it can say who they are.</summary>
    public static Firm LeaveOutOf(Firm firm, IEnumerable<string> named)
    {
        var gone = firm.Auditors.Where(auditor => auditor.LastDay == LastDay).Select(auditor => auditor.Id).Except(named).ToHashSet();
        return gone.Count == 0 ? firm : firm with { Auditors = [.. firm.Auditors.Where(auditor => !gone.Contains(auditor.Id))] };
    }
}
