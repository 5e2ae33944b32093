using Rescheduling.Contracts;
using Rescheduling.Domain.Changes;
using static System.FormattableString;

namespace Rescheduling.Domain.Imports;

/// <summary>What a fact says, in a few words that follow the name of its person or client.</summary>
internal static class FactWording
{
    public static string NameOf(Auditor auditor) =>
        string.IsNullOrWhiteSpace(auditor.Name) ? $"{(auditor.Mock ? "Possible hire " : "")}{auditor.Id}" : auditor.Name;

    public static string NameOf(Engagement engagement) => string.IsNullOrWhiteSpace(engagement.Client) ? engagement.Id : engagement.Client;

    public static string Of(Auditor auditor) =>
        $"{(auditor.Mock ? "Possible hire: " : "")}{auditor.Level} in {auditor.Office}, {auditor.AuditType}";

    public static string OfLastDay(DateOnly day) => $"Leaves after {Wording.Day(day)}";

    public static string Of(AvailabilityEntry entry)
    {
        var hours = entry switch
        {
            { Hours: 0 } => "Away",
            { Hours: { } most } => Invariant($"At most {most:0.##} h a day"),
            { WeeklyHours: { } week } => Invariant($"{week.Sum():0.##} h a week"),
            _ => Invariant($"{entry.HoursOff:0.##} h a day off"),
        };
        return $"{hours}, {Days(entry.From, entry.To)}";
    }

    public static string Of(Posting posting)
    {
        string?[] terms =
        [
            posting.Level is null ? null : $"as {posting.Level}",
            posting.Office is null ? null : $"in {posting.Office}",
            posting.AuditType is null ? null : $"with {posting.AuditType}",
            posting.Skills is null ? null : "with other skills",
        ];
        return $"{string.Join(' ', terms.OfType<string>().Prepend("Posted"))}, {Days(posting.From, posting.To)}";
    }

    public static string Of(Engagement engagement)
    {
        var (tasks, phases) = (engagement.Tasks, engagement.Phases);
        var work = Invariant($"{tasks.Count:N0} task{(tasks.Count == 1 ? "" : "s")}, {tasks.Sum(task => task.Hours):#,0.##} h");
        return phases.Count == 0 ? work : $"{work}, {Days(phases.Min(phase => phase.From), phases.Max(phase => phase.To))}";
    }

    private static string Days(DateOnly from, DateOnly? to) =>
        to is { } last ? Wording.Days(new(from, last)) : $"from {Wording.Day(from)}";
}
