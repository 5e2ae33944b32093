using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;

namespace Rescheduling.Domain.Past;

// What held on past days, where the standing statements no longer say so. These records are stored as the values of facts.

/// <summary>What settings have dropped.</summary>
internal sealed record SettingsPast
{
    public IReadOnlyList<Office> RetiredOffices { get; init; } = [];

    public IReadOnlyList<string> RetiredLevels { get; init; } = [];

    /// <summary>The past holidays that a current office no longer lists.</summary>
    public IReadOnlyList<OfficeHolidays> Holidays { get; init; } = [];
}

internal sealed record OfficeHolidays(string OfficeId, IReadOnlyList<DateOnly> Days);

/// <param name="Since">The first day on which the auditor can have had work. Earlier days need no record.</param>
internal sealed record AuditorPast(DateOnly Since)
{
    /// <summary>Earlier weekly patterns, oldest first.</summary>
    public IReadOnlyList<EarlierWeek> Weeks { get; init; } = [];

    /// <summary>Days of employment before a first day that was moved.</summary>
    public IReadOnlyList<DateRange> Employed { get; init; } = [];

    /// <summary>Days between two contracts that later statements no longer tell apart.</summary>
    public IReadOnlyList<DateRange> Breaks { get; init; } = [];

    /// <summary>The holidays of former offices that the present one does not have.</summary>
    public IReadOnlyList<DateRange> Holidays { get; init; } = [];

    /// <summary>The holidays of the present office that the former ones did not have.</summary>
    public IReadOnlyList<DateRange> WorkedHolidays { get; init; } = [];

    /// <summary>Days that an absence or a departure named after they had passed.</summary>
    public IReadOnlyList<DateRange> Corrected { get; init; } = [];

    /// <summary>Days that got hours back after they had passed. Null if there are none, as in records that lack the field.</summary>
    public IReadOnlyList<DateRange>? Regained { get; init; }

    /// <summary>The day since which the settings lack the auditor's office or level.</summary>
    public DateOnly? OutSince { get; init; }
}

internal sealed record EarlierWeek(DateRange Days, IReadOnlyList<double> Hours);

/// <summary>The past days of one availability entry that later statements have left out.</summary>
/// <param name="Reset">The newest correction of the entry. It overrides whatever older statements said of any day.</param>
/// <param name="Pieces">They share no day.</param>
internal sealed record EntryPast(Stamp? Reset, IReadOnlyList<EntryPiece> Pieces);

internal sealed record EntryPiece(Stamp Stamp, AvailabilityEntry Entry);

/// <param name="Since">The first day on which the engagement can have had work.</param>
internal sealed record EngagementPast(DateOnly Since)
{
    /// <summary>Past days on which the client was closed, and that the engagement no longer lists.</summary>
    public IReadOnlyList<DateRange> Closed { get; init; } = [];

    public IReadOnlyList<RecordedTask> Tasks { get; init; } = [];

    public IReadOnlyList<EarlierReport> EarlierReports { get; init; } = [];

    /// <summary>The settings lack a level of its tasks, but it stays for the work that it has had.</summary>
    public bool OutlivesLevels { get; init; }
}

/// <summary>A task whose terms changed under way, with the last day before that.</summary>
internal sealed record RecordedTask(string Id, DateOnly Through);

/// <summary>A task's progress that counts until the day of the report that has replaced it.</summary>
internal sealed record EarlierReport(string TaskId, TaskProgress Progress);

/// <summary>An engagement's oversight as it was. It outlives a cancellation.</summary>
/// <param name="Until">The day on which it last changed, and from which the stated oversight counts.</param>
/// <param name="Days">What it was before that day.</param>
internal sealed record OversightPast(DateOnly? Until, IReadOnlyList<OversightDays> Days);
