using Rescheduling.Domain.Facts;

namespace Rescheduling.Domain.Warnings;

/// <summary>Says where an event that was taken may not mean what its sender thinks.</summary>
internal sealed class EventWarnings(Lookalikes lookalikes, BegunWork begun)
{
    private const int MostListed = 20;

    public BegunWork Begun => begun;

    public List<string> Of(EventEffect effect)
    {
        var others = lookalikes.In(effect).Concat(begun.WarningsOf(effect)).Concat(StatementWarnings.Of(effect));
        List<string> all = [.. OverrideWarnings.Of(effect).Concat(others).Distinct()];
        return all.Count <= MostListed
            ? all
            : [.. all.Take(MostListed - 1), FormattableString.Invariant($"There are {all.Count - MostListed + 1:N0} more warnings like these.")];
    }

    /// <summary>For a caller that has all facts and all work at hand.</summary>
    /// <param name="facts">After the events.</param>
    /// <param name="work">Every partition's assignments, and the shelved ones without a partition.</param>
    /// <param name="today">The day of the events.</param>
    public static EventWarnings For(FactSet facts, IEnumerable<(Work Work, PartitionKey? Partition)> work, DateOnly today)
    {
        var view = new FirmView(facts);
        var begun = work.Where(row => row.Work.Start < today).ToList();
        var engagements = begun.Select(row => row.Work.Task.EngagementId).Distinct().Select(view.Engagements.Find);
        var terms = engagements.SelectMany(engagement => engagement is null ? [] : TaskTerms.Of(engagement)).ToDictionary(task => task.Key);
        var rows = begun.ConvertAll(row => new BegunRow(row.Work, row.Partition, terms.GetValueOrDefault(row.Work.Task)));
        return new(new Lookalikes(Mentions.KnownTo(facts)), new BegunWork(rows, today));
    }
}
