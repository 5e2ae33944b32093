namespace Rescheduling.Contracts;

/// <summary>
/// What HR, CRM and schedulers tell the worker. Publish one through MassTransit, or send it as camel-case JSON
/// to <see cref="Exchanges.Events"/>. For each fact the statement with the newest <see cref="Time"/> wins.
/// </summary>
public abstract record FirmEvent
{
    private protected FirmEvent()
    {
    }

    /// <summary>The sending system. With <see cref="Id"/> it identifies the event: a repeat has no effect.</summary>
    public required string Source { get; init; }

    /// <summary>Unique within <see cref="Source"/>.</summary>
    public required string Id { get; init; }

    /// <summary>The name of the event's type, such as <c>AuditorLeft</c>.</summary>
    public string Type => GetType().Name;

    /// <summary>When the fact became true in the sending system. Null means the arrival.</summary>
    public DateTimeOffset? Time { get; init; }
}
