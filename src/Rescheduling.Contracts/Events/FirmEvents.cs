namespace Rescheduling.Contracts;

/// <summary>
/// The first load or a resynchronisation. It withdraws the older facts that it lacks, except pins, progress, the past and what only the
/// board has ever stated.
/// </summary>
public sealed record FirmImported : FirmEvent
{
    /// <summary>What the event states.</summary>
    public required Firm Data { get; init; }
}

/// <summary>New levels, offices, substitutions and policy.</summary>
public sealed record FirmConfigured : FirmEvent
{
    /// <summary>What the event states.</summary>
    public required FirmSettings Data { get; init; }
}

/// <summary>Asks for a plan although no fact has changed.</summary>
public sealed record ReplanRequested : FirmEvent
{
    /// <summary>What the event states.</summary>
    public required ReplanScope Data { get; init; }
}

/// <summary>Which partitions to plan, and how.</summary>
public sealed record ReplanScope
{
    /// <summary>Null means every audit type.</summary>
    public string? AuditType { get; init; }

    /// <summary>Null means every region.</summary>
    public string? Region { get; init; }

    /// <summary>Plans without change costs. Finished and running work stays.</summary>
    public bool FromScratch { get; init; }

    /// <summary>
    /// Takes this version as the previous schedule, so that its bookings return where they are still legal. Finished and running
    /// work stays. It needs <see cref="AuditType"/> and <see cref="Region"/>, and rules out <see cref="FromScratch"/>.
    /// </summary>
    public int? FromVersion { get; init; }

    /// <summary>
    /// Restores only the tasks that changed after <see cref="FromVersion"/> up to this version, and that have not moved again since.
    /// </summary>
    public int? ThroughVersion { get; init; }
}
