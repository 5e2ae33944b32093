using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Rescheduling.Web.Access;

/// <summary>Text with its HMAC, as one word that fits a URL or a cookie. Any replica with the secret can check it.</summary>
internal static class SignedText
{
    private const int SignatureBytes = 18;

    public static string Sign(byte[] secret, string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return Base64Url.EncodeToString([.. SignatureOf(secret, bytes), .. bytes]);
    }

    /// <summary>Null unless the token was signed with this secret.</summary>
    public static string? Read(byte[] secret, string? token)
    {
        if (token is null || !Base64Url.IsValid(token, out var length) || length < SignatureBytes)
        {
            return null;
        }

        var bytes = Base64Url.DecodeFromChars(token).AsSpan();
        return CryptographicOperations.FixedTimeEquals(bytes[..SignatureBytes], SignatureOf(secret, bytes[SignatureBytes..]))
            ? Encoding.UTF8.GetString(bytes[SignatureBytes..])
            : null;
    }

    private static byte[] SignatureOf(byte[] secret, ReadOnlySpan<byte> text) => HMACSHA256.HashData(secret, text)[..SignatureBytes];
}
