using System.Globalization;
using Rescheduling.Contracts;

namespace Rescheduling.Domain.Facts;

/// <summary>Writes what one event states into the facts, where nothing newer stands.</summary>
internal sealed class Statements(FactSet facts, Stamp stamp, DateOnly today)
{
    /// <summary>The newest import has already stated or withdrawn whatever an older event says, pins apart.</summary>
    private bool IsOvertakenByImport => stamp.IsBefore(facts.Find(FactKind.Import)?.Stamp);

    public static string ItemOf(Stamp stamp) => stamp.Arrival.ToString(CultureInfo.InvariantCulture);

    /// <summary>Returns the fact that an event about one auditor or engagement chiefly states.</summary>
    public FactKey? Record(FirmEvent firmEvent) => firmEvent switch
    {
        FirmImported imported => Import(imported.Data),
        FirmConfigured configured => Configure(configured.Data),
        AuditorJoined joined => Auditor(joined.Data),
        AuditorChanged changed => Auditor(changed.Data),
        AuditorLeft left => State(new(FactKind.Departure, left.Data.AuditorId), left.Data.LastDay),
        DepartureWithdrawn withdrawn => State(new(FactKind.Departure, withdrawn.Data.AuditorId), null),
        AvailabilityChanged changed => Availability(changed.Data.AuditorId, changed.Data.Id, changed.Data),
        AvailabilityCancelled cancelled => Availability(cancelled.Data.AuditorId, cancelled.Data.Id, null),
        EngagementAdded added => Engagement(added.Data.Id, added.Data),
        EngagementChanged changed => Engagement(changed.Data.Id, changed.Data),
        EngagementCancelled cancelled => Engagement(cancelled.Data.EngagementId, null),
        TaskPinned pinned => State(new(FactKind.Pin, pinned.Data.EngagementId, pinned.Data.TaskId), pinned.Data),
        TaskUnpinned unpinned => State(new(FactKind.Pin, unpinned.Data.EngagementId, unpinned.Data.TaskId), null),
        _ => null,
    };

    private FactKey? Import(Firm firm)
    {
        State(new(FactKind.Import), today.AddDays(-1));
        State(new(FactKind.StartingPlan), firm.StartingAssignments?.ToList());
        facts.Remove(facts.All.Where(fact => fact.Key.Kind is FactKind.Availability or FactKind.Engagement && fact.Stamp.IsBefore(stamp)));
        Configure(firm);
        foreach (var auditor in firm.Auditors)
        {
            Auditor(auditor);
            State(new(FactKind.Departure, auditor.Id), auditor.LastDay);
        }

        foreach (var engagement in firm.Engagements)
        {
            Engagement(engagement.Id, engagement);
        }

        return null;
    }

    private FactKey? Configure(FirmSettings settings)
    {
        State(new(FactKind.Settings), new FirmSettings { Levels = settings.Levels, Offices = settings.Offices, Substitutions = settings.Substitutions, Policy = settings.Policy });
        var known = facts.Find(FactKind.Vocabulary)?.Value as Vocabulary ?? new([], []);
        facts.Put(new(new(FactKind.Vocabulary), stamp, new Vocabulary([.. known.Offices.Union(settings.Offices.Select(office => office.Id))], [.. known.Levels.Union(settings.Levels)])));
        return null;
    }

    private FactKey Auditor(Auditor auditor)
    {
        HearOf(new(FactKind.AuditorHeardOf, auditor.Id), null);
        if (auditor.LastDay is { } lastDay)
        {
            State(new(FactKind.Departure, auditor.Id), lastDay);
        }

        foreach (var entry in auditor.Availability)
        {
            Availability(auditor.Id, entry.Id, entry);
        }

        return State(new(FactKind.Profile, auditor.Id, ItemOf(stamp)), auditor with { LastDay = null, Availability = [] });
    }

    private FactKey Availability(string auditorId, string id, AvailabilityEntry? entry)
    {
        var key = new FactKey(FactKind.Availability, auditorId, id);
        return IsOvertakenByImport ? key : State(key, entry is null ? null : new AvailabilityEntry
        {
            Id = id,
            From = entry.From,
            To = entry.To,
            Hours = entry.Hours,
            HoursOff = entry.HoursOff,
            WeeklyHours = entry.WeeklyHours,
        });
    }

    private FactKey Engagement(string id, Engagement? engagement)
    {
        if (engagement is not null)
        {
            HearOf(new(FactKind.EngagementHeardOf, id), engagement.Client);
        }

        var key = new FactKey(FactKind.Engagement, id, ItemOf(stamp));
        return IsOvertakenByImport ? key : State(key, engagement);
    }

    private void HearOf(FactKey key, string? name)
    {
        var known = facts.Find(key.Kind, key.Subject);
        var heard = new Fact(key, known?.Stamp.IsBefore(stamp) == true ? known.Stamp : stamp, name);
        if (heard != known)
        {
            facts.Put(heard);
        }
    }

    private FactKey State(FactKey key, object? value)
    {
        if (!stamp.IsBefore(facts.Find(key.Kind, key.Subject, key.Item)?.Stamp))
        {
            facts.Put(new(key, stamp, value));
        }

        return key;
    }
}
