namespace Rescheduling.Domain.Rules;

/// <summary>One auditor's assignments do not overlap anywhere from start to end.</summary>
internal static class NoMultitasking
{
    /// <summary>Each assignment that starts before an earlier one has ended, with the earlier one that ends last.</summary>
    public static IEnumerable<(Work First, Work Second)> DoubleBookings(IEnumerable<Work> work)
    {
        foreach (var ofAuditor in work.GroupBy(item => item.AuditorId))
        {
            Work? endsLast = null;
            foreach (var item in ofAuditor.OrderBy(item => item.Start))
            {
                if (endsLast is not null && item.Start <= endsLast.End)
                {
                    yield return (endsLast, item);
                }

                endsLast = endsLast is null || item.End > endsLast.End ? item : endsLast;
            }
        }
    }
}
