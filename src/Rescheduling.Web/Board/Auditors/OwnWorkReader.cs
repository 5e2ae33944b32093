using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Storage.Reading;
using Rescheduling.Storage.Releases;

namespace Rescheduling.Web.Board.Auditors;

/// <summary>Changes that auditors were told of at one time.</summary>
internal sealed record Announcement(DateTimeOffset Time, bool IsFirstPlan, IReadOnlyList<AssignmentChange> Changes);

/// <summary>Loads an auditor's work as it is released.</summary>
internal sealed class OwnWorkReader(ScheduleReader schedules, ReleaseReader releases)
{
    private const int AnnouncementsSearched = 50;

    /// <summary>Null for an auditor whom the firm does not have.</summary>
    public async Task<OwnWork?> LoadAsync(string auditorId, CancellationToken cancellation)
    {
        var (shares, held, firms) = (new List<ReleasedShare>(), new HashSet<Work>(), new List<Firm>());
        var (announcements, ofColleagues) = (new List<Announcement>(), new List<Work>());
        var clients = new List<KeyValuePair<string, string>>();
        foreach (var partition in await schedules.PartitionsOfAuditorAsync(auditorId, cancellation))
        {
            var stored = await schedules.FirmAndScheduleAsync(partition, cancellation);
            var newest = stored.Schedule.Assignments.Select(Work.Of);
            List<Work> released = [.. stored.Held?.Undo(newest) ?? newest];
            shares.Add(new(partition, Own(released), Own(newest)));
            ofColleagues.AddRange(released.Where(item => item.AuditorId != auditorId));
            held.UnionWith(Work.RemovedBy(stored.Held?.Changes ?? []));
            firms.Add(stored.Firm);

            var latest = await releases.LatestAsync(partition, AnnouncementsSearched, cancellation);
            var releasedVersion = stored.Held?.ReleasedVersion ?? stored.Versions.GetValueOrDefault(partition);
            announcements.AddRange(await BeforeReleasesAsync(partition, latest, releasedVersion, cancellation));
            announcements.AddRange(latest.Select(release => new Announcement(release.Time, release.PreviousVersion == 0, release.Changes)));
            clients.AddRange(stored.Held?.Clients.AsEnumerable() ?? []);
            clients.AddRange(latest.AsEnumerable().Reverse().SelectMany(release => release.Clients));
        }

        if (firms.SelectMany(firm => firm.Auditors).FirstOrDefault(auditor => auditor.Id == auditorId) is not { } found)
        {
            return null;
        }

        List<Engagement> engagements =
            [.. firms.SelectMany(firm => firm.Engagements).Concat(clients.Select(Former)).DistinctBy(item => item.Id)];
        var work = ReleasedShare.Join(shares, found, id => firms.SelectMany(firm => firm.Offices).First(office => office.Id == id));
        var assignments = work.ConvertAll(item => item.ToAssignment());
        return new(found, assignments, held, firms, engagements, announcements) { OfColleagues = ofColleagues };

        List<Work> Own(IEnumerable<Work> everybodys) => [.. everybodys.Where(item => item.AuditorId == auditorId)];
    }

    /// <summary>All that is left of an engagement that was cancelled.</summary>
    private static Engagement Former(KeyValuePair<string, string> client) =>
        new() { Id = client.Key, Client = client.Value, AuditType = "", Region = "", Phases = [], Tasks = [] };

    /// <summary>In a database that was upgraded, each version before the first release counts as one.</summary>
    private async Task<IEnumerable<Announcement>> BeforeReleasesAsync(
        PartitionKey partition, List<ScheduleReleased> latest, int releasedVersion, CancellationToken cancellation)
    {
        var last = latest is [var oldest, ..] ? oldest.PreviousVersion : releasedVersion;
        var versions = await schedules.ChangesAsync(
            partition, Math.Max(0, last - AnnouncementsSearched + latest.Count), last, cancellation);
        return versions.Select(version => new Announcement(version.Time, version.Version == 1, version.Changes));
    }
}
