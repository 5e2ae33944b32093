using System.Text.Json.Serialization;
using Microsoft.EntityFrameworkCore;
using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;
using Rescheduling.Storage.Events;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Reading;

[JsonConverter(typeof(JsonStringEnumConverter<EventStatus>))]
internal enum EventStatus
{
    [JsonStringEnumMemberName("pending")]
    Pending,

    [JsonStringEnumMemberName("done")]
    Done,

    [JsonStringEnumMemberName("waiting")]
    Waiting,

    [JsonStringEnumMemberName("rejected")]
    Rejected,
}

/// <summary>What became of an inbound message. <paramref name="Arrival"/> numbers all messages in order of arrival.</summary>
internal sealed record EventReport(
    EventStatus Status,
    long Arrival,
    DateTimeOffset ReceivedAt,
    string? Reason = null,
    string? Source = null,
    string? Id = null,
    string? Type = null,
    IReadOnlyList<string>? Warnings = null,
    string? By = null,
    string? Note = null);

internal sealed record Remark(string? By, string? Note);

/// <summary>Reads what became of inbound messages.</summary>
internal sealed class EventHistory(Database database)
{
    /// <summary>Null if never seen. An accepted event outranks any rejected message with its id.</summary>
    public Task<EventReport?> ReportAsync(string source, string id, CancellationToken cancellation) => database.ReadAsync(
        async tables =>
        {
            if (await Accepted(tables, source, id).SingleOrDefaultAsync(cancellation) is not { } row)
            {
                var rejected = await tables.Set<InboundEventRow>().Where(row => row.Source == source && row.Id == id && row.Rejection != null).ToListAsync(cancellation);
                return rejected.MaxBy(row => row.Arrival) is { } newest ? Report(newest, EventStatus.Rejected, newest.Rejection) : null;
            }

            return (await ReportsAsync(tables, [row], cancellation))[0];
        },
        cancellation);

    public Task<EventReport> ReportAsync(long arrival, CancellationToken cancellation) => database.ReadAsync(
        async tables =>
        {
            var rows = await tables.Set<InboundEventRow>().Where(row => row.Arrival == arrival).ToListAsync(cancellation);
            return (await ReportsAsync(tables, rows, cancellation)).Single();
        },
        cancellation);

    /// <summary>Whether any of the events has yet to be recorded or planned.</summary>
    public Task<bool> IsUnderWayAsync(IReadOnlyList<EventName> names, CancellationToken cancellation) => database.ReadAsync(
        async tables =>
        {
            var (sources, ids) = (names.Select(name => name.Source).Distinct().ToList(), names.Select(name => name.Id).ToList());
            var rejected = await tables.Set<InboundEventRow>()
                .Where(row => row.Rejection != null && sources.Contains(row.Source!) && ids.Contains(row.Id!)).ToListAsync(cancellation);
            var taken = await RecordedEvents.RowsAsync(tables, names, cancellation);
            var reports = await ReportsAsync(tables, [.. taken, .. rejected], cancellation);
            return reports.Exists(report => report.Status == EventStatus.Pending)
                || names.Except(reports.Select(report => new EventName(report.Source!, report.Id!))).Any();
        },
        cancellation);

    public Task<long> LastArrivalAsync(CancellationToken cancellation) =>
        database.ReadAsync(tables => HistoryReader.LastArrivalAsync(tables, cancellation), cancellation);

    /// <summary>Newest first, without those that an accepted event of the same id has since corrected.</summary>
    public Task<List<EventReport>> RejectedAsync(long before, int limit, CancellationToken cancellation) => database.ReadAsync(
        async tables => (await tables.Set<InboundEventRow>()
            .Where(row => row.Rejection != null && row.Arrival < before)
            .Where(row => row.Source == null || row.Id == null
                || !tables.Set<InboundEventRow>().Any(other => other.Rejection == null && other.Source == row.Source && other.Id == row.Id && other.Arrival > row.Arrival))
            .OrderByDescending(row => row.Arrival).Take(limit).ToListAsync(cancellation))
            .ConvertAll(row => Report(row, EventStatus.Rejected, row.Rejection)),
        cancellation);

