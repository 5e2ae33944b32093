using Microsoft.AspNetCore.Http.HttpResults;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Advice;
using Rescheduling.Domain.Facts;
using Rescheduling.Storage.Reading;
using Rescheduling.Web.Api;

namespace Rescheduling.Web.Board.Editing;

/// <summary>What the board needs to make an edit: what it starts from, where a task may go, and what is wrong with a form.</summary>
internal static class EditingRoutes
{
    public static void MapEditing(this RouteGroupBuilder api)
    {
        api.MapGet("/stated/engagement", EngagementAsync)
            .WithName("getStatedEngagement").WithSummary("An engagement as it was last stated, with its revision for ifUnchanged.");
        api.MapGet("/stated/auditor", AuditorAsync)
            .WithName("getStatedAuditor").WithSummary("An auditor's profile as it was last stated, with its revision for ifUnchanged.");

        var views = api.MapGroup("/board").ExcludeFromDescription();
        views.MapGet("/places", PlacesAsync);
        views.MapPost("/check", CheckAsync).WithMetadata(EventsBody.SizeLimit);
    }

    private static async Task<IResult> PlacesAsync(
        string engagementId, string taskId, ScheduleReader reader, FirmClock clock, CancellationToken cancellation)
    {
        var key = new TaskKey(engagementId, taskId);
        var stored = await reader.PartitionOfEngagementAsync(engagementId, cancellation) is { } partition
            ? await reader.FirmAndScheduleAsync(partition, cancellation)
            : null;
        return stored is not null && TaskPlaces.Of(stored.Firm, clock.Today, stored.Schedule.Assignments, key) is { } places
            ? Results.Ok(places)
            : Results.Problem($"The firm has no task '{key}'.", statusCode: StatusCodes.Status404NotFound);
    }

    /// <summary>Lets a form show what is wrong with its events while it is still open, without a solve.</summary>
    private static async Task<NoContent> CheckAsync(HttpRequest request, FirmClock clock, CancellationToken cancellation)
    {
        await EventsBody.ReadAsync(request, clock, cancellation);
        return TypedResults.NoContent();
    }

    private static async Task<StatedEngagement> EngagementAsync(string id, FactReader facts, CancellationToken cancellation)
    {
        var engagement = Revisions.StatedEngagement(await facts.AboutAsync(FactKind.Engagement, id, cancellation), id);
        return new(Revisions.Of(engagement), engagement);
    }

    private static async Task<StatedAuditor> AuditorAsync(string id, FactReader facts, CancellationToken cancellation)
    {
        var profile = Revisions.StatedProfile(await facts.AboutAsync(FactKind.Profile, id, cancellation), id);
        return new(Revisions.Of(profile), profile);
    }

    private sealed record StatedEngagement(string Revision, Engagement? Data = null);

    private sealed record StatedAuditor(string Revision, Auditor? Data = null);
}
