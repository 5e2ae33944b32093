namespace Rescheduling.Web.Board.WhatIf;

/// <summary>Refuses a what-if beyond the replica's limit at once: a queue would only make every answer late.</summary>
internal sealed class WhatIfLimit(BoardSettings settings) : IEndpointFilter
{
    private int running;

    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        try
        {
            if (Interlocked.Increment(ref running) <= settings.WhatIfConcurrency)
            {
                return await next(context);
            }

            context.HttpContext.Response.Headers.RetryAfter = "2";
            return Results.Problem("The worker is busy with other what-ifs. Try again in a few seconds.", statusCode: StatusCodes.Status429TooManyRequests);
        }
        finally
        {
            Interlocked.Decrement(ref running);
        }
    }
}
