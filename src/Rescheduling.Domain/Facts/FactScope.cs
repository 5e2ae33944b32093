using Rescheduling.Contracts;

namespace Rescheduling.Domain.Facts;

/// <summary>The part of the firm that an event can change. Only its facts are needed to apply the event, however large the firm is.</summary>
internal sealed record FactScope
{
    public static readonly FactScope Everything = new() { IsEverything = true };

    private static readonly FactKind[] OfFirm = [FactKind.Settings, FactKind.SettingsPast, FactKind.Vocabulary, FactKind.Import];

    private static readonly FactKind[] OfAuditor =
    [
        FactKind.Profile, FactKind.AuditorHeardOf, FactKind.Departure, FactKind.Missing, FactKind.Employment, FactKind.AuditorPast,
        FactKind.Posting, FactKind.ProfileOrigin, FactKind.DepartureOrigin, FactKind.PostingOrigin,
    ];

    private static readonly FactKind[] OfEngagement =
    [
        FactKind.Engagement, FactKind.EngagementHeardOf, FactKind.EngagementWait, FactKind.EngagementPast,
        FactKind.Pin, FactKind.Progress, FactKind.ListedProgress, FactKind.OversightPast,
        FactKind.EngagementOrigin, FactKind.PinOrigin, FactKind.ProgressOrigin,
    ];

    public bool IsEverything { get; private init; }

    public string? AuditorId { get; private init; }

    /// <summary>Set when only this one of the auditor's availability entries can change.</summary>
    public string? EntryId { get; private init; }

    public string? EngagementId { get; private init; }

    public static FactScope Of(FirmEvent firmEvent) => firmEvent switch
    {
        FirmImported or FirmConfigured => Everything,
        AuditorJoined joined => new() { AuditorId = joined.Data.Id },
        AuditorChanged changed => new() { AuditorId = changed.Data.Id },
        AuditorLeft left => new() { AuditorId = left.Data.AuditorId },
        DepartureWithdrawn withdrawn => new() { AuditorId = withdrawn.Data.AuditorId },
        AvailabilityChanged changed => new() { AuditorId = changed.Data.AuditorId, EntryId = changed.Data.Id },
        AvailabilityCancelled cancelled => new() { AuditorId = cancelled.Data.AuditorId, EntryId = cancelled.Data.Id },
        PostingChanged changed => new() { AuditorId = changed.Data.AuditorId },
        PostingCancelled cancelled => new() { AuditorId = cancelled.Data.AuditorId },
        EngagementAdded added => new() { EngagementId = added.Data.Id },
        EngagementChanged changed => new() { EngagementId = changed.Data.Id },
        EngagementCancelled cancelled => new() { EngagementId = cancelled.Data.EngagementId },
        TaskPinned pinned => new() { EngagementId = pinned.Data.EngagementId },
        TaskUnpinned unpinned => new() { EngagementId = unpinned.Data.EngagementId },
        ProgressReported reported => new() { EngagementId = reported.Data.EngagementId },
        ProgressWithdrawn withdrawn => new() { EngagementId = withdrawn.Data.EngagementId },
        _ => new(),
    };

    /// <summary>The facts of a scope that is not everything. A null item stands for all items.</summary>
    public IEnumerable<(FactKind Kind, string Subject, string? Item)> Keys()
    {
        List<(FactKind, string, string?)> keys = [.. OfFirm.Select(kind => (kind, "", (string?)null))];
        if (AuditorId is { } auditor)
        {
            keys.AddRange(OfAuditor.Select(kind => (kind, auditor, (string?)null)));
            keys.Add((FactKind.Availability, auditor, EntryId));
            keys.Add((FactKind.EntryPast, auditor, EntryId));
            keys.Add((FactKind.EntryOrigin, auditor, EntryId));
            if (EntryId is null)
            {
                keys.Add((FactKind.AuditorWait, auditor, null));
            }
        }

        if (EngagementId is { } engagement)
        {
            keys.AddRange(OfEngagement.Select(kind => (kind, engagement, (string?)null)));
        }

        return keys;
    }
}
