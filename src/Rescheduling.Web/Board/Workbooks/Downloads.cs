using Microsoft.AspNetCore.Http.HttpResults;
using Rescheduling.Domain;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.History;
using Rescheduling.Files;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Web.Board.Workbooks;

/// <summary>The workbooks that <c>template</c> and <c>export</c> write.</summary>
internal static class Downloads
{
    private const string MediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public static FileContentHttpResult Template(FirmClock clock) =>
        TypedResults.File(FirmFile.TemplateOf(clock.Today), MediaType, "firm.xlsx");

    /// <summary>Pins are left out. An import would make them the engagement's own terms, which Unpin does not take back.</summary>
    public static async Task<FileContentHttpResult> FirmAsync(FactReader reader, FirmClock clock, CancellationToken cancellation)
    {
        var facts = await reader.AllAsync(cancellation);
        facts.Remove(facts.All.Where(fact => fact.Key.Kind is FactKind.Pin or FactKind.StartingPlan));
        var firm = NeverJoined.LeaveOutOf(new FirmView(facts).FirmOf(FactScope.Everything), []) with { Today = clock.Today };
        return TypedResults.File(FirmFile.ToWorkbook(firm), MediaType, "firm.xlsx");
    }

    public static async Task<Results<FileContentHttpResult, ProblemHttpResult>> PlanAsync(
        string? auditType, string? region, ScheduleReader reader, FirmClock clock, CancellationToken cancellation)
    {
        PartitionKey? team = (auditType, region) switch
        {
            (null, null) => null,
            ({ } type, { } name) => new PartitionKey(type, name),
            _ => throw new BadHttpRequestException("Give both auditType and region, or neither for the whole firm."),
        };
        if (team is { } sought && !await reader.ExistsAsync(sought, cancellation))
        {
            return TypedResults.Problem($"There is no team {sought}.", statusCode: StatusCodes.Status404NotFound);
        }

        var schedule = await reader.ScheduleAsync(team, cancellation);
        var firm = await reader.FirmAsync(cancellation) with { Today = clock.Today };
        var shown = team is { } only ? PartitionStaff.Keep(firm, only, schedule) : firm;
        return TypedResults.File(ScheduleFile.ToBytes(FileFormat.Workbook, schedule, shown), MediaType, "plan.xlsx");
    }
}
