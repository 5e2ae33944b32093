using Rescheduling.Files.Text;

namespace Rescheduling.Files.Tables;

/// <summary>What the Link column may say: the word that is written, the JSON field that it fills, and other words for it.</summary>
internal sealed record LinkKind(string Word, string Field, params string[] OtherWords)
{
    public static LinkKind After { get; } = new("after", "after", "comes after", "starts after", "follows", "finish to start");

    public static LinkKind During { get; } = new("during", "during", "runs during", "within", "while");

    public static LinkKind DifferentFrom { get; } = new(
        "different from", "differentFrom",
        "different", "different to", "different than", "different auditor", "different auditor from", "different person from",
        "another auditor", "another auditor than");

    public static IReadOnlyList<LinkKind> All { get; } = [After, During, DifferentFrom];

    public static LinkKind? Named(string text) =>
        All.FirstOrDefault(kind => kind.OtherWords.Prepend(kind.Word).Any(word => Names.Match(Names.Plain(text), word)));
}
