using System.Globalization;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text.Json;
using JasperFx.Events;
using Marten;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Erasure;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.Past;

namespace Rescheduling.Storage.Events;

/// <summary>A message that was not a valid event, with its bytes. Once they are erased, their hash still tells a repeat.</summary>
internal sealed record MessageRejected(EventRejected Rejection, byte[] Body, string? ErasedBodyHash = null)
{
    public string BodyHash() => ErasedBodyHash ?? Convert.ToHexStringLower(SHA256.HashData(Body));

    public MessageRejected Erased() => new(Rejection with { Reason = RawMessages.WithoutValues(Rejection.Reason) }, Body: [], BodyHash());
}

/// <summary>Stands for an event that held nothing but personal data of a forgotten auditor, so that a repeat is still one.</summary>
internal sealed record EventErased(string Source, string Id, string Type);

internal sealed record AuditorForgotten(string AuditorId, DateOnly Until, DateTimeOffset Time);

internal sealed record ForgottenAuditorRehired(string AuditorId);

internal sealed record LinkWithdrawn(string AuditorId, int Count, DateTimeOffset Time, string? By);

/// <summary>Past work that a plan took off the shelf with a task that came back, or put there with one that left.</summary>
internal sealed record ShelfChanged(IReadOnlyList<ShelvedWork> Taken, IReadOnlyList<ShelvedWork> Put);

/// <summary>
/// The streams: one of all inbound messages in order of arrival, one of versions and one of releases per partition, one of
/// the shelf, and one of erasures and withdrawn links. The names in this file are stored, and never change.
/// </summary>
internal static class StoredEvents
{
    public const string InboundStream = "inbound";

    public const string SchedulePrefix = "schedule/";

    public const string ReleasePrefix = "release/";

    public const string ShelfStream = "shelf";

    public const string PeopleStream = "people";

    public const string WarningsHeader = "warnings";

    public const string BeforeHeader = "before";

    public static readonly IReadOnlyDictionary<Type, string> TypeNames = new Dictionary<Type, string>
    {
        [typeof(FirmImported)] = "firm_imported",
        [typeof(FirmConfigured)] = "firm_configured",
        [typeof(AuditorJoined)] = "auditor_joined",
        [typeof(AuditorChanged)] = "auditor_changed",
        [typeof(AuditorLeft)] = "auditor_left",
        [typeof(DepartureWithdrawn)] = "departure_withdrawn",
        [typeof(AvailabilityChanged)] = "availability_changed",
        [typeof(AvailabilityCancelled)] = "availability_cancelled",
        [typeof(PostingChanged)] = "posting_changed",
        [typeof(PostingCancelled)] = "posting_cancelled",
        [typeof(EngagementAdded)] = "engagement_added",
        [typeof(EngagementChanged)] = "engagement_changed",
        [typeof(EngagementCancelled)] = "engagement_cancelled",
        [typeof(TaskPinned)] = "task_pinned",
        [typeof(TaskUnpinned)] = "task_unpinned",
        [typeof(ProgressReported)] = "progress_reported",
        [typeof(ProgressWithdrawn)] = "progress_withdrawn",
        [typeof(ReplanRequested)] = "replan_requested",
        [typeof(ReleaseRequested)] = "release_requested",
        [typeof(EventErased)] = "event_erased",
        [typeof(MessageRejected)] = "message_rejected",
        [typeof(ScheduleChanged)] = "schedule_changed",
        [typeof(ShelfChanged)] = "shelf_changed",
        [typeof(ScheduleReleased)] = "schedule_released",
        [typeof(AuditorForgotten)] = "auditor_forgotten",
        [typeof(ForgottenAuditorRehired)] = "forgotten_auditor_rehired",
        [typeof(LinkWithdrawn)] = "link_withdrawn",
    };

    private const string ReceivedAtHeader = "receivedAt";
    private const string TodayHeader = "today";
    private const string KeepsPastHeader = "keepsPast";
    private const string KeepsOriginsHeader = "keepsOrigins";
    private const int PageSize = 100;

    /// <summary>A hash, because an audit type or region may hold any character.</summary>
    public static string StreamOf(PartitionKey partition) => $"{SchedulePrefix}{StoredJson.Hash(partition.AuditType, partition.Region):N}";

