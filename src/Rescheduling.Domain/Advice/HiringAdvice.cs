using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;
using static System.FormattableString;

namespace Rescheduling.Domain.Advice;

/// <param name="FirstDay">The latest day on which the person can join and still do all of <paramref name="Covers"/>.</param>
internal sealed record SuggestedHire(string AuditType, string Level, string Office, DateOnly FirstDay, IReadOnlyList<CoveredTask> Covers)
{
    /// <summary>What those tasks ask for.</summary>
    public IReadOnlyList<string> Skills { get; init; } = [];
}

internal sealed record CoveredTask(string EngagementId, string TaskId, DateOnly Start, DateOnly End, double Hours);

internal sealed record TaskBeyondHiring(string EngagementId, string TaskId, string Detail);

/// <summary>
/// Full-time hires that would cover a plan's unstaffed tasks within their links and without moving other work. Each round
/// takes the level and office that covers the most tasks, so the hires are enough, though not proven to be the fewest.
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

        string[] skills = [.. firm.Engagements.SelectMany(RequiredSkills.AskedBy).Distinct()];
        var profiles = Profiles(firm).ConvertAll(profile => profile with { Skills = skills });
        var problem = new PlanningProblem(firm with { Auditors = [.. firm.Auditors, .. profiles] }, today, schedule.Assignments);
        var recruits = profiles.ConvertAll(profile => problem.FindAuditor(profile.Id)!);
        var hired = new HiredWork(problem, recruits, problem.OpenTasks.Where(task => unstaffed.Contains(task.Key)));
        hired.CoverAll();
        var beyondHiring = hired.Left.ConvertAll(task =>
            new TaskBeyondHiring(task.Key.EngagementId, task.Key.TaskId, WhyNoHireHelps(problem, task, hired)));
        hired.AsLateAsPossible();
        return new HiringAdvice([.. hired.Hires.Select(hire => Suggestion(problem, hire)).OrderBy(hire => hire.FirstDay)], beyondHiring);
    }

    private static SuggestedHire Suggestion(PlanningProblem problem, ImaginedHire hire)
    {
        List<CoveredTask> covers = [.. hire.Work.OrderBy(item => item.Start).Select(item =>
            new CoveredTask(item.Task.EngagementId, item.Task.TaskId, item.Start, item.End, Minutes.ToHours(item.LengthInMinutes)))];
        var profile = hire.Profile.Auditor;
        var skills = hire.Work.SelectMany(work => problem.FindTask(work.Task)!.Skills).Distinct().Order(StringComparer.Ordinal);
        return new SuggestedHire(profile.AuditType, profile.Level, profile.Office, covers[0].Start, covers) { Skills = [.. skills] };
    }

    /// <summary>One imagined full-timer for each level, office and audit type. No event can carry their ids, which hold a NUL.</summary>
    private static List<Auditor> Profiles(Firm firm) => [.. (
        from partition in firm.Engagements.Select(PartitionKey.Of).Distinct()
        from office in firm.Offices
        where office.Region == partition.Region
        from level in firm.Levels
        select (partition.AuditType, Office: office.Id, Level: level))
        .Select((profile, index) => new Auditor { Id = Invariant($"\0{index}"), AuditType = profile.AuditType, Office = profile.Office, Level = profile.Level, Mock = true })];

    private static string WhyNoHireHelps(PlanningProblem problem, PlanningTask task, HiredWork hired) => task switch
    {
        _ when hired.LinksAgainst(task) is [_, ..] links => hired.FitsAlone(task)
            ? $"Its links leave it no days once hires do the linked tasks: {LinkWording.List(links, LinkWording.Demand)}."
            : $"Its links would keep a new hire off it: {LinkWording.List(links, LinkWording.Demand)}.",
        _ when task.Window.To < problem.Today => Invariant($"Its phase ended on {task.Window.To:d MMM yyyy}."),
        { RequiredAuditor: { } required } => $"Only {problem.FindAuditor(required)?.Name ?? required} may do it. Unpin it or require someone else.",
        _ when problem.Firm.Offices.All(office => office.Region != task.Partition.Region) => $"The firm has no office in {task.Partition.Region}.",
        _ when HardPreferences.RequiredStart(task) is { } start => Invariant($"A full-time auditor could not start it on {start:d MMM yyyy} and finish in its phase. Change or unpin the start."),
        _ => Invariant($"Its {Minutes.ToHours(task.RemainingMinutes):0.##} hours do not fit what is left of its phase, even full time. ")
            + "Splitting it may help.",
    };
}
