namespace Rescheduling.Contracts;

/// <summary>A new auditor's profile, with a departure and availability entries where given.</summary>
public sealed record AuditorJoined : FirmEvent
{
    /// <summary>What the event states.</summary>
    public required Auditor Data { get; init; }
}

/// <summary>An auditor's whole profile, with a departure and availability entries where given.</summary>
public sealed record AuditorChanged : FirmEvent
{
    /// <summary>What the event states.</summary>
    public required Auditor Data { get; init; }
}

/// <summary>An auditor's departure, past or to come.</summary>
public sealed record AuditorLeft : FirmEvent
{
    /// <summary>What the event states.</summary>
    public required Departure Data { get; init; }
}

/// <summary>An auditor stays after all.</summary>
public sealed record DepartureWithdrawn : FirmEvent
{
    /// <summary>What the event states.</summary>
    public required AuditorReference Data { get; init; }
}

/// <summary>When an auditor leaves.</summary>
public sealed record Departure
{
    /// <summary>The auditor.</summary>
    public required string AuditorId { get; init; }

    /// <summary>The last working day.</summary>
    public required DateOnly LastDay { get; init; }
}

/// <summary>Names an auditor.</summary>
public sealed record AuditorReference
{
    /// <summary>The auditor.</summary>
    public required string AuditorId { get; init; }
}
