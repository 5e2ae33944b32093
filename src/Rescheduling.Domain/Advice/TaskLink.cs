using System.Text.Json.Serialization;
using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Advice;

/// <summary>A link as one of its two tasks sees it, whichever of them carries it.</summary>
/// <param name="Kind">How this task stands to the other.</param>
/// <param name="TaskId">The other task, in the same engagement.</param>
/// <param name="Detail">The link in a sentence.</param>
/// <param name="Lapsed">Why the link does not bind at present; null while it does.</param>
/// <param name="Bookings">Who does the other task when.</param>
internal sealed record TaskLink(
    LinkKind Kind, string TaskId, int? MinGap, int? MaxGap, string Detail, string? Lapsed, IReadOnlyList<Booking> Bookings)
{
    public static List<TaskLink> AllOf(PlanningTask task, IEnumerable<Link> links, PlannedWorkOf planned) =>
        [.. links.Select(link => Of(task, link, planned))
            .OrderBy(link => link.Kind)
            .DistinctBy(link => (link.Kind, link.TaskId, link.Detail))];

    private static TaskLink Of(PlanningTask task, Link link, PlannedWorkOf planned)
    {
        var other = link.OppositeOf(task);
        var work = planned(other.Key);
        var kind = link switch
        {
            Precedence => link.Task == task ? LinkKind.After : LinkKind.Before,
            ParallelWork => link.Task == task ? LinkKind.During : LinkKind.Throughout,
            _ => LinkKind.DifferentFrom,
        };
        var lapsed = link switch
        {
            TimingLink { CanBind: false } => $"No longer binds, since {link.Task.Task.Id} has begun.",
            TimingLink when other.IsOpen && work is null => $"Does not bind while {other.Task.Id} is unstaffed.",
            _ => null,
        };
        var order = link as Precedence;
        List<Booking> bookings = [.. other.Settled.Append(work).OfType<Work>().Select(item => item.ToBooking())];
        var detail = $"Must {LinkWording.Duty(link, task, other.Task.Id)}.";
        return new(kind, other.Task.Id, order?.MinGap, order?.MaxGap, detail, lapsed, bookings);
    }
}

[JsonConverter(typeof(JsonStringEnumConverter<LinkKind>))]
internal enum LinkKind
{
    [JsonStringEnumMemberName("after")]
    After,

    [JsonStringEnumMemberName("during")]
    During,

    [JsonStringEnumMemberName("throughout")]
    Throughout,

    [JsonStringEnumMemberName("before")]
    Before,

    [JsonStringEnumMemberName("different-from")]
    DifferentFrom,
}
