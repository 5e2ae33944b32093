using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.History;
using Rescheduling.Web.Board.Views;

namespace Rescheduling.Web.Board.WhatIf;

/// <summary>An outcome, with what the board needs besides to draw it.</summary>
internal sealed record WhatIfPreview(WhatIfOutcome Outcome, IReadOnlyList<SupposedTeam> Teams);

/// <summary>The people of a partition that the events touch, as they would then be.</summary>
internal sealed record SupposedTeam(string AuditType, string Region, IReadOnlyList<Auditor> Auditors, List<PersonView> People)
{
    public static SupposedTeam Of(HypotheticalPartition supposed, Schedule plan)
    {
        var (partition, problem) = (supposed.Partition, supposed.Problem);
        var firm = NeverJoined.LeaveOutOf(problem.Firm, plan.Assignments.Select(row => row.AuditorId));
        var people = PersonView.AllOf(firm, partition, problem.Today, plan.Assignments);
        return new(partition.AuditType, partition.Region, firm.Auditors, people);
    }
}
