using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Changes;

/// <summary>
/// Accounts for the changes that no rule forced. One is a knock-on change if its old days went to forced or new work, or to
/// another knock-on change. The others form groups that took each other's days. Each group could be undone on its own,
/// and the cost of undoing it says what it gains.
/// </summary>
internal sealed class Rearrangement
{
    private readonly PlanningProblem problem;
    private readonly Dictionary<TaskKey, Work> givenUp;
    private readonly Dictionary<TaskKey, Work> plannedByTask;
    private readonly ILookup<string, Work> plannedByAuditor;
    private readonly ILookup<TaskKey, Work> takers;
    private readonly ILookup<TaskKey, TaskKey> displaced;
    private readonly Dictionary<TaskKey, Work> roomFor = [];
    private readonly Dictionary<TaskKey, ScheduleCost> savings = [];

    /// <param name="problem">The problem that was solved.</param>
    /// <param name="planned">The new plan without settled work.</param>
    /// <param name="givenUp">By task, announced work that is still legal and that the new plan drops.</param>
    public Rearrangement(PlanningProblem problem, List<Work> planned, Dictionary<TaskKey, Work> givenUp)
    {
        this.problem = problem;
        this.givenUp = givenUp;
        plannedByTask = planned.DistinctBy(work => work.Task).ToDictionary(work => work.Task);
        plannedByAuditor = planned.ToLookup(work => work.AuditorId);
        var clashes = givenUp.Values
            .SelectMany(old => plannedByAuditor[old.AuditorId].Where(work => work.Task != old.Task && work.Days.Overlaps(old.Days)), (old, taker) => (old.Task, Taker: taker))
            .ToList();
        takers = clashes.ToLookup(clash => clash.Task, clash => clash.Taker);
        displaced = clashes.ToLookup(clash => clash.Taker.Task, clash => clash.Task);
        FollowKnockOns(planned.Where(work => !givenUp.ContainsKey(work.Task)));
    }

    /// <summary>The work that a knock-on change makes room for; null for any other change.</summary>
    public Work? RoomFor(TaskKey task) => roomFor.GetValueOrDefault(task);

    /// <summary>What undoing the task's group would add to the cost, by part. Not for knock-on changes.</summary>
    public ScheduleCost Saving(TaskKey task)
    {
        if (!savings.TryGetValue(task, out var saving))
        {
            var group = GroupOf(task);
            var (undone, chosen) = (CostOf(group, givenUp), CostOf(group, plannedByTask));
            saving = CostParts.From(part => part.Of(undone) - part.Of(chosen));
            foreach (var member in group)
            {
                savings[member] = saving;
            }
        }

        return saving;
    }

    private void FollowKnockOns(IEnumerable<Work> necessary)
    {
        var queue = new Queue<Work>(necessary);
        while (queue.TryDequeue(out var taker))
        {
            foreach (var task in displaced[taker.Task])
            {
                if (roomFor.TryAdd(task, taker) && plannedByTask.TryGetValue(task, out var moved))
                {
                    queue.Enqueue(moved);
                }
            }
        }
    }

    private HashSet<TaskKey> GroupOf(TaskKey first)
    {
        HashSet<TaskKey> group = [first];
        var queue = new Queue<TaskKey>(group);
        while (queue.TryDequeue(out var task))
        {
            foreach (var next in takers[task].Select(work => work.Task).Concat(displaced[task]))
            {
                if (!roomFor.ContainsKey(next) && group.Add(next))
                {
                    queue.Enqueue(next);
                }
            }
        }

        return group;
    }

    /// <summary>What the group's tasks add to the rest of the new plan when they are placed as given.</summary>
    private ScheduleCost CostOf(HashSet<TaskKey> group, Dictionary<TaskKey, Work> placement)
    {
        var placed = group.Where(placement.ContainsKey).Select(task => placement[task]).ToList();
        var ownCosts = group.Select(key => problem.FindTask(key)!).Select(task => placement.TryGetValue(task.Key, out var work)
            ? PlanCost.OfAssignment(problem, problem.FindAuditor(work.AuditorId)!, task, work.Start)
            : PlanCost.OfUnstaffed(problem, task));
        var sharedCosts = placed.GroupBy(work => work.AuditorId, work => work.Task.EngagementId).Select(engagements =>
        {
            var auditor = problem.FindAuditor(engagements.Key)!;
            var others = plannedByAuditor[auditor.Id].Where(work => !group.Contains(work.Task)).Select(work => work.Task.EngagementId).ToList();
            return new ScheduleCost
            {
                Hire = others.Count == 0 ? StaffScarcity.HireCost(problem.Policy, auditor) : 0,
                WarmUp = engagements.Except(others).Sum(engagementId => WarmUp.Cost(problem.Policy, auditor, engagementId)),
            };
        });
        return PlanCost.Sum(ownCosts.Concat(sharedCosts));
    }
}
