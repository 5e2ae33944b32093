using Rescheduling.Domain;
using Rescheduling.Domain.Advice;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Web.Board.Views;

/// <summary>What the page "Needs attention" lists, but for the advice that needs the whole firm.</summary>
internal static class AttentionRoute
{
    public static void MapAttention(this RouteGroupBuilder views) => views.MapGet("/attention", AttentionAsync);

    private static async Task<Attention> AttentionAsync(
        ScheduleReader reader, EventHistory history, FirmClock clock, CancellationToken cancellation)
    {
        var advice = new List<PartitionAdvice>();
        foreach (var partition in await reader.PartitionsAsync(cancellation))
        {
            var (firm, schedule, _, _) = await reader.FirmAndScheduleAsync(new(partition.AuditType, partition.Region), cancellation);

            advice.Add(new(
                partition.AuditType,
                partition.Region,
                HiringAdvice.For(firm, clock.Today, schedule),
                LinkRemedy.ForAll(firm, clock.Today, schedule),
                Utilisation.ByLevelAndWeek(firm, clock.Today, schedule.Assignments, new(partition.AuditType, partition.Region))));
        }

        var held = await HeldEvents.LoadAsync(history, clock.Now, cancellation);
        return new(advice, held.Rejected, held.Waiting, held.Warned);
    }

    private sealed record Attention(
        List<PartitionAdvice> Partitions, List<EventReport> Rejected, List<EventReport> Waiting, List<EventReport> Warned);

    private sealed record PartitionAdvice(
        string AuditType, string Region, HiringAdvice Hiring, List<LinkRemedy> Remedies, IReadOnlyList<LevelWeek> Utilisation);
}
