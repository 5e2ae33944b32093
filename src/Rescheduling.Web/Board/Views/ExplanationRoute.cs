using Microsoft.AspNetCore.Http.HttpResults;
using Rescheduling.Domain;
using Rescheduling.Domain.Advice;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Web.Board.Views;

internal static class ExplanationRoute
{
    public static void MapExplanation(this RouteGroupBuilder api) => api.MapGet("/explanation", ExplainAsync)
        .WithName("getExplanation")
        .WithSummary("A task's cost by rule, its links, who else could do it at what cost, and the rule that bars each of the others.")
        .ProducesProblem(StatusCodes.Status404NotFound);

    private static async Task<Results<Ok<TaskExplanation>, ProblemHttpResult>> ExplainAsync(
        string engagementId, string taskId, ScheduleReader reader, FirmClock clock, CancellationToken cancellation)
    {
        var key = new TaskKey(engagementId, taskId);
        var stored = await reader.PartitionOfEngagementAsync(engagementId, cancellation) is { } partition ? await reader.FirmAndScheduleAsync(partition, cancellation) : null;
        return stored is not null && TaskAdvice.Explain(stored.Firm, clock.Today, stored.Schedule.Assignments, key) is { } explanation
            ? TypedResults.Ok(explanation)
            : TypedResults.Problem($"The firm has no task '{key}'.", statusCode: StatusCodes.Status404NotFound);
    }
}
