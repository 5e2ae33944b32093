using Rescheduling.Clients;
using Rescheduling.Contracts;
using Rescheduling.Domain.Imports;
using Rescheduling.Web.Board.WhatIf;

namespace Rescheduling.Worker.Commands.Broker;

/// <summary>Asks a worker what an import would do, and prints it.</summary>
internal static class DryRun
{
    public static async Task RunAsync(WorkerClient worker, CheckedEvent import, CancellationToken cancellation)
    {
        var preview = await worker.AskAsync<ImportPreview>("api/board/import-preview", import.Body, cancellation);
        var differs = preview.Added.Count + preview.Changed.Count + preview.Withdrawn.Count > 0;
        Print(differs ? [] : ["No difference: the worker has all of this already."]);
        Print(LinesOf(preview));

        // A first plan moves nobody, and takes far longer than a what-if may.
        if (differs && (await worker.GetAsync<Schedule>("api/schedule", cancellation)).Assignments.Count > 0)
        {
            Print(await MovesAsync(worker, import, cancellation));
        }

        Console.WriteLine("Nothing was sent.");
    }

    private static IEnumerable<string> LinesOf(ImportPreview preview) =>
    [
        .. Section("Adds", preview.Added, difference => LinesOf('+', difference)),
        .. Section("Changes", preview.Changed, difference => LinesOf('~', difference)),
        .. Section("Withdraws", preview.Withdrawn, difference => LinesOf('-', difference)),
        .. Section("Stays, though missing from HR or CRM", preview.Kept, kept => [$"  = {InWords(kept.Item)}"]),
        .. Section("No longer only on the board, so a later import may withdraw it", preview.TakenOver, item => [$"  = {InWords(item)}"]),
        .. preview.Warnings.Select(warning => $"Warning: {warning}"),
    ];

    private static IEnumerable<string> LinesOf(char sign, ItemDifference difference) =>
    [
        $"  {sign} {InWords(difference.Item)}{(difference.OverridesBoard ? " (overrides the board)" : "")}",
        .. difference.Fields.Select(field => $"      {field}"),
    ];

    private static string InWords(FirmItem item) => $"{item.Name}: {item.Summary}";

    /// <summary>The differences are worth having even if the worker is too busy for a what-if.</summary>
    private static async Task<IEnumerable<string>> MovesAsync(WorkerClient worker, CheckedEvent import, CancellationToken cancellation)
    {
        try
        {
            var outcome = await worker.AskAsync<WhatIfOutcome>("api/what-if", import.Body, cancellation);
            var people = ChangeText.Count(outcome.AffectedAuditors.Count, "auditor");
            return outcome.Changes.Count == 0
                ? ["Nobody's work would move."]
                : [$"The work of {people} would change:", .. outcome.Changes.Select(change => $"  - {change.Why}").Distinct()];
        }
        catch (InvalidOperationException refusal)
        {
            return [$"Whose work would move is not known. {refusal.Message}"];
        }
    }

    private static IEnumerable<string> Section<T>(string title, IReadOnlyList<T> items, Func<T, IEnumerable<string>> linesOf) =>
        items.Count == 0 ? [] : [FormattableString.Invariant($"{title} ({items.Count:N0}):"), .. items.SelectMany(linesOf)];

    private static void Print(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Console.WriteLine(ChangeText.Printable(line));
        }
    }
}
