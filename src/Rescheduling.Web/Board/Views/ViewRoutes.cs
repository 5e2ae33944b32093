using Microsoft.AspNetCore.Mvc;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Storage.Reading;
using Rescheduling.Storage.Releases;

namespace Rescheduling.Web.Board.Views;

/// <summary>What the board's own pages draw. These answers are shaped for them, and ship together with them.</summary>
internal static class ViewRoutes
{
    private const int VersionsPerPage = 10;
    private const int CausesDescribed = 4;
    private const int MostGapBytes = 1024 * 1024;

    public static void MapViews(this RouteGroupBuilder api)
    {
        var views = api.MapGroup("/board").ExcludeFromDescription();
        views.MapGet("/live", (HttpResponse response, LiveStatus status, CancellationToken cancellation) => status.StreamAsync(response, cancellation));
        views.MapGet("/plan", PlanAsync);
        views.MapPost("/gap", CostViews.GapOf).WithMetadata(new RequestSizeLimitAttribute(MostGapBytes));
        views.MapGet("/versions", VersionsAsync);
        views.MapAttention();
        views.MapAcrossTeams();
    }

    private static async Task<PartitionPlan> PlanAsync(
        string auditType, string region, ScheduleReader reader, FirmClock clock, CancellationToken cancellation)
    {
        var partition = new PartitionKey(auditType, region);
        var stored = await reader.FirmAndScheduleAsync(partition, cancellation);
        var people = PersonView.AllOf(stored.Firm, partition, clock.Today, stored.Schedule.Assignments);
        var version = stored.Versions.GetValueOrDefault(partition);
        return new(auditType, region, version, clock.Today, stored.Firm, stored.Schedule, stored.Pins, people);
    }

    private static async Task<List<VersionSummary>> VersionsAsync(
        string auditType, string region, int before, ScheduleReader reader, ReleaseReader releases, EventHistory history,
        HistoryReader entries, CancellationToken cancellation)
    {
        var (partition, after) = (new PartitionKey(auditType, region), Math.Max(0, before - 1L - VersionsPerPage));
        var released = await releases.OfVersionsAsync(partition, after, before - 1L, cancellation);
        var versions = await reader.ChangesAsync(partition, after, before - 1L, cancellation);
        var names = versions.SelectMany(version => version.Causes.Take(CausesDescribed)).Select(EventName.Of);
        var described = (await entries.EntriesAsync([.. names], cancellation))
            .ToDictionary(entry => new EventName(entry.Report.Source!, entry.Report.Id!));
        var summaries = new List<VersionSummary>();
        foreach (var version in versions)
        {
            var causes = version.Causes.Take(CausesDescribed).Select(cause => described[EventName.Of(cause)]).ToList();

            // A release that came with the version itself is no news.
            var release = released.GetValueOrDefault(version.Version) is { } row && row.Time - version.Time > TimeSpan.FromMilliseconds(1)
                ? new ReleaseSummary(row.Time, row.ReleasedBy, row.Note)
                : null;
            var remarks = await history.RemarksAsync(version.Causes, cancellation);
            summaries.Add(new(
                auditType, region, version.Version, version.Time, causes, version.Causes.Count, version.Changes.Count, remarks, release));
        }

        return summaries;
    }

    private sealed record PartitionPlan(
        string AuditType, string Region, int Version, DateOnly Today, Firm Firm, Schedule Schedule, IReadOnlyList<Pin> Pins,
        List<PersonView> People)
    {
        public IReadOnlyList<CostLabel> CostParts { get; } = CostViews.Labels;
    }

    private sealed record VersionSummary(
        string AuditType, string Region, int Version, DateTimeOffset Time, List<HistoryEntry> Causes, int CauseCount, int ChangeCount,
        List<Remark> Remarks, ReleaseSummary? Release);

    private sealed record ReleaseSummary(DateTimeOffset Time, string? By, string? Note);
}
