using Rescheduling.Domain.Validation;
using Rescheduling.Files.Text;
using Rescheduling.Files.Values;
using static Rescheduling.Domain.Validation.Spelling;

namespace Rescheduling.Files.Tables;

/// <summary>A row of the Links table that makes sense by itself. Without an other id, it means every other task of the phase.</summary>
internal sealed record TypedLink(LinkKind Kind, string? OtherId, CellValue Other, CellValue MinGap, CellValue MaxGap);

/// <summary>Reads the rows of the Links table one by one, and reports those that make no sense.</summary>
internal sealed class TypedLinkReader(TableRows rows, Action<CellValue, string> fail, ReadOptions options)
{
    private int refusals;

    public TypedLink? Read(SheetRow row, string task, KnownIds tasks)
    {
        var kind = KindIn(rows.Cell(row, LinksTable.Kind));
        var other = rows.Cell(row, LinksTable.Other);
        if (!HasText(other) || kind is null)
        {
            return null;
        }

        var named = tasks.Matches(other.Shown);
        var isEveryOther = named.Count == 0 && EveryOtherTask.IsSpelt(other.Shown);
        if (named.Count != 1 && !isEveryOther)
        {
            Refuse(other, () => $"{Quote(task)} is linked to {Doubt(other.Shown, named, tasks)}");
            return null;
        }

        var otherId = isEveryOther ? null : named[0];
        var link = new TypedLink(kind, otherId, other, rows.Cell(row, LinksTable.MinGap), rows.Cell(row, LinksTable.MaxGap));
        WarnOfLikelySlips(link, task);
        return FitsItsKind(link, task) ? link : null;
    }

    private static string Doubt(string typed, IReadOnlyList<string> matches, KnownIds tasks)
    {
        if (matches is [var first, var second, ..])
        {
            return $"{Quote(typed)}, which may be {Quote(first)} or {Quote(second)}; give the id";
        }

        var firstWord = Names.Loosely(typed).Split(' ')[0];
        var hint = Suggest(typed, tasks.All.Prepend(EveryOtherTask.Phrase)) switch
        {
            "" when firstWord is "EVERY" or "ALL" => $"; did you mean {Quote(EveryOtherTask.Phrase)}?",
            "" when typed.AsSpan().ContainsAny(",;\n") => "; give each task a row of its own",
            var suggestion => suggestion,
        };
        return $"an unknown task {Quote(typed)}{hint}";
    }

    private LinkKind? KindIn(CellValue cell)
    {
        var kind = LinkKind.Named(cell.Text);
        if (HasText(cell) && kind is null)
        {
            var words = LinkKind.All.Select(known => known.Word);
            Refuse(cell, () => $"{Quote(cell.Text)} is none of {string.Join(", ", words.Select(Quote))}{Suggest(cell.Text, words)}");
        }

        return kind;
    }

    private bool HasText(CellValue cell)
    {
        var hasText = cell.Kind is ValueKind.Text or ValueKind.Number;
        if (!hasText && cell.Kind != ValueKind.Reported)
        {
            Refuse(cell, () => cell.Kind switch
            {
                ValueKind.Empty => "is required, but is empty",
                ValueKind.Broken => cell.Text,
                _ => $"must be text, but is {Quote(cell.Text)}",
            });
        }

        return hasText;
    }

    private bool FitsItsKind(TypedLink link, string task)
    {
        if (link.Kind == LinkKind.During && link.OtherId is null)
        {
            Refuse(link.Other, () => $"{Quote(task)} can run during only one task; name it");
            return false;
        }

        // A 0 that was filled down the column asks for nothing.
        var gap = Array.Find([link.MinGap, link.MaxGap], cell => cell.Kind != ValueKind.Empty && cell.Text != "0");
        if (link.Kind != LinkKind.After && gap is not null)
        {
            Refuse(gap, () => $"{Quote(task)} {link.Kind.Word} {Quote(link.Other.Shown)} cannot have a gap; only \"after\" has one");
            return false;
        }

        return true;
    }

    private void WarnOfLikelySlips(TypedLink link, string task)
    {
        if (link.OtherId is { } id && EveryOtherTask.IsSpelt(link.Other.Shown))
        {
            Warn(link.Other, $"was read as the task {Quote(id)}, and not as {EveryOtherTask.Phrase}");
        }
        else if (link.OtherId is null && link.Kind == LinkKind.After && link.MaxGap.Kind != ValueKind.Empty)
        {
            Warn(link.MaxGap, $"holds between {Quote(task)} and each of those tasks, not only the last of them");
        }
    }

    private void Warn(CellValue cell, string cause) => options.OnWarning(new Problem(cell.Place(FieldPath.Root), cause));

    // Finding the nearest word is too slow for a flood of problems that nobody will see.
    private void Refuse(CellValue cell, Func<string> cause)
    {
        if (refusals++ < Limits.Problems)
        {
            fail(cell, cause());
        }
    }
}
