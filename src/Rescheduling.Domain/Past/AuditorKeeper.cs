using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Past;

/// <summary>What an event did to an auditor's past days.</summary>
/// <param name="Auditor">As they are after it.</param>
/// <param name="Corrected">Days that it names as absent, or as after the last day.</param>
/// <param name="GivenBack">Days that were an absence and no longer are.</param>
/// <param name="BeforeFirstDay">Days of employment that stay, although the first day is now after them.</param>
internal sealed record PastNews(Auditor Auditor, DaySet Corrected, DaySet GivenBack, DaySet BeforeFirstDay)
{
    /// <summary>The days given back whose absence had come late.</summary>
    public DaySet WithdrawnLateNews { get; init; } = DaySet.None;
}

/// <summary>Writes down what held on an auditor's past days, where an event that does not name those days would change them.</summary>
internal sealed class AuditorKeeper(FactSet facts, FirmView view, FactScope scope, Stamp stamp, PastDays days)
{
    /// <summary>Null where the event says nothing new of past days.</summary>
    /// <param name="id">An auditor of the event's scope.</param>
    /// <param name="before">How they stood before the event.</param>
    public PastNews? Keep(string id, AuditorState? before)
    {
        if (view.InForce(FactKind.Profile, id) is not { Value: Auditor { Mock: false } stated } profile)
        {
            return null;
        }

        // This comes first, since it decides whether the auditor is still in the firm.
        before = before is { Auditor.Mock: false } ? before : null;
        var past = WithStanding(id, before, lacksOfficeOrLevel: view.Lack(profile) is not null);
        Store(id, past);
        if (past.Since >= days.Today || before is null || view.Auditors.Find(id, scope.EntryId) is not { } after)
        {
            return null;
        }

        var behind = new DateRange(past.Since, days.Yesterday);
        var kept = KeepEmployment(KeepHolidays(KeepWeek(past, before, after), before, after, behind), before, after, behind);
        var news = NewsOf(before, after, past, kept, behind);
        var late = DaySet.Of(past.Corrected).Union(news.Corrected);
        var regained = DaySet.Of(past.Regained ?? []).Union(Regained(news.GivenBack, before.Auditor, after.Auditor)).Except(late);
        Store(id, kept with { Corrected = late.Ranges, Regained = regained.IsEmpty ? null : regained.Ranges });
        news = news with { WithdrawnLateNews = news.GivenBack.Intersect(late.Union(LateNews.DaysOf(stated))) };
        return news.Corrected.IsEmpty && news.GivenBack.IsEmpty && news.BeforeFirstDay.IsEmpty ? null : news;
    }

    private static IEnumerable<(string Office, DateRange Days)> OfficesWithin(Auditor auditor, DateRange days) =>
        from posts in Postings.PostsOf(auditor).GroupBy(post => post.Office, post => post.Days)
        from range in DaySet.Of(posts).Within(days).Ranges
        orderby range.From
        select (posts.Key, range);

    /// <summary>Only a new last day takes past days of employment away, and nothing fills a past break between two contracts.</summary>
    private static AuditorPast KeepEmployment(AuditorPast past, AuditorState before, AuditorState after, DateRange behind)
    {
        var newLastDay = after.Departure == before.Departure ? null : after.Departure;
        var employed = before.Employed.Within(DateRange.Between(null, behind.To))
            .Within(DateRange.Between(null, newLastDay)).Except(after.Contracts);
        return past with
        {
            Employed = employed.Within(behind).IsEmpty ? [] : employed.Ranges,
            Breaks = before.Employed.Gaps().Within(behind).Intersect(after.Contracts).Union(DaySet.Of(past.Breaks)).Ranges,
        };
    }

