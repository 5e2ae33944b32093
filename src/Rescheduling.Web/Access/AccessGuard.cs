using Microsoft.AspNetCore.Authorization;

namespace Rescheduling.Web.Access;

/// <summary>Closed by default: a route needs the read key unless it is a health check or is marked otherwise.</summary>
internal sealed class AccessGuard(RequestDelegate next, AccessKeys keys, IEnumerable<SessionAccess> sessions)
{
    private const string Scheme = "Bearer ";

    public Task InvokeAsync(HttpContext context)
    {
        if (!keys.AreSet && !Loopback.IsLocal(context))
        {
            return Refuse(context, StatusCodes.Status400BadRequest,
                $"Without a key the worker answers only to local host names, such as localhost. Set {AccessKeys.ReadSetting} or {AccessKeys.WriteSetting} to use another.");
        }

        var granted = LevelOf(context);
        context.Items[typeof(AccessLevel)] = granted;
        if (granted >= LevelNeeded(context))
        {
            return next(context);
        }

        if (granted == AccessLevel.Read)
        {
            return Refuse(context, StatusCodes.Status403Forbidden, "This needs the write key. The read key changes nothing.");
        }

        context.Response.Headers.WWWAuthenticate = Scheme.Trim();
        return Refuse(context, StatusCodes.Status401Unauthorized, "This needs a valid key, sent as \"Authorization: Bearer KEY\".");
    }

    private static AccessLevel LevelNeeded(HttpContext context)
    {
        var metadata = context.GetEndpoint()?.Metadata;
        return metadata?.GetMetadata<WriteKeyRequired>() is not null ? AccessLevel.Write
            : metadata?.GetMetadata<IAllowAnonymous>() is not null || context.Request.Path.StartsWithSegments("/health") ? AccessLevel.None
            : AccessLevel.Read;
    }

    private static Task Refuse(HttpContext context, int status, string detail) => Results.Problem(detail, statusCode: status).ExecuteAsync(context);

    private AccessLevel LevelOf(HttpContext context)
    {
        var header = context.Request.Headers.Authorization.ToString();
        return !keys.AreSet ? AccessLevel.Write
            : header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) ? keys.LevelOf(header[Scheme.Length..])
            : sessions.Select(session => session(context)).DefaultIfEmpty().Max();
    }
}

/// <summary>Marks a route that changes something.</summary>
internal sealed class WriteKeyRequired;
