using Rescheduling.Contracts;
using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Rules;

/// <summary>A shortage never fails a plan: it hires mock auditors, or leaves tasks unstaffed with a reason.</summary>
internal static class StaffScarcity
{
    // Counting on would ask a whole large partition about each of its unstaffed tasks.
    private const int MostCounted = 50;

    public static long HireCost(Policy policy, StaffMember auditor) => auditor.Auditor.Mock ? auditor.Auditor.HireCost ?? policy.Hire : 0;

    public static IReadOnlyList<string> Hires(PlanningProblem problem, IEnumerable<Work> planned) =>
        [.. planned.Select(work => work.AuditorId).Distinct().Where(id => problem.FindAuditor(id) is { Auditor.Mock: true }).Order(StringComparer.Ordinal)];

    /// <summary>A task costs once more for each that waits on it, so that a review is given up before the work that it reviews.</summary>
    public static long UnstaffedCost(Policy policy, PlanningTask task)
    {
        long each = task.Engagement.UnstaffedCost ?? policy.Unstaffed;
        long hoursLeft = (task.RemainingMinutes + 59) / 60;
        return (each * (1 + task.WaitingTasks)) + (policy.UnstaffedPerHour * hoursLeft);
    }

    public static UnstaffedTask Explain(PlanningProblem problem, PlanningTask task, PlannedWorkOf planned)
    {
        var (staff, cases) = (problem.GroupsOf(task.Partition), new LinkCases(problem, task, planned));
        IEnumerable<StaffMember> Able(bool mocks) => staff.Allowed(task, mocks).TakeWhile(_ => !cases.AreSettled).Where(cases.AllowAnyOf);
        if (staff.MightFit(task))
        {
            var people = Able(mocks: false).Take(MostCounted + 1).ToList();
            var hireCould = Able(mocks: true).Any();
            if (people.Count > 0 || hireCould)
            {
                return Unstaffed(task, UnstaffedReason.NoCapacity, WhoCould(people, hireCould));
            }
        }

        var inTheWay = Links.InTheWay(task, cases.Seen, planned);
        if (inTheWay.Count > 0)
        {
            var linkedTo = Links.OtherTasks(task, inTheWay);
            return Unstaffed(task, UnstaffedReason.DoesNotFit, WhichLinks(task, inTheWay, planned)) with { LinkedTo = linkedTo };
        }

        var (reason, detail) = WhyNobodyCould(problem, task, staff);
        return Unstaffed(task, reason, detail);
    }

    private static UnstaffedTask Unstaffed(PlanningTask task, UnstaffedReason reason, string detail) =>
        new() { EngagementId = task.Key.EngagementId, TaskId = task.Key.TaskId, Reason = reason, Detail = detail };

    private static string WhichLinks(PlanningTask task, IReadOnlyList<Link> inTheWay, PlannedWorkOf planned)
    {
        var demands = LinkWording.List(inTheWay, link =>
        {
            var other = link.OppositeOf(task);
            return LinkWording.Demand(link, other, planned(other.Key));
        });
        return $"Nobody can do it within its links: {demands}.";
    }

    private static (UnstaffedReason Reason, string Detail) WhyNobodyCould(PlanningProblem problem, PlanningTask task, StaffGroups staff)
    {
        if (task.RequiredAuditor is { } required)
        {
            return (UnstaffedReason.RequiredAuditorUnavailable, WhyNotRequired(problem, task, required));
        }

        return staff.Allowed(task, mocks: false).Any() || staff.Allowed(task, mocks: true).Any()
            ? (UnstaffedReason.DoesNotFit, $"Nobody who may do it has {HoursNeeded(problem, task)}.")
            : (UnstaffedReason.NoEligibleAuditor, WhyNobodyMay(task));
    }

    private static string WhyNobodyMay(PlanningTask task) => task.Skills.Length == 0
        ? $"Nobody in {task.Partition.TeamName()} may do this {task.Task.Level} task, given levels, travel limits and exclusions."
        : $"Nobody in {task.Partition.TeamName()} has {RequiredSkills.InWords(task.Skills)} and may do this {task.Task.Level} task, "
            + "given levels, travel limits and exclusions.";

    // This does not ask who is free, so it must not say that nobody is: the cost or the solver's time may be the cause.
    private static string WhoCould(List<StaffMember> people, bool hireCould)
    {
        var orHire = hireCould ? ", and so could a possible hire" : "";
        var who = people.Count switch
        {
            0 => "Only a possible hire could do it",
            1 => $"{people[0].Name} could do it{orHire}",
            > MostCounted => $"Over {MostCounted} auditors could do it{orHire}",
            _ => $"{people.Count} auditors could do it{orHire}",
        };
        return $"{who}, but the plan found no place for it that is worth its cost.";
    }

    private static string WhyNotRequired(PlanningProblem problem, PlanningTask task, string required)
    {
        var auditor = problem.FindAuditor(required);
        if (auditor?.StandingFor(task) is null)
        {
            return $"It requires {auditor?.Name ?? required}, who is not an auditor of {task.Partition.TeamName()}.";
        }

        var inPartition = auditor.IsIn(task.Partition, task.Window) ? "" : $" while in {task.Partition.TeamName()}";
        return Eligibility.BarOf(problem, auditor, task) switch
        {
            Bar.Excluded => $"It requires {auditor.Name}, who is excluded from it.",
            Bar.Skills => $"It requires {auditor.Name}, who lacks {RequiredSkills.InWords(RequiredSkills.Missing(auditor, task))}.",
            _ => $"It requires {auditor.Name}, who does not have {HoursNeeded(problem, task)}{inPartition}.",
        };
    }

    private static string HoursNeeded(PlanningProblem problem, PlanningTask task)
    {
        var (hours, days) = (Wording.Hours(task.RemainingMinutes), task.Window.OnOrAfter(problem.Today));
        return HardPreferences.RequiredStart(task) switch
        {
            _ when days.IsEmpty => $"any time left for it: its phase ended on {Wording.Day(days.To)}",
            { } start => $"{hours} from the required start on {Wording.Day(start)} to {Wording.Day(days.To)}",
            null => $"{hours} between {Wording.Day(days.From)} and {Wording.Day(days.To)}",
        };
    }
}
