using System.Text.Json.Serialization;
using Rescheduling.Contracts;

namespace Rescheduling.Domain.Advice;

/// <summary>Why a task has its auditor, and who else could do it.</summary>
/// <param name="Cost">What the task adds to the plan as it stands today. Keeping it where it is costs no change.</param>
/// <param name="Alternatives">Every other auditor who could do what remains of it, cheapest first.</param>
/// <param name="Barred">Every other auditor of the partition.</param>
internal sealed record TaskExplanation(
    string EngagementId,
    string TaskId,
    TaskState State,
    IReadOnlyList<Booking> Bookings,
    UnstaffedTask? Unstaffed,
    ScheduleCost Cost,
    IReadOnlyList<Alternative> Alternatives,
    IReadOnlyList<BarredAuditor> Barred)
{
    /// <summary>The links that it carries and those that name it.</summary>
    public IReadOnlyList<TaskLink> Links { get; init; } = [];

    /// <summary>Only for a task that its links keep unstaffed.</summary>
    public LinkRemedy? Remedy { get; init; }
}

/// <param name="Cost">What the task would cost with this auditor, the price of the change included.</param>
/// <param name="ExtraCost">What the whole plan would cost more, with the displaced work placed as listed.</param>
internal sealed record Alternative(Booking Booking, ScheduleCost Cost, long ExtraCost, IReadOnlyList<Displacement> Displaces);

/// <param name="After">The cheapest place that moves nothing further; null where there is none.</param>
internal sealed record Displacement(string EngagementId, string TaskId, Booking Before, Booking? After)
{
    public static Displacement Of(Work before, Work? after) =>
        new(before.Task.EngagementId, before.Task.TaskId, before.ToBooking(), after?.ToBooking());
}

/// <param name="LinkedTo">The linked tasks that keep the auditor off it, if that is what bars them.</param>
internal sealed record BarredAuditor(string AuditorId, BarringRule Rule, string Detail, IReadOnlyList<string>? LinkedTo = null);

[JsonConverter(typeof(JsonStringEnumConverter<TaskState>))]
internal enum TaskState
{
    [JsonStringEnumMemberName("planned")]
    Planned,

    [JsonStringEnumMemberName("running")]
    Running,

    [JsonStringEnumMemberName("finished")]
    Finished,

    [JsonStringEnumMemberName("unstaffed")]
    Unstaffed,
}

[JsonConverter(typeof(JsonStringEnumConverter<BarringRule>))]
internal enum BarringRule
{
    [JsonStringEnumMemberName("excluded")]
    Excluded,

    [JsonStringEnumMemberName("another-required")]
    AnotherRequired,

    [JsonStringEnumMemberName("level")]
    Level,

    [JsonStringEnumMemberName("travel-limit")]
    TravelLimit,

    [JsonStringEnumMemberName("availability")]
    Availability,

    [JsonStringEnumMemberName("finished")]
    Finished,
}
