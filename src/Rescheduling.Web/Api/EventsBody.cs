using Microsoft.AspNetCore.Mvc;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Validation;
using Rescheduling.Files;

namespace Rescheduling.Web.Api;

/// <summary>A request's JSON array of events, read by the same rules as the broker's messages.</summary>
internal static class EventsBody
{
    private const int MostEvents = 1_000;

    public static RequestSizeLimitAttribute SizeLimit { get; } = new(Limits.MessageBytes);

    /// <summary>All of the events, or an <see cref="InputException"/> that names each bad one.</summary>
    public static async Task<List<FirmEvent>> ReadAsync(HttpRequest request, FirmClock clock, CancellationToken cancellation)
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body, cancellation);
        if (body.Length == 0)
        {
            throw new InputException("The body", "is empty; send a JSON array of events");
        }

        var messages = EventReader.Split(body.ToArray(), "The body");
        if (messages.Count > MostEvents)
        {
            throw new InputException("The body", $"has {messages.Count} events; the limit is {MostEvents}");
        }

        var readings = messages.Select(message => EventReader.Read(message, clock.Now, clock.Today)).ToList();
        var problems = readings.Index()
            .Where(reading => reading.Item.Rejection is not null)
            .Select(bad => new Problem($"Event {bad.Index + 1}", bad.Item.Rejection!.Reason))
            .ToList();
        return problems.Count == 0 ? readings.ConvertAll(reading => reading.Event!) : throw new InputException(problems);
    }
}
