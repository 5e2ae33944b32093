using Microsoft.AspNetCore.Http.HttpResults;
using Rescheduling.Domain;
using Rescheduling.Files.Calendars;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Web.Board.Auditors;

/// <summary>Paths on the worker that open one auditor's work without a key.</summary>
internal sealed record PersonalLinks(string Page, string Calendar);

internal static class AuditorRoutes
{
    public static void MapAuditorLinks(this RouteGroupBuilder api) => api.MapGet("/auditor-links", LinksAsync)
        .WithName("getAuditorLinks").WithSummary("The paths of an auditor's own page and calendar feed.").ProducesProblem(StatusCodes.Status404NotFound);

    public static void MapAuditorPages(this IEndpointRouteBuilder routes)
    {
        var own = routes.MapGroup("/my/{token}").AllowAnonymous().ExcludeFromDescription();
        own.MapGet("", (string token, AuditorLinks links) => Pages.Page("my.html", links.AuditorOf(token) is null ? StatusCodes.Status404NotFound : StatusCodes.Status200OK));
        own.MapGet("/work", (string token, AuditorLinks links, ScheduleReader reader, FirmClock clock, CancellationToken cancellation) =>
            AnswerAsync(links.AuditorOf(token), reader, work => Results.Ok(work.ToPage(clock.Today, clock.Now)), cancellation));
        own.MapMethods("/calendar.ics", [HttpMethods.Get, HttpMethods.Head], (string token, AuditorLinks links, ScheduleReader reader, CancellationToken cancellation) =>
            AnswerAsync(links.AuditorOf(token), reader, Feed, cancellation));
    }

    private static async Task<Results<Ok<PersonalLinks>, ProblemHttpResult>> LinksAsync(string auditorId, AuditorLinks links, ScheduleReader reader, CancellationToken cancellation)
    {
        var page = $"/my/{links.TokenOf(auditorId)}";
        return await reader.PartitionsOfAuditorAsync(auditorId, cancellation) is []
            ? TypedResults.Problem($"The firm has no auditor '{auditorId}'.", statusCode: StatusCodes.Status404NotFound)
            : TypedResults.Ok(new PersonalLinks(page, $"{page}/calendar.ics"));
    }

    private static IResult Feed(OwnWork work) =>
        Results.Text(AuditorCalendar.Write(work.Auditor, work.Assignments, work.Engagements, work.ChangedAt), "text/calendar; charset=utf-8");

    private static async Task<IResult> AnswerAsync(string? auditorId, ScheduleReader reader, Func<OwnWork, IResult> answer, CancellationToken cancellation) =>
        auditorId is not null && await OwnWork.LoadAsync(reader, auditorId, cancellation) is { } work
            ? answer(work)
            : Results.Problem("This link does not work. Ask your scheduler for a new one.", statusCode: StatusCodes.Status404NotFound);
}
