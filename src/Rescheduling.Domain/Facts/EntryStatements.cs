using Rescheduling.Contracts;
using Rescheduling.Domain.Past;

namespace Rescheduling.Domain.Facts;

/// <summary>Writes what one event states of availability entries, and keeps the past days of what it replaces.</summary>
internal sealed class EntryStatements(FactSet facts, Stamp stamp, Arrival arrival, OriginKeeper? origins)
{
    private readonly EntryHistory? history = arrival.KeepsPast ? new(facts, stamp) : null;

    /// <summary>An event about one entry. A null entry is a cancellation.</summary>
    public FactKey Change(string auditorId, string id, AvailabilityEntry? entry)
    {
        var key = new FactKey(FactKind.Availability, auditorId, id);
        if (entry is null || entry.From < arrival.Today)
        {
            history?.Correct(key);
        }

        State(key, entry);
        return key;
    }

    /// <summary>The entries of a profile or an import, which say nothing of the past days that they lack.</summary>
    public void List(Auditor auditor, bool isImported)
    {
        var changed = auditor.Availability.Where(entry => State(new(FactKind.Availability, auditor.Id, entry.Id), entry)).ToList();
        if (isImported)
        {
            WithdrawOlder(facts.About(FactKind.Availability, auditor.Id));
        }

        history?.Restate(auditor.Id, changed.Where(entry => entry.From < arrival.Today), mayBeRenumbered: isImported);
    }

    /// <summary>Withdraws those of the entries that the newest import has overtaken.</summary>
    public void WithdrawOlder(IEnumerable<Fact> entries)
    {
        var older = entries.Where(fact => Origin.IsOvertakenByImport(facts, fact.Key, fact.Stamp)).ToList();
        facts.Remove(older);
        older.ForEach(fact => history?.Keep(fact, arrival.Today));
    }

    /// <summary>True if the statement now stands, and differs from the one that did.</summary>
    private bool State(FactKey key, AvailabilityEntry? entry)
    {
        origins?.Note(key, entry?.Plain());
        var isOvertaken = Origin.IsOvertakenByImport(facts, key, stamp);
        if (isOvertaken && facts.Find(key) is { } kept)
        {
            // The board's entry outlives an import only until another source states it, however late that arrives.
            WithdrawOlder([kept]);
        }

        var (statement, standing) = (new Fact(key, stamp, entry?.Plain()), facts.Find(key));
        var old = standing?.Value as AvailabilityEntry;
        if (isOvertaken && facts.Find(FactKind.Import)?.Value is DateOnly dayBeforeImport)
        {
            history?.Keep(statement, dayBeforeImport.AddDays(1), old);
            return false;
        }

        if (stamp.IsBefore(standing?.Stamp))
        {
            history?.Keep(statement, arrival.Today, old);
            return false;
        }

        facts.Put(statement);
        var isRepeat = old is not null && entry is not null && old.DaysOf() == entry.DaysOf() && old.HasHoursOf(entry);
        if (standing is not null && !isRepeat)
        {
            history?.Keep(standing, arrival.Today);
        }

        return !isRepeat;
    }
}
