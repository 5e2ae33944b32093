using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Changes;

/// <summary>
/// Writes each change's sentence: a cause, then its effect. The cause is a broken rule or link ("..., so"), other work
/// ("To make room for ...") or a gain ("To improve the plan ..."), each checked against the problem and the new plan.
/// </summary>
internal sealed class ChangeExplainer
{
    private readonly PlanningProblem problem;
    private readonly Wording wording;
    private readonly Obstacles obstacles;
    private readonly KnockOns knockOns;
    private readonly LinkedChanges linkedChanges;
    private readonly PastChanges pastChanges;
    private readonly Rearrangement rearrangement;
    private readonly ILookup<TaskKey, Work> planned;
    private readonly ILookup<TaskKey, Work> restored;
    private readonly ILookup<TaskKey, Edit> cuts;
    private readonly Dictionary<TaskKey, Work> givenUp = [];

    public ChangeExplainer(
        PlanningProblem problem, List<Edit> edits, List<Work> announced, List<Work> planned, Wording wording, ISet<TaskKey> wasUnstaffed)
    {
        this.problem = problem;
        this.wording = wording;
        this.planned = planned.ToLookup(work => work.Task);
        restored = (problem.IsRestoring ? problem.Previous : Enumerable.Empty<Work>()).ToLookup(work => work.Task);
        var announcedOf = announced.ToLookup(work => work.Task);
        pastChanges = new PastChanges(problem, wording, announcedOf, this.planned, wasUnstaffed);
        obstacles = new Obstacles(problem, wording, pastChanges);
        cuts = edits.Where(edit => edit.Kind == ChangeKind.CutShort).ToLookup(edit => edit.Task);
        foreach (var edit in edits)
        {
            if (edit is { Before: { } old, IsSettled: false, Kind: not ChangeKind.Cancelled }
                && problem.FindTask(edit.Task) is { } task
                && obstacles.InPlace(old, task) is { } kept
                && kept.End <= old.End
                && kept != edit.After)
            {
                givenUp[edit.Task] = kept;
            }
        }

        knockOns = new KnockOns(problem, planned, givenUp);
        linkedChanges = new LinkedChanges(wording, announcedOf, Links.In(planned));
        rearrangement = new Rearrangement(problem, planned, givenUp, knockOns);
    }

    /// <summary>The announced work is that of a held version, while the problem starts from the released one.</summary>
    public bool IsAgainstHeld { get; init; }

    public string Why(Edit edit) => (edit, problem.FindTask(edit.Task)) switch
    {
        ({ Before: { } old, After: { } work }, { Report: { } report } task) when task.Regained.Contains(work) =>
            pastChanges.Regain(old, work, report),
        (_, { Recounted.Count: > 0 } task) => pastChanges.Recount(edit, task),
        ({ After: { } work }, not null) when IsRestored(edit, work) => Restore(edit.Before, work),
        ({ Before: { } old, After: { } work }, not null) when IsBackAsReleased(old, work) => Return(old, work, edit.IsSettled),
        ({ Before: { } old, IsSettled: false }, not null) when edit.Kind != ChangeKind.Cancelled && HasPassedUnreleased(old) =>
            $"Its start passed before it was released, so {Effect(old, edit.After)}.",
        ({ Kind: ChangeKind.Cancelled, Before: { } old }, var task) => Cancellation(old, task),
        ({ Kind: ChangeKind.CutShort }, { } task) => Handover(edit, task),
        ({ Kind: ChangeKind.Assigned, IsSettled: false }, { } task) when cuts.Contains(edit.Task) => Handover(cuts[edit.Task].Last(), task),
        ({ Before: { } old, IsSettled: false }, _) when knockOns.CauseOf(edit.Task) is { Link: { } link } conflict =>
            linkedChanges.Why(link, givenUp[edit.Task], old, knockOns.HoldsEitherWay(conflict)),
        ({ Before: { } old }, { } task) => $"{Cause(edit, old, task)} {Effect(old, edit.After)}.",
        _ => Addition(edit.After!, edit.IsSettled),
    };

    private static string? Gain(ScheduleCost saving)
    {
        var largest = CostParts.All.Where(part => part.Gain is not null).MaxBy(part => part.Of(saving))!;
        return saving.Total > 0 && largest.Of(saving) > 0 ? largest.Gain : null;
    }

    private bool IsRestored(Edit edit, Work work) =>
        edit.Kind != ChangeKind.CutShort
        && (edit.Before is null || !problem.Previous.Contains(edit.Before))
        && restored[work.Task].Any(earlier => earlier.AuditorId == work.AuditorId && earlier.Start == work.Start);

