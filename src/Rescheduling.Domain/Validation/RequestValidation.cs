using Rescheduling.Contracts;

namespace Rescheduling.Domain.Validation;

/// <summary>Checks the events that ask for a plan or a release, and state no fact.</summary>
internal sealed class RequestValidation(Checks check)
{
    public void Replan(FieldPath at, ReplanScope scope)
    {
        check.Partition(at, scope.AuditType, scope.Region);
        if (scope.FromVersion is not { } version)
        {
            if (scope.ThroughVersion is not null)
            {
                check.Fail(at["throughVersion"], "needs fromVersion, the version to go back to");
            }

            return;
        }

        check.Number(at["fromVersion"], version, 1, int.MaxValue);
        check.Number(at["throughVersion"], scope.ThroughVersion, version + 1.0, int.MaxValue);
        if (scope.AuditType is null || scope.Region is null)
        {
            check.Fail(at["fromVersion"], "needs both auditType and region, since each partition numbers its own versions");
        }

        if (scope.FromScratch)
        {
            check.Fail(at["fromScratch"], "cannot go with fromVersion: a plan from scratch keeps to no version. Leave out one of the two");
        }
    }

    public void Version(FieldPath at, VersionReference version)
    {
        check.Partition(at, version.AuditType, version.Region);
        check.Number(at["version"], version.Version, 1, int.MaxValue);
    }
}
