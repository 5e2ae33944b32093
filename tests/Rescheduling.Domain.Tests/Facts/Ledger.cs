using Rescheduling.Domain.Facts;

namespace Rescheduling.Domain.Tests.Facts;

/// <summary>Applies events as intake does: each sees only the facts of its scope.</summary>
internal sealed class Ledger
{
    private readonly Dictionary<FactKey, Fact> stored = [];
    private readonly List<FirmEvent> arrived = [];

    public Ledger(params IEnumerable<FirmEvent> events)
    {
        foreach (var firmEvent in events)
        {
            Apply(firmEvent);
        }
    }

    public DateOnly Today { get; set; } = FirmBuilder.Monday;

    public bool KeepsOrigins { get; set; } = true;

    public FactSet Facts => new(stored.Values);

    public Firm Firm => new FirmView(Facts).FirmOf(FactScope.Everything);

    public IEnumerable<FirmEvent> Waiting => stored.Values.Where(fact => fact.Value is Wait).Select(fact => arrived[(int)fact.Stamp.Arrival - 1]).OrderBy(item => item.Time);

    public Arrival NextArrival =>
        new(arrived.Count + 1, new DateTimeOffset(2026, 1, 1, 0, 0, 0, TimeSpan.Zero), Today, KeepsOrigins: KeepsOrigins);

    public Auditor Auditor(string id) => Firm.Auditors.Single(auditor => auditor.Id == id);

    public EventEffect Apply(FirmEvent firmEvent)
    {
        var scope = FactScope.Of(firmEvent);
        var facts = new FactSet(stored.Values.Where(fact =>
            scope.IsEverything || scope.Keys().Any(key => key.Kind == fact.Key.Kind && key.Subject == fact.Key.Subject && (key.Item ?? fact.Key.Item) == fact.Key.Item)));
        var effect = EventEffect.Apply(facts, firmEvent, NextArrival);
        arrived.Add(firmEvent);
        foreach (var key in facts.Changed)
        {
            stored.Remove(key);
            if (facts.Find(key.Kind, key.Subject, key.Item) is { } fact)
            {
                stored[key] = fact;
            }
        }

        return effect;
    }
}
