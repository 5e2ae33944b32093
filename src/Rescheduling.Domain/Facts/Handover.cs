using Rescheduling.Contracts;

namespace Rescheduling.Domain.Facts;

/// <summary>What follows when an auditor or engagement moves from one partition to another.</summary>
internal static class Handover
{
    /// <summary>
    /// A partition's previous schedule: for each of its engagements, the work in the first of the sources that has any.
    /// From a source other than its own schedule it takes the work that has begun, and the rest only where the auditor is its own.
    /// </summary>
    public static List<Work> Previous(IEnumerable<string> engagementIds, IEnumerable<string> staffIds, DateOnly today, IEnumerable<Work> own, params IEnumerable<Work>[] elsewhere)
    {
        var staff = staffIds.ToHashSet();
        var sources = elsewhere.Select(source => source.Where(work => work.Start < today || staff.Contains(work.AuditorId)).Distinct())
            .Prepend(own)
            .Select(source => source.ToLookup(work => work.Task.EngagementId))
            .ToList();
        return [.. Work.InOrder(engagementIds.SelectMany(id => sources.Find(source => source.Contains(id))?[id] ?? []))];
    }

    /// <summary>Makes auditors absent on the days from today on for which another partition still has them booked.</summary>
    public static Firm Block(Firm firm, IEnumerable<Work> heldElsewhere, DateOnly today)
    {
        var engagements = firm.Engagements.Select(engagement => engagement.Id).ToHashSet();
        var booked = heldElsewhere.Where(work => !engagements.Contains(work.Task.EngagementId)).ToLookup(
            work => work.AuditorId,
            work => new AvailabilityEntry { Id = work.ToString(), From = work.Days.OnOrAfter(today).From, To = work.End, Hours = 0 });
        return booked.Count == 0 ? firm : firm with
        {
            Auditors = [.. firm.Auditors.Select(auditor => auditor with { Availability = [.. auditor.Availability, .. booked[auditor.Id]] })],
        };
    }
}
