namespace Rescheduling.Contracts;

/// <summary>A new version of one partition's schedule. Delivery is at least once, and a repeat is identical.</summary>
public sealed record ScheduleChanged
{
    /// <summary>The routing key, a slash and the version.</summary>
    public required string Id { get; init; }

    /// <summary>Always <c>ScheduleChanged</c>.</summary>
    public string Type { get; init; } = nameof(ScheduleChanged);

    /// <summary>When the version was stored.</summary>
    public required DateTimeOffset Time { get; init; }

    /// <summary>The partition's audit type.</summary>
    public required string AuditType { get; init; }

    /// <summary>The partition's region.</summary>
    public required string Region { get; init; }

    /// <summary>Counts from 1 per partition, without gaps.</summary>
    public required int Version { get; init; }

    /// <summary>The date that the plan was made for.</summary>
    public required DateOnly Today { get; init; }

    /// <summary>The events taken into this plan; none when the date alone caused it.</summary>
    public IReadOnlyList<Cause> Causes { get; init; } = [];

    /// <summary>What turns the version before into this one.</summary>
    public IReadOnlyList<AssignmentChange> Changes { get; init; } = [];

    /// <summary>The real auditors whose work from today on changed.</summary>
    public IReadOnlyList<string> AffectedAuditors { get; init; } = [];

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

/// <summary>An event that led to a plan.</summary>
public sealed record Cause
{
    /// <summary>The event's source.</summary>
    public required string Source { get; init; }

    /// <summary>The event's id.</summary>
    public required string Id { get; init; }

    /// <summary>The event's type.</summary>
    public required string Type { get; init; }
}
