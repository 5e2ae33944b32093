using Microsoft.AspNetCore.RateLimiting;

namespace Rescheduling.Web.Board.WhatIf;

/// <summary>Refuses a what-if beyond the replica's limit at once: a queue would only make every answer late.</summary>
internal static class WhatIfLimit
{
    public const string Policy = "what-if";

    public static IServiceCollection AddWhatIfLimit(this IServiceCollection services, BoardSettings settings) =>
        services.AddRateLimiter(limits =>
        {
            limits.AddConcurrencyLimiter(Policy, limit => (limit.PermitLimit, limit.QueueLimit) = (settings.WhatIfConcurrency, 0));
            limits.OnRejected = RefuseAsync;
        });

    private static async ValueTask RefuseAsync(OnRejectedContext rejected, CancellationToken cancellation)
    {
        const string Detail = "The worker is busy with other what-ifs. Try again in a few seconds.";
        rejected.HttpContext.Response.Headers.RetryAfter = "2";
        await Results.Problem(Detail, statusCode: StatusCodes.Status429TooManyRequests).ExecuteAsync(rejected.HttpContext);
    }
}
