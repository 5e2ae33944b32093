using System.Text.Json.Serialization;

namespace Rescheduling.Contracts;

/// <summary>One difference between two versions: remove the work before and add the work after.</summary>
public sealed record AssignmentChange
{
    /// <summary>What happened.</summary>
    public required ChangeKind Kind { get; init; }

    /// <summary>The engagement.</summary>
    public required string EngagementId { get; init; }

    /// <summary>The task, within its engagement.</summary>
    public required string TaskId { get; init; }

    /// <summary>One sentence that a notifier can pass to an auditor as it is.</summary>
    public required string Why { get; init; }

    /// <summary>The work that is removed, if any.</summary>
    public Booking? Before { get; init; }

    /// <summary>The work that is added, if any.</summary>
    public Booking? After { get; init; }
}

/// <summary>One side of a change: who works when.</summary>
public sealed record Booking
{
    /// <summary>The auditor.</summary>
    public required string AuditorId { get; init; }

    /// <summary>The first worked day.</summary>
    public required DateOnly Start { get; init; }

    /// <summary>The last worked day.</summary>
    public required DateOnly End { get; init; }

    /// <summary>The hours worked from start to end.</summary>
    public required double Hours { get; init; }
}

/// <summary>What happened to a task's work.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<ChangeKind>))]
public enum ChangeKind
{
    /// <summary>Work that had nobody now has an auditor.</summary>
    [JsonStringEnumMemberName("assigned")]
    Assigned,

    /// <summary>Another auditor does it.</summary>
    [JsonStringEnumMemberName("reassigned")]
    Reassigned,

    /// <summary>The same auditor does it on other days or for other hours.</summary>
    [JsonStringEnumMemberName("moved")]
    Moved,

    /// <summary>The days already worked stay, and the rest is planned anew.</summary>
    [JsonStringEnumMemberName("cut-short")]
    CutShort,

    /// <summary>Nobody does it any more.</summary>
    [JsonStringEnumMemberName("unstaffed")]
    Unstaffed,

    /// <summary>The work is no longer part of this partition's plan.</summary>
    [JsonStringEnumMemberName("cancelled")]
    Cancelled,
}
