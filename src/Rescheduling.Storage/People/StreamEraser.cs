using System.Text.Json;
using JasperFx.Events;
using Rescheduling.Contracts;
using Rescheduling.Domain.Erasure;
using Rescheduling.Domain.Facts;
using Rescheduling.Storage.Events;

namespace Rescheduling.Storage.People;

/// <summary>Rewrites stored events without one auditor's personal data. Nothing else ever changes a stream.</summary>
internal sealed class StreamEraser(WriteTransaction write, string auditorId, NameEraser names)
{
    private const string Update = $$"""
        update {{Database.EventSchema}}.mt_events
        set data = $2, type = $3, mt_dotnet_type = $4, headers = jsonb_strip_nulls(coalesce(nullif(headers, 'null'), '{}') || $5)
        where seq_id = $1
        """;

    private readonly Sentences sentences = new(auditorId, names);

    public int Rewritten { get; private set; }

    public async Task<StoredContent> RewriteAsync(IEvent stored, CancellationToken cancellation)
    {
        var before = StoredContent.Of(stored);
        var after = new StoredContent(Erase(before.Data), WarningsOf(before));
        var tellsTheirPast = IsAboutThem(before) && StoredEvents.BeforeOf(stored).Count > 0;
        if (tellsTheirPast || !ReferenceEquals(after.Data, before.Data) || !after.Warnings.SequenceEqual(before.Warnings))
        {
            var type = after.Data.GetType();
            var headers =
                new Dictionary<string, object?> { [StoredEvents.WarningsHeader] = after.Warnings.Count == 0 ? null : after.Warnings };
            if (tellsTheirPast)
            {
                headers[StoredEvents.BeforeHeader] = null;
            }

            var dotnetType = $"{type.FullName}, {type.Assembly.GetName().Name}";
            using var update = write.Batch().Add(
                Update, stored.Sequence, JsonOf(after.Data), StoredEvents.TypeNames[type], dotnetType, JsonOf(headers));
            await update.ExecuteAsync(cancellation);
            Rewritten++;
        }

        return after;
    }

    private static Npgsql.NpgsqlParameter JsonOf(object value) =>
        SqlBatch.Json(JsonSerializer.SerializeToUtf8Bytes(value, StoredJson.Options));

    private object Erase(object data) => data switch
    {
        FirmEvent firmEvent => PersonalData.Without(firmEvent, id => id == auditorId) is { } rest
            ? EraseRemarks(rest)
            : new EventErased(firmEvent.Source, firmEvent.Id, firmEvent.Type),
        MessageRejected rejected => Erase(rejected),
        ScheduleChanged or ScheduleReleased or LinkWithdrawn => EraseSentences(data),
        _ => data,
    };

    private FirmEvent EraseRemarks(FirmEvent firmEvent)
    {
        var by = firmEvent.By is null ? null : names.EraseSender(firmEvent.By);
        var note = firmEvent.Note is null ? null : names.EraseNote(firmEvent.Note);
        return (by, note) == (firmEvent.By, firmEvent.Note) ? firmEvent : firmEvent with { By = by, Note = note };
    }

    private MessageRejected Erase(MessageRejected message)
    {
        var isAboutThem = RawMessages.IsAbout(message.Body, [auditorId]) || RawMessages.Readings(message.Body).Any(names.IsIn);
        return isAboutThem ? message.Erased() : message;
    }

    private object EraseSentences(object data)
    {
        var json = JsonSerializer.SerializeToNode(data, StoredJson.Options);
        return sentences.Erase(json) ? json.Deserialize(data.GetType(), StoredJson.Options)! : data;
    }

    // A warning goes by ids, and may give the days of an absence.
    private List<string> WarningsOf(StoredContent content)
    {
        bool Stays(string warning) => content.Data is EventErased || !warning.Contains($"auditor '{auditorId}'", StringComparison.Ordinal);
        return IsAboutThem(content) ? [] : [.. content.Warnings.Where(Stays)];
    }

    private bool IsAboutThem(StoredContent content) => content.Data is FirmEvent about && FactScope.Of(about).AuditorId == auditorId;
}
