using System.Text.Json;
using System.Text.Json.Serialization;
using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;

namespace Rescheduling.Domain.Imports;

[JsonConverter(typeof(JsonStringEnumConverter<ItemKind>))]
internal enum ItemKind
{
    [JsonStringEnumMemberName("settings")]
    Settings,

    [JsonStringEnumMemberName("auditor")]
    Auditor,

    [JsonStringEnumMemberName("departure")]
    Departure,

    [JsonStringEnumMemberName("availability")]
    Availability,

    [JsonStringEnumMemberName("posting")]
    Posting,

    [JsonStringEnumMemberName("engagement")]
    Engagement,
}

/// <summary>One thing in a firm that an import can add, change or withdraw.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="SubjectId">The id of the auditor or engagement; empty for the settings.</param>
/// <param name="ItemId">The id of the availability entry or posting; otherwise empty.</param>
/// <param name="Name">The person's or client's.</param>
/// <param name="Summary">What it says, in a few words.</param>
internal sealed record FirmItem(ItemKind Kind, string SubjectId, string ItemId, string Name, string Summary)
{
    /// <summary>The contract that is compared, without the parts that are items themselves.</summary>
    internal object? Value { get; private init; }

    /// <summary>Equal for two entries or postings of one person that differ only in their ids.</summary>
    internal string? Terms => Value switch
    {
        AvailabilityEntry entry => JsonSerializer.Serialize(new { SubjectId, Entry = entry with { Id = "" } }),
        Posting posting => JsonSerializer.Serialize(new { SubjectId, Posting = posting with { Id = "" } }),
        _ => null,
    };

    internal bool IsPartOfPerson => Kind is ItemKind.Departure or ItemKind.Availability or ItemKind.Posting;

    internal FactKey Key => new(FactKindOf(Kind), SubjectId, ItemId);

    public static List<FirmItem> AllOf(Firm firm)
    {
        var settings =
            new FirmSettings { Levels = firm.Levels, Offices = firm.Offices, Substitutions = firm.Substitutions, Policy = firm.Policy };
        return
        [
            new(ItemKind.Settings, "", "", "Settings", "Levels, offices and costs") { Value = settings },
            .. firm.Auditors.SelectMany(Of),
            .. firm.Engagements.Select(Of),
        ];
    }

    private static FirmItem Of(Engagement engagement) =>
        new(ItemKind.Engagement, engagement.Id, "", FactWording.NameOf(engagement), FactWording.Of(engagement)) { Value = engagement };

    private static IEnumerable<FirmItem> Of(Auditor auditor)
    {
        FirmItem Item(ItemKind kind, string id, string summary, object value) =>
            new(kind, auditor.Id, id, FactWording.NameOf(auditor), summary) { Value = value };

        return
        [
            Item(ItemKind.Auditor, "", FactWording.Of(auditor), auditor with { LastDay = null, Availability = [], Postings = [] }),
            .. auditor.LastDay is { } day ? [Item(ItemKind.Departure, "", FactWording.OfLastDay(day), day)] : Array.Empty<FirmItem>(),
            .. auditor.Availability.Select(entry => Item(ItemKind.Availability, entry.Id, FactWording.Of(entry), entry)),
            .. auditor.Postings.Select(posting => Item(ItemKind.Posting, posting.Id, FactWording.Of(posting), posting)),
        ];
    }

    private static FactKind FactKindOf(ItemKind kind) => kind switch
    {
        ItemKind.Auditor => FactKind.Profile,
        ItemKind.Departure => FactKind.Departure,
        ItemKind.Availability => FactKind.Availability,
        ItemKind.Posting => FactKind.Posting,
        ItemKind.Engagement => FactKind.Engagement,
        _ => FactKind.Settings,
    };
}
