using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Releases;
using Rescheduling.Pipeline.Publishing;
using Rescheduling.Solver;
using Rescheduling.Storage.Plans;

namespace Rescheduling.Pipeline.Replanning;

/// <summary>The steps that a plan and its continuation in the background share.</summary>
internal static class Solving
{
    public static PlanningProblem ProblemOf(PartitionSnapshot snapshot)
    {
        var fromScratch = Restoration.LeavesChangesFree(snapshot.Pending.Select(news => news.Request()));
        return new(snapshot.Firm, snapshot.Today, snapshot.Previous, fromScratch, snapshot.HeldElsewhere)
        {
            IsRestoring = snapshot.Pending.Any(news => news.FromVersion is not null),
        };
    }

    /// <summary>Solves on the calling thread, and validates the plan.</summary>
    public static (Schedule Schedule, SolveEnding Ending) Solve(
        PlanningProblem problem, PartitionKey partition, SolveOptions options, ILogger log, CancellationToken cancellation)
    {
        var ending = new SolveEnding(Prover.CheapestEdges, MightSave: false);
        options = options with
        {
            OnEnd = reached => ending = reached,
            OnFault = fault =>
                log.LogError(fault, "A strand of the solver failed in {Partition}; the plan is made without it", partition.ToString()),
        };
        var schedule = Planner.Plan(problem, options, cancellation);
        return ScheduleValidator.Faults(problem, schedule) is [var broken, ..]
            ? throw new InvalidOperationException($"The solver's plan breaks a rule. {broken}")
            : (schedule, ending);
    }

    public static NewVersion NextVersion(
        PartitionSnapshot snapshot, PlanningProblem problem, Schedule schedule, ReleasePolicy release,
        DateTimeOffset now, string? traceParent)
    {
        var changes = ScheduleDiff.Changes(
            problem, snapshot.Schedule?.Assignments
                ?? [], schedule, snapshot.FormerClients, snapshot.Schedule?.Unstaffed, snapshot.Unreleased is not null);
        var version = new ScheduleChanged
        {
            Id = $"{snapshot.Partition.RoutingKey()}/{snapshot.Version + 1}",
            Time = now,
            AuditType = snapshot.Partition.AuditType,
            Region = snapshot.Partition.Region,
            Version = snapshot.Version + 1,
            Today = snapshot.Today,
            Causes = snapshot.Causes,
            Changes = changes,
            AffectedAuditors = ScheduleDiff.AffectedAuditors(problem, changes),
            Unstaffed = schedule.Unstaffed,
            Hires = schedule.Hires,
            Cost = schedule.Cost,
            LowerBound = schedule.LowerBound,
            Status = schedule.Status,
        };
        var unreleased = HeldChanges.After(snapshot.Unreleased, snapshot.Schedule, version, problem, snapshot.FormerClients);
        return new(version, OutgoingMessages.Of(version, traceParent), unreleased, release.Holds);
    }
}
