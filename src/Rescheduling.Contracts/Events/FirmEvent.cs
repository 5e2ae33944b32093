using System.Text.Json.Serialization;

namespace Rescheduling.Contracts;

/// <summary>
/// What HR, CRM and schedulers tell the worker. Publish one through MassTransit, or send it as camel-case JSON
/// to <see cref="Exchanges.Events"/>. For each fact the statement with the newest <see cref="Time"/> wins.
/// </summary>
// Without these, serializing a variable of this type would leave out the event's data.
[JsonDerivedType(typeof(FirmImported))]
[JsonDerivedType(typeof(FirmConfigured))]
[JsonDerivedType(typeof(AuditorJoined))]
[JsonDerivedType(typeof(AuditorChanged))]
[JsonDerivedType(typeof(AuditorLeft))]
[JsonDerivedType(typeof(DepartureWithdrawn))]
[JsonDerivedType(typeof(AvailabilityChanged))]
[JsonDerivedType(typeof(AvailabilityCancelled))]
[JsonDerivedType(typeof(PostingChanged))]
[JsonDerivedType(typeof(PostingCancelled))]
[JsonDerivedType(typeof(EngagementAdded))]
[JsonDerivedType(typeof(EngagementChanged))]
[JsonDerivedType(typeof(EngagementCancelled))]
[JsonDerivedType(typeof(TaskPinned))]
[JsonDerivedType(typeof(TaskUnpinned))]
[JsonDerivedType(typeof(ProgressReported))]
[JsonDerivedType(typeof(ProgressWithdrawn))]
[JsonDerivedType(typeof(ReplanRequested))]
[JsonDerivedType(typeof(ReleaseRequested))]
public abstract record FirmEvent
{
    private protected FirmEvent()
    {
    }

    /// <summary>The sending system. With the id it identifies the event: a repeat has no effect.</summary>
    public required string Source { get; init; }

    /// <summary>Unique within the source.</summary>
    public required string Id { get; init; }

    /// <summary>The name of the event's type, such as <c>AuditorLeft</c>.</summary>
    public string Type => GetType().Name;

    /// <summary>When the sending system recorded the statement, not the day that it is about. Null means the arrival.</summary>
    public DateTimeOffset? Time { get; init; }

    /// <summary>Who sent it. The worker sets this from a personal sign-in, and ignores what a sender claims.</summary>
    public string? By { get; init; }

    /// <summary>A remark for the schedulers' history. Auditors never see it.</summary>
    public string? Note { get; init; }

    /// <summary>
    /// The revision of the engagement or profile that the sender started from. The event is rejected if that has changed since.
    /// </summary>
    public string? IfUnchanged { get; init; }

    /// <summary>The id of the event of the same source that this one takes back. The history shows it as an undo.</summary>
    public string? Undoes { get; init; }
}
