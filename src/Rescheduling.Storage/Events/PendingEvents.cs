using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Events;

internal static class PendingEvents
{
    /// <summary>Gives partitions news, and wakes their planners. The database fills in each row's id and time.</summary>
    public static void Add(WriteTransaction write, List<PendingEventRow> news)
    {
        if (news.Count == 0)
        {
            return;
        }

        write.Then(
            """
            insert into rescheduling.pending_events
                (audit_type, region, arrival, vacates, replan, from_scratch, from_version, through_version, trace_parent)
            select * from unnest($1, $2, $3, $4, $5, $6, $7, $8, $9)
            """,
            news.ConvertAll(row => row.AuditType),
            news.ConvertAll(row => row.Region),
            news.ConvertAll(row => row.Arrival),
            news.ConvertAll(row => row.Vacates),
            news.ConvertAll(row => row.Replan),
            news.ConvertAll(row => row.FromScratch),
            news.ConvertAll(row => row.FromVersion),
            news.ConvertAll(row => row.ThroughVersion),
            news.ConvertAll(row => row.TraceParent));
        news.ForEach(row => write.Notify(new(NoticeKind.News, new(row.AuditType, row.Region))));
    }
}