    private string Restore(Work? old, Work work)
    {
        var effect = old is null ? $"{wording.Task(work.Task)} goes back to {wording.Placed(work)}" : Effect(old, work);
        return $"An earlier plan was restored, so {effect}.";
    }

    private bool IsBackAsReleased(Work old, Work work) =>
        IsAgainstHeld && !problem.Previous.Contains(old) && problem.Previous.Contains(work);

    private bool HasPassedUnreleased(Work old) => IsAgainstHeld && old.Start < problem.Today && !problem.Previous.Contains(old);

    private string Return(Work old, Work work, bool isSettled)
    {
        var cause = isSettled && work.Start != old.Start
            ? "The work began before a change to it was released"
            : "A change that was held is taken back";
        return $"{cause}, so {Effect(old, work)}.";
    }

    private string Cause(Edit edit, Work old, PlanningTask task)
    {
        if (edit is { IsSettled: true, After: { } running } && problem.FindAuditor(old.AuditorId) is { } auditor)
        {
            var minutes = running.LengthInMinutes;
            var leavesHoursToOthers = minutes < Math.Min(old.LengthInMinutes, task.TotalMinutes);
            return $"{(leavesHoursToOthers ? obstacles.Against(old, task, minutes) : obstacles.OfDays(old, auditor, task, minutes))}, so";
        }

        if (!givenUp.ContainsKey(task.Key))
        {
            return $"{obstacles.Against(old, task, task.RemainingMinutes)}, so";
        }

        if (knockOns.CauseOf(task.Key) is { } conflict)
        {
            var other = planned[conflict.With].First();
            return $"To make room for {wording.Person(other.AuditorId)} to do {wording.Task(other.Task)},";
        }

        if (Gain(rearrangement.Saving(task.Key)) is { } gain)
        {
            return $"To improve the plan {gain},";
        }

        return problem.FromScratch ? "In a fresh plan that was asked for,"
            : problem.IsRestoring ? "As part of restoring an earlier plan,"
            : "As part of a wider rearrangement,";
    }

    private string Effect(Work old, Work? work) => work is null
        ? $"{wording.Person(old.AuditorId)} comes off {wording.Task(old.Task)} ({Wording.Days(old.Days)}), which {pastChanges.NoAuditor(old.Task)}"
        : wording.Replaced(old, work, wording.Task(old.Task));

    private string Handover(Edit cut, PlanningTask task)
    {
        var (old, done) = (cut.Before!, cut.After!);
        var cause = obstacles.Against(old, task, done.LengthInMinutes + task.RemainingMinutes);
        var rest = planned[task.Key].FirstOrDefault() is { } next ? $"goes to {wording.Placed(next)}" : "has no auditor for now";
        var stops = done.End < problem.Today ? $"stops {wording.Task(task.Key)} after" : $"works on {wording.Task(task.Key)} until";
        return $"{cause}, so {wording.Person(old.AuditorId)} {stops} {Wording.Day(done.End)} "
            + $"and the rest, {Wording.Hours(task.RemainingMinutes)}, {rest}.";
    }

    private string Addition(Work work, bool isSettled) => isSettled
        ? $"The plan takes in the work that {wording.Person(work.AuditorId)} had already begun on {wording.Task(work.Task)} ({Wording.Days(work.Days)})."
        : $"{Need(work.Task)} {WhatRemains(work.Task)}, so it goes to {wording.Placed(work)}.";

    private string Need(TaskKey key) =>
        problem.FindTask(key) is { Settled.Count: > 0 } task && pastChanges.ReportThatChangedHours(task) is { } report
        ? $"{PastChanges.Clause(report)}, and an auditor is needed for"
        : "An auditor is needed for";

    private string WhatRemains(TaskKey key) => problem.FindTask(key) is { Settled.Count: > 0 } begun
        ? $"the rest of {wording.Task(key)}, {Wording.Hours(begun.RemainingMinutes)}"
        : wording.Task(key);

    private string Cancellation(Work old, PlanningTask? task)
    {
        var cause = task?.Report is { } report && (report.HoursLeft == 0 || ReportedProgress.Voids(report, old)) ? PastChanges.Clause(report)
            : task is not null ? "Other assignments cover all of its hours"
            : wording.HasEngagement(old.Task.EngagementId) ? "The engagement no longer includes this work"
            : "The engagement was cancelled or passed to another team";
        return $"{cause}, so {wording.Task(old.Task)} ({Wording.Days(old.Days)}) is taken off the plan of {wording.Person(old.AuditorId)}.";
    }
}
