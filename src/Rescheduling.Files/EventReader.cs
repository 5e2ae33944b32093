using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Rescheduling.Contracts;
using Rescheduling.Domain.Validation;
using Rescheduling.Files.Json;
using Rescheduling.Files.Shapes;
using Rescheduling.Files.Text;
using Rescheduling.Files.Values;

namespace Rescheduling.Files;

/// <summary>A valid event, or why the message is none: exactly one of the two.</summary>
internal sealed record EventReading(FirmEvent? Event, EventRejected? Rejection);

/// <summary>Reads a message: a structured CloudEvent, alone or in MassTransit's envelope.</summary>
internal static partial class EventReader
{
    /// <summary>Never throws, whatever the bytes. The horizon counts from <paramref name="today"/>, else from the date of <paramref name="now"/>.</summary>
    public static EventReading Read(ReadOnlyMemory<byte> body, DateTimeOffset now, DateOnly? today = null)
    {
        try
        {
            using var input = new JsonInput(CheckedText(body), file: null);
            var root = input.Root;
            var message = root.Member("messageType") is { Kind: ValueKind.List } && root.Member("message") is { Kind: ValueKind.Object } inner ? inner : root;
            var (firmEvent, problems) = Reading.OfMessage(message, field => field.Object(fields => Event(fields, now, today ?? DateOnly.FromDateTime(now.UtcDateTime))));
            return problems.Count == 0 ? new EventReading(firmEvent, null) : Rejected(problems, message);
        }
        catch (InputException error)
        {
            return Rejected(error.Problems, null);
        }
    }

    /// <summary>The messages in a file that holds a JSON array, one object or JSON Lines. They are not yet checked.</summary>
    public static IReadOnlyList<ReadOnlyMemory<byte>> Split(ReadOnlyMemory<byte> bytes, string file = "", ReadOptions? options = null)
    {
        var utf8 = TextEncodings.ToUtf8(bytes, file, options ?? new ReadOptions());
        var reader = new Utf8JsonReader(utf8.Span, new() { AllowMultipleValues = true, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = Limits.Nesting + 1 });
        List<ReadOnlyMemory<byte>> messages = [];
        try
        {
            while (reader.Read())
            {
                if (reader is not { CurrentDepth: 0, TokenType: JsonTokenType.StartArray or JsonTokenType.EndArray })
                {
                    var start = (int)reader.TokenStartIndex;
                    reader.Skip();
                    messages.Add(utf8[start..(int)reader.BytesConsumed]);
                }

                if (messages.Count > Limits.Rows)
                {
                    throw new InputException(file, FormattableString.Invariant($"holds more than the limit of {Limits.Rows:N0} events"));
                }
            }
        }
        catch (JsonException error)
        {
            throw JsonInput.SyntaxError(file, error);
        }

        return messages;
    }

    private static ReadOnlyMemory<byte> CheckedText(ReadOnlyMemory<byte> body)
    {
        if (body.Length > Limits.MessageBytes)
        {
            throw new InputException("message", FormattableString.Invariant($"has {body.Length:N0} bytes; the limit is {Limits.MessageBytes >> 20} MB"));
        }

        return Utf8.IsValid(body.Span)
            ? TextEncodings.WithoutMark(body)
            : throw new InputException("message", $"is not valid UTF-8 at byte {TextEncodings.FirstBadByte(body.Span).Offset}");
    }

    private static FirmEvent? Event(Fields fields, DateTimeOffset now, DateOnly today)
    {
        var (source, id, typeField, time, data) = (fields["source"].Text(), fields["id"].Text(), fields["type"], Time(fields["time"], now), fields["data"]);
        var type = typeField.Text();
        var name = type[(type.LastIndexOf('.') + 1)..];
        if (!EventShapes.ByType.TryGetValue(name, out var read))
        {
            typeField.Fail($"unknown event type {Spelling.Quote(type)}{Spelling.Suggest(name, EventShapes.ByType.Keys)}");
            return null;
        }

        var firmEvent = data.IsAbsent && name.Equals(nameof(ReplanRequested), StringComparison.OrdinalIgnoreCase)
            ? new ReplanRequested { Source = source, Id = id, Data = new() }
            : data.Object(content => read(source, id, content));
        data.Reading.Fail(FirmValidation.Problems(firmEvent, today));
        return firmEvent with
        {
            Time = time,
            By = fields["by"].Remark(Limits.NameLength),
            Note = fields["note"].Remark(Limits.NoteLength),
            IfUnchanged = fields["ifUnchanged"].Remark(Limits.IdLength),
            Undoes = fields["undoes"].Remark(Limits.EventIdLength),
        };
    }

    private static DateTimeOffset? Time(Field field, DateTimeOffset now)
    {
        if (field.OptionalText() is not { } text)
        {
            return null;
        }

        if (!Timestamp().IsMatch(text)
            || !DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal, out var time)
            || time.Year < Limits.FirstDate.Year)
        {
            field.Fail($"{Spelling.Quote(text)} is not a time such as 2027-09-01T08:30:00Z");
            return null;
        }

        if (time - now > Limits.ClockSkew)
        {
            field.Fail($"{Spelling.Quote(text)} is more than {Limits.ClockSkew.TotalHours} hours in the future, and would block later corrections; give the time at which the fact was recorded");
        }

        return time;
    }

    private static EventReading Rejected(IReadOnlyList<Problem> problems, Value? message)
    {
        return new EventReading(null, new EventRejected { Source = Known("source"), Id = Known("id"), Type = Known("type"), Reason = string.Join("; ", problems) });

        // Cleaned, because the rejection itself must be fit to store.
        string? Known(string name) => message?.Member(name) is { Kind: ValueKind.Text or ValueKind.Number } value && value.Shown.Trim() is { Length: > 0 } text
            ? Spelling.Printable(text, Limits.EventIdLength)
            : null;
    }

    [GeneratedRegex("^[0-9]{4}-[0-9]{2}-[0-9]{2}([Tt ][0-9]{2}:[0-9]{2}(:[0-9]{2}([.,][0-9]{1,12})?)? ?([Zz]|[+-][0-9]{2}(:?[0-9]{2})?)?)?$")]
    private static partial Regex Timestamp();
}
