using System.Globalization;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Changes;

/// <summary>People, tasks, dates and hours as a sentence names them, under any host culture.</summary>
internal sealed class Wording(PlanningProblem problem, IReadOnlyDictionary<string, string>? formerClients)
{
    private readonly Dictionary<string, string?> clients = problem.Firm.Engagements.ToDictionary(engagement => engagement.Id, engagement => engagement.Client);

    public static string Day(DateOnly day) => day.ToString("d MMM yyyy", CultureInfo.InvariantCulture);

    public static string Days(DateRange days)
    {
        var format = days.From.Year != days.To.Year ? "d MMM yyyy" : days.From.Month != days.To.Month ? "d MMM" : "%d";
        return days.From == days.To ? Day(days.To) : $"{days.From.ToString(format, CultureInfo.InvariantCulture)} to {Day(days.To)}";
    }

    public static string Hours(int minutes) => minutes == 60 ? "1 hour" : FormattableString.Invariant($"{Minutes.ToHours(minutes):0.##} hours");

    public bool HasEngagement(string engagementId) => clients.ContainsKey(engagementId);

    public string Client(string engagementId)
    {
        var name = clients.GetValueOrDefault(engagementId) ?? formerClients?.GetValueOrDefault(engagementId);
        return string.IsNullOrWhiteSpace(name) ? engagementId : name;
    }

    public string Task(TaskKey task) => $"task {task.TaskId} at {Client(task.EngagementId)}";

    public string Person(string auditorId) => problem.FindAuditor(auditorId) switch
    {
        null => auditorId,
        { Auditor.Mock: true } mock => $"{mock.Name} (to be hired)",
        var auditor => auditor.Name,
    };

    public string Placed(Work work) => problem.FindAuditor(work.AuditorId) is { Auditor.Mock: true } mock
        ? $"{mock.Name} (to be hired; {Days(work.Days)})"
        : $"{Person(work.AuditorId)} ({Days(work.Days)})";

    /// <summary>How the work differs from the old, for a task that is called as given.</summary>
    public string Replaced(Work old, Work work, string task)
    {
        var (person, days) = (Person(old.AuditorId), Days(old.Days));
        return work switch
        {
            _ when work.AuditorId != old.AuditorId => $"{task} goes from {person} to {Placed(work)}",
            _ when work.Days == old.Days => $"{person} has {Hours(work.LengthInMinutes)} for {task} on the same days ({days})",
            _ => $"{person} does {task} on {Days(work.Days)} instead of {days}",
        };
    }
}
