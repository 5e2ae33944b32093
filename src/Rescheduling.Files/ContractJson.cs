using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;
using Rescheduling.Contracts;
using Rescheduling.Domain;

namespace Rescheduling.Files;

/// <summary>How all JSON is written: camel case, and no nulls but for a change's before and after.</summary>
internal static class ContractJson
{
    public static JsonSerializerOptions Options { get; } = Frozen(Configure(new JsonSerializerOptions()));

    /// <summary>For files, which people read and edit.</summary>
    public static JsonSerializerOptions Indented { get; } = Frozen(new JsonSerializerOptions(Options)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    });

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
        options.PropertyNameCaseInsensitive = true;
        options.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        options.Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);
        options.TypeInfoResolver = (options.TypeInfoResolver ?? new DefaultJsonTypeInfoResolver())
            .WithAddedModifier(KeepBothSidesOfAChange)
            .WithAddedModifier(PutInheritedFieldsFirst)
            .WithAddedModifier(OptionalRuleJson.OmitUnused);
        return options;
    }

    public static byte[] ToFile<T>(T value) => [.. JsonSerializer.SerializeToUtf8Bytes(value, Indented), (byte)'\n'];

    private static JsonSerializerOptions Frozen(JsonSerializerOptions options)
    {
        options.MakeReadOnly();
        return options;
    }

    // A firm's levels and offices then precede its thousands of tasks, and an event's id its data.
    private static void PutInheritedFieldsFirst(JsonTypeInfo type)
    {
        foreach (var property in type.Properties.Where(property => property.DeclaringType != type.Type || (type.Type == typeof(Firm) && property.Name == "today")))
        {
            property.Order = -1;
        }
    }

    private static void KeepBothSidesOfAChange(JsonTypeInfo type)
    {
        foreach (var property in type.Properties.Where(property => type.Type == typeof(AssignmentChange) && property.PropertyType == typeof(Booking)))
        {
            property.ShouldSerialize = (_, _) => true;
        }
    }
}
