using System.Collections.Concurrent;
using Rescheduling.Contracts;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Planning;

/// <summary>
/// A valid firm on a given day, with what a previous schedule has settled. To plan one partition, pass a firm with that
/// partition's engagements and auditors, and any other auditor whom its previous assignments name.
/// </summary>
internal sealed class PlanningProblem
{
    private readonly Dictionary<string, StaffMember> staffById;
    private readonly Dictionary<TaskKey, PlanningTask> tasksByKey;
    private readonly ILookup<PartitionKey, StaffMember> staffByPartition;
    private readonly ConcurrentDictionary<PartitionKey, StaffGroups> groupsByPartition = new();
    private readonly Lazy<HashSet<Work>> previousWork;
    private readonly StaffResolver resolver;

    /// <param name="firm">The firm, or the part of it that is planned.</param>
    /// <param name="today">No planned work starts before it.</param>
    /// <param name="previous">The previous schedule.</param>
    /// <param name="fromScratch">Whether changes are free.</param>
    /// <param name="heldElsewhere">What other partitions have yet to give up of these auditors' days.</param>
    public PlanningProblem(
        Firm firm, DateOnly today, IEnumerable<Assignment>? previous = null, bool fromScratch = false,
        IEnumerable<Work>? heldElsewhere = null)
    {
        Firm = firm;
        Today = today;
        FromScratch = fromScratch;
        Policy = firm.Policy ?? new Policy();
        var levels = firm.Levels.Index().ToDictionary(level => level.Item, level => level.Index);
        Substitutions = new LevelSubstitution(levels, firm.Substitutions, Policy);
        Tasks = [.. firm.Engagements.SelectMany(engagement => TasksOf(engagement, levels))];
        Horizon = new DateRange(today, Tasks.Select(task => task.Window.To).Append(today).Max());
        resolver = new StaffResolver(firm, levels, Horizon);
        var held = (heldElsewhere ?? []).ToLookup(work => work.AuditorId, work => work.Days.OnOrAfter(today));
        DaySet HeldDaysOf(Auditor auditor) => held.Contains(auditor.Id) ? DaySet.Of(held[auditor.Id]) : DaySet.None;
        Staff = [.. firm.Auditors.Select(auditor => resolver.Resolve(auditor, HeldDaysOf(auditor)))];
        staffById = Staff.ToDictionary(member => member.Id);
        tasksByKey = Tasks.ToDictionary(task => task.Key);
        staffByPartition = ByPartition(since: Tasks.Select(task => task.Window.From).Append(today).Min());
        List<Work> rows = [.. (previous ?? []).Select(Work.Of)];
        previousWork = new(() => [.. rows]);
        Settled = Settling.CarryOver(this, rows);
        OpenTasks = [.. Tasks.Where(task => task.IsOpen)];
        Workload.Resolve(this);
    }

    public Firm Firm { get; }

    public DateOnly Today { get; }

    /// <summary>Changes cost nothing; settled work still stays.</summary>
    public bool FromScratch { get; }

    /// <summary>The previous schedule is an earlier version, wholly or in part.</summary>
    public bool IsRestoring { get; init; }

    public Policy Policy { get; }

    public LevelSubstitution Substitutions { get; }

    /// <summary>From today to the end of the last phase.</summary>
    public DateRange Horizon { get; }

    public IReadOnlyList<StaffMember> Staff { get; }

    public IReadOnlyList<PlanningTask> Tasks { get; }

    /// <summary>The tasks with hours left to plan.</summary>
    public IReadOnlyList<PlanningTask> OpenTasks { get; }

    /// <summary>Finished and running work: it costs nothing, and blocks its auditor until it ends.</summary>
    public IReadOnlyList<Work> Settled { get; }

    /// <summary>The previous schedule, as it was given.</summary>
    public IReadOnlySet<Work> Previous => previousWork.Value;

    public StaffMember? FindAuditor(string id) => staffById.GetValueOrDefault(id);

    public PlanningTask? FindTask(TaskKey key) => tasksByKey.GetValueOrDefault(key);

    /// <summary>An auditor as they would be with another profile or other postings. They have no settled work.</summary>
    public StaffMember Imagine(Auditor auditor) => resolver.Resolve(auditor, DaySet.None);

    /// <summary>Those who are in it on some day since the first phase began, or will be, or have a target there.</summary>
    public IEnumerable<StaffMember> StaffOf(PartitionKey partition) => staffByPartition[partition];

    public StaffGroups GroupsOf(PartitionKey partition) => groupsByPartition.GetOrAdd(partition, key => new StaffGroups(this, key));

    private List<PlanningTask> TasksOf(Engagement engagement, Dictionary<string, int> levels)
    {
        var phases = engagement.Phases.ToDictionary(phase => phase.Id);
        var kmFromOffice = new int[Firm.Offices.Count];
        Array.Fill(kmFromOffice, -1);
        var tasks = engagement.Tasks
            .Select(task => new PlanningTask(engagement, task, phases[task.Phase], levels[task.Level], kmFromOffice))
            .ToList();
        Links.Resolve(tasks);
        return tasks;
    }

    private ILookup<PartitionKey, StaffMember> ByPartition(DateOnly since) => Staff
        .SelectMany(member => PartitionsOf(member, since), (member, partition) => (Member: member, Partition: partition))
        .ToLookup(item => item.Partition, item => item.Member);

    private IEnumerable<PartitionKey> PartitionsOf(StaffMember member, DateOnly since)
    {
        var ofTargets = member.Auditor.Workload.Where(target => target.To >= Today).Select(target => member.On(target.From));
        return member.Standings.Where(standing => standing.Days.To >= since).Concat(ofTargets)
            .Select(standing => standing.Partition).Distinct();
    }
}
