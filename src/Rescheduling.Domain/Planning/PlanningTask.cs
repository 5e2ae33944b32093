using Rescheduling.Contracts;
using Rescheduling.Domain.Rules;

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
        Skills = RequiredSkills.Of(engagement, task);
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

    /// <summary>Its own and its engagement's, in order.</summary>
    public string[] Skills { get; }

    /// <summary>Distances by office index, shared by the engagement's tasks; negative until measured.</summary>
    public int[] KmFromOffice { get; }

    public HashSet<string>? Excluded { get; }

    public string? RequiredAuditor => string.IsNullOrEmpty(Task.RequiredAuditor) ? null : Task.RequiredAuditor;

    /// <summary>Its hours, or those that follow from its progress.</summary>
    public int TotalMinutes { get; set; }

    /// <summary>Its progress, once the day of the report has come.</summary>
    public TaskProgress? Report { get; set; }

    /// <summary>The last past day that its running work keeps, whatever the phase and hours now are.</summary>
    public DateOnly? RecordedThrough { get; set; }

    /// <summary>The finished assignments that late news has taken hours from, as they were booked.</summary>
    public IReadOnlyList<Work> Recounted { get; set; } = [];

    /// <summary>The finished assignments that have got hours back under its report, as they now are.</summary>
    public IReadOnlyList<Work> Regained { get; set; } = [];

    /// <summary>What settled work leaves to plan.</summary>
    public int RemainingMinutes { get; set; }

    public bool IsOpen => RemainingMinutes > 0;

    /// <summary>The previous assignment that is planned anew, from which changes are measured.</summary>
    public Work? Before { get; set; }

    /// <summary>Its finished and running work.</summary>
    public List<Work> Settled { get; } = [];

    /// <summary>From the first to the last day of its settled work, if it has any.</summary>
    public DateRange? SettledDays =>
        Settled.Count == 0 ? null : Settled.Select(work => work.Days).Aggregate((all, days) => all.Including(days));

    /// <summary>The links that it carries, and those that name it.</summary>
    public List<Link> Links { get; } = [];

    /// <summary>How many tasks come after or during it, directly or through others.</summary>
    public int WaitingTasks { get; set; }

    public bool HasSettledWorkOf(string auditorId) => Settled.Count > 0 && Settled.Exists(work => work.AuditorId == auditorId);
}
