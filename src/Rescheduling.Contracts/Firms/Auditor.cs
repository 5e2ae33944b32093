namespace Rescheduling.Contracts;

/// <summary>A person whom the firm employs, or could hire.</summary>
public sealed record Auditor
{
    /// <summary>Unique in the firm.</summary>
    public required string Id { get; init; }

    /// <summary>The name shown to people.</summary>
    public string? Name { get; init; }

    /// <summary>The address for the auditor's mail, and by which their sign-in is matched.</summary>
    public string? Email { get; init; }

    /// <summary>One of the firm's levels.</summary>
    public required string Level { get; init; }

    /// <summary>The id of the auditor's office.</summary>
    public required string Office { get; init; }

    /// <summary>With the office's region, the auditor's partition.</summary>
    public required string AuditType { get; init; }

    /// <summary>Seven values, Monday first. Null means eight hours from Monday to Friday.</summary>
    public IReadOnlyList<double>? WeeklyHours { get; init; }

    /// <summary>The first working day.</summary>
    public DateOnly? FirstDay { get; init; }

    /// <summary>The last working day.</summary>
    public DateOnly? LastDay { get; init; }

    /// <summary>Leave, sickness, training and part time.</summary>
    public IReadOnlyList<AvailabilityEntry> Availability { get; init; } = [];

    /// <summary>The farthest that a client may be from the office.</summary>
    public double? MaxTravelKm { get; init; }

    /// <summary>The ids of the engagements that the auditor knows.</summary>
    public IReadOnlyList<string> FamiliarWith { get; init; } = [];

    /// <summary>Likes and dislikes.</summary>
    public IReadOnlyList<Preference> Preferences { get; init; } = [];

    /// <summary>True for a person whom the firm could hire.</summary>
    public bool Mock { get; init; }

    /// <summary>What using this mock auditor costs, in place of the policy's.</summary>
    public int? HireCost { get; init; }

    /// <summary>Words such as <c>ifrs</c> or <c>licensed</c>, which tasks and engagements may ask for.</summary>
    public IReadOnlyList<string> Skills { get; init; } = [];

    /// <summary>Promotions, transfers and loans. A mock auditor has none.</summary>
    public IReadOnlyList<Posting> Postings { get; init; } = [];

    /// <summary>The least and the most hours that the auditor should have. A mock auditor has none.</summary>
    public IReadOnlyList<WorkloadTarget> Workload { get; init; } = [];

    /// <summary>Holidays of the office that do not apply to this auditor. The worker lists those from before a transfer.</summary>
    public IReadOnlyList<DateOnly> WorkedHolidays { get; init; } = [];

    /// <summary>
    /// Finished work on these days is counted again by the calendar. The worker lists the past days whose hours news has changed.
    /// </summary>
    public IReadOnlyList<CorrectedPeriod> Corrected { get; init; } = [];
}

/// <summary>Days on which an auditor's hours were changed after they had passed.</summary>
public sealed record CorrectedPeriod
{
    /// <summary>The first day.</summary>
    public required DateOnly From { get; init; }

    /// <summary>The last day, included.</summary>
    public required DateOnly To { get; init; }
}

/// <summary>A change to an auditor's hours on a range of days. It gives exactly one of the three kinds of hours.</summary>
public record AvailabilityEntry
{
    /// <summary>Unique per auditor.</summary>
    public required string Id { get; init; }

    /// <summary>The first day.</summary>
    public required DateOnly From { get; init; }

    /// <summary>The last day, included. Null means no end.</summary>
    public DateOnly? To { get; init; }

    /// <summary>The most hours a day; 0 is absent.</summary>
    public double? Hours { get; init; }

    /// <summary>Hours taken off each day, such as a half day.</summary>
    public double? HoursOff { get; init; }

    /// <summary>Another weekly pattern: seven values, Monday first.</summary>
    public IReadOnlyList<double>? WeeklyHours { get; init; }
}

/// <summary>A like or dislike of an auditor.</summary>
public sealed record Preference
{
    /// <summary>An engagement id, a tag, or <c>engagementId/taskId</c>.</summary>
    public required string For { get; init; }

    /// <summary>Taken off the cost of each matching assignment; negative is a dislike.</summary>
    public required int Weight { get; init; }
}
