using Rescheduling.Contracts;
using Rescheduling.Domain.Past;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Facts;

/// <summary>An auditor as the facts have them.</summary>
/// <param name="Auditor">With <see cref="RecordedEntry"/> items that are not yet merged.</param>
/// <param name="Contracts">The days of employment that statements give.</param>
/// <param name="Employed">Those, and the ones that the record keeps.</param>
/// <param name="Departure">The last day that the newest statement gives, whether or not it counts.</param>
internal sealed record AuditorState(Auditor Auditor, DaySet Contracts, DaySet Employed, DateOnly? Departure);

/// <summary>Reads the auditors that facts add up to.</summary>
internal sealed class AuditorView(FactSet facts, FirmView firm)
{
    /// <summary>Null for someone who is not in the firm. With <paramref name="onlyEntry"/>, no other stated entry is read.</summary>
    public AuditorState? Find(string id, string? onlyEntry)
    {
        var past = facts.Find(FactKind.AuditorPast, id)?.Value as AuditorPast;
        if (firm.InForce(FactKind.Profile, id) is not { Value: Auditor profile } fact || !firm.Admits(fact, past?.OutSince is not null))
        {
            return null;
        }

        var employment = Employment.Of(facts, fact);
        var (firstDay, departure) = (employment is null ? profile.FirstDay : employment.FirstDay, Departure(id));
        var isRehire = firstDay > departure && employment is not { WillNotCome: true };
        var missing = MissingSince(id, fact);
        var gone = Earlier(missing, past?.OutSince?.AddDays(-1));
        var lastDay = Earlier(isRehire ? null : departure, gone);

        var current = DateRange.Between(firstDay, lastDay);
        var contracts = (employment?.EarlierContracts ?? DaySet.None).Within(DateRange.Between(null, gone)).Union(DaySet.Of(current));
        var employed = contracts.Union(DaySet.Of(past?.Employed ?? [])).Except(DaySet.Of(past?.Breaks ?? []));

        // Someone who never worked has no past to keep.
        if (missing is not null && (profile.Mock || (firstDay > missing && employed.IsEmpty)))
        {
            return null;
        }

        var auditor = profile with { FirstDay = firstDay, LastDay = lastDay, Availability = [.. EntriesOf(id, onlyEntry)] };
        auditor = profile.Mock ? auditor : auditor with { Postings = firm.Postings.Of(id) };
        auditor = employed.IsEmpty || employed.Ranges.SequenceEqual([current]) ? auditor : WithBreaks(auditor, employed);
        return new(past is null ? auditor : WithPast(auditor, past), contracts, employed, departure);
    }

    /// <summary>A newer profile or a newer word on the departure overrides an import that lacked the auditor.</summary>
    public DateOnly? MissingSince(string auditorId, Fact profile) =>
        facts.Find(FactKind.Missing, auditorId) is { } missing
        && profile.Stamp.IsBefore(missing.Stamp)
        && !missing.Stamp.IsBefore(facts.Find(FactKind.Departure, auditorId)?.Stamp)
            ? (DateOnly?)missing.Value
            : null;

    private static DateOnly? Earlier(DateOnly? first, DateOnly? second) => second is null || first < second ? first : second;

    /// <summary>Several contracts read as one, with an absence between each two.</summary>
    private static Auditor WithBreaks(Auditor auditor, DaySet employed)
    {
        var span = employed.Span;
        var breaks = employed.Gaps().Ranges.Select(days => RecordedEntry.Absence(RecordedKind.BetweenContracts, days));
        return auditor with
        {
            FirstDay = span.From == DateOnly.MinValue ? null : span.From,
            LastDay = span.To == DateOnly.MaxValue ? null : span.To,
            Availability = [.. auditor.Availability, .. breaks],
        };
    }

    private static Auditor WithPast(Auditor auditor, AuditorPast past)
    {
        var holidays = past.Holidays.Select(days => RecordedEntry.Absence(RecordedKind.Holiday, days));
        var corrected = DaySet.Of([.. past.Corrected, .. past.Regained ?? []]).Union(LateNews.DaysOf(auditor));
        return auditor with
        {
            Availability = [.. auditor.Availability, .. past.Weeks.Select(RecordedEntry.Of), .. holidays],
            WorkedHolidays = [.. auditor.WorkedHolidays.Union(DaySet.Of(past.WorkedHolidays).Days()).Order()],
            Corrected = [.. corrected.Ranges.Select(days => new CorrectedPeriod { From = days.From, To = days.To })],
        };
    }

    private IEnumerable<AvailabilityEntry> EntriesOf(string id, string? onlyEntry)
    {
        var stated = About(FactKind.Availability, id, onlyEntry).Select(fact => fact.Value).OfType<AvailabilityEntry>();
        return stated.Concat(About(FactKind.EntryPast, id, onlyEntry).SelectMany(EntryHistory.Kept));
    }

    private IEnumerable<Fact> About(FactKind kind, string id, string? onlyEntry) => onlyEntry is null
        ? facts.About(kind, id).OrderBy(fact => fact.Key.Item, StringComparer.Ordinal)
        : new[] { facts.Find(kind, id, onlyEntry) }.OfType<Fact>();

    /// <summary>
    /// An import that lacks a known auditor confirms their departure. It withdraws that of someone not known until later.
    /// </summary>
    private DateOnly? Departure(string auditorId)
    {
        var departure = facts.Find(FactKind.Departure, auditorId);
        var withdrawn = facts.Find(FactKind.Import)?.Stamp is { } import
            && departure is not null && Origin.IsOvertakenByImport(facts, departure.Key, departure.Stamp)
            && import.IsBefore(facts.Find(FactKind.AuditorHeardOf, auditorId)?.Stamp);
        return withdrawn ? null : (DateOnly?)departure?.Value;
    }
}
