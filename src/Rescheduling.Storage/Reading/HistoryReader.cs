using Microsoft.EntityFrameworkCore;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.History;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Reading;

/// <summary>Tells what happened, a page at a time. Beyond finding the page, its cost does not grow with the history.</summary>
internal sealed class HistoryReader(Database database, FirmClock clock)
{
    /// <summary>Newest first.</summary>
    public Task<List<HistoryEntry>> PageAsync(HistoryQuery query, CancellationToken cancellation) => database.ReadAsync(
        async tables =>
        {
            var rows = await HistorySearch.RowsAsync(tables, query, cancellation);
            return await EntriesAsync(tables, rows, cancellation);
        },
        cancellation);

    /// <summary>Those of the events that were taken, in the order of arrival.</summary>
    public Task<List<HistoryEntry>> EntriesAsync(IReadOnlyList<EventName> names, CancellationToken cancellation) => database.ReadAsync(
        async tables => await EntriesAsync(tables, await RecordedEvents.RowsAsync(tables, names, cancellation), cancellation),
        cancellation);

    public Task<List<string>> SourcesAsync(CancellationToken cancellation) => database.ReadAsync(
        tables => tables.Set<InboundEventRow>().Where(row => row.Rejection == null)
            .Select(row => row.Source!).Distinct().Order().Take(HistorySearch.MostSources).ToListAsync(cancellation),
        cancellation);

    /// <summary>The events that take these back, as the facts stand now.</summary>
    public Task<Undoing> UndoingAsync(IReadOnlyList<EventName> names, CancellationToken cancellation) => database.ReadAsync(
        async tables =>
        {
            var rows = await RecordedEvents.RowsAsync(tables, names, cancellation);
            var edit = await RecordedEvents.LoadAsync(database, tables, rows, cancellation);
            List<RecordedEvent> events = [];
            foreach (var recorded in edit.Events.Values)
            {
                events.Add(recorded with { Versions = await WithImprovementsAsync(tables, recorded.Versions, cancellation) });
            }

            return Undoing.Of(events, edit.Facts, await NextArrivalAsync(tables, cancellation));
        },
        cancellation);

    /// <summary>The arrival of the newest message; 0 without one.</summary>
    public static async Task<long> LastArrivalAsync(TablesContext tables, CancellationToken cancellation) =>
        await tables.Set<InboundEventRow>().MaxAsync(row => (long?)row.Arrival, cancellation) ?? 0;

    /// <summary>Adds the versions that followed without a cause of their own, as when a search went on in the background.</summary>
    private static async Task<List<CausedVersion>> WithImprovementsAsync(
        TablesContext tables, IReadOnlyList<CausedVersion> versions, CancellationToken cancellation)
    {
        List<CausedVersion> all = [.. versions];
        foreach (var (auditType, region, version, _) in versions)
        {
            var later = tables.Set<VersionRow>().Where(row => row.AuditType == auditType && row.Region == region && row.Version > version);
            var nextCaused = await later.Where(row => row.Causes.Length > 0).MinAsync(row => (int?)row.Version, cancellation);
            var uncaused = await later.Where(row => row.Version < (nextCaused ?? int.MaxValue)).ToListAsync(cancellation);
            all.AddRange(uncaused.Select(row => row.ToCaused()));
        }

        return all;
    }

    private async Task<Arrival> NextArrivalAsync(TablesContext tables, CancellationToken cancellation) =>
        new(await LastArrivalAsync(tables, cancellation) + 1, clock.Now, clock.Today);

    private async Task<List<HistoryEntry>> EntriesAsync(TablesContext tables, List<InboundEventRow> rows, CancellationToken cancellation)
    {
        var reports = await EventHistory.ReportsAsync(tables, rows, cancellation);
        var recorded = await RecordedEvents.LoadAsync(database, tables, rows, cancellation);
        var now = await NextArrivalAsync(tables, cancellation);
        var sequels = reports.Where(report => report.Status != EventStatus.Waiting && recorded.Events.ContainsKey(report.Arrival))
            .ToDictionary(report => report.Arrival, report => Sequel.Of(recorded.Events[report.Arrival].Event, recorded.Facts, now));
        var arrivals = sequels.Values.OfType<Sequel>().Select(sequel => sequel.StatedBy).ToList();
        var ids = rows.ConvertAll(row => row.Id);
        var later = await tables.Set<InboundEventRow>()
            .Where(row => arrivals.Contains(row.Arrival) || (row.Undoes != null && ids.Contains(row.Undoes)))
            .ToListAsync(cancellation);
        var view = new FirmView(recorded.Facts);
        return
        [
            .. from pair in rows.Zip(reports)
               let row = pair.First
               let stored = recorded.Events.GetValueOrDefault(row.Arrival)
               select new HistoryEntry
               {
                   Report = pair.Second,
                   Event = stored?.Event,
                   Before = stored?.Before is [var chief, ..] ? chief : null,
                   Person = row.AuditorId is { } auditor ? (view.InForce(FactKind.Profile, auditor)?.Value as Auditor)?.Name : null,
                   Client = row.EngagementId is { } id ? recorded.Facts.Find(FactKind.EngagementHeardOf, id)?.Value as string : null,
                   Versions = recorded.VersionsOf(row),
                   Since = SupersessionOf(row, sequels.GetValueOrDefault(row.Arrival), later),
               },
        ];
    }

    private static Supersession? SupersessionOf(InboundEventRow row, Sequel? sequel, List<InboundEventRow> later)
    {
        static EventReport Done(InboundEventRow other) => EventHistory.Report(other, EventStatus.Done, null);

        // A request to restore bookings takes no statement back.
        static bool IsRequest(InboundEventRow other) => other.Type == nameof(ReplanRequested);
        bool Undoes(InboundEventRow other) => (other.Source, other.Undoes) == (row.Source, row.Id) && IsRequest(other) == IsRequest(row);
        if (row.Rejection is null && later.Find(Undoes) is { } undo)
        {
            return new(Supersession.Undone, Done(undo));
        }

        if (sequel is null || sequel.StatedBy == row.Arrival)
        {
            return null;
        }

        var how = sequel.StatedBy < row.Arrival ? Supersession.Overtaken
            : sequel.IsWithdrawal ? Supersession.Cancelled
            : Supersession.Replaced;
        return new(how, Done(later.Single(other => other.Arrival == sequel.StatedBy)));
    }
}
