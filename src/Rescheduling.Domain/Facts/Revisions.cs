using System.Security.Cryptography;
using System.Text.Json;
using Rescheduling.Contracts;

namespace Rescheduling.Domain.Facts;

/// <summary>
/// An engagement or profile as it was last stated, and a short name for that content. An import that only repeats it keeps the name.
/// </summary>
internal static class Revisions
{
    /// <summary>The revision of what the firm does not have.</summary>
    public const string None = "none";

    private const int HashBytes = 8;

    /// <summary>Without progress, which outlives a change, and which a restatement would set back.</summary>
    public static Engagement? StatedEngagement(FactSet facts, string id) =>
        new FirmView(facts).InForce(FactKind.Engagement, id)?.Value is Engagement stated
            ? stated with { Tasks = [.. stated.Tasks.Select(task => task with { Progress = null })] }
            : null;

    /// <summary>Without the last day, availability and postings, which are facts of their own.</summary>
    public static Auditor? StatedProfile(FactSet facts, string id) => new FirmView(facts).InForce(FactKind.Profile, id)?.Value as Auditor;

    public static string Of(object? stated) =>
        stated is null ? None : Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(stated)), 0, HashBytes);
}
