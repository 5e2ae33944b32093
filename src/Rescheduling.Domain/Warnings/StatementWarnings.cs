using Rescheduling.Contracts;
using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.Past;
using Rescheduling.Domain.Validation;

namespace Rescheduling.Domain.Warnings;

/// <summary>The warnings that follow from an event and the firm alone. What an import merely repeats gets none.</summary>
internal static class StatementWarnings
{
    public static IEnumerable<string> Of(EventEffect effect) =>
    [
        .. effect.Suspended.Select(
            need => $"The {need}, which the settings no longer have. What needs it is not planned until it is back."),
        .. EndlessAbsences(effect),
        .. OfProgress(effect),
        .. BadAddresses(effect),
        .. PostingWarnings.Of(effect),
        .. effect.PastNews.Select(OfWithdrawnLateNews).OfType<string>(),
    ];

    // The address is not quoted, since a warning is stored.
    private static IEnumerable<string> BadAddresses(EventEffect effect)
    {
        var known = effect.Before.Auditors.Select(auditor => (auditor.Id, auditor.Email)).ToHashSet();
        return
            from auditor in effect.After.Auditors
            where auditor.Email is { } email && !MailAddresses.IsOne(email) && !known.Contains((auditor.Id, email))
            select $"The email of the auditor '{auditor.Id}' is not one address such as eva@example.com, so they get no mail and cannot sign in.";
    }

    private static IEnumerable<string> EndlessAbsences(EventEffect effect)
    {
        // An entry that waits for its auditor is not in the firm yet.
        var absences = effect is { Event: AvailabilityChanged { Data: var entry }, Stands: true, WaitsFor: not null }
            ? Endless(entry.AuditorId, [entry])
            : Endless(effect.After).ExceptBy(Endless(effect.Before).Select(absence => absence.Key), absence => absence.Key);
        return absences.Select(absence =>
            $"The absence '{absence.Key.EntryId}' of the auditor '{absence.Key.AuditorId}' has no end, so they get no work from "
            + $"{Wording.Day(absence.From)} on. Give it a last day, even an estimated one, or send AuditorLeft for a departure.");
    }

    private static IEnumerable<Absence> Endless(Firm firm) =>
        firm.Auditors.SelectMany(auditor => Endless(auditor.Id, auditor.Availability));

    // A reader turns a date such as 9999-12-31 into the last one.
    private static IEnumerable<Absence> Endless(string auditorId, IEnumerable<AvailabilityEntry> entries) =>
        from entry in entries
        where entry.Hours == 0 && !(entry.To < Limits.LastDate)
        select new Absence((auditorId, entry.Id), entry.From);

    private static IEnumerable<string> OfProgress(EventEffect effect)
    {
        // An undo asks for the bookings to be restored too, and its preview shows whether they are.
        if (effect.Event is ProgressWithdrawn { Undoes: not null })
        {
            return [];
        }

        var before = effect.Before.Engagements.SelectMany(TaskTerms.Of).ToDictionary(task => task.Key);
        return effect.After.Engagements.SelectMany(TaskTerms.Of)
            .Select(task => OfProgress(before.GetValueOrDefault(task.Key), task, effect.Arrival.Today))
            .OfType<string>();
    }

    private static string? OfProgress(TaskTerms? old, TaskTerms task, DateOnly today)
    {
        if (task.Progress is not { } report)
        {
            return old?.Progress is { Begun: false } voiding
                ? $"The bookings of {Naming.Task(task.Key)} until {Wording.Day(voiding.AsOf)} were reported as not worked, and do not come back. "
                    + "Send ProgressReported with the hours that are really left."
                : null;
        }

        var (name, day) = (Naming.Task(task.Key), Wording.Day(report.AsOf));
        if (report == old?.Progress)
        {
            return old.Hours == task.Hours
                ? null
                : $"The new hours of {name} have no effect while its progress as of {day} stands. Send ProgressReported or ProgressWithdrawn.";
        }

        if (report.AsOf > today)
        {
            return $"The progress of {name} is as of {day}, which is still to come. It counts from that day on.";
        }

        return old?.Progress is { } replaced && replaced.AsOf > report.AsOf
            ? $"The progress of {name} as of {day} replaces a report as of a later day, {Wording.Day(replaced.AsOf)}."
            : null;
    }

    private static string? OfWithdrawnLateNews(PastNews news)
    {
        var withdrawn = news.WithdrawnLateNews;
        return withdrawn.IsEmpty ? null
            : $"The absence of the auditor '{news.Auditor.Id}' on {Wording.Days(withdrawn.Span)} had come late. Any hours that it took out of "
                + "finished work are still to be done; send ProgressReported if they were worked.";
    }

    private sealed record Absence((string AuditorId, string EntryId) Key, DateOnly From);
}