    /// <summary>A pattern that is cancelled may also have had more hours, which finished work keeps.</summary>
    private static DaySet Regained(DaySet givenBack, Auditor before, Auditor after)
    {
        if (givenBack.IsEmpty)
        {
            return givenBack;
        }

        AuditorAvailability CalendarWith(IReadOnlyList<AvailabilityEntry> entries) =>
            new(RecordedEntry.Merge(before with { Availability = entries }), new HashSet<DateOnly>(), givenBack.Span);

        var (old, current) = (CalendarWith(before.Availability), CalendarWith(after.Availability));
        var daysByChange = givenBack.Days().ToLookup(day => Math.Sign(current.MinutesOn(day) - old.MinutesOn(day)));
        return daysByChange.Contains(-1) ? DaySet.OfDays(daysByChange[1]) : givenBack;
    }

    private static IEnumerable<AvailabilityEntry> StatedOrKept(Auditor auditor) =>
        auditor.Availability.Where(entry => entry is not RecordedEntry { Kind: not RecordedKind.Entry });

    /// <summary>A new office, by a profile or a posting, brings its holidays only from today on.</summary>
    private AuditorPast KeepHolidays(AuditorPast past, AuditorState before, AuditorState after, DateRange behind)
    {
        var staysPut = before.Auditor.Postings.Count + after.Auditor.Postings.Count == 0 && before.Auditor.Office == after.Auditor.Office;
        if (staysPut || OfficesWithin(before.Auditor, behind).SequenceEqual(OfficesWithin(after.Auditor, behind)))
        {
            return past;
        }

        var observed = DaySet.OfDays(Postings.HolidaysOf(before.Auditor, view.OfficeOf).Except(before.Auditor.WorkedHolidays))
            .Union(DaySet.Of(past.Holidays)).Within(behind);
        var ofNewOffices = DaySet.OfDays(Postings.HolidaysOf(after.Auditor, view.OfficeOf)).Within(behind);
        return past with { Holidays = observed.Except(ofNewOffices).Ranges, WorkedHolidays = ofNewOffices.Except(observed).Ranges };
    }

    private AuditorPast WithStanding(string id, AuditorState? before, bool lacksOfficeOrLevel)
    {
        var stored = facts.Find(FactKind.AuditorPast, id)?.Value as AuditorPast;
        var since = days.SinceOfAuditor(id, stored?.Since, wasKnown: before is not null);
        var hasPast = before?.Employed.Within(new(since, days.Yesterday)).IsEmpty == false;
        return (stored ?? new(since)) with { Since = since, OutSince = hasPast && lacksOfficeOrLevel ? stored?.OutSince ?? days.Today : null };
    }

    private AuditorPast KeepWeek(AuditorPast past, AuditorState before, AuditorState after)
    {
        var week = before.Auditor.WeeklyHours ?? AuditorAvailability.StandardWeek;
        var held = new DateRange(past.Weeks is [.., var last] ? last.Days.To.AddDays(1) : past.Since, days.Yesterday);
        var isSame = week.SequenceEqual(after.Auditor.WeeklyHours ?? AuditorAvailability.StandardWeek);
        return isSame || held.IsEmpty ? past : past with { Weeks = [.. past.Weeks, new(held, week)] };
    }

    private PastNews NewsOf(AuditorState before, AuditorState after, AuditorPast past, AuditorPast kept, DateRange behind)
    {
        // A served firm that is imported again states what the worker had recorded, which is no news.
        var recorded = before.Auditor.Availability.Except(StatedOrKept(before.Auditor));
        var entries = EntryDifference.Between(
            [.. StatedOrKept(before.Auditor), .. recorded], [.. StatedOrKept(after.Auditor), .. recorded]);
        var employed = after.Contracts.Union(DaySet.Of(kept.Employed));

        // Today's news may be planned after midnight, when the work that it hits has ended.
        var departed = before.Employed.Except(employed)
            .Within(after.Departure == before.Departure ? behind : behind with { To = days.Today });
        var corrected = entries.Added.Within(behind with { To = days.Today }).Union(departed);
        var beforeFirstDay = DaySet.Of(kept.Employed).Except(DaySet.Of(past.Employed)).Within(behind);
        return new(after.Auditor, corrected, entries.Removed.Within(behind).Except(corrected), beforeFirstDay);
    }

    private void Store(string id, AuditorPast past) => facts.PutIfOther(new(new(FactKind.AuditorPast, id), stamp, past));
}
