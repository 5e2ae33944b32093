using Rescheduling.Domain.Advice;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Tests.Advice;

/// <summary>Seeded little firms with too much work, and legal plans of them that leave tasks out for every kind of reason.</summary>
internal static class ShortFirm
{
    private const int TooDear = 9_000_000;

    private static readonly string[] Names = ["Eva", "Bob", "Mia"];
    private static readonly string[] Clients = ["Acme", "Birch", "Cedar", "Dune"];

    public static Plan PlanOf(int seed)
    {
        var random = new Random(seed);
        var firm = RandomLinkedFirm.Make(random, deadline: random.OneOf("Fri 10 Sep", "Wed 15 Sep"))
            .Engagement("Cedar", "Wed 8 Sep", "Fri 17 Sep", hours: random.OneOf(16, 40, 72), level: random.OneOf("Senior", "Manager"))
            .Engagement("Dune", "Mon 13 Sep", "Fri 24 Sep", hours: random.OneOf(24, 64))
            .Auditor("Tom", random.OneOf("Senior", "Manager"), "brno");
        firm = Enumerable.Range(0, 3).Aggregate(firm, (before, _) => WithTwist(before, random));
        var first = RandomLinkedFirm.AnyPlan(firm, [], random);

        // Days pass and people fall ill, so that work is cut short and phases end.
        var today = FirmBuilder.Monday.AddDays(random.OneOf(0, 0, 2, 3, 8));
        var later = RandomLinkedFirm.WithNews(firm.Today(Text(today)).Away(random.OneOf(Names), Text(today.AddDays(1))), random);
        Assignment[] previous = [.. first.Schedule.Assignments];
        var full = RandomLinkedFirm.AnyPlan(later, previous, random);

        // A solver leaves work out although someone is free, if its time runs out or a hire is too dear.
        var planned = Schedules.PlannedWork(full.Problem, full.Schedule.Assignments)
            .Where(work => random.Happens(0.9) && full.Problem.FindAuditor(work.AuditorId)!.Auditor.HireCost != TooDear);
        return Plan.Dictated(later, previous, [.. planned.Select(work => work.ToAssignment())]);
    }

    public static List<TaskRemedies> RemediesOf(Plan plan)
    {
        var (firm, today) = (plan.Problem.Firm, plan.Problem.Today);
        return TaskRemedies.In(firm, today, plan.Schedule, HiringAdvice.For(firm, today, plan.Schedule));
    }

    private static FirmBuilder WithTwist(FirmBuilder firm, Random random)
    {
        var (name, client) = (random.OneOf(Names), random.OneOf(Clients));
        return random.Next(8) switch
        {
            0 or 1 => firm.Mock($"Hire{firm.Firm.Auditors.Count}", hireCost: random.OneOf(1_000, TooDear)),
            2 => firm.Oversees(name, client, hoursPerDay: 2),
            3 => firm.Posted(name, PeopleSteps.Loan("Thu 16 Sep", "Wed 22 Sep", id: $"loan{random.Next()}")),
            4 => firm.Pin(client, name),
            5 => firm.Closed(client, "Thu 16 Sep", "Mon 20 Sep"),
            6 => firm.ChangeAuditor(name, auditor => auditor with { WeeklyHours = [10, 10, 10, 10, 10, 6, 0] }),
            _ => firm.Needs(client, "ifrs").Skilled(name, "ifrs"),
        };
    }
}
