using Rescheduling.Domain;
using Rescheduling.Domain.Imports;
using Rescheduling.Storage.Reading;
using Rescheduling.Web.Access;
using Rescheduling.Web.Api;

namespace Rescheduling.Web.Board.Workbooks;

internal static class WorkbookRoutes
{
    public static RouteGroupBuilder MapWorkbooks(this RouteGroupBuilder api)
    {
        var board = api.MapGroup("/board").ExcludeFromDescription();
        board.MapGet("/template.xlsx", Downloads.Template);
        board.MapGet("/firm.xlsx", Downloads.FirmAsync);
        board.MapGet("/plan.xlsx", Downloads.PlanAsync);
        board.MapPost("/upload", Upload.ReadAsync).RequireWriteKey().WithMetadata(Upload.SizeLimit);
        board.MapPost("/import-preview", ImportPreviewRoute.PreviewAsync).WithMetadata(EventsBody.SizeLimit);
        board.MapGet("/board-only", BoardOnlyAsync);
        return api;
    }

    private static async Task<List<BoardOnlyItem>> BoardOnlyAsync(FactReader facts, FirmClock clock, CancellationToken cancellation) =>
        BoardOnlyItem.AllIn(await facts.TouchedByBoardAsync(cancellation), clock.Today);
}
