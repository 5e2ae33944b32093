using System.Text.Json;
using System.Text.Json.Serialization;

namespace Rescheduling.Testing;

/// <summary>JSON as another system would read and write it, with none of the worker's settings.</summary>
internal static class Wire
{
    public static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    public static string Write(object value) => JsonSerializer.Serialize(value, value.GetType(), Json);

    public static T Read<T>(string json) => JsonSerializer.Deserialize<T>(json, Json) ?? throw new JsonException($"Expected a {typeof(T).Name}, but got null.");
}
