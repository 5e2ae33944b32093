using Rescheduling.Contracts;
using Rescheduling.Domain.Past;
using Rescheduling.Domain.Rules;
using Rescheduling.Domain.Warnings;

namespace Rescheduling.Domain.Facts;

/// <summary>What applying one event did. The same events give the same firm from today on, in any order of arrival.</summary>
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

    public required FirmEvent Event { get; init; }

    public required Arrival Arrival { get; init; }

    /// <summary>The settings, and those auditors and engagements that changed, as the tables have them.</summary>
    public Firm Before { get; private set; }

    public Firm After { get; private set; }

    public required SettingsInForce SettingsBefore { get; init; }

    public required SettingsInForce SettingsAfter { get; init; }

    /// <summary>Whether the fact that the event chiefly states is now as it says, and not as a newer event does.</summary>
    public required bool Stands { get; init; }

    /// <summary>Why the event has not taken effect, as a sentence.</summary>
    public string? WaitsFor { get; private set; }

    /// <summary>The partitions of which something changed.</summary>
    public IReadOnlySet<PartitionKey> Touched => touched;

    /// <summary>
    /// Whose oversight changed on which days to come. It touches the partitions that they are then in, which the event's facts do not say.
    /// </summary>
    public IReadOnlyList<(string AuditorId, DateRange Days)> OversightChanges { get; private set; } = [];

    /// <summary>The partitions that lost an auditor or engagement to another.</summary>
    public IReadOnlySet<PartitionKey> Vacated => vacated;

    /// <summary>Earlier events whose wait ended, each with the partition where it takes effect.</summary>
    public IReadOnlyList<(long Arrival, PartitionKey Partition)> Released => released;

    /// <summary>The auditors and engagements whose office or level the settings now lack, in words.</summary>
    public required IReadOnlyList<string> Suspended { get; init; }

    /// <summary>The postings that came earlier for someone whom the event's profile makes a mock auditor.</summary>
    public required IReadOnlyList<Posting> PostingsOfMock { get; init; }

    public required IReadOnlyList<PastNews> PastNews { get; init; }

    /// <summary>The ids that the event is about and that no event had used before.</summary>
    public required IReadOnlyList<Mention> Strangers { get; init; }

    /// <summary>The board's edits that the event overrides. If it is the board's own, those of its edits that come too late.</summary>
    public required IReadOnlyList<OverriddenEdit> Overridden { get; init; }

    /// <param name="facts">At least the facts of the event's scope. They are changed in place.</param>
    /// <param name="firmEvent">A valid event that is not a repeat.</param>
    /// <param name="arrival">Later than that of every event before it.</param>
    public static EventEffect Apply(FactSet facts, FirmEvent firmEvent, Arrival arrival)
    {
        var scope = FactScope.Of(firmEvent);
        var stamp = Stamp.Of(firmEvent.Time ?? arrival.Time, arrival.Number);
        var earlier = new FirmView(facts);
        var auditors = earlier.AuditorsOf(scope);
        var before = earlier.RecordOf(scope, auditors);
        var strangers = Mentions.StrangersIn(firmEvent, facts, earlier);
        var origins = arrival.KeepsOrigins ? new OriginKeeper(facts, earlier, firmEvent, stamp) : null;
        var stated = new Statements(facts, stamp, arrival, origins).Record(firmEvent);

        var keeper = arrival.KeepsPast ? new PastKeeper(facts, firmEvent, stamp, arrival.Today) : null;
        keeper?.KeepSettings(earlier.Settings);
        var view = new FirmView(facts);
        ForgetSuperseded(facts, view, FactKind.Profile, view.Subjects(scope, FactKind.Profile, scope.AuditorId));
        ForgetSuperseded(facts, view, FactKind.Engagement, view.Subjects(scope, FactKind.Engagement, scope.EngagementId));
        view.Subjects(scope, FactKind.Posting, scope.AuditorId).ForEach(view.Postings.ForgetSuperseded);
        MarkMissing(facts, view, view.Subjects(scope, FactKind.Profile, scope.AuditorId));
        var pastNews = keeper?.KeepMembers(view, auditors, before.Engagements) ?? [];

        var waiting = new Waiting(facts, view);
        var effect = new EventEffect(before, view.RecordOf(scope, view.AuditorsOf(scope)))
        {
            Event = firmEvent,
            Arrival = arrival,
            SettingsBefore = earlier.Settings,
            SettingsAfter = view.Settings,
            Stands = stated is var (kind, subject, item) && facts.Find(kind, subject, item)?.Stamp == stamp,
            Suspended = SuspendedOf(before, earlier, view, arrival.Today),
            PostingsOfMock = firmEvent is AuditorJoined { Data.Mock: true } or AuditorChanged { Data.Mock: true }
                ? [.. view.Postings.InForce(scope.AuditorId!)]
                : [],
            PastNews = pastNews,
            Strangers = strangers,
            Overridden = origins?.Overridden(view) ?? [],
        };
        effect.Compare(waiting.Release(scope));
        effect.WaitsFor = stated is { } key ? waiting.Hold(key, stamp) : null;
        return effect;
    }

    /// <param name="stints">At least those of the auditors in <see cref="OversightChanges"/>.</param>
    public IEnumerable<PartitionKey> PartitionsOfOverseers(ILookup<string, Stint> stints) =>
        from change in OversightChanges
        from stint in stints[change.AuditorId]
        where stint.Days.Overlaps(change.Days)
        select stint.Partition;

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
            if (view.InForce(FactKind.Profile, id) is { } profile
                && Origin.IsOvertakenByImport(facts, profile.Key, profile.Stamp)
                && facts.Find(FactKind.Missing, id)?.Stamp != import.Stamp)
            {
                facts.Put(new(new(FactKind.Missing, id), import.Stamp, view.Auditors.MissingSince(id, profile) ?? import.Value));
            }
        }
    }

    /// <summary>Those who have left need no office or level any more.</summary>
    private static List<string> SuspendedOf(Firm before, FirmView earlier, FirmView view, DateOnly today) =>
    [
        .. from auditor in before.Auditors
           let profile = view.InForce(FactKind.Profile, auditor.Id)
           where profile is not null && view.Lack(profile) is not null
           where !(auditor.LastDay < today) && view.Auditors.MissingSince(auditor.Id, profile) is null
           select $"auditor '{auditor.Id}' needs {view.Lack(profile)}",
        .. from auditor in before.Auditors
           where !(auditor.LastDay < today)
           from posting in view.Postings.InForce(auditor.Id)
           where !(posting.To < today) && view.LackOf(posting) is not null && earlier.LackOf(posting) is null
           select $"posting '{posting.Id}' of the auditor '{auditor.Id}' needs {view.LackOf(posting)}",
        .. from engagement in before.Engagements
           let version = view.InForce(FactKind.Engagement, engagement.Id)
           where version is not null && view.Lack(version) is not null && earlier.LackOf(engagement) is null
           select $"engagement '{engagement.Id}' needs {view.Lack(version)}",
    ];

    private static Firm Only(Firm firm, HashSet<(bool IsAuditor, string Id)> members) => firm with
    {
        Auditors = [.. firm.Auditors.Where(auditor => members.Contains((true, auditor.Id)))],
        Engagements = [.. firm.Engagements.Where(engagement => members.Contains((false, engagement.Id)))],
    };

    private void Compare(List<Fact> endedWaits)
    {
        var (before, after) = (Member.AllOf(Before, Arrival.Today), Member.AllOf(After, Arrival.Today));
        var sameRules = Content.Same(Before.Levels, After.Levels)
            && Content.Same(Before.Substitutions, After.Substitutions)
            && Content.Same(Before.Policy, After.Policy);
        var changed = new HashSet<(bool IsAuditor, string Id)>();
        foreach (var key in before.Keys.Union(after.Keys))
        {
            var (was, now) = (before.GetValueOrDefault(key), after.GetValueOrDefault(key));
            if (!Content.Same(was?.Content, now?.Content))
            {
                changed.Add(key);
                touched.UnionWith(Member.Differences(was, now));
                vacated.UnionWith(was is null || now is null ? [] : was.VacatedBy(now));
            }

            touched.UnionWith(sameRules ? [] : Member.PartitionsOf(was, now));
        }

        (Before, After) = (Only(Before, changed), Only(After, changed));
        OversightChanges = [.. OversightHours.Differences(OversightAhead(Before), OversightAhead(After))];
        released.AddRange(
            from wait in endedWaits
            from partition in Member.PartitionsOf(after.GetValueOrDefault((wait.Key.Kind == FactKind.AuditorWait, wait.Key.Subject)))
            where touched.Contains(partition)
            select (wait.Stamp.Arrival, partition));
    }

    private IEnumerable<OversightDays> OversightAhead(Firm firm) =>
        from oversight in firm.Engagements.SelectMany(OversightHours.StatedBy)
        where oversight.To >= Arrival.Today
        select oversight.On(oversight.DaysOf().OnOrAfter(Arrival.Today));
}
