using Rescheduling.Contracts;
using Rescheduling.Files.Values;

namespace Rescheduling.Files.Shapes;

/// <summary>Every type of event, and the fields of its data.</summary>
internal static class EventShapes
{
    public delegate FirmEvent Reader(string source, string id, Fields data);

    public static IReadOnlyDictionary<string, Reader> ByType { get; } = new Dictionary<string, Reader>(StringComparer.OrdinalIgnoreCase)
    {
        [nameof(FirmImported)] = (source, id, data) => new FirmImported { Source = source, Id = id, Data = FirmShapes.Firm(data) with { Today = null } },
        [nameof(FirmConfigured)] = (source, id, data) => new FirmConfigured { Source = source, Id = id, Data = FirmShapes.Settings(data) },
        [nameof(AuditorJoined)] = (source, id, data) => new AuditorJoined { Source = source, Id = id, Data = FirmShapes.Auditor(data) },
        [nameof(AuditorChanged)] = (source, id, data) => new AuditorChanged { Source = source, Id = id, Data = FirmShapes.Auditor(data) },
        [nameof(AuditorLeft)] = (source, id, data) => new AuditorLeft { Source = source, Id = id, Data = Departure(data) },
        [nameof(DepartureWithdrawn)] = (source, id, data) => new DepartureWithdrawn { Source = source, Id = id, Data = new() { AuditorId = data["auditorId"].Text() } },
        [nameof(AvailabilityChanged)] = (source, id, data) => new AvailabilityChanged { Source = source, Id = id, Data = Availability(data) },
        [nameof(AvailabilityCancelled)] = (source, id, data) => new AvailabilityCancelled { Source = source, Id = id, Data = AvailabilityReference(data) },
        [nameof(PostingChanged)] = (source, id, data) => new PostingChanged { Source = source, Id = id, Data = Posting(data) },
        [nameof(PostingCancelled)] = (source, id, data) => new PostingCancelled { Source = source, Id = id, Data = PostingReference(data) },
        [nameof(EngagementAdded)] = (source, id, data) => new EngagementAdded { Source = source, Id = id, Data = FirmShapes.Engagement(data) },
        [nameof(EngagementChanged)] = (source, id, data) => new EngagementChanged { Source = source, Id = id, Data = FirmShapes.Engagement(data) },
        [nameof(EngagementCancelled)] = (source, id, data) => new EngagementCancelled { Source = source, Id = id, Data = new() { EngagementId = data["engagementId"].Text() } },
        [nameof(TaskPinned)] = (source, id, data) => new TaskPinned { Source = source, Id = id, Data = Pin(data) },
        [nameof(TaskUnpinned)] = (source, id, data) => new TaskUnpinned { Source = source, Id = id, Data = TaskReference(data) },
        [nameof(ProgressReported)] = (source, id, data) => new ProgressReported { Source = source, Id = id, Data = Report(data) },
        [nameof(ProgressWithdrawn)] = (source, id, data) => new ProgressWithdrawn { Source = source, Id = id, Data = TaskReference(data) },
        [nameof(ReplanRequested)] = (source, id, data) => new ReplanRequested { Source = source, Id = id, Data = Scope(data) },
        [nameof(ReleaseRequested)] = (source, id, data) => new ReleaseRequested { Source = source, Id = id, Data = Version(data) },
    };

    private static Departure Departure(Fields data) => new() { AuditorId = data["auditorId"].Text(), LastDay = data["lastDay"].EndDate() };

    private static AuditorAvailabilityEntry Availability(Fields data)
    {
        var (auditorId, entry) = (data["auditorId"].Text(), FirmShapes.Availability(data));
        return new() { AuditorId = auditorId, Id = entry.Id, From = entry.From, To = entry.To, Hours = entry.Hours, HoursOff = entry.HoursOff, WeeklyHours = entry.WeeklyHours };
    }

    private static AvailabilityReference AvailabilityReference(Fields data) => new() { AuditorId = data["auditorId"].Text(), Id = data["id"].Text() };

    private static AuditorPosting Posting(Fields data)
    {
        var (auditorId, posting) = (data["auditorId"].Text(), PeopleShapes.Posting(data));
        return new()
        {
            AuditorId = auditorId,
            Id = posting.Id,
            From = posting.From,
            To = posting.To,
            Level = posting.Level,
            Office = posting.Office,
            AuditType = posting.AuditType,
            Skills = posting.Skills,
        };
    }

    private static PostingReference PostingReference(Fields data) => new() { AuditorId = data["auditorId"].Text(), Id = data["id"].Text() };

    private static Pin Pin(Fields data) => new()
    {
        EngagementId = data["engagementId"].Text(),
        TaskId = data["taskId"].Text(),
        AuditorId = data["auditorId"].OptionalText(),
        Start = data["start"].OptionalDate(),
    };

    private static ProgressReport Report(Fields data)
    {
        var (task, progress) = (TaskReference(data), FirmShapes.Progress(data));
        return new()
        {
            EngagementId = task.EngagementId,
            TaskId = task.TaskId,
            AsOf = progress.AsOf,
            HoursLeft = progress.HoursLeft,
            Begun = progress.Begun,
        };
    }

    private static TaskReference TaskReference(Fields data) => new() { EngagementId = data["engagementId"].Text(), TaskId = data["taskId"].Text() };

    private static VersionReference Version(Fields data) =>
        new() { AuditType = data["auditType"].Text(), Region = data["region"].Text(), Version = data["version"].Whole() };

    private static ReplanScope Scope(Fields data) => new()
    {
        AuditType = data["auditType"].OptionalText(),
        Region = data["region"].OptionalText(),
        FromScratch = data["fromScratch"].Flag(),
        FromVersion = data["fromVersion"].OptionalWhole(),
        ThroughVersion = data["throughVersion"].OptionalWhole(),
    };
}
