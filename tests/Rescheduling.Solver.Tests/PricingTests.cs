using Rescheduling.Solver.Bound;
using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Tests;

public class PricingTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(4096)]
    public void The_bound_holds_at_any_width_and_a_wide_sweep_finds_the_best_roster(int width)
    {
        foreach (var (seed, problem) in RandomProblem.Many(RandomProblem.Small, 40))
        {
            var (graph, random) = (RandomProblem.GraphOf(problem), new Random(seed));
            var pricer = new RosterPricer(graph);
            var isForbidden = Array.ConvertAll(graph.Pairings, _ => random.Next(10) == 0);
            var auditor = random.Next(graph.AuditorCount);

            // Keeps the list of all rosters short.
            Array.ForEach([.. graph.PairingsOf[auditor].Skip(9)], pairing => isForbidden[pairing] = true);
            var rosters = AllRosters(graph, auditor, isForbidden, [], 0).ToList();
            double[] prices = [.. Enumerable.Range(0, graph.TaskCount).Select(task => graph.LeastCost(task) + (random.NextDouble() * 1500))];

            // Small steps leave the same jobs paying, which is when the pricer leans on its last answer.
            foreach (var step in new[] { 0, 0, 0.5, 5, 0.5, 400, 5 })
            {
                prices = Array.ConvertAll(prices, price => price + (step * (random.NextDouble() - 0.5)));
                var least = rosters.Min(roster => roster.ValueAt(prices));

                var pricing = pricer.Price(auditor, prices, isForbidden, toBeat: 0, width, negligible: width == 1 ? 10 : 0);

                Assert.True(pricing.Bound <= least + 1e-6, $"Seed {seed}: bound {pricing.Bound} is above {least}.");
                Assert.Equal(pricing.Value, pricing.Roster?.ValueAt(prices) ?? 0, 1e-4);
                Assert.True(width == 1 || (pricing.Value < least + 1e-3 && pricing.Bound > least - 1e-3), $"Seed {seed}: {pricing} misses {least}.");
            }
        }
    }

    private static IEnumerable<Roster> AllRosters(CandidateGraph graph, int auditor, bool[] isForbidden, Placement[] start, int free)
    {
        var next = graph.PairingsOf[auditor].Where(pairing => !isForbidden[pairing] && start.All(placement => placement.Pairing != pairing))
            .SelectMany(pairing => graph.SlotsOf(pairing).Where(slot => slot.Start >= free)
                .Where((slot, index) => index == 0 || slot.Start == graph.Pairings[pairing].Anchor).Select(slot => (pairing, slot)));
        return next.SelectMany(edge => AllRosters(graph, auditor, isForbidden, [.. start, new Placement(edge.pairing, edge.slot.Start)], edge.slot.End + 1)).Prepend(new Roster(graph, start));
    }
}
