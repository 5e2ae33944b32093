using Rescheduling.Contracts;
using Rescheduling.Storage.Reading;

namespace Rescheduling.Web.Board.History;

/// <summary>What would take an edit back.</summary>
/// <param name="Events">Without ids. There are none if the edit has left nothing behind, or cannot be taken back.</param>
/// <param name="IsUnderWay">The edit is not planned yet, so its versions are not known. Ask again.</param>
internal sealed record UndoOffer(IReadOnlyList<FirmEvent> Events, bool IsUnderWay = false)
{
    public UndoRefusal? Obstacle { get; init; }
}

/// <param name="Event">The one that cannot be taken back.</param>
/// <param name="Now">What stands in its place. Null if it is not known what stood before the event.</param>
/// <param name="By">The event that stated that.</param>
internal sealed record UndoRefusal(FirmEvent Event, FirmEvent? Now, EventReport? By);
