using Rescheduling.Contracts;

namespace Rescheduling.Domain.Planning;

/// <summary>A task with its references resolved, and what the previous schedule leaves of it.</summary>
internal sealed class PlanningTask
{
    public PlanningTask(Engagement engagement, AuditTask task, Phase phase, int levelIndex, int[] kmFromOffice)
    {
        Engagement = engagement;
        Task = task;
        Key = new TaskKey(engagement.Id, task.Id);
        Path = Key.ToString();
        Partition = PartitionKey.Of(engagement);
        Window = new DateRange(phase.From, phase.To);
        LevelIndex = levelIndex;
        KmFromOffice = kmFromOffice;
        TotalMinutes = RemainingMinutes = Minutes.FromHours(task.Hours);
        Excluded = engagement.ExcludedAuditors.Count + task.ExcludedAuditors.Count == 0
            ? null
            : [.. engagement.ExcludedAuditors, .. task.ExcludedAuditors];
    }

    public TaskKey Key { get; }

    /// <summary>The task as a preference names it.</summary>
    public string Path { get; }

    public Engagement Engagement { get; }

    public AuditTask Task { get; }

    public string ClientName => string.IsNullOrWhiteSpace(Engagement.Client) ? Engagement.Id : Engagement.Client;

    public PartitionKey Partition { get; }

    public DateRange Window { get; }

    public int LevelIndex { get; }

    /// <summary>Distances by office index, shared by the engagement's tasks; negative until measured.</summary>
    public int[] KmFromOffice { get; }

    public HashSet<string>? Excluded { get; }

    public string? RequiredAuditor => string.IsNullOrEmpty(Task.RequiredAuditor) ? null : Task.RequiredAuditor;

    public int TotalMinutes { get; }

    /// <summary>What settled work leaves to plan.</summary>
    public int RemainingMinutes { get; set; }

    public bool IsOpen => RemainingMinutes > 0;

    /// <summary>The previous assignment that is planned anew, from which changes are measured.</summary>
    public Work? Before { get; set; }
}
