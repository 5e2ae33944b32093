using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Storage.Events;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Plans;

/// <summary>The rows that follow from a version. They come from its changes alone, as a subscriber's copy does.</summary>
internal static class ScheduleProjection
{
    public static void Apply(RowChanges rows, ScheduleChanged version)
    {
        var partition = new PartitionKey(version.AuditType, version.Region);
        rows.Put(ScheduleRow.Of(version));
        rows.Put(VersionRow.Of(version));
        rows.Replace(Removed(version).Select(work => AssignmentRow.Of(work, partition)), Added(version).Select(work => AssignmentRow.Of(work, partition)));
    }

    public static void Apply(RowChanges rows, ShelfChanged shelf) =>
        rows.Replace(shelf.Taken.Select(ShelvedAssignmentRow.Of), shelf.Put.Select(ShelvedAssignmentRow.Of));

    public static IEnumerable<Work> Removed(ScheduleChanged version) => Work.RemovedBy(version.Changes);

    public static IEnumerable<Work> Added(ScheduleChanged version) => Work.AddedBy(version.Changes);
}
