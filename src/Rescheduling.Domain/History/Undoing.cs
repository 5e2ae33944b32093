using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;

namespace Rescheduling.Domain.History;

/// <summary>The events that take an edit back, or what keeps it from being taken back.</summary>
/// <param name="Events">The statements, then the requests that restore the bookings. Each needs an id of its own.</param>
/// <param name="Obstacle">With one, there are no events.</param>
internal sealed record Undoing(IReadOnlyList<FirmEvent> Events, UndoObstacle? Obstacle = null)
{
    /// <param name="edit">In the order of arrival.</param>
    /// <param name="facts">At least those of the events' scopes. They are changed in place.</param>
    /// <param name="now">Later than every arrival so far.</param>
    public static Undoing Of(IReadOnlyList<RecordedEvent> edit, FactSet facts, Arrival now)
    {
        List<FirmEvent> statements = [];
        foreach (var recorded in edit.Reverse())
        {
            var (restated, obstacle) = TakeBack(recorded, facts, now with { Number = now.Number + statements.Count });
            if (obstacle is not null)
            {
                return new([], obstacle);
            }

            foreach (var statement in restated)
            {
                statements.Add(Guarded(statement, facts) with { Source = recorded.Event.Source, Undoes = recorded.Event.Id });
                EventEffect.Apply(facts, statement, now with { Number = now.Number + statements.Count });
            }
        }

        return new([.. statements, .. Restores(edit)]);
    }

    /// <summary>Facts are compared by content, so an import that only repeats the edit is no obstacle.</summary>
    private static (List<FirmEvent> Restated, UndoObstacle? Obstacle) TakeBack(RecordedEvent recorded, FactSet facts, Arrival now)
    {
        if (recorded.Event is ReplanRequested)
        {
            return ([], null);
        }

        if (recorded.Before.Count == 0)
        {
            return ([], new(recorded.Event, ChangedBy: null));
        }

        var restatements = new Restatements(facts);
        var edited = recorded.Before.Zip(restatements.After(recorded.Event, now), restatements.Of(recorded.Event))
            .Select(fact => (Before: fact.First, Stated: fact.Second.Event, Now: fact.Third))
            .Where(fact => !Content.Same(fact.Before, fact.Stated) && !Content.Same(fact.Before, fact.Now.Event))
            .ToList();
        var changedSince = edited.Where(fact => !Content.Same(fact.Stated, fact.Now.Event)).Select(fact => fact.Now).FirstOrDefault();
        return changedSince is null ? (edited.ConvertAll(fact => fact.Before), null) : ([], new(recorded.Event, changedSince));
    }

    /// <summary>Intake then rejects it if someone changes the engagement or profile while the undo is on its way.</summary>
    private static FirmEvent Guarded(FirmEvent statement, FactSet facts)
    {
        string RevisionOf(string engagementId) => Revisions.Of(Revisions.StatedEngagement(facts, engagementId));
        return statement switch
        {
            EngagementChanged { Data: var engagement } when RevisionOf(engagement.Id) == Revisions.None =>
                new EngagementAdded { Source = "", Id = "", Data = engagement, IfUnchanged = Revisions.None },
            EngagementChanged { Data.Id: var id } => statement with { IfUnchanged = RevisionOf(id) },
            EngagementCancelled { Data.EngagementId: var id } => statement with { IfUnchanged = RevisionOf(id) },
            AuditorChanged { Data.Id: var id } => statement with { IfUnchanged = Revisions.Of(Revisions.StatedProfile(facts, id)) },
            _ => statement,
        };
    }

    /// <summary>One request for each run of versions that the edit caused, newest first. A first plan has nothing before it.</summary>
    private static IEnumerable<ReplanRequested> Restores(IReadOnlyList<RecordedEvent> edit)
    {
        var caused = edit
            .SelectMany(recorded => recorded.Versions, (recorded, version) => (Cause: recorded.Event, Version: version))
            .Where(item => item.Version.Version > 1)
            .DistinctBy(item => item.Version)
            .OrderByDescending(item => item.Version.Version);
        return
            from team in caused.GroupBy(item => new PartitionKey(item.Version.AuditType, item.Version.Region))
            from run in team.Index().GroupBy(item => item.Item.Version.Version + item.Index, item => item.Item)
            let cause = run.Last().Cause
            select new ReplanRequested
            {
                Source = cause.Source,
                Id = "",
                Undoes = cause.Id,
                Data = new()
                {
                    AuditType = team.Key.AuditType,
                    Region = team.Key.Region,
                    FromVersion = run.Last().Version.Version - 1,
                    ThroughVersion = run.First().Version.Version,
                },
            };
    }
}

/// <param name="Event">The one that cannot be taken back.</param>
/// <param name="ChangedBy">What has been stated since. Null if it is not known what stood before the event.</param>
internal sealed record UndoObstacle(FirmEvent Event, Restatement? ChangedBy);
