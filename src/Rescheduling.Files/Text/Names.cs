using System.Text;

namespace Rescheduling.Files.Text;

/// <summary>Field, column and table names match whatever their case, spaces and punctuation: <c>lastDay</c> is <c>Last day</c> and <c>last_day</c>.</summary>
internal static class Names
{
    public static bool Match(string typed, string name)
    {
        for (int left = 0, right = 0; ; left++, right++)
        {
            (left, right) = (NextLetter(typed, left), NextLetter(name, right));
            if (left == typed.Length || right == name.Length)
            {
                return left == typed.Length && right == name.Length;
            }

            if (char.ToUpperInvariant(typed[left]) != char.ToUpperInvariant(name[right]))
            {
                return false;
            }
        }
    }

    /// <summary>What two spellings of one id share: they differ only in case, spacing or how accents are encoded.</summary>
    public static string Loosely(string id) =>
        string.Join(' ', Plain(id).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToUpperInvariant();

    /// <summary>With ordinary spaces, digits and letters in place of no-break and full-width ones.</summary>
    public static string Plain(string text) =>
        Ascii.IsValid(text) ? text : string.Concat(text.EnumerateRunes().Where(rune => rune.Value is not (0xFFFE or 0x200B or 0xFEFF))).Normalize(NormalizationForm.FormKC);

    private static int NextLetter(string text, int index)
    {
        while (index < text.Length && !char.IsLetterOrDigit(text[index]))
        {
            index++;
        }

        return index;
    }
}
