using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;

namespace Rescheduling.Domain.History;

/// <summary>How one fact stands.</summary>
/// <param name="Event">States it so again. It has no source or id yet.</param>
/// <param name="StatedBy">The arrival of the event that last spoke of the fact; null if none has.</param>
internal sealed record Restatement(FirmEvent Event, long? StatedBy)
{
    public bool IsWithdrawal => Event is AvailabilityCancelled or PostingCancelled or DepartureWithdrawn or EngagementCancelled
        or TaskUnpinned or ProgressWithdrawn || NeverJoined.IsStatedBy(Event);
}

/// <summary>Reads facts back as the events that would state them again.</summary>
internal sealed class Restatements(FactSet facts)
{
    private readonly FirmView view = new(facts);

    /// <summary>
    /// How the facts that an event speaks of stand now, its chief one first. Settings, imports and requests have none.
    /// </summary>
    public List<Restatement> Of(FirmEvent firmEvent) => firmEvent switch
    {
        AuditorJoined { Data: var auditor } => Person(auditor),
        AuditorChanged { Data: var auditor } => Person(auditor),
        AuditorLeft { Data: var left } => [Departure(left.AuditorId)],
        DepartureWithdrawn { Data: var stays } => [Departure(stays.AuditorId)],
        AvailabilityChanged { Data: var entry } => [Entry(entry.AuditorId, entry.Id)],
        AvailabilityCancelled { Data: var entry } => [Entry(entry.AuditorId, entry.Id)],
        PostingChanged { Data: var posting } => [Posting(posting.AuditorId, posting.Id)],
        PostingCancelled { Data: var posting } => [Posting(posting.AuditorId, posting.Id)],
        EngagementAdded { Data: var engagement } => [Engagement(engagement.Id), .. ListedProgress(engagement)],
        EngagementChanged { Data: var engagement } => [Engagement(engagement.Id), .. ListedProgress(engagement)],
        EngagementCancelled { Data: var cancelled } => [Engagement(cancelled.EngagementId)],
        TaskPinned { Data: var pin } => [Pin(pin.EngagementId, pin.TaskId)],
        TaskUnpinned { Data: var task } => [Pin(task.EngagementId, task.TaskId)],
        ProgressReported { Data: var report } => [Progress(report.EngagementId, report.TaskId)],
        ProgressWithdrawn { Data: var task } => [Progress(task.EngagementId, task.TaskId)],
        _ => [],
    };

    /// <summary>The same, as they would stand if the event came again now.</summary>
    public List<Restatement> After(FirmEvent firmEvent, Arrival now)
    {
        var copy = new FactSet(facts.All);
        EventEffect.Apply(copy, firmEvent with { Time = DateTimeOffset.MaxValue }, now);
        return new Restatements(copy).Of(firmEvent);
    }

    private List<Restatement> Person(Auditor stated)
    {
        var (id, departure) = (stated.Id, Departure(stated.Id));
        if (view.InForce(FactKind.Profile, id) is not { Value: Auditor profile } fact || NeverJoined.IsStatedBy(departure.Event))
        {
            return [departure with { Event = Leaving(id, NeverJoined.LastDay) }];
        }

        // A profile would bring back someone whom an import has dropped.
        if (view.Auditors.MissingSince(id, fact) is { } lastDay)
        {
            return [From(facts.Find(FactKind.Missing, id), departure.Event as AuditorLeft ?? Leaving(id, lastDay))];
        }

        return
        [
            From(fact, new AuditorChanged { Source = "", Id = "", Data = profile }),
            .. stated.LastDay is null ? [] : new[] { departure },
            .. stated.Availability.Select(entry => Entry(id, entry.Id)),
            .. stated.Postings.Select(posting => Posting(id, posting.Id)),
        ];
    }

    private Restatement Departure(string auditorId)
    {
        var fact = facts.Find(FactKind.Departure, auditorId);
        var lastDay = view.Auditors.Find(auditorId, onlyEntry: null) is { } known ? known.Auditor.LastDay : (DateOnly?)fact?.Value;
        return From(fact, lastDay is { } day
            ? Leaving(auditorId, day)
            : new DepartureWithdrawn { Source = "", Id = "", Data = new() { AuditorId = auditorId } });
    }

