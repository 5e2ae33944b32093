using System.Text.Json.Serialization;

namespace Rescheduling.Contracts;

/// <summary>A plan, as in a schedule file.</summary>
public sealed record Schedule
{
    /// <summary>Who does what and when, finished and running work included.</summary>
    public required IReadOnlyList<Assignment> Assignments { get; init; }

    /// <summary>The tasks that nobody does, with reasons.</summary>
    public IReadOnlyList<UnstaffedTask> Unstaffed { get; init; } = [];

    /// <summary>The ids of the mock auditors in use.</summary>
    public IReadOnlyList<string> Hires { get; init; } = [];

    /// <summary>The cost, by part.</summary>
    public ScheduleCost Cost { get; init; } = new();

    /// <summary>A proven bound on the total cost of every legal schedule.</summary>
    public long LowerBound { get; init; }

    /// <summary>Optimal exactly when the total cost equals the lower bound.</summary>
    public PlanStatus Status { get; init; }
}

/// <summary>One auditor's work on one task. A task that was handed over has several.</summary>
public sealed record Assignment
{
    /// <summary>The engagement.</summary>
    public required string EngagementId { get; init; }

    /// <summary>The task, within its engagement.</summary>
    public required string TaskId { get; init; }

    /// <summary>The auditor.</summary>
    public required string AuditorId { get; init; }

    /// <summary>The first worked day.</summary>
    public required DateOnly Start { get; init; }

    /// <summary>The last worked day.</summary>
    public required DateOnly End { get; init; }

    /// <summary>The hours worked from start to end.</summary>
    public required double Hours { get; init; }
}

/// <summary>What is proven about a plan.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<PlanStatus>))]
public enum PlanStatus
{
    /// <summary>Legal; a cheaper plan may exist.</summary>
    [JsonStringEnumMemberName("feasible")]
    Feasible,

    /// <summary>Legal, and proven to be the cheapest.</summary>
    [JsonStringEnumMemberName("optimal")]
    Optimal,
}
