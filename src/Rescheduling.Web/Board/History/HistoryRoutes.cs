using Microsoft.AspNetCore.Mvc;
using Rescheduling.Domain.Validation;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Web.Board.History;

/// <summary>What happened, and what would take it back. None of these routes changes anything.</summary>
internal static class HistoryRoutes
{
    private const int PageSize = 50;
    private const int MostNamed = 1_000;
    private const int MostBytes = 1024 * 1024;

    public static IServiceCollection AddHistory(this IServiceCollection services) => services.AddSingleton<HistoryReader>();

    public static void MapHistory(this RouteGroupBuilder api)
    {
        var history = api.MapGroup("/board/history").ExcludeFromDescription().WithMetadata(new RequestSizeLimitAttribute(MostBytes));
        history.MapGet("", PageAsync);
        history.MapGet("/sources", (HistoryReader reader, CancellationToken cancellation) => reader.SourcesAsync(cancellation));
        history.MapPost("/entries", EntriesAsync);
        history.MapPost("/undo", UndoAsync);
    }

    private static async Task<Page> PageAsync(long? before, string? q, string? source, HistoryReader reader, CancellationToken cancellation)
    {
        var query = new HistoryQuery(before ?? long.MaxValue, PageSize + 1, Checked(q?.Trim(), nameof(q)), Checked(source, nameof(source)));
        var entries = await reader.PageAsync(query, cancellation);
        return new([.. entries.Take(PageSize)], HasEarlier: entries.Count > PageSize);
    }

    private static Task<List<HistoryEntry>> EntriesAsync(List<EventName?> names, HistoryReader reader, CancellationToken cancellation) =>
        reader.EntriesAsync(Checked(names), cancellation);

    private static async Task<UndoOffer> UndoAsync(
        List<EventName?> names, HistoryReader reader, EventHistory history, CancellationToken cancellation)
    {
        var edit = Checked(names);
        if (await history.IsUnderWayAsync(edit, cancellation))
        {
            return new([], IsUnderWay: true);
        }

        var (events, obstacle) = await reader.UndoingAsync(edit, cancellation);
        if (obstacle is null)
        {
            return new(events);
        }

        var changedBy = obstacle.ChangedBy?.StatedBy is { } arrival ? await history.ReportAsync(arrival, cancellation) : null;
        return new([]) { Obstacle = new(obstacle.Event, obstacle.ChangedBy?.Event, changedBy) };
    }

    private static List<EventName> Checked(List<EventName?> names) => names.Count > MostNamed
        ? throw new BadHttpRequestException($"The body names {names.Count} events; the limit is {MostNamed}.")
        : names.ConvertAll(name => (Checked(name?.Source, "source"), Checked(name?.Id, "id")) is ({ } source, { } id)
            ? new EventName(source, id)
            : throw new BadHttpRequestException("Give each event's source and id."));

    /// <summary>Null for an empty text.</summary>
    private static string? Checked(string? text, string name) =>
        string.IsNullOrEmpty(text) ? null
        : text.Length <= Limits.NameLength && !text.Any(char.IsControl) ? text
        : throw new BadHttpRequestException($"{name} must be one line of at most {Limits.NameLength} characters.");

    private sealed record Page(List<HistoryEntry> Entries, bool HasEarlier);
}
