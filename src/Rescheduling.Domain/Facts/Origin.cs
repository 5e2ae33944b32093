using Rescheduling.Contracts;

namespace Rescheduling.Domain.Facts;

/// <summary>
/// What the board has had to do with a fact. It is stored as the value of a further fact, whose value is null while only others have
/// spoken. That one outlives what it is about, so the order of arrival does not decide whose a fact is.
/// </summary>
/// <param name="IsShared">Another source has stated the fact too.</param>
/// <param name="First">The board's oldest statement.</param>
/// <param name="Last">Its newest.</param>
/// <param name="Edited">The paths of the fields that the board has changed since another source last spoke.</param>
internal sealed record Origin(bool IsShared, Stamp First, Stamp Last, IReadOnlyList<string> Edited)
{
    private const string BoardSource = "board";

    private static readonly TimeSpan LatestEvent = TimeSpan.FromDays(14);

    private static readonly Dictionary<FactKind, FactKind> KindOfOrigin = new()
    {
        [FactKind.Profile] = FactKind.ProfileOrigin,
        [FactKind.Departure] = FactKind.DepartureOrigin,
        [FactKind.Availability] = FactKind.EntryOrigin,
        [FactKind.Posting] = FactKind.PostingOrigin,
        [FactKind.Engagement] = FactKind.EngagementOrigin,
        [FactKind.Pin] = FactKind.PinOrigin,
        [FactKind.Progress] = FactKind.ProgressOrigin,
    };

    private static readonly Dictionary<FactKind, FactKind> KindOfStated = KindOfOrigin.ToDictionary(pair => pair.Value, pair => pair.Key);

    public static IEnumerable<FactKind> Kinds => KindOfStated.Keys;

    /// <summary>An import speaks for HR and CRM, whoever sends it.</summary>
    public static bool IsBoard(FirmEvent firmEvent) => firmEvent is { Source: BoardSource } and not FirmImported;

    /// <summary>All versions of a profile or an engagement share one origin.</summary>
    public static FactKey KeyOf(FactKey stated) =>
        new(KindOfOrigin[stated.Kind], stated.Subject, stated.Kind is FactKind.Profile or FactKind.Engagement ? "" : stated.Item);

    /// <summary>Null unless the board has stated the fact.</summary>
    public static Origin? Of(FactSet facts, FactKey stated) => facts.Find(KeyOf(stated))?.Value as Origin;

    /// <summary>Every fact that the board has stated.</summary>
    public static IEnumerable<(FactKey Stated, Origin Origin)> AllIn(FactSet facts) => Among(facts.All);

    /// <summary>The same for one auditor or engagement, at a cost that does not grow with the firm.</summary>
    public static IEnumerable<(FactKey Stated, Origin Origin)> About(FactSet facts, string subject) =>
        Among(Kinds.SelectMany(kind => facts.About(kind, subject)));

    /// <summary>
    /// An export may give its leave and postings new ids each night. Of those that are gone, and that the board never touched,
    /// only the recent ones are remembered, since no event is that late.
    /// </summary>
    public static void ForgetWithdrawn(FactSet facts, Stamp import) => facts.Remove(
        from fact in facts.All
        where fact is { Value: null, Key.Kind: FactKind.EntryOrigin or FactKind.PostingOrigin }
        where import.Time - fact.Stamp.Time > LatestEvent && facts.Find(StatedKeyOf(fact)) is null
        select fact);

    public static bool IsBoardOnly(FactSet facts, FactKey stated) => Of(facts, stated) is { IsShared: false };

    /// <summary>Whether the newest import has stated or withdrawn what a statement with this stamp says of the fact.</summary>
    public static bool IsOvertakenByImport(FactSet facts, FactKey stated, Stamp stamp) =>
        stamp.IsBefore(facts.Find(FactKind.Import)?.Stamp) && !IsBoardOnly(facts, stated);

    private static IEnumerable<(FactKey Stated, Origin Origin)> Among(IEnumerable<Fact> facts) =>
        from fact in facts
        where fact.Value is Origin
        select (StatedKeyOf(fact), (Origin)fact.Value!);

    private static FactKey StatedKeyOf(Fact origin) => origin.Key with { Kind = KindOfStated[origin.Key.Kind] };
}
