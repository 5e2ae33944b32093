using Microsoft.AspNetCore.Authentication;
using Rescheduling.Web.Access;

namespace Rescheduling.Web.Board.Security;

internal static class SessionRoutes
{
    public static void MapSession(this IEndpointRouteBuilder routes)
    {
        var session = routes.MapGroup("/session").AllowAnonymous().ExcludeFromDescription();
        session.MapGet("", (HttpContext context, AccessKeys keys) =>
            new SessionState(context.GrantedAccess() >= AccessLevel.Read, keys.AreSet, context.GrantedAccess() == AccessLevel.Write));
        session.MapPost("", SignInAsync).WithMetadata(new Microsoft.AspNetCore.Mvc.RequestSizeLimitAttribute(8192));
        session.MapDelete("", async (HttpResponse response) =>
        {
            await response.HttpContext.SignOutAsync();
            return Results.NoContent();
        });
    }

    private static async Task<IResult> SignInAsync(SignInRequest request, HttpContext context, AccessKeys keys)
    {
        var level = keys.LevelOf(request.Key);
        if (level == AccessLevel.None)
        {
            return Results.Problem("That is neither the read key nor the write key.", statusCode: StatusCodes.Status401Unauthorized);
        }

        var properties = new AuthenticationProperties();
        properties.SetParameter(SessionAuthentication.PlainHttp, request.PlainHttp);
        await context.SignInAsync(AccessClaims.PrincipalWith(level, KeyAuthentication.SchemeName), properties);
        return Results.NoContent();
    }

    /// <param name="PlainHttp">The browser has dropped a cookie marked Secure, because the page is not served over TLS.</param>
    private sealed record SignInRequest(string? Key, bool PlainHttp = false);

    private sealed record SessionState(bool SignedIn, bool KeysSet, bool CanWrite);
}
