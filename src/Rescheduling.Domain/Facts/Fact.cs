using Rescheduling.Contracts;
using Rescheduling.Domain.Past;

namespace Rescheduling.Domain.Facts;

/// <summary>The newest statement about one thing. A null value is a withdrawal, kept so that it beats older statements that come late.</summary>
internal sealed record Fact(FactKey Key, Stamp Stamp, object? Value)
{
    public static Type ValueType(FactKind kind) => kind switch
    {
        FactKind.Settings => typeof(FirmSettings),
        FactKind.Vocabulary => typeof(Vocabulary),
        FactKind.StartingPlan => typeof(List<Assignment>),
        FactKind.Profile => typeof(Auditor),
        FactKind.Availability => typeof(AvailabilityEntry),
        FactKind.Posting => typeof(List<PostingStatement>),
        FactKind.Engagement => typeof(Engagement),
        FactKind.EngagementHeardOf => typeof(string),
        FactKind.Pin => typeof(Pin),
        FactKind.Progress or FactKind.ListedProgress => typeof(TaskProgress),
        FactKind.SettingsPast => typeof(SettingsPast),
        FactKind.AuditorPast => typeof(AuditorPast),
        FactKind.EntryPast => typeof(EntryPast),
        FactKind.Employment => typeof(List<EmploymentStatement>),
        FactKind.EngagementPast => typeof(EngagementPast),
        FactKind.OversightPast => typeof(OversightPast),
        FactKind.AuditorWait or FactKind.EngagementWait => typeof(Wait),
        _ when Origin.Kinds.Contains(kind) => typeof(Origin),
        _ => typeof(DateOnly),
    };
}

/// <param name="Kind">What is stated.</param>
/// <param name="Subject">The id of the auditor or engagement; empty for the firm.</param>
/// <param name="Item">An entry's id, a task's id or an arrival number, where a subject has several facts of the kind.</param>
internal readonly record struct FactKey(FactKind Kind, string Subject = "", string Item = "");

/// <summary>These names are stored.</summary>
internal enum FactKind
{
    Settings,

    /// <summary>Every office and level that any settings have named.</summary>
    Vocabulary,

    /// <summary>The newest import. Its value is the last day of the auditors whom it lacks.</summary>
    Import,
    StartingPlan,

    /// <summary>An auditor's profile in force, and any newer ones that wait for an office or level.</summary>
    Profile,

    /// <summary>Stamped as the auditor's oldest profile.</summary>
    AuditorHeardOf,
    Departure,

    /// <summary>The last day of an auditor whom the newest import lacks.</summary>
    Missing,
    Availability,
    AuditorWait,

    /// <summary>An engagement's version in force, and any newer ones that wait for a level.</summary>
    Engagement,

    /// <summary>Stamped as the engagement's oldest version. Its value is the client's name, which outlives a cancellation.</summary>
    EngagementHeardOf,
    Pin,
    EngagementWait,

    /// <summary>A task's progress as an event of its own reports or withdraws it.</summary>
    Progress,

    /// <summary>A task's progress as an engagement or import last listed it.</summary>
    ListedProgress,

    /// <summary>What has been said of an auditor's first and last days.</summary>
    Employment,
    SettingsPast,
    AuditorPast,
    EntryPast,
    EngagementPast,

    /// <summary>A posting's statement in force, and any newer ones that wait for an office or level.</summary>
    Posting,
    OversightPast,

    // Who has stated a fact of each of these kinds.
    ProfileOrigin,
    DepartureOrigin,
    EntryOrigin,
    PostingOrigin,
    EngagementOrigin,
    PinOrigin,
    ProgressOrigin,
}

/// <summary>Orders statements: the newest time wins, and on a tie the later arrival.</summary>
internal readonly record struct Stamp(DateTimeOffset Time, long Arrival)
{
    /// <summary>Times count to the microsecond, as they are stored.</summary>
    public static Stamp Of(DateTimeOffset time, long arrival) =>
        new(new DateTimeOffset(time.UtcTicks - (time.UtcTicks % TimeSpan.TicksPerMicrosecond), TimeSpan.Zero), arrival);

    public bool IsBefore(Stamp? other) => other is { } stamp && (Time < stamp.Time || (Time == stamp.Time && Arrival < stamp.Arrival));
}

/// <summary>When an event came in.</summary>
/// <param name="Number">Its place in the order of arrival.</param>
/// <param name="Time">Stands in for the time of an event that gives none.</param>
/// <param name="Today">The worker's date.</param>
/// <param name="KeepsPast">False for an event that release 0.1.0 took in. It is replayed by the rules that it had then.</param>
/// <param name="KeepsOrigins">False for one from before the board's facts outlived imports. It is replayed without an origin.</param>
internal readonly record struct Arrival(long Number, DateTimeOffset Time, DateOnly Today, bool KeepsPast = true, bool KeepsOrigins = true);

internal sealed record Vocabulary(IReadOnlyList<string> Offices, IReadOnlyList<string> Levels);

/// <summary>An event that has not taken effect, by the fact that it states.</summary>
internal sealed record Wait(string Kind, string Item, string Reason);
