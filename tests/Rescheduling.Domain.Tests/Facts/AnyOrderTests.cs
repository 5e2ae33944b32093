using System.Text.Json;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Tests.Facts;

public sealed class AnyOrderTests
{
    private static readonly string[] Names = ["Eva", "Bob", "Zoe"];
    private static readonly string[] Clients = ["Acme", "Birch"];
    private static readonly string[] Days = ["Tue 31 Aug", "Tue 7 Sep", "Fri 17 Sep"];

    [Fact]
    public void Events_add_up_to_the_same_valid_firm_in_any_order_of_arrival()
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var (random, hr) = (new Random(seed), new Happenings());
            var events = Enumerable.Range(0, random.Next(2, 25)).Select(_ => AnyEvent(random, hr)).ToArray();
            var inOrder = new Ledger(events);
            for (var round = 0; round < 3; round++)
            {
                random.Shuffle(events);
                var shuffled = new Ledger(events);

                Assert.Equal((seed, JsonSerializer.Serialize(inOrder.Firm)), (seed, JsonSerializer.Serialize(shuffled.Firm)));
                Assert.Equal(shuffled.Firm.Auditors.Count, new PlanningProblem(shuffled.Firm, shuffled.Today).Staff.Count);

                // An event that took effect before the settings dropped its office or level does not wait again.
                // Likewise, a pin of a task that comes and goes waits only if the task is missing when the pin arrives.
                if (inOrder.Firm is { Levels.Count: > 1, Offices.Count: > 1 })
                {
                    static bool IsComparable(FirmEvent waiting) => waiting is not TaskPinned { Data.TaskId: "review" };
                    Assert.Equal(inOrder.Waiting.Where(IsComparable), shuffled.Waiting.Where(IsComparable));
                }
            }
        }
    }

    [Fact]
    public void So_do_progress_contracts_and_past_leave_among_imports()
    {
        for (var seed = 0; seed < 1_000; seed++)
        {
            var (random, hr) = (new Random(seed), new Happenings());
            var events = Enumerable.Range(0, random.Next(2, 12)).Select(_ => EventOfThePast(random, hr)).ToArray();
            var inOrder = new Ledger(events).Firm;

            random.Shuffle(events);

            Assert.Equal((seed, JsonSerializer.Serialize(inOrder)), (seed, JsonSerializer.Serialize(new Ledger(events).Firm)));
        }
    }

    [Fact]
    public void So_do_the_events_of_the_board_among_those_of_others()
    {
        for (var seed = 0; seed < 500; seed++)
        {
            var (random, hr) = (new Random(seed), new Happenings());
            FirmEvent Next() => random.Happens(0.2)
                ? random.OneOf(hr.Post("Eva", PeopleSteps.Loan(random.OneOf(Days), null)), hr.Unpost("Eva"))
                : seed % 2 == 0 ? AnyEvent(random, hr) : EventOfThePast(random, hr);
            var events = Enumerable.Range(0, random.Next(2, 16))
                .Select(_ => Next() with { Source = random.OneOf("board", "board", "hr") }).ToArray();
            var inOrder = new Ledger(events).Firm;

            random.Shuffle(events);

            Assert.Equal((seed, JsonSerializer.Serialize(inOrder)), (seed, JsonSerializer.Serialize(new Ledger(events).Firm)));
        }
    }

    private static FirmEvent EventOfThePast(Random random, Happenings hr)
    {
        string[] days = ["Mon 23 Aug", "Tue 31 Aug", "Fri 3 Sep", "Fri 10 Sep", "Fri 1 Oct", "Mon 1 Nov"];
        var (first, last) = (random.Next(5), random.Next(5));
        var (from, to) = (days[Math.Min(first, last)], days[Math.Max(first, last)]);
        var firm = new FirmBuilder().Auditor("Eva").Engagement("Acme")
            .ChangeAuditor("Eva", eva => eva with { FirstDay = random.Happens(0.5) ? Day(random.OneOf(days)) : null });
        firm = random.OneOf(firm, firm.Leaves("Eva", random.OneOf(days)));
        firm = random.OneOf(firm, firm.Progress("Acme", from, last));
        firm = random.OneOf(firm, firm.Availability("Eva", new() { Id = "leave", From = Day(from), To = Day(to), Hours = 0 }));
        return random.OneOf(
            hr.Import(firm), hr.Import(firm), hr.Joins(firm, "Eva"), hr.Leaves("Eva", to), hr.Stays("Eva"), hr.Away("Eva", from, to), hr.Back("Eva"),
            hr.Revised(firm, "Acme"), hr.Progress("Acme", to, first), hr.NoProgress("Acme"));
    }

    private static FirmEvent AnyEvent(Random random, Happenings hr)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

        var firm = new FirmBuilder();
        foreach (var person in Names)
        {
            firm = firm.Auditor(person, Any("Senior", "Manager"), Any("prague", "brno"))
                .ChangeAuditor(person, auditor => auditor with { FirstDay = Any<DateOnly?>(null, null, Day("Fri 10 Sep")), LastDay = Any<DateOnly?>(null, null, Day("Fri 1 Oct")) });
            firm = Any(firm, firm.Availability(person, new() { Id = "leave", From = Day(Any(Days)), Hours = 0 }));
        }

        firm = Clients.Aggregate(firm, (built, each) => built.Engagement(each, level: Any("Senior", "Manager"), at: Any(FirmBuilder.Prague, FirmBuilder.Brno)));
        var settings = firm.With(whole => whole with { Levels = Any(whole.Levels, ["Senior"]), Offices = Any(whole.Offices, [FirmBuilder.Prague]) });
        var part = settings.With(whole => whole with
        {
            Auditors = [.. whole.Auditors.Where(auditor => random.Next(3) > 0 && whole.Levels.Contains(auditor.Level) && whole.Offices.Any(office => office.Id == auditor.Office))],
            Engagements = [.. whole.Engagements.Where(engagement => random.Next(3) > 0 && whole.Levels.Contains(engagement.Tasks[0].Level))],
        });
        var (name, client) = (Any(Names), Any(Clients));
        return Any(
            hr.Import(part), hr.Configure(settings), hr.Joins(firm, name), hr.Changes(firm, name, auditor => auditor), hr.Leaves(name, Any(Days)), hr.Stays(name),
            hr.Away(name, Any(Days)), hr.Back(name), hr.Won(firm, client), hr.Revised(firm.Task(client, "review"), client), hr.Lost(client),
            hr.Pin(client, name, task: Any("audit", "review")), hr.Unpin(client, Any("audit", "review")));
    }
}
