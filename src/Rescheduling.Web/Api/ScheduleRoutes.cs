using Microsoft.AspNetCore.Http.HttpResults;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Web.Api;

internal static class ScheduleRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/partitions", (ScheduleReader schedules, CancellationToken cancellation) => schedules.PartitionsAsync(cancellation))
            .WithName("getPartitions").WithSummary("Each partition's version and pending events.");
        api.MapGet("/firm", async (ScheduleReader schedules, FirmClock clock, CancellationToken cancellation) => await schedules.FirmAsync(cancellation) with { Today = clock.Today })
            .WithName("getFirm").WithSummary("The firm that the events add up to.");
        api.MapGet("/schedule", ScheduleAsync).WithName("getSchedule").WithSummary("The schedule of the whole firm, of one partition, or of one of its versions.")
            .ProducesProblem(StatusCodes.Status400BadRequest).ProducesProblem(StatusCodes.Status404NotFound);
        api.MapGet("/changes", ChangesAsync).WithName("getChanges").WithSummary("A partition's ScheduleChanged messages after a version, oldest first.")
            .ProducesProblem(StatusCodes.Status400BadRequest).ProducesProblem(StatusCodes.Status404NotFound);
    }

    private static async Task<Results<Ok<Schedule>, ProblemHttpResult>> ScheduleAsync(
        string? auditType, string? region, int? version, ScheduleReader schedules, CancellationToken cancellation)
    {
        if (auditType is null && region is null && version is null)
        {
            return TypedResults.Ok(await schedules.ScheduleAsync(null, cancellation));
        }

        var partition = auditType is not null && region is not null
            ? new PartitionKey(auditType, region)
            : throw new BadHttpRequestException("Give both auditType and region, or no parameter for the whole firm.");
        if (!await schedules.ExistsAsync(partition, cancellation))
        {
            return NoSuch(partition);
        }

        var schedule = version is { } number ? await schedules.ScheduleAtAsync(partition, number, cancellation) : await schedules.ScheduleAsync(partition, cancellation);
        return schedule is null ? TypedResults.Problem($"{partition} has no version {version}.", statusCode: StatusCodes.Status404NotFound) : TypedResults.Ok(schedule);
    }

    private static async Task<Results<Ok<List<ScheduleChanged>>, ProblemHttpResult>> ChangesAsync(
        string auditType, string region, ScheduleReader schedules, CancellationToken cancellation, int after = 0, int? limit = null)
    {
        if (after < 0 || limit < 1)
        {
            throw new BadHttpRequestException(after < 0 ? "after must be 0 or more." : "limit must be 1 or more.");
        }

        var partition = new PartitionKey(auditType, region);
        return await schedules.ExistsAsync(partition, cancellation)
            ? TypedResults.Ok(await schedules.ChangesAsync(partition, after, (long)after + (limit ?? int.MaxValue), cancellation))
            : NoSuch(partition);
    }

    private static ProblemHttpResult NoSuch(PartitionKey partition) =>
        TypedResults.Problem($"There is no partition {partition}. GET /api/partitions lists them.", statusCode: StatusCodes.Status404NotFound);
}
