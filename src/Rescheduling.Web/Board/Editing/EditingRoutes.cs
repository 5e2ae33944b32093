using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Web.Board.Editing;

/// <summary>What an edit starts from.</summary>
internal static class EditingRoutes
{
    public static IServiceCollection AddEditing(this IServiceCollection services) => services.AddSingleton<StatedFacts>();

    public static void MapEditing(this RouteGroupBuilder api)
    {
        api.MapGet("/stated/engagement", EngagementAsync)
            .WithName("getStatedEngagement").WithSummary("An engagement as it was last stated, with its revision for ifUnchanged.");
        api.MapGet("/stated/auditor", AuditorAsync)
            .WithName("getStatedAuditor").WithSummary("An auditor's profile as it was last stated, with its revision for ifUnchanged.");
    }

    private static async Task<StatedEngagement> EngagementAsync(string id, StatedFacts facts, CancellationToken cancellation)
    {
        var engagement = Revisions.StatedEngagement(await facts.AboutAsync(FactKind.Engagement, id, cancellation), id);
        return new(Revisions.Of(engagement), engagement);
    }

    private static async Task<StatedAuditor> AuditorAsync(string id, StatedFacts facts, CancellationToken cancellation)
    {
        var profile = Revisions.StatedProfile(await facts.AboutAsync(FactKind.Profile, id, cancellation), id);
        return new(Revisions.Of(profile), profile);
    }

    private sealed record StatedEngagement(string Revision, Engagement? Data = null);

    private sealed record StatedAuditor(string Revision, Auditor? Data = null);
}
