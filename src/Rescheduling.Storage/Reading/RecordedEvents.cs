using Microsoft.EntityFrameworkCore;
using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.History;
using Rescheduling.Storage.Events;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Reading;

internal sealed record EventName(string Source, string Id)
{
    public static EventName Of(Cause cause) => new(cause.Source, cause.Id);
}

/// <summary>Some inbound messages as they are stored, with the versions that they caused and the facts that they speak of.</summary>
internal sealed class RecordedEvents(List<VersionRow> versions, FactSet facts)
{
    /// <summary>By arrival, and in that order. Rejected and erased messages, settings and imports are left out.</summary>
    public SortedDictionary<long, RecordedEvent> Events { get; } = [];

    /// <summary>As they stand now.</summary>
    public FactSet Facts => facts;

    /// <summary>Those of the events that were taken, in the order of arrival.</summary>
    public static async Task<List<InboundEventRow>> RowsAsync(
        TablesContext tables, IReadOnlyList<EventName> names, CancellationToken cancellation)
    {
        var (sources, ids) = (names.Select(name => name.Source).Distinct().ToList(), names.Select(name => name.Id).ToList());
        var rows = await tables.Set<InboundEventRow>()
            .Where(row => row.Rejection == null && sources.Contains(row.Source!) && ids.Contains(row.Id!))
            .OrderBy(row => row.Arrival).ToListAsync(cancellation);
        var wanted = names.ToHashSet();
        return rows.FindAll(row => wanted.Contains(new(row.Source!, row.Id!)));
    }

    public static async Task<RecordedEvents> LoadAsync(
        Database database, TablesContext tables, List<InboundEventRow> rows, CancellationToken cancellation)
    {
        var taken = rows.FindAll(row => row.Rejection is null);
        var names = taken.ConvertAll(row => VersionRow.NameOf(row.Source!, row.Id!));
        var versions = await tables.Set<VersionRow>().Where(row => row.Causes.Any(cause => names.Contains(cause)))
            .ToListAsync(cancellation);
        var recorded = new RecordedEvents(versions, await FactsAsync(tables, taken, cancellation));

        var small = taken.Where(row => row.Type is not (nameof(FirmImported) or nameof(FirmConfigured))).ToDictionary(row => row.Arrival);
        foreach (var stored in await StoredEvents.InboundAsync(database, [.. small.Keys], cancellation))
        {
            if (stored.Data is FirmEvent firmEvent)
            {
                recorded.Events[stored.Version] = new(firmEvent, StoredEvents.BeforeOf(stored), recorded.VersionsOf(small[stored.Version]));
            }
        }

        return recorded;
    }

    public List<CausedVersion> VersionsOf(InboundEventRow row)
    {
        var name = row.Rejection is null ? VersionRow.NameOf(row.Source!, row.Id!) : null;
        return
        [
            .. from version in versions
               where version.Causes.Contains(name)
               orderby version.AuditType, version.Region, version.Version
               select version.ToCaused(),
        ];
    }

    private static async Task<FactSet> FactsAsync(TablesContext tables, List<InboundEventRow> rows, CancellationToken cancellation)
    {
        var subjects = rows.SelectMany(row => new[] { row.AuditorId, row.EngagementId }).OfType<string>().Append("").Distinct().ToList();

        // Naming the kinds keeps the look-up on the primary key.
        var kinds = Enum.GetNames<FactKind>().Except([nameof(FactKind.StartingPlan)]).ToList();
        var facts = await tables.Set<FactRow>().Where(row => kinds.Contains(row.Kind) && subjects.Contains(row.Subject))
            .ToListAsync(cancellation);
        return new(facts.Select(row => row.ToFact()));
    }
}
