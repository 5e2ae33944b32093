using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Validation;

namespace Rescheduling.Worker.Commands.Broker;

/// <summary>The worker's messages in plain words. The names of people and clients come with each change's own sentence.</summary>
internal static class ChangeText
{
    private const int MostCauses = 3;
    private const int MostListed = 10;

    public static IEnumerable<string> Of(ScheduleChanged version, bool namesCauses) => Lines(version, namesCauses).Select(Printable);

    public static string Of(EventRejected rejection) =>
        Printable($"Rejected {rejection.Type ?? "a message"}{((rejection.Source ?? rejection.Id) is null ? "" : $" {rejection.Source}/{rejection.Id}")}: {rejection.Reason}");

    public static string Count(int count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public static string Printable(string line) => Spelling.Printable(line, int.MaxValue);

    private static IEnumerable<string> Lines(ScheduleChanged version, bool namesCauses)
    {
        // A first plan assigns everything, which nobody wants to read line by line.
        var isLongFirstPlan = version.Version == 1 && version.Changes.Count > MostListed;
        var proof = version.Status == PlanStatus.Optimal
            ? "proven optimal"
            : FormattableString.Invariant($"within {Math.Ceiling(PlanCost.Gap(version.Cost, version.LowerBound) * 1000) / 10:0.#}% of optimal");
        yield return FormattableString.Invariant($"{version.AuditType}.{version.Region}, version {version.Version}{(namesCauses ? Causes(version) : "")}: ")
            + $"{Count(version.Changes.Count, isLongFirstPlan ? "assignment" : "change")} for {Count(version.AffectedAuditors.Count, "auditor")}, "
            + FormattableString.Invariant($"cost {version.Cost.Total:N0}, {proof}");
        foreach (var why in isLongFirstPlan ? [] : version.Changes.Select(change => change.Why).Distinct())
        {
            yield return $"  - {why}";
        }

        if (version.Hires.Count > 0)
        {
            yield return $"  ! To hire: {string.Join(", ", version.Hires)}";
        }

        foreach (var task in version.Unstaffed.Take(MostListed))
        {
            yield return $"  ! Unstaffed {TaskKey.Of(task)}: {task.Detail}";
        }

        if (version.Unstaffed.Count > MostListed)
        {
            yield return $"  ! and {Count(version.Unstaffed.Count - MostListed, "more unstaffed task")}";
        }
    }

    private static string Causes(ScheduleChanged version) => version.Causes.Count switch
    {
        0 => $", for the new date {version.Today:O}",
        <= MostCauses => $", after {string.Join(", ", version.Causes.Select(cause => $"{cause.Type} {cause.Source}/{cause.Id}"))}",
        var count => $", after {Count(count, "event")}",
    };
}
