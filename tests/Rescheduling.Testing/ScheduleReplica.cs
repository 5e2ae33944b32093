using Rescheduling.Contracts;
using Rescheduling.Domain;

namespace Rescheduling.Testing;

/// <summary>One partition's schedule as it follows from ScheduleChanged alone.</summary>
internal sealed class ScheduleReplica
{
    private readonly List<string> bodies = [];

    public List<Assignment> Assignments { get; } = [];

    public int Version => bodies.Count;

    /// <summary>Returns false for a repeat.</summary>
    /// <exception cref="InvalidDataException">The message breaks the delivery promise.</exception>
    public bool Apply(ScheduleChanged message, string body)
    {
        if (message.Version <= Version)
        {
            return bodies[message.Version - 1] == body ? false : throw new InvalidDataException($"{message.Id} came again with other content.");
        }

        if (message.Version != Version + 1)
        {
            throw new InvalidDataException($"{message.Id} came after version {Version}.");
        }

        foreach (var removed in Side(message, change => change.Before))
        {
            if (!Assignments.Remove(removed))
            {
                throw new InvalidDataException($"{message.Id} removes work that was never announced: {Work.Of(removed)}.");
            }
        }

        Assignments.AddRange(Side(message, change => change.After));
        bodies.Add(body);
        return true;
    }

    private static IEnumerable<Assignment> Side(ScheduleChanged message, Func<AssignmentChange, Booking?> side) =>
        from change in message.Changes
        let booking = side(change)
        where booking is not null
        select new Assignment
        {
            EngagementId = change.EngagementId,
            TaskId = change.TaskId,
            AuditorId = booking.AuditorId,
            Start = booking.Start,
            End = booking.End,
            Hours = booking.Hours,
        };
}
