namespace Rescheduling.Domain.Facts;

/// <summary>Facts by key, which remember what has changed since they were loaded.</summary>
internal sealed class FactSet
{
    private readonly Dictionary<(FactKind Kind, string Subject), Dictionary<string, Fact>> bySubject = [];
    private readonly HashSet<FactKey> changed = [];

    public FactSet(IEnumerable<Fact>? facts = null)
    {
        foreach (var fact in facts ?? [])
        {
            ItemsOf(fact.Key)[fact.Key.Item] = fact;
        }
    }

    /// <summary>The keys that were put or removed.</summary>
    public IReadOnlySet<FactKey> Changed => changed;

    public IEnumerable<Fact> All => bySubject.Values.SelectMany(items => items.Values);

    public Fact? Find(FactKind kind, string subject = "", string item = "") => bySubject.GetValueOrDefault((kind, subject))?.GetValueOrDefault(item);

    public Fact? Find(FactKey key) => Find(key.Kind, key.Subject, key.Item);

    public IReadOnlyCollection<Fact> About(FactKind kind, string subject) => bySubject.TryGetValue((kind, subject), out var items) ? items.Values : [];

    public List<string> Subjects(FactKind kind) =>
        [.. bySubject.Where(group => group.Key.Kind == kind && group.Value.Count > 0).Select(group => group.Key.Subject).Order(StringComparer.Ordinal)];

    public void Put(Fact fact)
    {
        ItemsOf(fact.Key)[fact.Key.Item] = fact;
        changed.Add(fact.Key);
    }

    /// <summary>Leaves a fact with the same value as it is, stamp included.</summary>
    public void PutIfOther(Fact fact)
    {
        if (!Content.Same(Find(fact.Key.Kind, fact.Key.Subject, fact.Key.Item)?.Value, fact.Value))
        {
            Put(fact);
        }
    }

    public void Remove(IEnumerable<Fact> facts)
    {
        foreach (var fact in facts.ToList())
        {
            ItemsOf(fact.Key).Remove(fact.Key.Item);
            changed.Add(fact.Key);
        }
    }

    private Dictionary<string, Fact> ItemsOf(FactKey key)
    {
        if (!bySubject.TryGetValue((key.Kind, key.Subject), out var items))
        {
            bySubject[(key.Kind, key.Subject)] = items = [];
        }

        return items;
    }
}
