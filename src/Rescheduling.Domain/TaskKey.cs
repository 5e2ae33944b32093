using Rescheduling.Contracts;

namespace Rescheduling.Domain;

internal readonly record struct TaskKey(string EngagementId, string TaskId)
{
    public static TaskKey Of(Assignment assignment) => new(assignment.EngagementId, assignment.TaskId);

    public static TaskKey Of(UnstaffedTask task) => new(task.EngagementId, task.TaskId);

    public override string ToString() => $"{EngagementId}/{TaskId}";
}
