using Rescheduling.Contracts;

namespace Rescheduling.Storage.Tables;

/// <summary>A link from the task that carries it to another of the same engagement. Only <c>after</c> has gaps.</summary>
internal sealed record LinkRow(
    string EngagementId, string TaskId, string Kind, string OtherTaskId, int Position, int? MinGap = null, int? MaxGap = null)
{
    public const string After = "after";
    public const string During = "during";
    public const string DifferentFrom = "differentFrom";

    public static IEnumerable<LinkRow> Of(string engagementId, AuditTask task)
    {
        foreach (var (position, predecessor) in task.After.Index())
        {
            yield return new(engagementId, task.Id, After, predecessor.Task, position, predecessor.MinGap, predecessor.MaxGap);
        }

        if (task.During is { } host)
        {
            yield return new(engagementId, task.Id, During, host, Position: 0);
        }

        foreach (var (position, other) in task.DifferentFrom.Index())
        {
            yield return new(engagementId, task.Id, DifferentFrom, other, position);
        }
    }

    /// <summary>The task with the links that it carries, given in the order of their positions.</summary>
    public static AuditTask AddTo(AuditTask task, IEnumerable<LinkRow> rows) => !rows.Any() ? task : task with
    {
        After = [.. rows.Where(row => row.Kind == After).Select(row => row.ToPredecessor())],
        During = rows.FirstOrDefault(row => row.Kind == During)?.OtherTaskId,
        DifferentFrom = [.. rows.Where(row => row.Kind == DifferentFrom).Select(row => row.OtherTaskId)],
    };

    private Predecessor ToPredecessor() => new() { Task = OtherTaskId, MinGap = MinGap ?? 0, MaxGap = MaxGap };
}
