using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Bound;

/// <summary>Picks the question that a fractional plan leaves most open: hires first, then unstaffed tasks, then who does a task.</summary>
internal sealed class Branching(CandidateGraph graph, Relaxation relaxation)
{
    private const double Noise = 0.02;

    private readonly Dictionary<int, double> weightOfPairing = [];

    /// <summary>The decision has the answer that the fractional plan leans to. Null if it is whole.</summary>
    public Decision? Choose(Decision? earlier)
    {
        weightOfPairing.Clear();
        var best = (Score: 0.0, Decision: (Decision?)null);
        void Consider(Question question, int subject, double weight, double stake, double lean = 0.5)
        {
            var doubt = Math.Min(weight, 1 - weight);
            var score = doubt * (doubt < Noise ? 1e-9 : stake);
            if (doubt > 1e-6 && score > best.Score)
            {
                best = (score, new Decision(question, subject, weight >= lean, earlier));
            }
        }

        var mix = relaxation.Mix;
        for (var auditor = 0; auditor < graph.AuditorCount; auditor++)
        {
            var working = 0.0;
            foreach (var share in mix.SharesOf(auditor))
            {
                working += share.Roster.Tasks.Length > 0 ? share.Weight : 0;
                foreach (var placement in share.Weight > 0 ? share.Roster.Placements : [])
                {
                    weightOfPairing[placement.Pairing] = weightOfPairing.GetValueOrDefault(placement.Pairing) + share.Weight;
                }
            }

            if (graph.HireCost[auditor] > 0 && !relaxation.Restrictions.IsHired[auditor])
            {
                Consider(Question.Hired, auditor, working, 1000 * (graph.HireCost[auditor] + graph.CostScale), Tune.HireLean);
            }
        }

        for (var task = 0; task < graph.TaskCount; task++)
        {
            if (!relaxation.Restrictions.MustBeStaffed[task] && mix.Prices[task] >= graph.UnstaffedCost[task])
            {
                Consider(Question.Staffed, task, 1 - mix.Shortfall[task], 10 * (graph.UnstaffedCost[task] - graph.LeastCost(task) + graph.CostScale));
            }
        }

        foreach (var (pairing, weight) in weightOfPairing)
        {
            var task = graph.Pairings[pairing].Task;
            if (!relaxation.Restrictions.IsDecided(pairing))
            {
                Consider(Question.Paired, pairing, weight, Math.Max(0, mix.Prices[task] - graph.LeastCost(task)) + (Tune.Stake * graph.CostScale), Tune.Lean);
            }
        }

        return best.Decision;
    }
}
