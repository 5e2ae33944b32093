using Rescheduling.Domain;
using Rescheduling.Domain.Advice;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Web.Board.Views;

/// <summary>What the page "Needs attention" lists, but for the advice that needs the whole firm.</summary>
internal static class AttentionRoute
{
    public static void MapAttention(this RouteGroupBuilder views)
    {
        views.MapGet("/attention", AttentionAsync);
        views.MapGet("/remedies", RemediesAsync);
    }

    /// <summary>The same advice for one task's panel. The list is empty unless the task is unstaffed.</summary>
    private static async Task<List<TaskRemedies>> RemediesAsync(
        string engagementId, string taskId, ScheduleReader reader, FirmClock clock, CancellationToken cancellation)
    {
        if (await reader.PartitionOfEngagementAsync(engagementId, cancellation) is not { } partition)
        {
            return [];
        }

        var (firm, schedule, _, _) = await reader.FirmAndScheduleAsync(partition, cancellation);
        return TaskRemedies.In(firm, clock.Today, schedule, HiringAdvice.For(firm, clock.Today, schedule), new(engagementId, taskId));
    }

    private static async Task<Attention> AttentionAsync(
        ScheduleReader reader, EventHistory history, FirmClock clock, CancellationToken cancellation)
    {
        var advice = new List<PartitionAdvice>();
        foreach (var partition in await reader.PartitionsAsync(cancellation))
        {
            var (firm, schedule, _, _) = await reader.FirmAndScheduleAsync(new(partition.AuditType, partition.Region), cancellation);
            var hiring = HiringAdvice.For(firm, clock.Today, schedule);
            advice.Add(new(
                partition.AuditType,
                partition.Region,
                hiring.Hires,
                TaskRemedies.In(firm, clock.Today, schedule, hiring),
                Utilisation.ByLevelAndWeek(firm, clock.Today, schedule.Assignments, new(partition.AuditType, partition.Region))));
        }

        var held = await HeldEvents.LoadAsync(history, clock.Now, cancellation);
        return new(advice, held.Rejected, held.Waiting, held.Warned);
    }

    private sealed record Attention(
        List<PartitionAdvice> Partitions, List<EventReport> Rejected, List<EventReport> Waiting, List<EventReport> Warned);

    private sealed record PartitionAdvice(
        string AuditType, string Region, IReadOnlyList<SuggestedHire> Hires, List<TaskRemedies> Remedies,
        IReadOnlyList<LevelWeek> Utilisation);
}
