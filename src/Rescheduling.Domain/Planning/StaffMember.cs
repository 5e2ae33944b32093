using Rescheduling.Contracts;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Planning;

/// <summary>An auditor with their references resolved.</summary>
internal sealed class StaffMember(Auditor auditor, Office office, int officeIndex, int levelIndex, AuditorAvailability calendar)
{
    public Auditor Auditor { get; } = auditor;

    public string Id => Auditor.Id;

    public string Name => string.IsNullOrWhiteSpace(Auditor.Name) ? Auditor.Id : Auditor.Name;

    public Office Office { get; } = office;

    public int OfficeIndex { get; } = officeIndex;

    public int LevelIndex { get; } = levelIndex;

    public PartitionKey Partition { get; } = PartitionKey.Of(auditor, office);

    public AuditorAvailability Calendar { get; } = calendar;

    public IReadOnlySet<string> FamiliarWith { get; } = auditor.FamiliarWith.ToHashSet();

    /// <summary>The first day, today or later, after all of the auditor's settled work.</summary>
    public DateOnly FreeFrom { get; set; }

    /// <summary>The ids of the engagements on which the auditor has settled work.</summary>
    public HashSet<string> WarmedUpOn { get; } = [];
}
