using System.Diagnostics;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Releases;
using Rescheduling.Pipeline.Telemetry;
using Rescheduling.Solver;
using Rescheduling.Storage.Plans;

namespace Rescheduling.Pipeline.Replanning;

internal enum Attempt
{
    Over,
    NeedsFirstPlanSlot,
}

/// <summary>Makes one plan of one partition, whose lease the caller holds: load, solve if need be, validate, commit.</summary>
internal sealed class PartitionPlanner(
    PlanStore plans, PlanBudgets budgets, ReleasePolicy release, FirmClock clock, ILogger<PartitionPlanner> log)
{
    private const int MostCausesLogged = 10;

    private static readonly TimeSpan LongestWaitForRestore = TimeSpan.FromSeconds(5);

    public async Task<Attempt> PlanAsync(Lane lane, bool mayPlanFirst, CancellationToken cancellation)
    {
        var start = Stopwatch.GetTimestamp();
        if (await plans.LoadIfDueAsync(lane.Partition, clock.Today, cancellation) is not { } snapshot
            || WaitsForHandover(snapshot)
            || WaitsForRestore(snapshot))
        {
            return Attempt.Over;
        }

        var problem = Solving.ProblemOf(snapshot);
        Planner.RefuseIfTooLarge(problem);
        var fingerprint = FingerprintOf(problem, lane.Partition, snapshot.Today);
        var nothingNew = snapshot.Pending.Count == 0
            || (!snapshot.Pending.Any(news => news.Replan) && IsAsPlanned(snapshot, problem, fingerprint));
        if (nothingNew && snapshot.Schedule is { } standing && StandingPlan.StillHolds(problem, standing))
        {
            await plans.CommitAsync(snapshot, fingerprint, version: null, solve: null, cancellation);
            log.LogInformation("Kept the plan of {Partition} for {Today:O} without a solve, after {CauseCount} events {Causes}", lane.Partition.ToString(), snapshot.Today, snapshot.Causes.Count, NamesOfCauses(snapshot));
            return Attempt.Over;
        }

        var budget = budgets.For(problem, snapshot.Schedule);
        if (budget.IsLong && !mayPlanFirst)
        {
            return Attempt.NeedsFirstPlanSlot;
        }

        if (budget.IsLong)
        {
            log.LogInformation(
                "Making {Kind:l} of {Partition:l}: {Tasks} tasks, in at most {Seconds} s",
                snapshot.Version == 0 || problem.FromScratch ? "the first plan" : "a plan with much new work",
                lane.Partition.ToString(), problem.OpenTasks.Count, Math.Round(budget.Time.TotalSeconds, 1));
        }

        using var span = WorkerTelemetry.StartPlan(lane.Partition, snapshot.Pending.Select(news => news.TraceParent));
        var solveStart = Stopwatch.GetTimestamp();
        var (schedule, ending) = await SolveAsync(problem, lane, budget.Time, cancellation);
        var solveTime = Stopwatch.GetElapsedTime(solveStart);
        var next = ScheduleDiff.NeedsPublishing(snapshot.Schedule, schedule)
            ? Solving.NextVersion(snapshot, problem, schedule, release, clock.Now, span?.Id)
            : null;
        var version = next?.Content;
        var solve = new LatestSolve(schedule, GoesOn: ending.MightSave && budget.Time < budgets.FirstPlan);
        var outcome = await plans.CommitAsync(snapshot, fingerprint, next, solve, cancellation);
        if (outcome != CommitOutcome.Committed)
        {
            log.LogInformation("Discarded a plan of {Partition}: {Reason:l}", lane.Partition.ToString(), outcome == CommitOutcome.Vacated ? "an auditor or engagement moved out meanwhile" : "another replica, a release or an erasure came first");
            lane.News.Raise();
            return Attempt.Over;
        }

        WorkerTelemetry.Planned(lane.Partition, solveTime, schedule, version?.Changes.Count ?? 0);
        log.LogInformation(
            "Planned {Partition} at version {Version}: {Changes} changes, {Unstaffed} unstaffed, cost {Cost}, bound {LowerBound} by {BoundBy}, {Status}, solved in {SolveMs} ms of {TotalMs} ms, after {CauseCount} events {Causes}",
            lane.Partition.ToString(), version?.Version
                ?? snapshot.Version, version?.Changes.Count
                ?? 0, schedule.Unstaffed.Count, schedule.Cost.Total, schedule.LowerBound,
            ending.BoundBy, schedule.Status, (long)solveTime.TotalMilliseconds, (long)Stopwatch.GetElapsedTime(start).TotalMilliseconds, snapshot.Causes.Count, NamesOfCauses(snapshot));
        return Attempt.Over;
    }

    private static string FingerprintOf(PlanningProblem problem, PartitionKey partition, DateOnly day) =>
        Convert.ToHexStringLower(ProblemFingerprint.Of(problem, partition, day));

    /// <summary>
    /// The problem is seen from the day of the last plan, so that a new date and news that changes nothing may come together.
    /// </summary>
    private static bool IsAsPlanned(PartitionSnapshot snapshot, PlanningProblem problem, string todaysFingerprint) =>
        snapshot.State is { PlannedFor: { } day, Fingerprint: var planned }
        && planned == (day == snapshot.Today ? todaysFingerprint : FingerprintOf(problem, snapshot.Partition, day));

    private Task<(Schedule, SolveEnding)> SolveAsync(PlanningProblem problem, Lane lane, TimeSpan budget, CancellationToken cancellation) =>
        Task.Factory.StartNew(
            () => Solving.Solve(problem, lane.Partition, new SolveOptions { Budget = budget, Memory = lane.Memory }, log, cancellation),
            cancellation,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default);

    private static List<string> NamesOfCauses(PartitionSnapshot snapshot) =>
        [.. snapshot.Causes.Take(MostCausesLogged).Select(cause => $"{cause.Type} {cause.Source}/{cause.Id}")];

    /// <summary>An undo is a statement and then a request. Planned together, they make one version.</summary>
    private bool WaitsForRestore(PartitionSnapshot snapshot) =>
        snapshot.AwaitsRestore && clock.Now - snapshot.Pending[0].CreatedAt < LongestWaitForRestore;

    /// <summary>
    /// A partition lets another release its newcomers first, so that one version tells the whole story. It does not wait if it has
    /// someone to release itself, since two could wait for each other, nor for longer than an update should take: it then plans
    /// without the days and engagements that are still booked, and again once they are free.
    /// </summary>
    private bool WaitsForHandover(PartitionSnapshot snapshot) =>
        snapshot is { HasWorkToRelease: false, Pending: [var oldest, ..] }
        && (snapshot.HeldElsewhere.Count > 0 || snapshot.AwaitsEngagements)
            && clock.Now - oldest.CreatedAt < (2 * budgets.Replan) + TimeSpan.FromSeconds(5);
}
