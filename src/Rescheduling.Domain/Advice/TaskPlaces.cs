using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;
using static System.FormattableString;

namespace Rescheduling.Domain.Advice;

/// <summary>Days on which a pinned task could be done, whatever other work is planned on them.</summary>
/// <param name="Start">The first.</param>
/// <param name="End">The last.</param>
/// <param name="Linked">The linked tasks that would have to move.</param>
internal sealed record Place(DateOnly Start, DateOnly End, IReadOnlyList<string> Linked);

/// <param name="AuditorId">Whose they are.</param>
/// <param name="Places">Earliest first.</param>
/// <param name="Overrides">The limits that a pin to this auditor sets aside, in words.</param>
/// <param name="Barred">Why there is no place, in words.</param>
internal sealed record AuditorPlaces(string AuditorId, IReadOnlyList<Place> Places, IReadOnlyList<string> Overrides, string? Barred = null);

/// <summary>Everywhere that a scheduler could pin a task.</summary>
/// <param name="HasBegun">Only the rest can move then, and a pin fixes its auditor but not its start.</param>
/// <param name="Auditors">Those of the task's partition.</param>
internal sealed record TaskPlaces(bool HasBegun, IReadOnlyList<AuditorPlaces> Auditors)
{
    /// <summary>Null if the firm has no such task.</summary>
    public static TaskPlaces? Of(Firm firm, DateOnly today, IReadOnlyList<Assignment> plan, TaskKey key)
    {
        var problem = new PlanningProblem(firm, today, plan);
        if (problem.FindTask(key) is not { } task)
        {
            return null;
        }

        var atWork = task.Settled.Where(work => work.End >= today).Select(work => work.AuditorId).ToHashSet();
        if (atWork.Count > 0)
        {
            // A pin to someone else ends their work yesterday, as excluding them does.
            problem = new PlanningProblem(TaskAdvice.Excluding(firm, key, [.. atWork]), today, plan);
            task = problem.FindTask(key)!;
        }

        var draft = new DraftPlan(problem);
        AuditorPlaces PlacesOf(StaffMember auditor) =>
            atWork.Contains(auditor.Id) ? new(auditor.Id, [], [], "Is working on it already.")
            : !task.IsOpen ? new(auditor.Id, [], [], "Finished work never changes.")
            : Of(problem, draft, task, auditor);
        return new(task.Settled.Count > 0, [.. problem.StaffOf(task.Partition).Select(PlacesOf)]);
    }

    private static AuditorPlaces Of(PlanningProblem problem, DraftPlan draft, PlanningTask task, StaffMember auditor)
    {
        var pinned = PinnedTo(auditor, task);
        var candidates = Eligibility.Candidates(problem, auditor, pinned).ToList();
        if (candidates.Count == 0)
        {
            return new(auditor.Id, [], [], Barring.Explain(problem, auditor, pinned, Links.NothingPlanned).Detail);
        }

        // Planned work can give way to a link, and settled work cannot.
        var places = candidates.Where(work => Links.Allow(task, work, Links.NothingPlanned))
            .Select(work => new Place(work.Start, work.End, Links.OtherTasks(task, Links.BrokenBy(task, work, draft.PlannedOn))))
            .ToList();
        return places.Count == 0
            ? new(auditor.Id, [], [], "Is kept off by a link to work that has begun.")
            : new(auditor.Id, places, [.. Overridden(problem, auditor, task)]);
    }

    private static IEnumerable<string> Overridden(PlanningProblem problem, StaffMember auditor, PlanningTask task)
    {
        if (problem.Substitutions.Cost(auditor, task) is null)
        {
            yield return $"The task is for the level {task.Task.Level}, and {auditor.Name} has the level {auditor.JudgedFor(task).Level}.";
        }

        if (!Travel.IsWithinLimit(auditor, task))
        {
            var (km, limit) = (Travel.Km(auditor, task), auditor.Auditor.MaxTravelKm);
            yield return Invariant($"The client is {km} km away, and {auditor.Name} travels up to {limit:0.#} km.");
        }
    }

    /// <summary>What is left of the task, with this auditor required and any start allowed. It has no links.</summary>
    private static PlanningTask PinnedTo(StaffMember auditor, PlanningTask task)
    {
        var pinned = task.Task with { RequiredAuditor = auditor.Id, RequiredStart = null };
        var phase = task.Engagement.Phases.First(phase => phase.Id == pinned.Phase);
        return new(task.Engagement, pinned, phase, task.LevelIndex, task.KmFromOffice) { RemainingMinutes = task.RemainingMinutes };
    }
}
