using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Rescheduling.Contracts;
using Rescheduling.Domain.Validation;
using Rescheduling.Files;
using Rescheduling.Worker.Access;
using Rescheduling.Worker.Hosting;
using Rescheduling.Worker.Publishing;

namespace Rescheduling.Worker.Board.WhatIf;

/// <summary>Trying events and applying them. Both take the same body, read by the same rules as the broker's messages.</summary>
internal static class WhatIfRoutes
{
    private const int MostEvents = 1_000;

    public static void MapWhatIf(this RouteGroupBuilder api)
    {
        var routes = api.MapGroup("").WithMetadata(new RequestSizeLimitAttribute(Limits.MessageBytes));
        routes.MapPost("/what-if", SupposeAsync)
            .AddEndpointFilter((context, next) => context.HttpContext.RequestServices.GetRequiredService<WhatIfLimit>().InvokeAsync(context, next))
            .WithName("postWhatIf").WithSummary("What would follow from a JSON array of events. It stores and publishes nothing.")
            .ProducesProblem(StatusCodes.Status429TooManyRequests);
        routes.MapPost("/events", SendAsync).RequireWriteKey()
            .WithName("postEvents").WithSummary("Sends a JSON array of events to the broker, as any producer would.")
            .ProducesProblem(StatusCodes.Status415UnsupportedMediaType);
    }

    private static async Task<Results<Ok<WhatIfOutcome>, ProblemHttpResult>> SupposeAsync(
        HttpRequest request, WhatIfPlanner planner, FirmClock clock, IHostApplicationLifetime lifetime, CancellationToken cancellation)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lifetime.ApplicationStopping);
        try
        {
            return TypedResults.Ok(await planner.PlanAsync(await ReadAsync(request, clock, either.Token), either.Token));
        }
        catch (OperationCanceledException) when (lifetime.ApplicationStopping.IsCancellationRequested)
        {
            return TypedResults.Problem("This worker is stopping. Try again.", statusCode: StatusCodes.Status503ServiceUnavailable);
        }
    }

    private static async Task<Accepted> SendAsync(HttpRequest request, BrokerSender broker, FirmClock clock, CancellationToken cancellation)
    {
        // A second guard against other sites: a browser sends this type across sites only with the consent that we never give.
        if (!request.HasJsonContentType())
        {
            throw new BadHttpRequestException("Send the events with the content type application/json.", StatusCodes.Status415UnsupportedMediaType);
        }

        foreach (var firmEvent in await ReadAsync(request, clock, cancellation))
        {
            await broker.SendAsync(firmEvent, cancellation);
        }

        return TypedResults.Accepted((string?)null);
    }

    /// <summary>All of the events, or an <see cref="InputException"/> that names each bad one.</summary>
    private static async Task<List<FirmEvent>> ReadAsync(HttpRequest request, FirmClock clock, CancellationToken cancellation)
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body, cancellation);
        var messages = body.Length > 0 ? EventReader.Split(body.ToArray(), "The body") : throw new InputException("The body", "is empty; send a JSON array of events");
        if (messages.Count > MostEvents)
        {
            throw new InputException("The body", $"has {messages.Count} events; the limit is {MostEvents}");
        }

        var readings = messages.Select(message => EventReader.Read(message, clock.Now, clock.Today)).ToList();
        List<Problem> problems = [.. readings.Index().Where(reading => reading.Item.Rejection is not null).Select(bad => new Problem($"Event {bad.Index + 1}", bad.Item.Rejection!.Reason))];
        return problems.Count == 0 ? readings.ConvertAll(reading => reading.Event!) : throw new InputException(problems);
    }
}
