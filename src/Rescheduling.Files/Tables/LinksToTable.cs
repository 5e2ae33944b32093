using Rescheduling.Contracts;
using Rescheduling.Domain.Validation;
using Rescheduling.Files.Text;

namespace Rescheduling.Files.Tables;

/// <summary>Lays links out in rows, with "every other task of this phase" wherever reading it gives back the very same links.</summary>
internal static class LinksToTable
{
    public static IEnumerable<object?[]> Rows(Engagement engagement)
    {
        var folds = Folds(engagement.Tasks);
        foreach (var task in engagement.Tasks)
        {
            foreach (var (other, index) in Folded(OthersOf(task, LinkKind.After), folds.GetValueOrDefault((task.Id, LinkKind.After))))
            {
                var gaps = task.After[index];
                yield return Row(task, LinkKind.After, other, gaps.MinGap == 0 ? null : gaps.MinGap, gaps.MaxGap);
            }

            if (task.During is { } host)
            {
                yield return Row(task, LinkKind.During, host);
            }

            foreach (var (other, _) in Folded(task.DifferentFrom, folds.GetValueOrDefault((task.Id, LinkKind.DifferentFrom))))
            {
                yield return Row(task, LinkKind.DifferentFrom, other);
            }
        }

        object?[] Row(AuditTask task, LinkKind kind, string other, double? minGap = null, double? maxGap = null) =>
            [engagement.Id, task.Id, kind.Word, other, minGap, maxGap];
    }

    private static IReadOnlyList<string> OthersOf(AuditTask task, LinkKind kind) =>
        kind == LinkKind.After ? [.. task.After.Select(link => link.Task)] : task.DifferentFrom;

    /// <summary>Each row's other task, and the place in the list of the first link that the row stands for.</summary>
    private static IEnumerable<(string Other, int Index)> Folded(IReadOnlyList<string> others, List<string>? fold)
    {
        for (var index = 0; index < others.Count; index++)
        {
            var startsFold = others[index] == fold?[0];
            yield return (startsFold ? EveryOtherTask.Phrase : others[index], index);
            index += startsFold ? fold!.Count - 1 : 0;
        }
    }

    /// <summary>By task and kind, the run of neighbouring links that one row can stand for.</summary>
    private static Dictionary<(string Task, LinkKind Kind), List<string>> Folds(IReadOnlyList<AuditTask> tasks)
    {
        var ids = new KnownIds(tasks.Select(task => task.Id));
        if (LinkValidation.CountIn(tasks) == 0 || ids.Matches(EveryOtherTask.Phrase).Count > 0)
        {
            return [];
        }

        var whole = new EveryOtherTask(tasks);
        var afterAll = tasks.Where(task => task.After.Count > 1 && whole.AddedTo(task, LinkKind.After).Count == 0).ToList();
        var afterAllIds = afterAll.Select(task => task.Id).ToHashSet();
        var folds = new Dictionary<(string Task, LinkKind Kind), List<string>>();
        foreach (var task in afterAll)
        {
            // Of two tasks that both use the phrase, the later must name the earlier.
            var peers = whole.OfPhase(task).Except(afterAllIds).ToHashSet();
            var alike = task.After.Where(link => link.MaxGap is null && peers.Contains(link.Task)).GroupBy(link => link.MinGap);
            Propose(task, LinkKind.After, alike.MaxBy(group => group.Count())?.Select(link => link.Task) ?? []);
        }

        foreach (var task in tasks.Where(task => task.DifferentFrom.Count > 1 && whole.AddedTo(task, LinkKind.DifferentFrom).Count == 0))
        {
            Propose(task, LinkKind.DifferentFrom, whole.OfPhase(task));
        }

        return ReadBackTheSame(tasks, folds) ? folds : [];

        void Propose(AuditTask task, LinkKind kind, IEnumerable<string> others)
        {
            var run = whole.OfPhase(task).Intersect(others).ToList();
            if (run.Count > 1 && OthersOf(task, kind).SkipWhile(other => other != run[0]).Take(run.Count).SequenceEqual(run))
            {
                folds[(task.Id, kind)] = run;
            }
        }
    }

    private static bool ReadBackTheSame(IReadOnlyList<AuditTask> tasks, Dictionary<(string Task, LinkKind Kind), List<string>> folds)
    {
        var named = tasks.ToDictionary(task => task.Id, task => task with
        {
            After = [.. task.After.ExceptBy(folds.GetValueOrDefault((task.Id, LinkKind.After), []), link => link.Task)],
            DifferentFrom = [.. task.DifferentFrom.Except(folds.GetValueOrDefault((task.Id, LinkKind.DifferentFrom), []))],
        });
        var asRead = new EveryOtherTask([.. tasks.Select(task => named[task.Id])]);
        return folds.All(fold => asRead.AddedTo(named[fold.Key.Task], fold.Key.Kind).SequenceEqual(fold.Value));
    }
}