    private static AuditorLeft Leaving(string auditorId, DateOnly lastDay) =>
        new() { Source = "", Id = "", Data = new() { AuditorId = auditorId, LastDay = lastDay } };

    private Restatement Entry(string auditorId, string id)
    {
        var fact = facts.Find(FactKind.Availability, auditorId, id);
        if (fact?.Value is not AvailabilityEntry entry)
        {
            return From(fact, new AvailabilityCancelled { Source = "", Id = "", Data = new() { AuditorId = auditorId, Id = id } });
        }

        var data = new AuditorAvailabilityEntry
        {
            AuditorId = auditorId,
            Id = id,
            From = entry.From,
            To = entry.To,
            Hours = entry.Hours,
            HoursOff = entry.HoursOff,
            WeeklyHours = entry.WeeklyHours,
        };
        return From(fact, new AvailabilityChanged { Source = "", Id = "", Data = data });
    }

    private Restatement Posting(string auditorId, string id)
    {
        var fact = facts.Find(FactKind.Posting, auditorId, id);
        if (view.Postings.InForce(auditorId).FirstOrDefault(other => other.Id == id) is not { } posting)
        {
            return From(fact, new PostingCancelled { Source = "", Id = "", Data = new() { AuditorId = auditorId, Id = id } });
        }

        var data = new AuditorPosting
        {
            AuditorId = auditorId,
            Id = id,
            From = posting.From,
            To = posting.To,
            Level = posting.Level,
            Office = posting.Office,
            AuditType = posting.AuditType,
            Skills = posting.Skills,
        };
        return From(fact, new PostingChanged { Source = "", Id = "", Data = data });
    }

    private Restatement Engagement(string id) => From(
        view.InForce(FactKind.Engagement, id),
        Revisions.StatedEngagement(facts, id) is { } engagement
            ? new EngagementChanged { Source = "", Id = "", Data = engagement }
            : new EngagementCancelled { Source = "", Id = "", Data = new() { EngagementId = id } });

    private Restatement Pin(string engagementId, string taskId)
    {
        var fact = facts.Find(FactKind.Pin, engagementId, taskId);
        return From(fact, fact?.Value is Pin pin
            ? new TaskPinned { Source = "", Id = "", Data = pin }
            : new TaskUnpinned { Source = "", Id = "", Data = new() { EngagementId = engagementId, TaskId = taskId } });
    }

    private IEnumerable<Restatement> ListedProgress(Engagement engagement) =>
        engagement.Tasks.Where(task => task.Progress is not null).Select(task => Progress(engagement.Id, task.Id));

    private Restatement Progress(string engagementId, string taskId)
    {
        var reported = facts.Find(FactKind.Progress, engagementId, taskId);
        var task = view.Engagements.Find(engagementId)?.Tasks.FirstOrDefault(other => other.Id == taskId);
        var progress = task is null ? reported?.Value as TaskProgress : task.Progress;
        var fact = Equals(progress, reported?.Value) ? reported : facts.Find(FactKind.ListedProgress, engagementId, taskId);
        if (progress is null)
        {
            var reference = new TaskReference { EngagementId = engagementId, TaskId = taskId };
            return From(fact, new ProgressWithdrawn { Source = "", Id = "", Data = reference });
        }

        var report = new ProgressReport
        {
            EngagementId = engagementId,
            TaskId = taskId,
            AsOf = progress.AsOf,
            HoursLeft = progress.HoursLeft,
            Begun = progress.Begun,
        };
        return From(fact, new ProgressReported { Source = "", Id = "", Data = report });
    }

    /// <summary>An import leaves no trace of what it withdraws, so it answers for a fact that is not there.</summary>
    private Restatement From(Fact? fact, FirmEvent restated) => new(restated, (fact ?? facts.Find(FactKind.Import))?.Stamp.Arrival);
}
