using System.Security.Cryptography;
using System.Text;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using Rescheduling.Contracts;
using Rescheduling.Domain;

namespace Rescheduling.Files.Calendars;

/// <summary>One auditor's work as an iCalendar feed of all-day events.</summary>
internal static class AuditorCalendar
{
    // Counts seconds from here, so that a sequence number rises with every change and fits 32 bits for 68 years.
    private static readonly DateTimeOffset SequenceEpoch = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <param name="changedAt">When the plan last changed. Calendar programs take a moved event only if it is marked as newer.</param>
    public static string Write(Auditor auditor, IEnumerable<Assignment> work, IEnumerable<Engagement> engagements, DateTimeOffset changedAt)
    {
        var clients = engagements.DistinctBy(engagement => engagement.Id).ToDictionary(engagement => engagement.Id, engagement => engagement.Client);
        var calendar = new Calendar();
        calendar.AddProperty("X-WR-CALNAME", OneLine($"Audit work: {NameOr(auditor.Name, auditor.Id)}"));
        calendar.AddProperty("X-PUBLISHED-TTL", "PT1H");
        foreach (var ofTask in work.Where(assignment => assignment.AuditorId == auditor.Id).GroupBy(TaskKey.Of))
        {
            var client = NameOr(clients.GetValueOrDefault(ofTask.Key.EngagementId), ofTask.Key.EngagementId);
            foreach (var (part, assignment) in ofTask.OrderBy(assignment => assignment.Start).Index())
            {
                calendar.Events.Add(new CalendarEvent
                {
                    Uid = IdOf(assignment, part),
                    Summary = OneLine($"{client}: {assignment.TaskId}"),
                    Description = OneLine(FormattableString.Invariant($"{assignment.Hours:0.##} hours on {ofTask.Key}")),
                    Start = new CalDateTime(assignment.Start),

                    // In iCalendar the end is the first day that is not included.
                    End = new CalDateTime(assignment.End.AddDays(1)),
                    DtStamp = new CalDateTime(changedAt.UtcDateTime, CalDateTime.UtcTzId),
                    Sequence = (int)Math.Clamp((changedAt - SequenceEpoch).TotalSeconds, 0, int.MaxValue),
                });
            }
        }

        return new CalendarSerializer().SerializeToString(calendar)!;
    }

    /// <summary>Holds no date, so a moved task keeps its id. A task that was interrupted has a part for each stretch.</summary>
    private static string IdOf(Assignment assignment, int part)
    {
        var identity = FormattableString.Invariant($"{assignment.AuditorId}\0{assignment.EngagementId}\0{assignment.TaskId}\0{part}");
        return $"{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(identity)), 0, 16)}@rescheduling";
    }

    private static string NameOr(string? name, string id) => string.IsNullOrWhiteSpace(name) ? id : name;

    // The serializer escapes neither a lone carriage return nor anything in an extension property.
    private static string OneLine(string text) => string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));
}