    public static string ReleaseStreamOf(PartitionKey partition) =>
        $"{ReleasePrefix}{StoredJson.Hash(partition.AuditType, partition.Region):N}";

    public static void SetArrival(IEvent stored, Arrival arrival)
    {
        stored.SetHeader(ReceivedAtHeader, arrival.Time.ToString("O", CultureInfo.InvariantCulture));
        stored.SetHeader(TodayHeader, arrival.Today.ToString("O", CultureInfo.InvariantCulture));
        stored.SetHeader(KeepsPastHeader, arrival.KeepsPast);
        stored.SetHeader(KeepsOriginsHeader, arrival.KeepsOrigins);
    }

    public static void SetWarnings(IEvent stored, IReadOnlyList<string> warnings)
    {
        if (warnings.Count > 0)
        {
            stored.SetHeader(WarningsHeader, warnings);
        }
    }

    public static List<string> WarningsOf(IEvent stored) => StoredJson.Read<List<string>>(Header(stored, WarningsHeader)) ?? [];

    /// <summary>Notes what stood of the event's facts when it came, for the history and for an undo.</summary>
    public static void SetBefore(IEvent stored, IReadOnlyList<FirmEvent> restated)
    {
        if (restated.Count > 0)
        {
            stored.SetHeader(BeforeHeader, StoredJson.Write(restated)!.Value);
        }
    }

    /// <summary>Empty for an event from before this was noted, and for one about someone who has been forgotten.</summary>
    public static List<FirmEvent> BeforeOf(IEvent stored) =>
    [
        .. from restated in StoredJson.Read<List<JsonElement>>(Header(stored, BeforeHeader)) ?? []
           let type = TypeNames.Keys.Single(type => restated.GetProperty("type").ValueEquals(type.Name))
           select (FirmEvent)restated.Deserialize(type, StoredJson.Options)!,
    ];

    public static Arrival ArrivalOf(IEvent stored) => new(
        stored.Version,
        TimeHeader(stored, ReceivedAtHeader).ToUniversalTime(),
        DateOnly.FromDateTime(TimeHeader(stored, TodayHeader).DateTime),
        KeepsPast: Header(stored, KeepsPastHeader)?.GetBoolean() == true,
        KeepsOrigins: Header(stored, KeepsOriginsHeader)?.GetBoolean() == true);

    /// <summary>The events after one version up to another, a page at a time.</summary>
    public static async IAsyncEnumerable<IEvent> ReadAsync(IQuerySession session, string stream, long after, long upTo, [EnumeratorCancellation] CancellationToken cancellation)
    {
        for (; after < upTo; after += PageSize)
        {
            var page = await session.Events.FetchStreamAsync(stream, version: Math.Min(upTo, after + PageSize), fromVersion: after + 1, token: cancellation);
            foreach (var stored in page)
            {
                yield return stored;
            }

            if (page.Count < PageSize)
            {
                yield break;
            }
        }
    }

    /// <summary>The contents of the events after one version up to another.</summary>
    public static async Task<List<T>> ListAsync<T>(Database database, string stream, long after, long upTo, CancellationToken cancellation)
    {
        database.RequireSchema();
        await using var session = database.Streams.QuerySession();
        return await ReadAsync(session, stream, after, upTo, cancellation).Select(stored => (T)stored.Data).ToListAsync(cancellation);
    }

    /// <summary>The inbound messages with these arrival numbers, in any order.</summary>
    public static async Task<IReadOnlyList<IEvent>> InboundAsync(Database database, long[] arrivals, CancellationToken cancellation)
    {
        await using var session = database.Streams.QuerySession();
        return await session.Events.QueryAllRawEvents()
            .Where(stored => stored.StreamKey == InboundStream && stored.Version.IsOneOf(arrivals))
            .ToListAsync(cancellation);
    }

    /// <summary>Marten guesses a type for each header's text. Going through JSON undoes any guess.</summary>
    private static JsonElement? Header(IEvent stored, string name) => StoredJson.Write(stored.Headers?.GetValueOrDefault(name));

    private static DateTimeOffset TimeHeader(IEvent stored, string name) => Header(stored, name)!.Value.GetDateTimeOffset();
}
