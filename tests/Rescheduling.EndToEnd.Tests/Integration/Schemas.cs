using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Integration;

/// <summary>The documents in docs/schemas. A reference is a file name, with or without a pointer after <c>#</c>.</summary>
internal static class Schemas
{
    // Only a name, never fetched. A file URI will not do, because .NET takes its fragment for part of the path.
    private const string Base = "https://schemas.invalid/";

    private static readonly string Folder = Checkout.PathOf("docs/schemas/");
    private static readonly BuildOptions Options = new() { Dialect = Dialect.Draft202012, SchemaRegistry = new() };

    static Schemas()
    {
        foreach (var path in Directory.GetFiles(Folder, "*.schema.json"))
        {
            JsonSchema.FromFile(path, Options, new Uri(Base + Path.GetFileName(path)));
        }
    }

    /// <summary>One event of each type, in an order in which each takes effect.</summary>
    public static IEnumerable<JsonNode> EventExamples =>
        Find("event.schema.json#/$defs").AsObject().SelectMany(definition => definition.Value!["examples"]?.AsArray() ?? []).OfType<JsonNode>();

    public static JsonNode Find(string reference)
    {
        var parts = reference.Split('#');
        var steps = parts.Skip(1).SelectMany(pointer => pointer.Split('/', StringSplitOptions.RemoveEmptyEntries));
        return steps.Aggregate(JsonNode.Parse(File.ReadAllText(Folder + parts[0]))!, (node, step) => node[step] ?? throw new KeyNotFoundException(reference));
    }

    public static bool IsValid(string reference, string json) => Evaluate(new JsonObject { ["$ref"] = reference }, json).IsValid;

    public static void AssertValid(string reference, string json) => AssertValid(new JsonObject { ["$ref"] = reference }, json);

    public static void AssertValid(JsonNode schema, string json)
    {
        var results = Evaluate(schema, json);
        var errors = (results.Details ?? []).SelectMany(detail => detail.Errors?.Values.Select(error => $"{detail.InstanceLocation}: {error}") ?? []);
        Assert.True(results.IsValid, string.Join("; ", errors.Take(20)));
    }

    private static EvaluationResults Evaluate(JsonNode schema, string json)
    {
        // Test classes run side by side, and share the registry.
        lock (Options)
        {
            return JsonSchema.FromText(schema.ToJsonString(), Options, new Uri($"{Base}{Guid.NewGuid()}"))
                .Evaluate(JsonElement.Parse(json), new EvaluationOptions { RequireFormatValidation = true, OutputFormat = OutputFormat.List });
        }
    }
}
