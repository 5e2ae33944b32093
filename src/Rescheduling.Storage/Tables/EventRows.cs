using System.Text.Json;
using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.History;

namespace Rescheduling.Storage.Tables;

/// <summary>The index of the inbound stream, whose version <paramref name="Arrival"/> is.</summary>
internal sealed record InboundEventRow(
    long Arrival, string? Source, string? Id, string? Type, DateTimeOffset ReceivedAt, string? Rejection = null, string? RejectedBodyHash = null,
    string[]? Warnings = null, string? SentBy = null, string? Note = null, bool BodyErased = false)
{
    /// <summary>Whom the event is about, or pins a task to.</summary>
    public string? AuditorId { get; init; }

    public string? EngagementId { get; init; }

    /// <summary>The id of the event of the same source that it takes back.</summary>
    public string? Undoes { get; init; }
}

/// <summary>An index of a partition's versions, by the events that caused them.</summary>
internal sealed record VersionRow(string AuditType, string Region, int Version, int Changes, string[] Causes)
{
    public static VersionRow Of(ScheduleChanged version) => new(
        version.AuditType, version.Region, version.Version, version.Changes.Count,
        [.. version.Causes.Select(cause => NameOf(cause.Source, cause.Id))]);

    /// <summary>An event as <see cref="Causes"/> has it. No source holds a line break.</summary>
    public static string NameOf(string source, string id) => $"{source}\n{id}";

    public CausedVersion ToCaused() => new(AuditType, Region, Version, Changes);
}

internal sealed record FactRow(string Kind, string Subject, string Item, DateTimeOffset Time, long Arrival, JsonElement? Value)
{
    public static FactRow Of(Fact fact) =>
        new(fact.Key.Kind.ToString(), fact.Key.Subject, fact.Key.Item, fact.Stamp.Time, fact.Stamp.Arrival, StoredJson.Write(fact.Value));

    public Fact ToFact()
    {
        var kind = Enum.Parse<FactKind>(Kind);
        return new(new(kind, Subject, Item), new(Time, Arrival), Value?.Deserialize(Fact.ValueType(kind), StoredJson.Options));
    }
}
