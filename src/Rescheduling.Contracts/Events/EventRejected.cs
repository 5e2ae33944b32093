namespace Rescheduling.Contracts;

/// <summary>A message was malformed, invalid or of unknown type. A corrected event may use the same id.</summary>
public sealed record EventRejected
{
    /// <summary>The message's source, where known.</summary>
    public string? Source { get; init; }

    /// <summary>The message's id, where known.</summary>
    public string? Id { get; init; }

    /// <summary>The message's type, where known.</summary>
    public string? Type { get; init; }

    /// <summary>The field and the cause.</summary>
    public required string Reason { get; init; }
}
