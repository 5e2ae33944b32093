namespace Rescheduling.Contracts;

/// <summary>A new or corrected availability entry: leave, sickness, training or part time.</summary>
public sealed record AvailabilityChanged : FirmEvent
{
    /// <summary>What the event states.</summary>
    public required AuditorAvailabilityEntry Data { get; init; }
}

/// <summary>Withdraws an availability entry.</summary>
public sealed record AvailabilityCancelled : FirmEvent
{
    /// <summary>What the event states.</summary>
    public required AvailabilityReference Data { get; init; }
}

/// <summary>An availability entry and whose it is.</summary>
public sealed record AuditorAvailabilityEntry : AvailabilityEntry
{
    /// <summary>The auditor.</summary>
    public required string AuditorId { get; init; }
}

/// <summary>Names an availability entry.</summary>
public sealed record AvailabilityReference
{
    /// <summary>The auditor.</summary>
    public required string AuditorId { get; init; }

    /// <summary>The entry's id.</summary>
    public required string Id { get; init; }
}
