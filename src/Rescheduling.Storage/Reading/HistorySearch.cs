using System.Globalization;
using System.Text;
using Microsoft.EntityFrameworkCore;
using Rescheduling.Domain.Facts;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Reading;

/// <summary>Finds the inbound messages of one page of the history.</summary>
internal static class HistorySearch
{
    public const int MostSources = 100;

    /// <summary>Newest first.</summary>
    public static async Task<List<InboundEventRow>> RowsAsync(TablesContext tables, HistoryQuery query, CancellationToken cancellation)
    {
        var rows = tables.Set<InboundEventRow>().Where(row => row.Arrival < query.Before);
        if (query.Source is { } source)
        {
            rows = rows.Where(row => row.Source == source);
        }

        if (query.Text is { } text)
        {
            var (people, clients) = await NamedAsync(tables, text, cancellation);
            var pattern = $"%{string.Concat(text.Select(letter => letter is '%' or '_' or '\\' ? $"\\{letter}" : $"{letter}"))}%";
            rows = rows.Where(row => people.Contains(row.AuditorId!) || clients.Contains(row.EngagementId!) || row.Id == text
                || EF.Functions.ILike(row.Note!, pattern, "\\")
                || EF.Functions.ILike(row.SentBy!, pattern, "\\")
                || row.Source == text || row.AuditorId == text || row.EngagementId == text);
        }

        return await rows.OrderByDescending(row => row.Arrival).Take(query.Limit).ToListAsync(cancellation);
    }

    /// <summary>The ids of the people and clients that have the text in their name or id. A cancelled engagement keeps its name.</summary>
    private static async Task<(List<string> People, List<string> Clients)> NamedAsync(
        TablesContext tables, string text, CancellationToken cancellation)
    {
        var sought = Searchable(text);
        bool Matches(string id, string? name) => Searchable($"{name}\n{id}").Contains(sought, StringComparison.Ordinal);
        var people = await tables.Set<AuditorRow>().Select(row => new { row.Id, row.Name }).ToListAsync(cancellation);
        var clients = await tables.Set<FactRow>().Where(row => row.Kind == nameof(FactKind.EngagementHeardOf)).ToListAsync(cancellation);
        return (
            [.. people.Where(row => Matches(row.Id, row.Name)).Select(row => row.Id)],
            [.. clients.Where(row => Matches(row.Subject, row.Value?.GetString())).Select(row => row.Subject)]);
    }

    /// <summary>Lets "novak" find "Novák". Normalising refuses the two code points that are no characters.</summary>
    private static string Searchable(string text)
    {
        var valid = string.Concat(text.EnumerateRunes().Where(rune => rune.Value is not (0xFFFE or 0xFFFF)));
        var letters = valid.Normalize(NormalizationForm.FormD)
            .Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark);
        return string.Concat(letters).ToUpperInvariant();
    }
}
