using System.Globalization;
using System.Text;

namespace Rescheduling.Domain.Validation;

/// <summary>Shows what someone typed, and finds what they may have meant.</summary>
internal static class Spelling
{
    private const int LongestShown = 60;

    public static string Quote(string text) => $"\"{Printable(text, LongestShown)}\"";

    /// <summary>Text that is safe on a terminal, in a log line and in a database.</summary>
    public static string Printable(string text, int longest)
    {
        var shown = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (shown.Length + rune.Utf16SequenceLength > longest)
            {
                return shown.Append('…').ToString();
            }

            shown.Append(Rune.IsControl(rune) ? string.Create(CultureInfo.InvariantCulture, $"\\u{rune.Value:x4}") : rune.ToString());
        }

        return shown.ToString();
    }

    /// <summary>The end of a sentence that offers the nearest known word, or nothing if none is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> known) => Nearest(typed, known) is { } nearest ? $"; did you mean {Quote(nearest)}?" : "";

    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        if (typed.Length > LongestShown)
        {
            return null;
        }

        var (nearest, toBeat) = ((string?)null, Math.Clamp(typed.Length / 3, 1, 4) + 1);
        foreach (var word in known.Take(Limits.Offices))
        {
            if (Math.Abs(word.Length - typed.Length) < toBeat && Edits(typed.ToUpperInvariant(), word.ToUpperInvariant()) is var edits && edits < toBeat)
            {
                (nearest, toBeat) = (word, edits);
            }
        }

        return nearest;
    }

    // Insertions, deletions, replacements and swaps of neighbours each count one.
    private static int Edits(string from, string to)
    {
        var edits = new int[from.Length + 1, to.Length + 1];
        for (var row = 0; row <= from.Length; row++)
        {
            for (var column = 0; column <= to.Length; column++)
            {
                edits[row, column] = row == 0 || column == 0
                    ? row + column
                    : Math.Min(Math.Min(edits[row - 1, column], edits[row, column - 1]) + 1, edits[row - 1, column - 1] + (from[row - 1] == to[column - 1] ? 0 : 1));
                if (row > 1 && column > 1 && from[row - 1] == to[column - 2] && from[row - 2] == to[column - 1])
                {
                    edits[row, column] = Math.Min(edits[row, column], edits[row - 2, column - 2] + 1);
                }
            }
        }

        return edits[from.Length, to.Length];
    }
}
