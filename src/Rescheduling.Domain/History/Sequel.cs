using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;

namespace Rescheduling.Domain.History;

/// <summary>Why an event's statement no longer stands.</summary>
/// <param name="IsWithdrawal">Otherwise something else is stated in its place.</param>
/// <param name="StatedBy">The arrival of the event that last spoke of the fact.</param>
internal sealed record Sequel(bool IsWithdrawal, long StatedBy)
{
    /// <summary>Null while its chief fact is as it says, whoever has repeated it.</summary>
    /// <param name="firmEvent">One that was taken, and does not wait.</param>
    /// <param name="facts">At least those of its scope.</param>
    /// <param name="now">Later than every arrival so far.</param>
    public static Sequel? Of(FirmEvent firmEvent, FactSet facts, Arrival now)
    {
        var restatements = new Restatements(facts);
        if (restatements.Of(firmEvent) is not [{ StatedBy: { } arrival } standing, ..]
            || Content.Same(standing.Event, restatements.After(firmEvent, now)[0].Event))
        {
            return null;
        }

        // Exports drop leave that is over, and its days stay on record.
        var isOver = firmEvent is AvailabilityChanged { Data.To: var last } && last < now.Today;
        var isDropped = standing.IsWithdrawal && arrival == facts.Find(FactKind.Import)?.Stamp.Arrival;
        return isOver && isDropped ? null : new(standing.IsWithdrawal, arrival);
    }
}
