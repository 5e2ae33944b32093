using Rescheduling.Contracts;
using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.History;

namespace Rescheduling.Domain.Imports;

/// <param name="Item">As it would be; as it is now if it is withdrawn.</param>
/// <param name="Fields">Those that change. Something that is added or withdrawn has none.</param>
/// <param name="OverridesBoard">It undoes an edit that was made on the board.</param>
internal sealed record ItemDifference(FirmItem Item, IReadOnlyList<FieldChange> Fields, bool OverridesBoard);

/// <summary>What an import would do to the firm.</summary>
/// <param name="Added">A new person stands for their leave and postings too.</param>
/// <param name="Changed">Each with its fields.</param>
/// <param name="Withdrawn">Likewise, a person who leaves stands for all that is theirs.</param>
/// <param name="Kept">What the import lacks, and stays because only the board has stated it.</param>
/// <param name="TakenOver">What only the board had stated and the import has too, so that a later one may withdraw it.</param>
internal sealed record ImportPreview(
    IReadOnlyList<ItemDifference> Added,
    IReadOnlyList<ItemDifference> Changed,
    IReadOnlyList<ItemDifference> Withdrawn,
    IReadOnlyList<BoardOnlyItem> Kept,
    IReadOnlyList<FirmItem> TakenOver)
{
    /// <summary>Those that the event would get.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <param name="facts">All facts; they are changed in place.</param>
    /// <param name="import">A valid event.</param>
    /// <param name="arrival">Later than that of every fact.</param>
    public static ImportPreview Of(FactSet facts, FirmImported import, Arrival arrival)
    {
        var (before, boardOnly) = (ItemsIn(facts), BoardOnlyItem.AllIn(facts, arrival.Today));
        var overridden = EventEffect.Apply(facts, import, arrival).Overridden.Select(edit => edit.Key).ToHashSet();
        var (after, listed) = (ItemsIn(facts), FirmItem.AllOf(import.Data).Select(item => item.Key).ToHashSet());
        ItemDifference Of(FirmItem item, List<FieldChange>? fields = null) => new(item, fields ?? [], overridden.Contains(item.Key));

        var leavers = Leavers(before, after, listed).ToList();
        var (gone, come) = Unmatched(before, after);
        var people = gone.Values.Where(item => !come.ContainsKey(item.Key)).Concat(come.Values.Where(item => !gone.ContainsKey(item.Key)));
        var wholePeople = people.Concat(leavers).Where(item => item.Kind is ItemKind.Auditor).Select(item => item.SubjectId).ToHashSet();
        bool IsShown(FirmItem item) => !item.IsPartOfPerson || !wholePeople.Contains(item.SubjectId);

        // What is new and not listed is the record of past days.
        var added = come.Values.Where(item => !gone.ContainsKey(item.Key) && listed.Contains(item.Key) && IsShown(item));
        var changed = come.Values.Where(item => gone.ContainsKey(item.Key) && IsShown(item))
            .Select(item => Of(item, FieldChanges.Between(gone[item.Key].Value, item.Value)))
            .Where(difference => difference.Fields.Count > 0);
        var withdrawn = leavers.Concat(gone.Values.Where(item => !come.ContainsKey(item.Key) && IsShown(item)));
        return new(
            [.. added.Select(item => Of(item))],
            [.. changed],
            [.. withdrawn.Select(item => Of(item))],
            BoardOnlyItem.AllIn(facts, arrival.Today),
            [.. boardOnly.Select(own => own.Item).Where(item => listed.Contains(item.Key))]);
    }

    /// <summary>A firm that has never been configured has no settings to compare with.</summary>
    private static Dictionary<FactKey, FirmItem> ItemsIn(FactSet facts) =>
        FirmItem.AllOf(NeverJoined.LeaveOutOf(new FirmView(facts).FirmOf(FactScope.Everything), []))
            .Where(item => item.Kind is not ItemKind.Settings || facts.Find(FactKind.Settings) is not null)
            .ToDictionary(item => item.Key);

    /// <summary>Someone whom the import lacks stays in the firm for their past, with a new last day.</summary>
    private static IEnumerable<FirmItem> Leavers(
        Dictionary<FactKey, FirmItem> before, Dictionary<FactKey, FirmItem> after, HashSet<FactKey> listed) =>
        from departure in after.Values
        where departure.Kind is ItemKind.Departure && !Equals(departure.Value, before.GetValueOrDefault(departure.Key)?.Value)
        let person = after[new(FactKind.Profile, departure.SubjectId)]
        where !listed.Contains(person.Key)
        select person with { Summary = $"Not in the file, so their last day is {Wording.Day((DateOnly)departure.Value!)}" };

    /// <summary>A file may number leave and postings anew, so those with the same terms on both sides are no difference.</summary>
    private static (Dictionary<FactKey, FirmItem> Gone, Dictionary<FactKey, FirmItem> Come) Unmatched(
        Dictionary<FactKey, FirmItem> before, Dictionary<FactKey, FirmItem> after)
    {
        var gone = before.Where(pair => !Content.Same(pair.Value.Value, after.GetValueOrDefault(pair.Key)?.Value)).ToDictionary();
        var come = after.Where(pair => !before.ContainsKey(pair.Key) || gone.ContainsKey(pair.Key)).ToDictionary();
        var comeByTerms = come.Values.ToLookup(item => item.Terms);
        foreach (var alike in gone.Values.GroupBy(item => item.Terms).Where(alike => alike.Key is not null).ToList())
        {
            foreach (var (old, renumbered) in alike.Zip(comeByTerms[alike.Key]))
            {
                gone.Remove(old.Key);
                come.Remove(renumbered.Key);
            }
        }

        return (gone, come);
    }
}
