using Rescheduling.Contracts;
using static System.FormattableString;

namespace Rescheduling.Domain.Planning;

/// <summary>
/// Makes an earlier version the previous schedule, task by task. The solver then keeps those bookings wherever they are still legal.
/// </summary>
internal sealed class Restoration
{
    private readonly int number;
    private readonly ILookup<TaskKey, Work> then;
    private readonly ILookup<TaskKey, Work>? through;
    private readonly List<Work> newest;
    private readonly IReadOnlyList<ScheduleChanged> versions;

    private Restoration(ReplanScope request, IEnumerable<Work> newest, IReadOnlyList<ScheduleChanged> versions)
    {
        (number, this.newest, this.versions) = (request.FromVersion!.Value, [.. newest], versions);
        then = WorkOf(number);
        through = request.ThroughVersion is { } last ? WorkOf(last) : null;
    }

    /// <summary>All that it may bring back.</summary>
    public IEnumerable<Work> Bookings => then.SelectMany(rows => rows);

    /// <summary>Those that a partition's requests ask for, in their order.</summary>
    /// <param name="requests">None of them names a version that the partition lacks.</param>
    /// <param name="newest">The work of the partition's newest version.</param>
    /// <param name="versions">From the earliest that is asked for to the newest.</param>
    public static List<Restoration> AllOf(
        IEnumerable<ReplanScope> requests, IEnumerable<Work> newest, IReadOnlyList<ScheduleChanged> versions) =>
        [.. requests.Where(request => request.FromVersion is not null).Select(request => new Restoration(request, newest, versions))];

    /// <summary>The warning for a request that names a version which its partition does not have. Null for any other.</summary>
    /// <param name="request">It has no effect if it gets the warning.</param>
    /// <param name="newest">The newest version of each partition that has one.</param>
    public static string? WarningFor(ReplanScope request, IReadOnlyDictionary<PartitionKey, int> newest)
    {
        if ((request.ThroughVersion ?? request.FromVersion) is not { } asked)
        {
            return null;
        }

        var partition = new PartitionKey(request.AuditType!, request.Region!);
        return newest.GetValueOrDefault(partition) switch
        {
            0 => $"Nothing was restored, because {partition} has no plan. Check the audit type and the region.",
            var last when last < asked =>
                Invariant($"Nothing was restored, because {partition} has no version {asked}. Its newest is {last}."),
            _ => null,
        };
    }

    /// <summary>Whether changes are free after these requests, in their order. A restore overrules an earlier plan from scratch.</summary>
    public static bool LeavesChangesFree(IEnumerable<ReplanScope> requests) =>
        requests.LastOrDefault(request => request.FromScratch || request.FromVersion is not null) is { FromScratch: true };

    /// <param name="previous">The previous schedule as it would otherwise be.</param>
    /// <param name="firm">With the auditors of both.</param>
    /// <param name="today">The day of the solve.</param>
    /// <param name="isHeld">Whether the partition's newest version is not released.</param>
    public List<Work> ApplyTo(List<Work> previous, Firm firm, DateOnly today, bool isHeld)
    {
        var current = previous.ToLookup(work => work.Task);
        var auditors = firm.Auditors.Select(auditor => auditor.Id).ToHashSet();

        // No work can have begun since a version that still stood today. While versions are held, one of yesterday may never have begun.
        var stoodToday = versions.Any(version => version.Version == (isHeld ? number : number + 1) && version.Today == today);
        IEnumerable<Work> Begun(IEnumerable<Work> rows) => rows.Where(work => work.Start < today);
        bool HasItsPast(TaskKey task) => Same(Begun(then[task]), Begun(current[task]))
            || (stoodToday && then.Contains(task) && Begun(then[task]).All(work => auditors.Contains(work.AuditorId)));

        var tasks = firm.Engagements.SelectMany(TaskTerms.Of).Select(task => task.Key);
        var restored = tasks.Where(task => IsAskedFor(task, current[task]) && HasItsPast(task)).ToHashSet();
        return [.. Work.InOrder(previous.Where(work => !restored.Contains(work.Task)).Concat(restored.SelectMany(task => then[task])))];
    }

    private static bool Same(IEnumerable<Work> first, IEnumerable<Work> second) => first.ToHashSet().SetEquals(second);

    private static HashSet<(string, DateOnly)> Places(IEnumerable<Work> rows) => [.. rows.Select(work => (work.AuditorId, work.Start))];

    /// <summary>To take back a run of versions is to restore what they changed, unless something else has changed it again.</summary>
    private bool IsAskedFor(TaskKey task, IEnumerable<Work> current) =>
        through is null || (!Same(then[task], through[task]) && Places(through[task]).SetEquals(Places(current)));

    private ILookup<TaskKey, Work> WorkOf(int wanted)
    {
        var since = versions.Where(version => version.Version > wanted).SelectMany(version => version.Changes).ToList();
        return Schedules.Without(newest.Concat(Work.RemovedBy(since)), Work.AddedBy(since)).ToLookup(work => work.Task);
    }
}
