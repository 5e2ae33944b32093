using Rescheduling.Contracts;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Web.Board.Auditors;

/// <summary>A task on an auditor's page.</summary>
internal sealed record OwnAssignment(
    string Client, string TaskId, DateOnly Start, DateOnly End, double Hours, IReadOnlyList<string> Teammates, ClientPlace? Place);

/// <summary>Where a client is, and how far from the auditor's office if that has coordinates.</summary>
internal sealed record ClientPlace(double Lat, double Lon, string Office, int? Km)
{
    public static ClientPlace? Of(Engagement? engagement, Office office) => engagement is null || double.IsNaN(engagement.Lat)
        ? null
        : new(engagement.Lat, engagement.Lon, office.Id, double.IsNaN(office.Lat) ? null : Travel.Km(office, engagement));
}
