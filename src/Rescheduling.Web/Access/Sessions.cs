using System.Globalization;

namespace Rescheduling.Web.Access;

/// <summary>A cookie that stands for a key. It holds only a level and an end, signed, so it works on every replica.</summary>
internal sealed class Sessions(AccessKeys keys, TimeProvider clock)
{
    public const string CookieName = "rescheduler-session";

    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);

    private byte[] Secret => keys.SecretFor("session");

    public string Issue(AccessLevel level) => SignedText.Sign(Secret, FormattableString.Invariant($"{level} {(clock.GetUtcNow() + Lifetime).ToUnixTimeSeconds()}"));

    public AccessLevel LevelOf(string? cookie) =>
        cookie is not null
        && SignedText.Read(Secret, cookie)?.Split(' ') is [var level, var end]
        && long.Parse(end, CultureInfo.InvariantCulture) > clock.GetUtcNow().ToUnixTimeSeconds()

        // With a read key alone, whoever has it could work out the secret and sign any level.
        && Enum.Parse<AccessLevel>(level) is var signed && signed <= keys.HighestLevel
            ? signed
            : AccessLevel.None;
}
