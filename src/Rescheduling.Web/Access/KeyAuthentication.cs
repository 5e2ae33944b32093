using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace Rescheduling.Web.Access;

/// <summary>Reads <c>Authorization: Bearer KEY</c>. It has no logger, as the base class would log every refused request.</summary>
internal sealed class KeyAuthentication(AccessKeys keys, IOptionsMonitor<AuthenticationSchemeOptions> options, UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, NullLoggerFactory.Instance, encoder)
{
    public const string SchemeName = "key";

    private const string Prefix = "Bearer ";

    /// <summary>Null when the request names no key.</summary>
    public static string? KeyOf(HttpRequest request)
    {
        var header = request.Headers.Authorization.ToString();
        return header.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) ? header[Prefix.Length..] : null;
    }

    protected override Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        // Without keys, the LocalOnlyGuard has let through only this machine.
        var level = keys.AreSet ? keys.LevelOf(KeyOf(Request)) : AccessLevel.Write;
        return Task.FromResult(AccessClaims.Grant(level, Scheme.Name));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = Prefix.Trim();
        return RefuseAsync(StatusCodes.Status401Unauthorized, "This needs a valid key, sent as \"Authorization: Bearer KEY\".");
    }

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties) =>
        RefuseAsync(StatusCodes.Status403Forbidden, "This needs the write key. The read key changes nothing.");

    private Task RefuseAsync(int status, string detail) => Results.Problem(detail, statusCode: status).ExecuteAsync(Context);
}
