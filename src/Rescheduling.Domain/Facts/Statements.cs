using System.Globalization;
using Rescheduling.Contracts;
using Rescheduling.Domain.Past;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Facts;

/// <summary>Writes what one event states into the facts, where nothing newer stands.</summary>
internal sealed class Statements(FactSet facts, Stamp stamp, Arrival arrival, OriginKeeper? origins)
{
    private readonly EntryStatements entries = new(facts, stamp, arrival, origins);

    public static string ItemOf(Stamp stamp) => stamp.Arrival.ToString(CultureInfo.InvariantCulture);

    /// <summary>Returns the fact that an event about one auditor or engagement chiefly states.</summary>
    public FactKey? Record(FirmEvent firmEvent) => firmEvent switch
    {
        FirmImported imported => Import(imported.Data),
        FirmConfigured configured => Configure(configured.Data),
        AuditorJoined joined => Auditor(joined.Data, isImported: false),
        AuditorChanged changed => Auditor(changed.Data, isImported: false),
        AuditorLeft left => Departure(left.Data.AuditorId, left.Data.LastDay),
        DepartureWithdrawn withdrawn => Departure(withdrawn.Data.AuditorId, null),
        AvailabilityChanged changed => entries.Change(changed.Data.AuditorId, changed.Data.Id, changed.Data),
        AvailabilityCancelled cancelled => entries.Change(cancelled.Data.AuditorId, cancelled.Data.Id, null),
        PostingChanged changed => Posting(changed.Data.AuditorId, changed.Data.Id, changed.Data),
        PostingCancelled cancelled => Posting(cancelled.Data.AuditorId, cancelled.Data.Id, null),
        EngagementAdded added => Engagement(added.Data.Id, added.Data),
        EngagementChanged changed => Engagement(changed.Data.Id, changed.Data),
        EngagementCancelled cancelled => Engagement(cancelled.Data.EngagementId, null),
        TaskPinned pinned => OfTask(new(FactKind.Pin, pinned.Data.EngagementId, pinned.Data.TaskId), pinned.Data),
        TaskUnpinned unpinned => OfTask(new(FactKind.Pin, unpinned.Data.EngagementId, unpinned.Data.TaskId), null),
        ProgressReported { Data: var report } => OfTask(new(FactKind.Progress, report.EngagementId, report.TaskId), Plain(report)),
        ProgressWithdrawn { Data: var task } => OfTask(new(FactKind.Progress, task.EngagementId, task.TaskId), null),
        _ => null,
    };

    private static TaskProgress Plain(TaskProgress report) =>
        new() { AsOf = report.AsOf, HoursLeft = report.HoursLeft, Begun = report.Begun };

    private FactKey? Import(Firm firm)
    {
        State(new(FactKind.Import), arrival.Today.AddDays(-1));
        State(new(FactKind.StartingPlan), firm.StartingAssignments?.ToList());
        RemoveOvertaken(facts.All.Where(fact => fact.Key.Kind is FactKind.Engagement));
        Configure(firm);
        foreach (var auditor in firm.Auditors)
        {
            Auditor(auditor, isImported: true);
        }

        entries.WithdrawOlder(facts.All.Where(fact => fact.Key.Kind is FactKind.Availability));
        Origin.ForgetWithdrawn(facts, stamp);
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

    /// <summary>An import also states that an auditor without a last day has none.</summary>
    private FactKey Auditor(Auditor auditor, bool isImported)
    {
        var key = new FactKey(FactKind.Profile, auditor.Id, ItemOf(stamp));
        var profile = auditor with { LastDay = null, Availability = [], Postings = [] };
        origins?.Note(key with { Item = "" }, profile);
        if (auditor.LastDay is not null)
        {
            origins?.Note(new(FactKind.Departure, auditor.Id), auditor.LastDay);
        }

        var statesDeparture = isImported || auditor.LastDay is not null;
        NoteEmployment(auditor.Id, new(stamp, OfStart: true, auditor.FirstDay, statesDeparture, auditor.LastDay)
        {
            ImportedOn = isImported ? arrival.Today : null,
        });
        HearOf(new(FactKind.AuditorHeardOf, auditor.Id), null);
        if (statesDeparture)
        {
            StateLastDay(auditor.Id, auditor.LastDay);
        }

        entries.List(auditor, isImported);
        foreach (var posting in auditor.Postings)
        {
            Posting(auditor.Id, posting.Id, posting);
        }

        return State(key, profile);
    }

    private FactKey Posting(string auditorId, string id, Posting? posting)
    {
        var key = new FactKey(FactKind.Posting, auditorId, id);
        origins?.Note(key, posting?.Plain());
        var all = PostingStatement.In(facts.Find(key.Kind, auditorId, id)).Append(new(stamp, posting?.Plain()))
            .OrderBy(statement => (statement.Stamp.Time, statement.Stamp.Arrival))
            .ToList();
        facts.Put(new(key, all[^1].Stamp, all));
        return key;
    }

    private FactKey Departure(string auditorId, DateOnly? lastDay)
    {
        origins?.Note(new(FactKind.Departure, auditorId), lastDay);
        NoteEmployment(auditorId, new(stamp, OfStart: false, null, OfEnd: true, lastDay));
        return StateLastDay(auditorId, lastDay);
    }

    /// <summary>Once the board has spoken, the newest statement may be an import's silence, which does not always count.</summary>
    private FactKey StateLastDay(string auditorId, DateOnly? lastDay)
    {
        var key = new FactKey(FactKind.Departure, auditorId);
        if (Origin.Of(facts, key) is null)
        {
            return State(key, lastDay);
        }

        var newest = Employment.NewestEnd(facts, auditorId);
        facts.Put(new(key, newest.Stamp, newest.LastDay));
        return key;
    }

    private void NoteEmployment(string auditorId, EmploymentStatement statement)
    {
        if (arrival.KeepsPast)
        {
            Employment.Note(facts, auditorId, statement);
        }
    }

    private FactKey Engagement(string id, Engagement? engagement)
    {
        origins?.Note(new(FactKind.Engagement, id), engagement);
        if (engagement is not null)
        {
            HearOf(new(FactKind.EngagementHeardOf, id), engagement.Client);
        }

        foreach (var task in engagement?.Tasks.Where(task => task.Progress is not null) ?? [])
        {
            State(new(FactKind.ListedProgress, id, task.Id), Plain(task.Progress!));
        }

        // The board's versions outlive an import only until another source states the engagement, however late that arrives.
        RemoveOvertaken(facts.About(FactKind.Engagement, id));
        var key = new FactKey(FactKind.Engagement, id, ItemOf(stamp));
        return Origin.IsOvertakenByImport(facts, key, stamp) ? key : State(key, engagement);
    }

    private void RemoveOvertaken(IEnumerable<Fact> versions) =>
        facts.Remove(versions.Where(fact => Origin.IsOvertakenByImport(facts, fact.Key, fact.Stamp)));

    private FactKey OfTask(FactKey key, object? value)
    {
        origins?.Note(key, value);
        return State(key, value);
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
