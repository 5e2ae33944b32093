using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;
using static System.FormattableString;

namespace Rescheduling.Domain.Advice;

/// <param name="FirstDay">The latest day on which the person can join and still do all of <paramref name="Covers"/>.</param>
internal sealed record SuggestedHire(string AuditType, string Level, string Office, DateOnly FirstDay, IReadOnlyList<CoveredTask> Covers);

internal sealed record CoveredTask(string EngagementId, string TaskId, DateOnly Start, DateOnly End, double Hours);

internal sealed record TaskBeyondHiring(string EngagementId, string TaskId, string Detail);

/// <summary>
/// Full-time hires that would cover a plan's unstaffed tasks without moving other work. Each round takes the level and
/// office that covers the most tasks, so the hires are enough, though not proven to be the fewest.
/// </summary>
internal sealed record HiringAdvice(IReadOnlyList<SuggestedHire> Hires, IReadOnlyList<TaskBeyondHiring> BeyondHiring)
{
    public static HiringAdvice For(Firm firm, DateOnly today, Schedule schedule)
    {
        var unstaffed = schedule.Unstaffed.Select(TaskKey.Of).ToHashSet();
        if (unstaffed.Count == 0)
        {
            return new HiringAdvice([], []);
        }

        var profiles = Profiles(firm);
        var problem = new PlanningProblem(firm with { Auditors = [.. firm.Auditors, .. profiles] }, today, schedule.Assignments);
        var recruits = profiles.ConvertAll(profile => problem.FindAuditor(profile.Id)!);
        var left = problem.OpenTasks.Where(task => unstaffed.Contains(task.Key)).OrderBy(task => HardPreferences.StartDays(task).To).ThenBy(task => task.RemainingMinutes).ToList();
        var hires = new List<SuggestedHire>();
        while (BestHire(problem, recruits, left) is ({ } recruit, { Count: > 0 } work))
        {
            left.RemoveAll(task => work.Exists(item => item.Task == task.Key));
            List<CoveredTask> covers = [.. AsLateAsPossible(problem, recruit, work).Select(item =>
                new CoveredTask(item.Task.EngagementId, item.Task.TaskId, item.Start, item.End, Minutes.ToHours(item.LengthInMinutes)))];
            hires.Add(new SuggestedHire(recruit.Auditor.AuditType, recruit.Auditor.Level, recruit.Office.Id, covers[0].Start, covers));
        }

        return new HiringAdvice(
            [.. hires.OrderBy(hire => hire.FirstDay)],
            left.ConvertAll(task => new TaskBeyondHiring(task.Key.EngagementId, task.Key.TaskId, WhyNoHireHelps(problem, task))));
    }

    /// <summary>One imagined full-timer for each level, office and audit type. No event can carry their ids, which hold a NUL.</summary>
    private static List<Auditor> Profiles(Firm firm) => [.. (
        from partition in firm.Engagements.Select(PartitionKey.Of).Distinct()
        from office in firm.Offices
        where office.Region == partition.Region
        from level in firm.Levels
        select (partition.AuditType, Office: office.Id, Level: level))
        .Select((profile, index) => new Auditor { Id = Invariant($"\0{index}"), AuditType = profile.AuditType, Office = profile.Office, Level = profile.Level, Mock = true })];

    private static (StaffMember? Recruit, List<Work>? Work) BestHire(PlanningProblem problem, List<StaffMember> recruits, List<PlanningTask> tasks) => recruits
        .Select(recruit => (Recruit: recruit, Work: Pack(problem, recruit, tasks)))
        .OrderByDescending(hire => hire.Work.Count)
        .ThenBy(hire => hire.Work.Sum(work => PlanCost.OfPairing(problem, hire.Recruit, problem.FindTask(work.Task)!)))
        .FirstOrDefault();

    private static List<Work> Pack(PlanningProblem problem, StaffMember recruit, List<PlanningTask> byDeadline)
    {
        var packed = new List<Work>();
        foreach (var task in byDeadline)
        {
            if (Eligibility.Candidates(problem, recruit, task).FirstOrDefault(work => !packed.Exists(other => other.Days.Overlaps(work.Days))) is { } free)
            {
                packed.Add(free);
            }
        }

        return packed;
    }

    private static Stack<Work> AsLateAsPossible(PlanningProblem problem, StaffMember recruit, List<Work> packed)
    {
        var later = new Stack<Work>();
        foreach (var work in packed.OrderByDescending(work => work.Start))
        {
            var nextStart = later.TryPeek(out var next) ? next.Start : DateOnly.MaxValue;
            later.Push(Eligibility.Candidates(problem, recruit, problem.FindTask(work.Task)!).Last(candidate => candidate.End < nextStart));
        }

        return later;
    }

    private static string WhyNoHireHelps(PlanningProblem problem, PlanningTask task) => task switch
    {
        _ when task.Window.To < problem.Today => Invariant($"Its phase ended on {task.Window.To:d MMM yyyy}. Extend the phase or drop the task."),
        { RequiredAuditor: { } required } => $"Only {problem.FindAuditor(required)?.Name ?? required} may do it. Unpin it or require someone else.",
        _ when problem.Firm.Offices.All(office => office.Region != task.Partition.Region) => $"The firm has no office in {task.Partition.Region}.",
        _ when HardPreferences.RequiredStart(task) is { } start => Invariant($"A full-time auditor could not start it on {start:d MMM yyyy} and finish in its phase. Change or unpin the start."),
        _ => Invariant($"Its {Minutes.ToHours(task.RemainingMinutes):0.##} hours do not fit what is left of its phase, even full time. Split the task or extend the phase."),
    };
}