    /// <summary>Newest first.</summary>
    public Task<List<EventReport>> WaitingAsync(long before, int limit, CancellationToken cancellation) => database.ReadAsync(
        async tables => (await Waits(tables).Where(wait => wait.Arrival < before).OrderByDescending(wait => wait.Arrival).Take(limit)
            .Join(tables.Set<InboundEventRow>(), wait => wait.Arrival, row => row.Arrival, (wait, row) => new { Row = row, Wait = wait }).ToListAsync(cancellation))
            .OrderByDescending(item => item.Row.Arrival).Select(item => Report(item.Row, item.Wait)).ToList(),
        cancellation);

    /// <summary>The events that got a warning, newest first.</summary>
    public Task<List<EventReport>> WarnedAsync(long before, int limit, CancellationToken cancellation) => database.ReadAsync(
        async tables =>
        {
            var rows = await tables.Set<InboundEventRow>().Where(row => row.Warnings != null && row.Arrival < before)
                .OrderByDescending(row => row.Arrival).Take(limit).ToListAsync(cancellation);
            return await ReportsAsync(tables, rows, cancellation);
        },
        cancellation);

    /// <summary>Who sent these events and what they noted, each once, in the order of arrival.</summary>
    public Task<List<Remark>> RemarksAsync(IReadOnlyList<Cause> causes, CancellationToken cancellation) => database.ReadAsync(
        async tables =>
        {
            var rows = await RecordedEvents.RowsAsync(tables, [.. causes.Select(EventName.Of)], cancellation);
            return rows.Where(row => (row.SentBy ?? row.Note) is not null)
                .Select(row => new Remark(row.SentBy, row.Note)).Distinct().ToList();
        },
        cancellation);

    /// <summary>A rejected message's bytes.</summary>
    public async Task<byte[]?> RejectedBodyAsync(long arrival, CancellationToken cancellation) => (await StoredAsync(arrival, cancellation) as MessageRejected)?.Body;

    private static IQueryable<InboundEventRow> Accepted(TablesContext tables, string source, string id) =>
        tables.Set<InboundEventRow>().Where(row => row.Source == source && row.Id == id && row.Rejection == null);

    private static IQueryable<FactRow> Waits(TablesContext tables) =>
        tables.Set<FactRow>().Where(row => row.Kind == nameof(FactKind.AuditorWait) || row.Kind == nameof(FactKind.EngagementWait));

    public static async Task<List<EventReport>> ReportsAsync(
        TablesContext tables, List<InboundEventRow> rows, CancellationToken cancellation)
    {
        var arrivals = rows.ConvertAll(row => row.Arrival);
        var waits = await Waits(tables)
            .Where(wait => arrivals.Contains(wait.Arrival)).ToDictionaryAsync(wait => wait.Arrival, cancellation);
        var pending = await tables.Set<PendingEventRow>()
            .Select(news => news.Arrival).Where(arrival => arrivals.Contains(arrival)).ToHashSetAsync(cancellation);
        return rows.ConvertAll(row => row.Rejection is { } reason ? Report(row, EventStatus.Rejected, reason)
            : waits.TryGetValue(row.Arrival, out var wait) ? Report(row, wait)
            : Report(row, pending.Contains(row.Arrival) ? EventStatus.Pending : EventStatus.Done, null));
    }

    private static EventReport Report(InboundEventRow row, FactRow wait) => Report(row, EventStatus.Waiting, ((Wait)wait.ToFact().Value!).Reason);

    public static EventReport Report(InboundEventRow row, EventStatus status, string? reason) =>
        new(status, row.Arrival, row.ReceivedAt, reason, row.Source, row.Id, row.Type, row.Warnings, row.SentBy, row.Note);

    private async Task<object?> StoredAsync(long arrival, CancellationToken cancellation)
    {
        database.RequireSchema();
        await using var session = database.Streams.QuerySession();
        return arrival < 1 ? null : (await StoredEvents.ReadAsync(session, StoredEvents.InboundStream, arrival - 1, arrival, cancellation).SingleOrDefaultAsync(cancellation))?.Data;
    }
}
