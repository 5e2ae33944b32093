using System.Text.RegularExpressions;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Rules;
using Rescheduling.Web.Board.Views;

namespace Rescheduling.Web.Board.Auditors;

/// <summary>An auditor's released work in every partition that has any, with its latest changes.</summary>
internal sealed record OwnWork(
    Auditor Auditor,
    IReadOnlyList<Assignment> Assignments,
    IReadOnlySet<Work> Held,
    IReadOnlyList<Firm> Firms,
    IReadOnlyList<Engagement> Engagements,
    IReadOnlyList<Announcement> Announcements)
{
    private const int ChangesShown = 5;
    private static readonly TimeSpan Recently = TimeSpan.FromDays(14);

    /// <summary>The released work of everyone else in the auditor's partitions.</summary>
    public IReadOnlyList<Work> OfColleagues { get; init; } = [];

    public IEnumerable<DateOnly> Holidays => Postings.HolidaysOf(Auditor, OfficeOf);

    /// <summary>Any partition's firm that has the auditor has all of their oversight.</summary>
    public IReadOnlyList<OversightDays> Oversight =>
        [.. OversightHours.In(Firms.First(firm => firm.Auditors.Any(auditor => auditor.Id == Auditor.Id)))[Auditor.Id]];

    public DateTimeOffset ChangedAt => Announcements.Select(told => told.Time).DefaultIfEmpty(DateTimeOffset.UnixEpoch).Max();

    /// <summary>All that the auditor's page shows. The reasons for changes leave out the names of colleagues.</summary>
    public OwnPage ToPage(DateOnly today, DateTimeOffset now, string calendar)
    {
        var changes =
            from told in Announcements
            where !told.IsFirstPlan && now - told.Time < Recently
            orderby told.Time descending
            from change in told.Changes
            let before = OwnDays(change.Before)
            let after = OwnDays(change.After)
            where before?.To >= today || after?.To >= today
            select new OwnChange(told.Time, ClientOf(change.EngagementId), change.TaskId, WithoutColleagues(change), before, after);
        var post = Postings.PostsOf(Auditor).First(post => post.Days.Contains(today));
        return new OwnPage(
            today,
            NameOf(Auditor),
            post.Level,
            post.Office,
            [.. Assignments.Select(Described)],
            [.. Auditor.Availability.Where(entry => entry.Hours == 0 && !(entry.To < today)).Select(entry => new OwnLeave(entry.From, entry.To))],
            [.. changes.Take(ChangesShown)],
            calendar,
            OwnPosting.Coming(Auditor, OfficeOf, today),
            [.. ComingOversight(today)]);
    }

    private static string NameOf(Auditor auditor) => string.IsNullOrWhiteSpace(auditor.Name) ? auditor.Id : auditor.Name;

    private OwnAssignment Described(Assignment work)
    {
        var engagement = Engagements.FirstOrDefault(candidate => candidate.Id == work.EngagementId);
        var office = OfficeOf(Postings.PostsOf(Auditor).First(post => post.Days.Contains(work.Start)).Office);
        var (teammates, place) = (TeammatesOn(work, engagement), ClientPlace.Of(engagement, office));
        return new(ClientOf(work.EngagementId), work.TaskId, work.Start, work.End, work.Hours, teammates, place);
    }

    /// <summary>Those with work in the same phase. A possible hire is nobody yet.</summary>
    private List<string> TeammatesOn(Assignment work, Engagement? engagement)
    {
        var tasks = engagement?.Tasks ?? [];
        var phase = tasks.FirstOrDefault(task => task.Id == work.TaskId)?.Phase;
        var ofPhase = tasks.Where(task => task.Phase == phase).Select(task => new TaskKey(work.EngagementId, task.Id)).ToHashSet();
        var ids = OfColleagues.Where(other => ofPhase.Contains(other.Task)).Select(other => other.AuditorId).ToHashSet();
        var people = Firms.SelectMany(firm => firm.Auditors).Where(auditor => !auditor.Mock && ids.Contains(auditor.Id));
        return [.. people.DistinctBy(auditor => auditor.Id).Select(NameOf).Order(StringComparer.Ordinal)];
    }

    private Office OfficeOf(string id) => Firms.SelectMany(firm => firm.Offices).First(office => office.Id == id);

    private IEnumerable<OwnOversight> ComingOversight(DateOnly today) =>
        from oversight in Oversight
        let days = oversight.DaysOf().Within(DateRange.Between(Auditor.FirstDay, Auditor.LastDay))
        where !days.OnOrAfter(today).IsEmpty
        let share = OversightShare.Of(oversight)
        orderby days.From, share.Client
        select new OwnOversight(share.Client, days.From, days.To, share.HoursPerDay);

    private string ClientOf(string engagementId) => Engagements.FirstOrDefault(engagement => engagement.Id == engagementId)?.Client ?? engagementId;

    private DateRange? OwnDays(Booking? booking) => booking?.AuditorId == Auditor.Id ? new DateRange(booking.Start, booking.End) : null;

    private string WithoutColleagues(AssignmentChange change)
    {
        // Longest first, since one name may be part of another: of the auditor's own, or of the client's.
        string[] kept = [NameOf(Auditor), ClientOf(change.EngagementId), change.TaskId];
        var names = Firms.SelectMany(firm => firm.Auditors).Select(NameOf).Concat(kept)
            .Where(name => change.Why.Contains(name, StringComparison.Ordinal)).OrderByDescending(name => name.Length).Select(Regex.Escape);
        return Regex.Replace(change.Why, $@"(?<!\w)(?=\S)(?:{string.Join('|', names)})(?!\w)", name =>
            name.Length == 0 || kept.Contains(name.Value) ? name.Value : name.Index == 0 ? "A colleague" : "a colleague");
    }
}

/// <summary>The calendar's path is relative to the page.</summary>
internal sealed record OwnPage(
    DateOnly Today, string Name, string Level, string Office, IReadOnlyList<OwnAssignment> Assignments, IReadOnlyList<OwnLeave> Leave, IReadOnlyList<OwnChange> Changes,
    string Calendar, IReadOnlyList<OwnPosting> Postings, IReadOnlyList<OwnOversight> Oversight);

internal sealed record OwnOversight(string Client, DateOnly From, DateOnly To, double HoursPerDay);

internal sealed record OwnLeave(DateOnly From, DateOnly? To);

internal sealed record OwnChange(DateTimeOffset Time, string Client, string TaskId, string Why, DateRange? Before, DateRange? After);
