using Rescheduling.Contracts;
using Rescheduling.Domain.Rules;
using static System.FormattableString;
using static Rescheduling.Domain.Validation.Spelling;

namespace Rescheduling.Domain.Validation;

/// <summary>Refuses links that mean nothing. One that merely cannot be met is valid, and leaves a task unstaffed.</summary>
internal sealed class LinkValidation(Checks check, FieldPath tasksPath, IReadOnlyList<AuditTask> tasks)
{
    private const int MostTasksNamed = 20;

    private readonly HashSet<string> known = [.. tasks.Select(task => task.Id)];

    public static long CountIn(IEnumerable<AuditTask> tasks) =>
        tasks.Sum(task => (long)task.After.Count + task.DifferentFrom.Count + (task.During is null ? 0 : 1));

    public void Check()
    {
        var count = CountIn(tasks);
        if (count > Limits.EngagementLinks)
        {
            check.Fail(tasksPath, Invariant($"have {count:N0} links; the limit for one engagement is {Limits.EngagementLinks:N0}"));
        }
        else if (count > 0 && tasks.Count <= Limits.Details)
        {
            check.Each(tasksPath, tasks, Limits.Details, LinksOf);
            RefuseCircle();
        }
    }

    private void LinksOf(FieldPath at, AuditTask task)
    {
        HashSet<string> predecessors = [];
        check.Each(at["after"], task.After, Limits.EngagementLinks, (path, predecessor) =>
        {
            Other(path["task"], task, predecessor.Task);
            Gaps(path, task, predecessor);
            if (!predecessors.Add(predecessor.Task))
            {
                check.Fail(path["task"], $"{Quote(predecessor.Task)} is a duplicate: {Quote(task.Id)} already comes after it");
            }
        });
        if (task.During is { } host)
        {
            Other(at["during"], task, host);
        }

        check.Each(at["differentFrom"], task.DifferentFrom, Limits.EngagementLinks, (path, other) =>
        {
            Other(path, task, other);
            if (other == task.Id)
            {
                check.Fail(path, $"{Quote(task.Id)} cannot have another auditor than itself");
            }
        });
    }

    private void Other(FieldPath at, AuditTask task, string other)
    {
        if (!known.Contains(other))
        {
            check.Reference(at, other, known, "task", opening: $"{Quote(task.Id)} is linked to an ");
        }
    }

    private void Gaps(FieldPath at, AuditTask task, Predecessor predecessor)
    {
        var pair = $"{Quote(task.Id)} after {Quote(predecessor.Task)}";
        foreach (var (field, gap) in new[] { ("minGap", predecessor.MinGap), ("maxGap", predecessor.MaxGap) })
        {
            if (gap is < 0 or > Limits.GapDays)
            {
                check.Fail(at[field], Invariant($"{pair} has a gap of {gap} days, which is not between 0 and {Limits.GapDays:N0}"));
                return;
            }
        }

        if (predecessor.MinGap > predecessor.MaxGap)
        {
            var gaps = Invariant($"at least {predecessor.MinGap} and at most {predecessor.MaxGap} days");
            check.Fail(at["minGap"], $"{pair} cannot have a gap of {gaps}");
        }
    }

    private void RefuseCircle()
    {
        if (new WaitingOrder(tasks).Circle() is not [var first, ..] circle)
        {
            return;
        }

        var (task, next) = (tasks[first], tasks[circle[1 % circle.Count]]);
        var place = task.After.Select(predecessor => predecessor.Task).ToList().IndexOf(next.Id);
        var path = place < 0 ? tasksPath[first]["during"] : tasksPath[first]["after"][place]["task"];
        if (circle.Count == 1)
        {
            check.Fail(path, $"{Quote(task.Id)} cannot {(place < 0 ? "run during" : "come after")} itself");
            return;
        }

        var names = circle.Take(MostTasksNamed).Select(member => Quote(tasks[member].Id)).ToList();
        if (circle.Count > MostTasksNamed)
        {
            names.Add(Invariant($"{circle.Count - MostTasksNamed:N0} more"));
        }

        check.Fail(path, $"the links form a circle, in which each task waits on the next: {string.Join(", ", names)}, {Quote(task.Id)}");
    }
}
