using Rescheduling.Contracts;
using Rescheduling.Domain.Imports;

namespace Rescheduling.Domain.Facts;

/// <summary>Something that was entered on the board, and what another source's newer statement makes of it.</summary>
internal sealed record OverriddenEdit(FactKey Key, object? OnBoard, object? Standing, IReadOnlyList<FieldChange> Fields);

/// <summary>Writes down who states each fact of one event, and finds the board's edits that do not stand after it.</summary>
internal sealed class OriginKeeper
{
    private readonly FactSet facts;
    private readonly FirmView earlier;
    private readonly Stamp stamp;
    private readonly bool isBoard;
    private readonly bool isUndo;

    /// <summary>The edits that stood before another source's event, or those that the board's own event makes.</summary>
    private readonly List<(FactKey Key, StandingStatement Edit)> edits;

    /// <summary>Make it before the event is stated.</summary>
    public OriginKeeper(FactSet facts, FirmView earlier, FirmEvent firmEvent, Stamp stamp)
    {
        (this.facts, this.earlier, this.stamp, isBoard) = (facts, earlier, stamp, Origin.IsBoard(firmEvent));
        isUndo = firmEvent.Undoes is not null;
        edits = isBoard ? [] : [.. StandingEdits(FactScope.Of(firmEvent))];
    }

    /// <summary>Call it before the statement replaces the standing one.</summary>
    public void Note(FactKey key, object? value)
    {
        var known = facts.Find(Origin.KeyOf(key));
        if (isBoard)
        {
            var isShared = known is null ? WasStatedWithoutOrigin(key) : known.Value is not Origin { IsShared: false };
            facts.Put(new(Origin.KeyOf(key), stamp, WithEdit(known?.Value as Origin ?? new(isShared, stamp, stamp, []), key, value)));
            edits.Add((key, new(stamp, value)));
        }
        else if (known?.Value is Origin { IsShared: false } origin)
        {
            facts.Put(known with { Value = origin with { IsShared = true } });
        }
        else if (known is null && key.Kind is not (FactKind.Pin or FactKind.Progress))
        {
            facts.Put(new(Origin.KeyOf(key), stamp, null));
        }
    }

    /// <param name="view">Made after the event.</param>
    public List<OverriddenEdit> Overridden(FirmView view) =>
    [
        .. from item in edits
           let origin = Origin.Of(facts, item.Key)!
           let now = StandingStatement.Of(facts, view, item.Key)
           where item.Edit.Stamp == origin.Last && origin.Last.IsBefore(now.Stamp) && !IsLaterReport(item.Edit.Value, now.Value)
           let fields = Differences(item.Edit.Value, now.Value).FindAll(change => origin.Edited.Any(change.Overlaps))
           where fields.Count > 0
           orderby item.Key.Kind, item.Key.Subject, item.Key.Item
           select new OverriddenEdit(item.Key, item.Edit.Value, now.Value, fields),
    ];

    // Work goes on, so a report of a later day contradicts nothing.
    private static bool IsLaterReport(object? edit, object? now) => (edit as TaskProgress)?.AsOf < (now as TaskProgress)?.AsOf;

    private static List<FieldChange> Differences(object? was, object? now) =>
        FieldChanges.Between(WithoutProgress(was), WithoutProgress(now));

    // The progress that an engagement lists is a fact of its own.
    private static object? WithoutProgress(object? value) => value is Engagement engagement
        ? engagement with { Tasks = [.. engagement.Tasks.Select(task => task with { Progress = null })] }
        : value;

    private IEnumerable<(FactKey, StandingStatement)> StandingEdits(FactScope scope) =>
        from item in scope.IsEverything ? Origin.AllIn(facts) : Origin.About(facts, scope.AuditorId ?? scope.EngagementId ?? "")
        let standing = StandingStatement.Of(facts, earlier, item.Stated)
        where standing.Stamp == item.Origin.Last
        select (item.Stated, standing);

    private Origin WithEdit(Origin origin, FactKey key, object? value)
    {
        if (stamp.IsBefore(origin.Last))
        {
            return stamp.IsBefore(origin.First) ? origin with { First = stamp } : origin;
        }

        var standing = StandingStatement.Of(facts, earlier, key);
        var stillEdited = standing.Stamp == origin.Last ? origin.Edited : [];
        var edited = Differences(standing.Value, value).Select(change => change.Path);
        return origin with { Last = stamp, Edited = [.. isUndo ? stillEdited.Except(edited) : stillEdited.Union(edited)] };
    }

    /// <summary>What was stored before origins were counts as another source's.</summary>
    private bool WasStatedWithoutOrigin(FactKey key) => key.Kind switch
    {
        FactKind.Profile => facts.Find(FactKind.AuditorHeardOf, key.Subject) is not null,
        FactKind.Engagement => facts.Find(FactKind.EngagementHeardOf, key.Subject) is not null,
        FactKind.Departure => facts.Find(key)?.Value is not null,
        _ => facts.Find(key) is not null,
    };
}
