namespace Rescheduling.Contracts;

/// <summary>A scheduler fixes a task's auditor, its start or both.</summary>
public sealed record TaskPinned : FirmEvent
{
    /// <summary>What the event states.</summary>
    public required Pin Data { get; init; }
}

/// <summary>Withdraws a pin.</summary>
public sealed record TaskUnpinned : FirmEvent
{
    /// <summary>What the event states.</summary>
    public required TaskReference Data { get; init; }
}

/// <summary>Overrides a task's required auditor, its required start or both.</summary>
public sealed record Pin
{
    /// <summary>The engagement.</summary>
    public required string EngagementId { get; init; }

    /// <summary>The task, within its engagement.</summary>
    public required string TaskId { get; init; }

    /// <summary>The only auditor who may do the task.</summary>
    public string? AuditorId { get; init; }

    /// <summary>The only day on which it may start.</summary>
    public DateOnly? Start { get; init; }
}

/// <summary>Names a task.</summary>
public sealed record TaskReference
{
    /// <summary>The engagement.</summary>
    public required string EngagementId { get; init; }

    /// <summary>The task, within its engagement.</summary>
    public required string TaskId { get; init; }
}
