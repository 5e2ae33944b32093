using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;

namespace Rescheduling.Web.Access;

/// <summary>The read and write keys. Only their hashes are kept, so that comparing takes the same time for any key of any length.</summary>
internal sealed class AccessKeys
{
    public const string ReadSetting = "Rescheduling__ReadKey";
    public const string WriteSetting = "Rescheduling__WriteKey";

    private const int StrongLength = 16;

    /// <summary>A signed link is public, and must not make guessing the keys cheap.</summary>
    private const int DerivationRounds = 100_000;

    private readonly byte[] readHash;
    private readonly byte[] writeHash;
    private readonly ConcurrentDictionary<string, byte[]> secrets = new();

    public AccessKeys(string? readKey, string? writeKey)
    {
        // A key that comes from a file usually ends in a line break.
        (string Setting, string Key)[] keys = [(ReadSetting, readKey?.Trim() ?? ""), (WriteSetting, writeKey?.Trim() ?? "")];
        readHash = HashOf(keys[0].Key);
        writeHash = HashOf(keys[1].Key);
        AreSet = keys.Any(key => key.Key.Length > 0);
        ShortKeys = [.. keys.Where(key => key.Key.Length is > 0 and < StrongLength).Select(key => key.Setting)];
        Problems =
        [
            .. keys.Where(key => key.Key.AsSpan().ContainsAnyExceptInRange(' ', '~'))
                .Select(key => $"{key.Setting}: has a character that an HTTP header cannot carry. Use printable ASCII."),
            .. AreSet && keys[0].Key == keys[1].Key
                ? [$"{ReadSetting}: equals {WriteSetting}, so every reader could write. Use two keys, or the write key alone."]
                : Array.Empty<string>(),
        ];
    }

    public bool AreSet { get; }

    /// <summary>The most that any key grants.</summary>
    public AccessLevel HighestLevel => writeHash.Length > 0 ? AccessLevel.Write : AccessLevel.Read;

    /// <summary>Why the worker cannot start with these keys.</summary>
    public IReadOnlyList<string> Problems { get; }

    /// <summary>The settings whose keys could be guessed.</summary>
    public IReadOnlyList<string> ShortKeys { get; }

    public AccessLevel LevelOf(string? key)
    {
        var hash = HashOf(key?.Trim() ?? "");
        var writes = CryptographicOperations.FixedTimeEquals(hash, writeHash);
        var reads = CryptographicOperations.FixedTimeEquals(hash, readHash);
        return hash.Length == 0 ? AccessLevel.None : writes ? AccessLevel.Write : reads ? AccessLevel.Read : AccessLevel.None;
    }

    /// <summary>
    /// 32 bytes to sign with, equal on all replicas. Changing either key changes it. Without keys it is no secret, as everything is open then.
    /// </summary>
    public byte[] SecretFor(string purpose) => secrets.GetOrAdd(purpose, _ =>
        Rfc2898DeriveBytes.Pbkdf2(readHash.Concat(writeHash).ToArray(), Encoding.UTF8.GetBytes($"rescheduling/{purpose}"), DerivationRounds, HashAlgorithmName.SHA256, 32));

    private static byte[] HashOf(string key) => key.Length == 0 ? [] : SHA256.HashData(Encoding.UTF8.GetBytes(key));
}
