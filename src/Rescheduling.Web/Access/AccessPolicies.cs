using Microsoft.AspNetCore.Authorization;

namespace Rescheduling.Web.Access;

/// <summary>Closed by default: a route needs the read key unless it is a health check or is marked otherwise.</summary>
internal static class AccessPolicies
{
    public const string Write = "write";

    public static void Configure(AuthorizationOptions options)
    {
        options.AddPolicy(Write, policy => policy.RequireAssertion(request => request.User.GrantedAccess() >= AccessLevel.Write));
        options.DefaultPolicy = new AuthorizationPolicyBuilder().RequireAssertion(MayRead).Build();
        options.FallbackPolicy = new AuthorizationPolicyBuilder()
            .RequireAssertion(request => MayRead(request) || IsHealthCheck(request))
            .Build();
    }

    public static TBuilder RequireWriteKey<TBuilder>(this TBuilder endpoint)
        where TBuilder : IEndpointConventionBuilder => endpoint.RequireAuthorization(Write);

    private static bool MayRead(AuthorizationHandlerContext request) => request.User.GrantedAccess() >= AccessLevel.Read;

    // It goes by the path, so that a mistyped probe is told 404 or 405 and not to bring a key.
    private static bool IsHealthCheck(AuthorizationHandlerContext request) =>
        request.Resource is HttpContext context && context.Request.Path.StartsWithSegments("/health");
}
