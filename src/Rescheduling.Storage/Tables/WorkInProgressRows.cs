using System.Text.Json;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Storage.Tables;

// What is still to be done. It does not follow from the streams, so a rebuild leaves it alone.

/// <summary>An event that a partition's next plan takes in.</summary>
/// <param name="Id">Generated.</param>
/// <param name="AuditType">The partition's audit type.</param>
/// <param name="Region">The partition's region.</param>
/// <param name="Arrival">The event's place in the inbound stream.</param>
/// <param name="Vacates">The event moved an auditor or engagement from this partition to another.</param>
/// <param name="Replan">Solve even if the problem is as it was.</param>
/// <param name="FromScratch">Solve without change costs.</param>
/// <param name="TraceParent">The span that stored the event.</param>
/// <param name="CreatedAt">By the database's clock.</param>
internal sealed record PendingEventRow(
    long Id, string AuditType, string Region, long Arrival, bool Vacates, bool Replan, bool FromScratch, string? TraceParent,
    DateTimeOffset CreatedAt)
{
    /// <summary>The version to restore.</summary>
    public int? FromVersion { get; init; }

    public int? ThroughVersion { get; init; }

    public ReplanScope Request() => new() { FromScratch = FromScratch, FromVersion = FromVersion, ThroughVersion = ThroughVersion };

    /// <summary>The same event as news for another partition, which it asks nothing of.</summary>
    public PendingEventRow PassedOnTo(PartitionKey other) =>
        new(Id, other.AuditType, other.Region, Arrival, Vacates: false, Replan: false, FromScratch: false, TraceParent, CreatedAt);
}

/// <summary>How planning stands in a partition. Every plan raises the revision, also one that publishes nothing, so a stale one cannot commit.</summary>
internal sealed record PlanStateRow(
    string AuditType, string Region, long Revision, DateOnly? PlannedFor, string? Fingerprint, int Failures, string? LastFailure, DateTimeOffset? RetryAt)
{
    /// <summary>Of the latest solve, whether or not it made a version.</summary>
    public JsonElement? Cost { get; init; }

    public long? LowerBound { get; init; }

    /// <summary>The search for a plan with fewer hires or unstaffed tasks is to go on in the background.</summary>
    public bool GoesOn { get; init; }

    /// <summary>A version's schedule, with the cost, bound and status of the latest solve.</summary>
    public Schedule Describe(Schedule version) => StoredJson.Read<ScheduleCost>(Cost) is { } cost && LowerBound is { } bound
        ? version with { Cost = cost, LowerBound = bound, Status = Schedules.StatusOf(cost, bound) }
        : version;
}

/// <summary>Work of an engagement that has left one partition's schedule and not yet entered another's.</summary>
internal sealed record CarriedAssignmentRow : WorkRow;

/// <summary>A message to publish. The body is text, so that a repeat is identical.</summary>
internal sealed record OutboxRow(long Id, string Exchange, string RoutingKey, string Body, string? TraceParent, DateTimeOffset CreatedAt);
