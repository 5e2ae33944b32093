using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;

namespace Rescheduling.Domain.Imports;

/// <summary>Something in the firm that only the board has ever stated, and that HR or CRM therefore lacks.</summary>
/// <param name="Item">What it is.</param>
/// <param name="Since">When it was first entered.</param>
/// <param name="HasTwin">HR has the same entry or posting under an id of its own, so this one is no longer needed.</param>
internal sealed record BoardOnlyItem(FirmItem Item, DateTimeOffset Since, bool HasTwin)
{
    /// <summary>The newest first. Of someone whom the board added and who has left again, HR need not hear.</summary>
    /// <param name="facts">At least those of the firm itself, and of everyone and everything that the board has stated.</param>
    /// <param name="today">The worker's date.</param>
    public static List<BoardOnlyItem> AllIn(FactSet facts, DateOnly today)
    {
        var origins = Origin.AllIn(facts).Where(item => !item.Origin.IsShared).ToDictionary();
        var firm = new FirmView(facts).FirmOf(FactScope.Everything);
        bool CameAndWent(Auditor auditor) => origins.ContainsKey(new(FactKind.Profile, auditor.Id))
            && (auditor.LastDay < today || auditor.LastDay < auditor.FirstDay);
        var items = FirmItem.AllOf(firm with { Auditors = [.. firm.Auditors.Where(auditor => !CameAndWent(auditor))] });
        var termsOfOthers = items.Where(item => !origins.ContainsKey(item.Key)).Select(item => item.Terms).OfType<string>().ToHashSet();
        bool IsAsEntered(FirmItem item) => item.Kind is not ItemKind.Departure || Equals(facts.Find(item.Key)?.Value, item.Value);
        return
        [
            .. from item in items
               where origins.ContainsKey(item.Key) && IsAsEntered(item)
               let since = origins[item.Key].First.Time
               orderby since descending
               select new BoardOnlyItem(item, since, item.Terms is { } terms && termsOfOthers.Contains(terms)),
        ];
    }
}
