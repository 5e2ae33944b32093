using System.Runtime.InteropServices;
using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Bound;

/// <summary>A question that the fractional plan answers with a weight between no (0) and yes (1).</summary>
/// <param name="Stake">A guess at what settling it costs.</param>
internal readonly record struct OpenQuestion(Question Question, int Subject, double Weight, double Stake, int Day = 0)
{
    public double Doubt => Math.Min(Weight, 1 - Weight);

    /// <summary>Less doubt than this is mostly what is left of convergence.</summary>
    public bool IsClear => Doubt > 0.02;

    public Decision Answered(bool answer, Decision? earlier) => new(Question, Subject, answer, earlier, Day);
}

/// <summary>Lists what a fractional plan leaves open.</summary>
internal static class Branching
{
    public static bool IsAboutStaffing(this Question question) => question is Question.Hired or Question.Staffed;

    /// <summary>The question to branch on: hires, then unstaffed tasks, then who does a task, then when. Null if the plan is whole.</summary>
    public static OpenQuestion? MostOpen(IReadOnlyList<OpenQuestion> questions) =>
        questions.Count == 0 ? null : questions.MaxBy(open => (open.IsClear, open.IsClear ? -(int)open.Question : 0, open.Doubt * open.Stake));

    public static List<OpenQuestion> Questions(CandidateGraph graph, Relaxation relaxation)
    {
        var (mix, restrictions) = (relaxation.Mix, relaxation.Restrictions);
        var weightOfPairing = new Dictionary<int, double>();
        var questions = new List<OpenQuestion>();
        for (var auditor = 0; auditor < graph.AuditorCount; auditor++)
        {
            var working = 0.0;
            foreach (var share in mix.SharesOf(auditor))
            {
                working += share.Roster.Tasks.Length > 0 ? share.Weight : 0;
                foreach (var placement in share.Weight > 0 ? share.Roster.Placements : [])
                {
                    CollectionsMarshal.GetValueRefOrAddDefault(weightOfPairing, placement.Pairing, out _) += share.Weight;
                }
            }

            if (graph.HireCost[auditor] > 0 && !restrictions.IsHired[auditor])
            {
                questions.Add(new OpenQuestion(Question.Hired, auditor, working, graph.HireCost[auditor]));
            }
        }

        questions.AddRange(Enumerable.Range(0, graph.TaskCount)
            .Where(task => !restrictions.MustBeStaffed[task] && mix.Prices[task] >= graph.UnstaffedCost[task])
            .Select(task => new OpenQuestion(Question.Staffed, task, 1 - mix.Shortfall[task], graph.UnstaffedCost[task] + 1)));
        foreach (var (pairing, weight) in weightOfPairing)
        {
            var task = graph.Pairings[pairing].Task;
            questions.Add(new OpenQuestion(Question.Paired, pairing, weight, Math.Max(0, mix.Prices[task] - graph.LeastCost(task)) + (graph.CostScale / 10)));
        }

        questions.AddRange(relaxation.OpenClashes().Select(clash => WhetherLate(graph, clash)));
        questions.RemoveAll(open => open.Doubt < 1e-6 || (open.Question == Question.Paired && restrictions.IsDecided(open.Subject)));
        return questions;
    }

    // No takes the late side's weight away, and yes the early side's, so the lesser of the two is what is in doubt.
    private static OpenQuestion WhetherLate(CandidateGraph graph, Clash clash)
    {
        var doubt = Math.Min(clash.Doubt, 0.5);
        var weight = clash.Late < clash.Early ? doubt : 1 - doubt;
        return new OpenQuestion(Question.Late, clash.Cut.Lag.From.Index, weight, graph.CostScale / 10, clash.Cut.Day);
    }
}
