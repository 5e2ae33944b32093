using System.Text.Json;
using Rescheduling.Contracts;

namespace Rescheduling.Domain.Facts;

/// <summary>What applying one event did. The same events give the same firm in any order of arrival.</summary>
internal sealed class EventEffect
{
    private readonly HashSet<PartitionKey> touched = [];
    private readonly HashSet<PartitionKey> vacated = [];
    private readonly List<(long Arrival, PartitionKey Partition)> released = [];

    private EventEffect(Firm before, Firm after)
    {
        Before = before;
        After = after;
    }

    /// <summary>The settings, and those auditors and engagements that changed.</summary>
    public Firm Before { get; private set; }

    public Firm After { get; private set; }

    /// <summary>Why the event has not taken effect, as a sentence.</summary>
    public string? WaitsFor { get; private set; }

    /// <summary>The partitions of which something changed.</summary>
    public IReadOnlySet<PartitionKey> Touched => touched;

    /// <summary>The partitions that lost an auditor or engagement to another.</summary>
    public IReadOnlySet<PartitionKey> Vacated => vacated;

    /// <summary>Earlier events whose wait ended, each with the partition where it takes effect.</summary>
    public IReadOnlyList<(long Arrival, PartitionKey Partition)> Released => released;

    /// <summary>The auditors and engagements that left the firm because its settings lack their office or level, in words.</summary>
    public IReadOnlyList<string> Suspended { get; private set; } = [];

    /// <param name="facts">At least the facts of the event's scope. They are changed in place.</param>
    /// <param name="firmEvent">A valid event that is not a repeat.</param>
    /// <param name="arrival">Later than that of every event before it.</param>
    public static EventEffect Apply(FactSet facts, FirmEvent firmEvent, Arrival arrival)
    {
        var scope = FactScope.Of(firmEvent);
        var stamp = Stamp.Of(firmEvent.Time ?? arrival.Time, arrival.Number);
        var before = new FirmView(facts).FirmOf(scope);
        var stated = new Statements(facts, stamp, arrival.Today).Record(firmEvent);

        var view = new FirmView(facts);
        ForgetSuperseded(facts, view, FactKind.Profile, view.Subjects(scope, FactKind.Profile, scope.AuditorId));
        ForgetSuperseded(facts, view, FactKind.Engagement, view.Subjects(scope, FactKind.Engagement, scope.EngagementId));
        MarkMissing(facts, view, view.Subjects(scope, FactKind.Profile, scope.AuditorId));

        var waiting = new Waiting(facts, view);
        var effect = new EventEffect(before, view.FirmOf(scope));
        effect.Compare(waiting.Release(scope));
        effect.WaitsFor = stated is { } key ? waiting.Hold(key, stamp) : null;
        effect.Suspended = SuspendedOf(before, view);
        return effect;
    }

    private static void ForgetSuperseded(FactSet facts, FirmView view, FactKind kind, List<string> subjects)
    {
        foreach (var subject in subjects)
        {
            var inForce = view.InForce(kind, subject)?.Stamp;
            facts.Remove(facts.About(kind, subject).Where(fact => fact.Stamp.IsBefore(inForce)));
        }
    }

    /// <summary>An auditor whose profile is older than the newest import was not in it. The first import that lacks them fixes their last day.</summary>
    private static void MarkMissing(FactSet facts, FirmView view, List<string> auditors)
    {
        if (facts.Find(FactKind.Import) is not { } import)
        {
            return;
        }

        foreach (var id in auditors)
        {
            if (view.InForce(FactKind.Profile, id) is { } profile && profile.Stamp.IsBefore(import.Stamp) && facts.Find(FactKind.Missing, id)?.Stamp != import.Stamp)
            {
                facts.Put(new(new(FactKind.Missing, id), import.Stamp, view.MissingSince(id, profile) ?? import.Value));
            }
        }
    }

    private static List<string> SuspendedOf(Firm before, FirmView view) =>
    [
        .. before.Auditors.Select(auditor => (Kind: FactKind.Profile, Noun: "auditor", auditor.Id))
            .Concat(before.Engagements.Select(engagement => (Kind: FactKind.Engagement, Noun: "engagement", engagement.Id)))
            .Select(member => view.InForce(member.Kind, member.Id) is { } fact && view.Lack(fact) is { } lack ? $"{member.Noun} '{member.Id}' needs {lack}" : null)
            .OfType<string>(),
    ];

    private static Dictionary<(bool IsAuditor, string Id), Member> MembersOf(Firm firm)
    {
        var offices = firm.Offices.ToDictionary(office => office.Id);
        return firm.Auditors.Select(auditor => KeyValuePair.Create((true, auditor.Id), new Member(PartitionKey.Of(auditor, offices[auditor.Office]), auditor, offices[auditor.Office])))
            .Concat(firm.Engagements.Select(engagement => KeyValuePair.Create((false, engagement.Id), new Member(PartitionKey.Of(engagement), engagement, null))))
            .ToDictionary();
    }

    // The contracts hold lists, which record equality compares by reference.
    private static bool Same(object? first, object? second) =>
        ReferenceEquals(first, second) || JsonSerializer.SerializeToUtf8Bytes(first).AsSpan().SequenceEqual(JsonSerializer.SerializeToUtf8Bytes(second));

    private static Firm Only(Firm firm, HashSet<(bool IsAuditor, string Id)> members) => firm with
    {
        Auditors = [.. firm.Auditors.Where(auditor => members.Contains((true, auditor.Id)))],
        Engagements = [.. firm.Engagements.Where(engagement => members.Contains((false, engagement.Id)))],
    };

    private void Compare(List<Fact> endedWaits)
    {
        var (before, after) = (MembersOf(Before), MembersOf(After));
        var sameRules = Same(Before.Levels, After.Levels) && Same(Before.Substitutions, After.Substitutions) && Same(Before.Policy, After.Policy);
        var changed = new HashSet<(bool IsAuditor, string Id)>();
        foreach (var key in before.Keys.Union(after.Keys))
        {
            var (was, now) = (before.GetValueOrDefault(key), after.GetValueOrDefault(key));
            if (!Same(was?.Content, now?.Content) || !Same(was?.Office, now?.Office))
            {
                changed.Add(key);
            }

            if (!sameRules || changed.Contains(key))
            {
                touched.UnionWith(new[] { was, now }.OfType<Member>().Select(member => member.Partition));
            }

            if (was is not null && now is not null && was.Partition != now.Partition)
            {
                vacated.Add(was.Partition);
            }
        }

        (Before, After) = (Only(Before, changed), Only(After, changed));
        foreach (var wait in endedWaits)
        {
            if (after.GetValueOrDefault((wait.Key.Kind == FactKind.AuditorWait, wait.Key.Subject)) is { } member && touched.Contains(member.Partition))
            {
                released.Add((wait.Stamp.Arrival, member.Partition));
            }
        }
    }

    private sealed record Member(PartitionKey Partition, object Content, Office? Office);
}
