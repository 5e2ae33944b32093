using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Tests;

/// <summary>Seeded little firms that are dense in links, and legal plans of them that no solver would choose.</summary>
internal static class RandomLinkedFirm
{
    private const int TasksPerClient = 4;

    private static readonly string[] Names = ["Eva", "Bob", "Mia"];
    private static readonly string[] Clients = ["Acme", "Birch"];

    public static FirmBuilder Make(Random random, string deadline = "Fri 24 Sep")
    {
        var firm = Names.Aggregate(new FirmBuilder(), (all, name) => all.Auditor(name, knows: random.OneOf(Clients)));
        foreach (var client in Clients)
        {
            firm = firm.Engagement(client, to: deadline, hours: random.OneOf(24, 40, 56));
            for (var index = 1; index < TasksPerClient; index++)
            {
                firm = WithLink(firm.Task(client, TaskId(index), random.OneOf(4, 8, 16)), random, client, index);
            }
        }

        return firm;
    }

    /// <summary>Leave, a departure, a pin, a new link or the passing of days.</summary>
    public static FirmBuilder WithNews(FirmBuilder firm, Random random)
    {
        var (day, name, client) = (FirmBuilder.Monday.AddDays(random.Next(16)), random.OneOf(Names), random.OneOf(Clients));
        return random.Next(7) switch
        {
            0 => firm.Pin(client, start: Text(day), task: TaskId(random.Next(TasksPerClient))),
            1 => WithLink(firm, random, client, random.Between(1, TasksPerClient - 1)),
            2 => firm.Today(Text(firm.Firm.Today!.Value.AddDays(random.Between(1, 3)))),
            3 => firm.Leaves(name, Text(day)),
            _ => firm.Away(name, Text(day), Text(day.AddDays(random.Next(3)))),
        };
    }

    /// <summary>Places the tasks in a random order, most of them where they were or else early.</summary>
    public static Plan AnyPlan(FirmBuilder firm, Assignment[] previous, Random random)
    {
        var problem = Plan.ProblemOf(firm, previous);
        var planned = new List<Work>();
        var order = random.Happens(0.5) ? [.. problem.OpenTasks] : random.SomeOf(problem.OpenTasks, int.MaxValue);
        foreach (var task in order)
        {
            var (others, stays) = (Links.In(planned), random.Happens(0.8));
            var places = problem.Staff.SelectMany(auditor => Eligibility.Candidates(problem, auditor, task))
                .Where(work => !planned.Exists(other => other.AuditorId == work.AuditorId && other.Days.Overlaps(work.Days)))
                .Where(work => Links.Allow(task, work, others))
                .OrderBy(work => stays && work == task.Before ? 0 : work.Start.DayNumber + random.Next(4));
            planned.AddRange(places.Take(1).ToList());
        }

        return Plan.Dictated(firm, previous, [.. planned.Select(work => work.ToAssignment())]);
    }

    private static string TaskId(int index) => index == 0 ? "audit" : $"step{index}";

    private static FirmBuilder WithLink(FirmBuilder firm, Random random, string client, int index)
    {
        var (task, other, gap) = (TaskId(index), TaskId(random.Next(index)), random.OneOf(0, 0, 2));
        return random.Next(6) switch
        {
            0 => firm.During(client, task, other),
            1 => firm.DifferentFrom(client, task, other),
            2 => firm.After(client, task, other, gap, gap + random.Next(4)),
            3 => firm.After(client, task, other, gap).DifferentFrom(client, task, other),
            _ => firm.After(client, task, other, gap),
        };
    }
}
