using System.Text.Json.Serialization;

namespace Rescheduling.Contracts;

/// <summary>A task that the plan leaves undone.</summary>
public sealed record UnstaffedTask
{
    /// <summary>The engagement.</summary>
    public required string EngagementId { get; init; }

    /// <summary>The task, within its engagement.</summary>
    public required string TaskId { get; init; }

    /// <summary>The first reason that applies.</summary>
    public required UnstaffedReason Reason { get; init; }

    /// <summary>A sentence for the scheduler.</summary>
    public required string Detail { get; init; }

    /// <summary>The ids of the tasks in the way, where someone could do it but not within its links.</summary>
    public IReadOnlyList<string>? LinkedTo { get; init; }
}

/// <summary>Why a task is unstaffed.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<UnstaffedReason>))]
public enum UnstaffedReason
{
    /// <summary>Someone could do it, but is needed for other work.</summary>
    [JsonStringEnumMemberName("no-capacity")]
    NoCapacity,

    /// <summary>The required auditor cannot do it.</summary>
    [JsonStringEnumMemberName("required-auditor-unavailable")]
    RequiredAuditorUnavailable,

    /// <summary>Nobody who may do it has enough hours left in its window, or within its links.</summary>
    [JsonStringEnumMemberName("does-not-fit")]
    DoesNotFit,

    /// <summary>Nobody may do it.</summary>
    [JsonStringEnumMemberName("no-eligible-auditor")]
    NoEligibleAuditor,
}
