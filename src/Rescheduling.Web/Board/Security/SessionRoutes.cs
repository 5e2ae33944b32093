using Rescheduling.Web.Access;

namespace Rescheduling.Web.Board.Security;

internal static class SessionRoutes
{
    public static void MapSession(this IEndpointRouteBuilder routes)
    {
        var session = routes.MapGroup("/session").AllowAnonymous().ExcludeFromDescription();
        session.MapGet("", (HttpContext context, AccessKeys keys) =>
            new SessionState(context.GrantedAccess() >= AccessLevel.Read, keys.AreSet, context.GrantedAccess() == AccessLevel.Write));
        session.MapPost("", SignIn).WithMetadata(new Microsoft.AspNetCore.Mvc.RequestSizeLimitAttribute(8192));
        session.MapDelete("", (HttpResponse response) =>
        {
            response.Cookies.Delete(Sessions.CookieName);
            return Results.NoContent();
        });
    }

    private static IResult SignIn(SignInRequest request, HttpResponse response, AccessKeys keys, Sessions sessions)
    {
        var level = keys.LevelOf(request.Key);
        if (level == AccessLevel.None)
        {
            return Results.Problem("That is neither the read key nor the write key.", statusCode: StatusCodes.Status401Unauthorized);
        }

        var options = new CookieOptions { HttpOnly = true, SameSite = SameSiteMode.Strict, Secure = !request.PlainHttp, MaxAge = Sessions.Lifetime };
        response.Cookies.Append(Sessions.CookieName, sessions.Issue(level), options);
        return Results.NoContent();
    }

    /// <param name="PlainHttp">The browser has dropped a cookie marked Secure, because the page is not served over TLS.</param>
    private sealed record SignInRequest(string? Key, bool PlainHttp = false);

    private sealed record SessionState(bool SignedIn, bool KeysSet, bool CanWrite);
}
