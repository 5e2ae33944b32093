using Rescheduling.Contracts;

namespace Rescheduling.Domain.Facts;

/// <summary>The statement of a fact that is in force, in one shape for every kind that has an <see cref="Origin"/>.</summary>
/// <param name="Stamp">That of the newest import, where nothing else stands.</param>
/// <param name="Value">Null for a withdrawal.</param>
internal sealed record StandingStatement(Stamp Stamp, object? Value)
{
    public static StandingStatement Of(FactSet facts, FirmView view, FactKey key) => key.Kind switch
    {
        FactKind.Profile => MissingOf(facts, view, key.Subject) is { } missing
            ? missing with { Value = null }
            : Of(view.InForce(key.Kind, key.Subject)),
        FactKind.Departure => OfDeparture(Of(facts.Find(key)), MissingOf(facts, view, key.Subject)),
        FactKind.Engagement => Of(view.InForce(key.Kind, key.Subject)),
        FactKind.Posting => facts.Find(key) is { } fact && view.Postings.InForce(fact) is { } posting
            ? new(posting.Stamp, posting.Posting)
            : null,
        FactKind.Progress => OfProgress(facts, view, key),
        _ => Of(facts.Find(key)),
    } ?? new(facts.Find(FactKind.Import)?.Stamp ?? default, null);

    private static StandingStatement? Of(Fact? fact) => fact is null ? null : new(fact.Stamp, fact.Value);

    private static StandingStatement? MissingOf(FactSet facts, FirmView view, string auditorId) =>
        view.InForce(FactKind.Profile, auditorId) is { } profile && view.Auditors.MissingSince(auditorId, profile) is not null
            ? Of(facts.Find(FactKind.Missing, auditorId))
            : null;

    private static StandingStatement? OfDeparture(StandingStatement? stated, StandingStatement? missing) =>
        missing is null || (DateOnly?)stated?.Value <= (DateOnly?)missing.Value ? stated : missing;

    private static StandingStatement? OfProgress(FactSet facts, FirmView view, FactKey key)
    {
        var listed = Of(facts.Find(key with { Kind = FactKind.ListedProgress }));
        var tasks = view.InForce(FactKind.Engagement, key.Subject)?.Value is Engagement stated
            ? view.Engagements.WithProgress(stated).Tasks
            : [];
        var isListed = listed is not null && tasks.Any(task => task.Id == key.Item && ReferenceEquals(task.Progress, listed.Value));
        return isListed ? listed : Of(facts.Find(key));
    }
}
