using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Rescheduling.Contracts;
using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Imports;

/// <summary>Compares two contracts field by field. It goes by their JSON, so a new field is compared too.</summary>
internal static partial class FieldChanges
{
    private const int MostListed = 8;

    /// <summary>The worker keeps these itself, as its record of the past.</summary>
    private static readonly HashSet<string> OfRecord =
        ["workedHolidays", "corrected", "oversightFrom", "earlierProgress", "recordedThrough"];

    /// <summary>In any other list the order means nothing.</summary>
    private static readonly HashSet<string> Ordered = ["weeklyHours", "levels"];

    private static readonly Dictionary<string, string> Labels = new()
    {
        ["from"] = "first day",
        ["to"] = "last day",
        ["hoursOff"] = "hours off a day",
        ["maxTravelKm"] = "travel limit in km",
        ["mock"] = "possible hire",
        ["lat"] = "latitude",
        ["lon"] = "longitude",
        ["auditorId"] = "auditor",
        ["tasks"] = "task",
        ["phases"] = "phase",
        ["offices"] = "office",
    };

    /// <summary>Where either is null or a plain value, the one change has the empty path.</summary>
    public static List<FieldChange> Between(object? was, object? now) => [.. Compare(NodeOf(was), NodeOf(now), "", "")];

    private static JsonNode? NodeOf(object? value) => JsonSerializer.SerializeToNode(WithDefaults(value), JsonSerializerOptions.Web);

    private static object? WithDefaults(object? value) => value switch
    {
        Auditor auditor => auditor with { WeeklyHours = auditor.WeeklyHours ?? AuditorAvailability.StandardWeek },
        FirmSettings settings => settings with { Policy = settings.Policy ?? new() },
        _ => value,
    };

    private static IEnumerable<FieldChange> Compare(JsonNode? was, JsonNode? now, string path, string field) => (was, now) switch
    {
        _ when JsonNode.DeepEquals(was, now) => [],
        (JsonObject old, JsonObject next) =>
            from name in old.Concat(next).Select(member => member.Key).Distinct().Except(OfRecord)
            from change in Ordered.Contains(name)
                ? Replaced(old[name], next[name], $"{path}/{name}", Within(field, name))
                : Compare(old[name], next[name], $"{path}/{name}", Within(field, name))
            select change,
        (JsonArray old, JsonArray next) when old.Concat(next).All(item => IdOf(item) is not null) => CompareById(old, next, path, field),
        (JsonArray old, JsonArray next) => CompareAsSets(old, next, path, field),
        _ => Replaced(was, now, path, field),
    };

    private static IEnumerable<FieldChange> CompareById(JsonArray was, JsonArray now, string path, string field)
    {
        var (old, next) = (was.ToDictionary(item => IdOf(item)!), now.ToDictionary(item => IdOf(item)!));
        return old.Keys.Union(next.Keys)
            .SelectMany(id => Compare(old.GetValueOrDefault(id), next.GetValueOrDefault(id), $"{path}/{id}", $"{field} {id}"));
    }

    private static IEnumerable<FieldChange> CompareAsSets(JsonArray was, JsonArray now, string path, string field)
    {
        static string? OnlyIn(JsonArray one, JsonArray other) =>
            one.ExceptBy(other.Select(item => item?.ToJsonString()), item => item?.ToJsonString()).ToList() is { Count: > 0 } items
                ? Listed(items)
                : null;

        var (lost, gained) = (OnlyIn(was, now), OnlyIn(now, was));
        return (lost ?? gained) is null ? [] : [new(path, field, lost, gained)];
    }

    private static IEnumerable<FieldChange> Replaced(JsonNode? was, JsonNode? now, string path, string field) =>
        JsonNode.DeepEquals(was, now) ? [] : [new(path, field, InWords(was), InWords(now))];

    private static string? IdOf(JsonNode? item) => (string?)(item as JsonObject)?["id"];

    private static string Within(string field, string name) => field.Length == 0 ? LabelOf(name) : $"{field}, {LabelOf(name)}";

    private static string LabelOf(string name) => Labels.GetValueOrDefault(name) ?? Capital().Replace(name, " $0").ToLowerInvariant();

    private static string? InWords(JsonNode? node) => node switch
    {
        null => null,
        JsonArray items => items.Count == 0 ? "none" : Listed([.. items]),
        JsonObject members => string.Join(", ", members.Where(IsWorthSaying).Select(InWords)),
        _ when node.GetValueKind() is JsonValueKind.True or JsonValueKind.False => (bool)node ? "yes" : "no",
        _ when DateOnly.TryParseExact(node.ToString(), "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) =>
            Wording.Day(day),
        _ => node.ToString(),
    };

    private static string InWords(KeyValuePair<string, JsonNode?> member) => $"{LabelOf(member.Key)} {InWords(member.Value)}";

    private static bool IsWorthSaying(KeyValuePair<string, JsonNode?> member) =>
        member is { Key: not "id", Value: not (null or JsonArray { Count: 0 }) } && !OfRecord.Contains(member.Key);

    private static string Listed(List<JsonNode?> items) =>
        string.Join(items[0] is JsonObject ? "; " : ", ", items.Take(MostListed).Select(InWords))
        + (items.Count > MostListed ? FormattableString.Invariant($" and {items.Count - MostListed:N0} more") : "");

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Capital();
}
