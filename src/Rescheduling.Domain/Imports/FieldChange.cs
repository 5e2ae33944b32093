using System.Text.Json.Serialization;

namespace Rescheduling.Domain.Imports;

/// <summary>One field that differs, in words.</summary>
/// <param name="Path">Where it lies, as "/tasks/audit/hours"; empty for the whole. Paths are stored.</param>
/// <param name="Field">Its name for a reader, as "task audit, hours".</param>
/// <param name="From">The old value, or the items that a list loses; null for none.</param>
/// <param name="To">The new value, or the items that a list gains; null for none.</param>
internal sealed record FieldChange([property: JsonIgnore] string Path, string Field, string? From, string? To)
{
    /// <summary>Whether the path is this field's, or one of the two lies within the other.</summary>
    public bool Overlaps(string path) => IsWithin(Path, path) || IsWithin(path, Path);

    public override string ToString() => (Field.Length == 0 ? "" : $"{Field}: ") + (From, To) switch
    {
        (null, _) => $"adds {To}",
        (_, null) => $"drops {From}",
        _ => $"from {From} to {To}",
    };

    private static bool IsWithin(string inner, string outer) => $"{inner}/".StartsWith($"{outer}/", StringComparison.Ordinal);
}
