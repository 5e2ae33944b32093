using Rescheduling.Contracts;

namespace Rescheduling.Domain.History;

/// <summary>An event that was taken, with what came of it.</summary>
/// <param name="Event">As it is stored.</param>
/// <param name="Before">What stood of its facts when it came, as <see cref="Restatements.Of"/> lists them. Empty if unknown.</param>
/// <param name="Versions">Those that name it as a cause.</param>
internal sealed record RecordedEvent(FirmEvent Event, IReadOnlyList<FirmEvent> Before, IReadOnlyList<CausedVersion> Versions);

/// <param name="AuditType">The partition's audit type.</param>
/// <param name="Region">The partition's region.</param>
/// <param name="Version">Its number.</param>
/// <param name="Changes">How many bookings it changed.</param>
internal sealed record CausedVersion(string AuditType, string Region, int Version, int Changes);
