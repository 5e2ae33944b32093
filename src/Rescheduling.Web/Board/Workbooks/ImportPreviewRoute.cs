using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Imports;
using Rescheduling.Files;
using Rescheduling.Storage.Reading;
using Rescheduling.Web.Api;

namespace Rescheduling.Web.Board.Workbooks;

internal static class ImportPreviewRoute
{
    /// <summary>It stores and solves nothing. A what-if of the same event says whose work would move.</summary>
    public static async Task<ImportPreview> PreviewAsync(
        HttpRequest request, FactReader facts, ScheduleReader schedules, FirmClock clock, CancellationToken cancellation)
    {
        if (await EventsBody.ReadAsync(request, clock, cancellation) is not [FirmImported sent])
        {
            throw new InputException("The body", "must hold one FirmImported event");
        }

        var import = await facts.AsAdmittedAsync(sent, cancellation);
        var preview = ImportPreview.Of(await facts.AllAsync(cancellation), import, new(long.MaxValue, clock.Now, clock.Today));
        return preview with { Warnings = (await schedules.SupposeAsync([import], clock.Now, clock.Today, cancellation)).Warnings };
    }
}
