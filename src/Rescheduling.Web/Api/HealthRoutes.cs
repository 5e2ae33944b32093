using Microsoft.AspNetCore.Http.HttpResults;
using Rescheduling.Storage.Events;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Web.Api;

/// <summary>The health routes need no key, so this holds no error text and no event's id.</summary>
/// <param name="Status"><c>ready</c>, or <c>degraded</c> while a partition fails or a message is stuck.</param>
/// <param name="FailingPartitions">On any replica.</param>
/// <param name="StuckMessage">On this replica.</param>
internal sealed record Readiness(string Status, IReadOnlyList<FailingPartition> FailingPartitions, StuckMessage? StuckMessage = null);

internal sealed record FailingPartition(string AuditType, string Region, int Attempts, DateTimeOffset RetryAt);

internal sealed record Liveness(string Status);

internal static class HealthRoutes
{
    private static readonly TimeSpan DatabaseLimit = TimeSpan.FromSeconds(3);

    public static void Map(RouteGroupBuilder health)
    {
        health.MapGet("/live", () => TypedResults.Ok(new Liveness("live"))).WithName("getLiveness").WithSummary("Answers while the process runs.");
        health.MapGet("/ready", ReadinessAsync).WithName("getReadiness").WithSummary("Whether the schema and the broker topology exist and both servers answer.")
            .ProducesProblem(StatusCodes.Status503ServiceUnavailable);
    }

    private static async Task<Results<Ok<Readiness>, ProblemHttpResult>> ReadinessAsync(ScheduleReader schedules, IBrokerLink link, CancellationToken cancellation)
    {
        var partitions = await PartitionsOrNullAsync(schedules, cancellation);
        var broker = link.IsHealthy;
        if (partitions is null || !broker)
        {
            return TypedResults.Problem(
                $"Waiting for {(partitions is not null ? "RabbitMQ" : broker ? "PostgreSQL" : "PostgreSQL and RabbitMQ")}.",
                statusCode: StatusCodes.Status503ServiceUnavailable,
                extensions: new Dictionary<string, object?> { ["database"] = partitions is not null, ["broker"] = broker });
        }

        List<FailingPartition> failing = [.. from partition in partitions
                                             where partition.Failure is not null
                                             select new FailingPartition(partition.AuditType, partition.Region, partition.Failure!.Attempts, partition.Failure.RetryAt)];
        var stuck = link.Stuck;
        return TypedResults.Ok(new Readiness(failing.Count > 0 || stuck is not null ? "degraded" : "ready", failing, stuck));
    }

    private static async Task<List<PartitionStatus>?> PartitionsOrNullAsync(ScheduleReader schedules, CancellationToken cancellation)
    {
        try
        {
            return await schedules.PartitionsAsync(cancellation).WaitAsync(DatabaseLimit, cancellation);
        }
        catch (Exception) when (!cancellation.IsCancellationRequested)
        {
            return null;
        }
    }
}
