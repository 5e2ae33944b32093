using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Rescheduling.Domain.Validation;
using Rescheduling.Files.Values;

namespace Rescheduling.Files.Json;

/// <summary>Valid UTF-8 as a tree of values. Comments and trailing commas are allowed.</summary>
internal sealed class JsonInput : IDisposable
{
    private readonly ReadOnlyMemory<byte> utf8;
    private readonly string? file;
    private readonly JsonDocument document;

    /// <summary>Without a file's name, a place is a field's path alone.</summary>
    public JsonInput(ReadOnlyMemory<byte> utf8, string? file)
    {
        this.utf8 = utf8;
        this.file = file;
        if (utf8.Span.Trim(" \t\r\n"u8).IsEmpty)
        {
            throw new InputException(file ?? "message", "is empty");
        }

        try
        {
            document = JsonDocument.Parse(utf8, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = Limits.Nesting });
        }
        catch (JsonException error)
        {
            throw SyntaxError(file ?? "message", error);
        }
    }

    public Value Root => new Element(this, document.RootElement);

    public static InputException SyntaxError(string source, JsonException error)
    {
        var cause = error.Message.Contains("maximum configured depth", StringComparison.Ordinal)
            ? $"is nested deeper than the limit of {Limits.Nesting} levels"
            : "is not valid JSON: " + Spelling.Printable(error.Message.Split(" LineNumber:")[0].TrimEnd('.'), 200);
        return new InputException($"{source}, line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}".TrimStart(',', ' '), cause);
    }

    public void Dispose() => document.Dispose();

    private string Place(JsonElement element, FieldPath path)
    {
        if (path.Parent is null)
        {
            return file ?? "message";
        }

        utf8.Span.Overlaps(JsonMarshal.GetRawUtf8Value(element), out var offset);
        return file is null ? path.ToString() : $"{file}, line {utf8.Span[..offset].Count((byte)'\n') + 1}, {path}";
    }

    private sealed class Element(JsonInput input, JsonElement element) : Value
    {
        private string? text;

        public override ValueKind Kind { get; } = element.ValueKind switch
        {
            JsonValueKind.Object => element.GetPropertyCount() > Limits.Fields ? ValueKind.Broken : ValueKind.Object,
            JsonValueKind.Array => ValueKind.List,
            JsonValueKind.String => HasLoneSurrogate(JsonMarshal.GetRawUtf8Value(element)) ? ValueKind.Broken : ValueKind.Text,
            JsonValueKind.Number => ValueKind.Number,
            JsonValueKind.True or JsonValueKind.False => ValueKind.Flag,
            _ => ValueKind.Empty,
        };

        public override string Text => text ??= Kind switch
        {
            ValueKind.Text => element.GetString()!,
            ValueKind.Broken when element.ValueKind == JsonValueKind.Object => FormattableString.Invariant($"has more than the limit of {Limits.Fields:N0} fields"),
            ValueKind.Broken => "holds half of a surrogate pair, which is not Unicode text",
            ValueKind.Number or ValueKind.Flag => element.GetRawText(),
            _ => "",
        };

        // Languages that have only floating point write the id 17 as 17.0.
        public override string Shown => Kind == ValueKind.Number && Text is [.. var whole, '.', '0'] ? whole : Text;

        public override int Count => Kind == ValueKind.List ? element.GetArrayLength() : 0;

        public override IEnumerable<Value> Items => Kind == ValueKind.List ? element.EnumerateArray().Select(item => new Element(input, item)) : [];

        public override IEnumerable<KeyValuePair<string, Value>> Members => Kind == ValueKind.Object
            ? element.EnumerateObject().Select(member => KeyValuePair.Create<string, Value>(NameOf(member), new Element(input, member.Value)))
            : [];

        public override Value? Item(int index) => index < Count ? new Element(input, element[index]) : null;

        public override string Place(FieldPath path) => input.Place(element, path);

        private static string NameOf(JsonProperty member) =>
            JsonMarshal.GetRawUtf8PropertyName(member) is var raw && HasLoneSurrogate(raw) ? Encoding.UTF8.GetString(raw) : member.Name;

        // Unescaping such a string throws, and a message can hold a million of them.
        private static bool HasLoneSurrogate(ReadOnlySpan<byte> escaped)
        {
            var awaitsLow = false;
            while (escaped.IndexOf((byte)'\\') is >= 0 and var at)
            {
                var isCode = escaped[at + 1] == 'u';
                var unit = isCode ? (char)ushort.Parse(escaped.Slice(at + 2, 4), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture) : ' ';
                if (awaitsLow != char.IsLowSurrogate(unit) || (awaitsLow && at > 0))
                {
                    return true;
                }

                awaitsLow = char.IsHighSurrogate(unit);
                escaped = escaped[(at + (isCode ? 6 : 2))..];
            }

            return awaitsLow;
        }
    }
}
