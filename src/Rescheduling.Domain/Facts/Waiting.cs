using Rescheduling.Contracts;

namespace Rescheduling.Domain.Facts;

/// <summary>
/// Keeps track of the events that cannot take effect yet. What they state is among the facts from the start,
/// so releasing one only ends its wait.
/// </summary>
internal sealed class Waiting(FactSet facts, FirmView view)
{
    /// <summary>Returns what the event waits for, or null if it does not.</summary>
    public string? Hold(FactKey stated, Stamp stamp)
    {
        var reason = Reason(stated, stamp);
        if (reason is not null)
        {
            var kind = stated.Kind is FactKind.Engagement || IsOfTask(stated) ? FactKind.EngagementWait : FactKind.AuditorWait;
            facts.Put(new(new(kind, stated.Subject, Statements.ItemOf(stamp)), stamp, new Wait(stated.Kind.ToString(), stated.Item, reason)));
        }

        return reason;
    }

    /// <summary>Ends and returns the scope's waits that are over. An availability entry cannot end any.</summary>
    public List<Fact> Release(FactScope scope)
    {
        var released = new List<Fact>();
        foreach (var fact in WaitsOf(scope, FactKind.AuditorWait, scope.EntryId is null ? scope.AuditorId : null).Concat(WaitsOf(scope, FactKind.EngagementWait, scope.EngagementId)))
        {
            var wait = (Wait)fact.Value!;
            var reason = Reason(new(Enum.Parse<FactKind>(wait.Kind), fact.Key.Subject, wait.Item), fact.Stamp);
            if (reason is null)
            {
                released.Add(fact);
            }
            else if (reason != wait.Reason)
            {
                facts.Put(fact with { Value = wait with { Reason = reason } });
            }
        }

        facts.Remove(released);
        return released;
    }

    private static bool IsOfTask(FactKey stated) => stated.Kind is FactKind.Pin or FactKind.Progress;

    private List<Fact> WaitsOf(FactScope scope, FactKind kind, string? only) => [.. view.Subjects(scope, kind, only).SelectMany(subject => facts.About(kind, subject))];

    private string? Reason(FactKey stated, Stamp stamp) => Lack(stated, stamp) is { } lack ? $"It waits for {lack}." : null;

    private string? Lack(FactKey stated, Stamp stamp)
    {
        if (!IsOfTask(stated) && Origin.IsOvertakenByImport(facts, stated, stamp))
        {
            return null;
        }

        var fact = facts.Find(stated.Kind, stated.Subject, stated.Item);
        return stated.Kind switch
        {
            FactKind.Profile => (fact is null ? null : view.Lack(fact)) ?? view.Postings.Lack(stated.Subject, stamp),
            FactKind.Engagement when fact is null => null,
            FactKind.Engagement when fact.Value is not null => view.Lack(fact),
            FactKind.Engagement or FactKind.Pin or FactKind.Progress when facts.Find(FactKind.EngagementHeardOf, stated.Subject) is null =>
                $"the engagement '{stated.Subject}'",
            FactKind.Engagement => null,
            FactKind.Pin or FactKind.Progress =>
                fact?.Stamp == stamp && fact.Value is not null ? LackOfTask(new(stated.Subject, stated.Item)) : null,
            _ when view.InForce(FactKind.Profile, stated.Subject) is null => $"the auditor '{stated.Subject}'",
            FactKind.Posting => view.Postings.Lack(stated.Subject, stamp),
            _ => null,
        };
    }

    private string? LackOfTask(TaskKey key) => view.InForce(FactKind.Engagement, key.EngagementId) switch
    {
        null when facts.About(FactKind.Engagement, key.EngagementId).Count > 0 => $"the engagement '{key.EngagementId}'",
        { Value: Engagement engagement } when !engagement.Tasks.Any(task => task.Id == key.TaskId) =>
            $"the task '{key.TaskId}' of the engagement '{key.EngagementId}'",
        _ => null,
    };
}
