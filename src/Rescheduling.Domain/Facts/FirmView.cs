using Rescheduling.Contracts;

namespace Rescheduling.Domain.Facts;

/// <summary>
/// Reads the firm that facts add up to. The firm is always valid: an auditor or engagement whose office or level
/// the settings lack is left out until they have it. Make a new view when the settings change.
/// </summary>
internal sealed class FirmView
{
    private readonly FactSet facts;
    private readonly FirmSettings settings;
    private readonly Names current;
    private readonly Names everHeardOf;

    public FirmView(FactSet facts)
    {
        this.facts = facts;
        settings = facts.Find(FactKind.Settings)?.Value as FirmSettings ?? new FirmSettings { Levels = [], Offices = [] };
        current = new Names([.. settings.Offices.Select(office => office.Id)], [.. settings.Levels]);
        var vocabulary = facts.Find(FactKind.Vocabulary)?.Value as Vocabulary;
        everHeardOf = new Names([.. vocabulary?.Offices ?? []], [.. vocabulary?.Levels ?? []]);
    }

    public Firm FirmOf(FactScope scope) => new()
    {
        Levels = settings.Levels,
        Offices = settings.Offices,
        Substitutions = settings.Substitutions,
        Policy = settings.Policy,
        Auditors = [.. Subjects(scope, FactKind.Profile, scope.AuditorId).Select(id => AuditorOf(id, scope.EntryId)).OfType<Auditor>()],
        Engagements = [.. Subjects(scope, FactKind.Engagement, scope.EngagementId).Select(EngagementOf).OfType<Engagement>()],
        StartingAssignments = scope.IsEverything ? facts.Find(FactKind.StartingPlan)?.Value as List<Assignment> : null,
    };

    public List<string> Subjects(FactScope scope, FactKind kind, string? only) => scope.IsEverything ? facts.Subjects(kind) : only is null ? [] : [only];

    /// <summary>
    /// The newest profile or engagement version whose office and levels have ever been heard of. That can only move forward,
    /// so older statements may be forgotten, and the order of arrival does not matter.
    /// </summary>
    public Fact? InForce(FactKind kind, string subject) => facts.About(kind, subject)
        .Where(fact => everHeardOf.Lack(fact.Value) is null)
        .MaxBy(fact => (fact.Stamp.Time, fact.Stamp.Arrival));

    /// <summary>The office or level of a profile or engagement that the settings lack, in words.</summary>
    public string? Lack(Fact fact) => current.Lack(fact.Value);

    /// <summary>A newer profile or a newer word on the departure overrides an import that lacked the auditor.</summary>
    public DateOnly? MissingSince(string auditorId, Fact profile) =>
        facts.Find(FactKind.Missing, auditorId) is { } missing
        && profile.Stamp.IsBefore(missing.Stamp)
        && !missing.Stamp.IsBefore(facts.Find(FactKind.Departure, auditorId)?.Stamp)
            ? (DateOnly?)missing.Value
            : null;

    private Auditor? AuditorOf(string id, string? onlyEntry)
    {
        if (InForce(FactKind.Profile, id) is not { Value: Auditor profile } fact || Lack(fact) is not null)
        {
            return null;
        }

        var lastDay = Departure(id) is { } departure && !(profile.FirstDay > departure) ? departure : (DateOnly?)null;
        if (MissingSince(id, fact) is { } missing)
        {
            // Someone who never worked has no past to keep.
            if (profile.Mock || profile.FirstDay > missing)
            {
                return null;
            }

            lastDay = lastDay < missing ? lastDay : missing;
        }

        var entries = onlyEntry is null ? facts.About(FactKind.Availability, id) : facts.Find(FactKind.Availability, id, onlyEntry) is { } only ? [only] : [];
        return profile with
        {
            LastDay = lastDay,
            Availability = [.. entries.Select(entry => entry.Value).OfType<AvailabilityEntry>().OrderBy(entry => entry.Id, StringComparer.Ordinal)],
        };
    }

    /// <summary>An import that lacks a known auditor confirms their departure. It withdraws that of someone not known until later.</summary>
    private DateOnly? Departure(string auditorId)
    {
        var departure = facts.Find(FactKind.Departure, auditorId);
        var withdrawn = facts.Find(FactKind.Import)?.Stamp is { } import
            && departure?.Stamp.IsBefore(import) == true
            && import.IsBefore(facts.Find(FactKind.AuditorHeardOf, auditorId)?.Stamp);
        return withdrawn ? null : (DateOnly?)departure?.Value;
    }

    private Engagement? EngagementOf(string id)
    {
        if (InForce(FactKind.Engagement, id) is not { Value: Engagement engagement } fact || Lack(fact) is not null)
        {
            return null;
        }

        return engagement with
        {
            Tasks = [.. engagement.Tasks.Select(task => facts.Find(FactKind.Pin, id, task.Id)?.Value is Pin pin
                ? task with { RequiredAuditor = pin.AuditorId ?? task.RequiredAuditor, RequiredStart = pin.Start ?? task.RequiredStart }
                : task)],
        };
    }

    private sealed record Names(HashSet<string> Offices, HashSet<string> Levels)
    {
        public string? Lack(object? value) => value switch
        {
            Auditor auditor => Offices.Contains(auditor.Office) ? LackOfLevel(auditor.Level) : $"the office '{auditor.Office}'",
            Engagement engagement => engagement.Tasks.Select(task => LackOfLevel(task.Level)).FirstOrDefault(lack => lack is not null),
            _ => null,
        };

        private string? LackOfLevel(string level) => Levels.Contains(level) ? null : $"the level '{level}'";
    }
}
