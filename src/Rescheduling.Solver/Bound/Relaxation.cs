using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Bound;

/// <summary>
/// The Lagrangian bound. Put a price on each task, no higher than the cost of leaving it unstaffed, and let every auditor
/// pick their best roster alone: the prices plus those rosters' values are at most the cost of any plan. This holds for
/// any prices, so the proximal bundle method that seeks good ones can be slow but not wrong.
/// </summary>
internal sealed class Relaxation
{
    private static readonly int Passes = (int)Tune.Get("passes", 50);
    private static readonly double Grow = Tune.Get("sgrow", 1.5), Shrink = Tune.Get("sshrink", 0.8), Good = Tune.Get("good", 0.5), Inner = Tune.Get("inner", 0.1);
    private static readonly int Nulls = (int)Tune.Get("nulls", 3);

    private readonly CandidateGraph graph;
    private readonly Incumbent incumbent;
    private double centreValue;
    private int failures;

    public Relaxation(CandidateGraph graph, Incumbent incumbent)
    {
        this.graph = graph;
        this.incumbent = incumbent;
        Restrictions = new Restrictions(graph);
        Mix = new RosterMix(graph, Restrictions);
        Pricer = new RosterPricer(graph);
    }

    public Restrictions Restrictions { get; }

    public RosterMix Mix { get; }

    public RosterPricer Pricer { get; }

    /// <summary>The most labels that pricing keeps on a day.</summary>
    public int Width { get; set; } = 16;

    /// <summary>No plan that keeps to the decisions costs less.</summary>
    public long Bound { get; private set; }

    /// <summary>The bound at the centre if pricing has missed no roster.</summary>
    public double Estimate => centreValue;

    /// <summary>What the last step hoped to gain. Near zero, the prices are as good as they get.</summary>
    public double Promise { get; private set; }

    /// <summary>How far the last step's fractional plan was from covering each task once.</summary>
    public double Violation { get; private set; }

    /// <summary>How much of the last estimate pricing left unproven.</summary>
    public double Unproven { get; private set; }

    public void Begin(Decision? decisions, Share[][] mix, double[] prices, double stride, long knownBound)
    {
        Restrictions.Assume(decisions);
        Mix.Load(mix, prices, stride);
        (Bound, Promise, failures) = (knownBound, double.MaxValue, 0);
        centreValue = Evaluate(Mix.Centre, Width);
    }

    public void Step()
    {
        Mix.Balance(Passes, Math.Min(Promise, incumbent.Cost - centreValue) * Inner);
        Promise = Mix.Value() - centreValue;
        Mix.ForgetIdle();
        var gain = Evaluate(Mix.Prices, Width) - centreValue;
        Violation = Mix.WorstViolation();
        if (gain > 0)
        {
            centreValue += gain;
            Mix.Recentre(Mix.Prices, Mix.Stride * (gain > Good * Promise ? Grow : 1));
            failures = 0;
        }
        else if (++failures % Nulls == 0)
        {
            Mix.Recentre(Mix.Centre, Mix.Stride * Shrink);

            // Rosters found since may show that the centre was overrated.
            centreValue = Mix.Centre.Sum() + Enumerable.Range(0, graph.AuditorCount).Sum(auditor => Mix.BestValue(auditor, Mix.Centre)) is var known && known < centreValue ? known : centreValue;
        }
    }

    /// <summary>Prices the centre again with more labels, to prove what a narrow sweep has only estimated.</summary>
    public void Confirm(int width) => centreValue = Evaluate(Mix.Centre, width);

    /// <summary>Bounds the auditor's value with the hire: only a roster that earns its hire beats the empty one.</summary>
    public Pricing PriceWithHire(int auditor, double[] prices, int width)
    {
        double hire = graph.HireCost[auditor];
        var known = Mix.BestValue(auditor, prices);
        var pricing = Pricer.Price(auditor, prices, Restrictions.IsForbidden, known - hire, width);
        return new Pricing(Math.Min(known, pricing.Bound + hire), pricing.Value + hire, pricing.Roster);
    }

    /// <summary>Rounds a bound up to the next integer, after allowing for the rounding errors of sums of this size.</summary>
    public static long Proven(double bound, double[] prices) => (long)Math.Ceiling(bound - 1e-6 - (1e-12 * prices.Sum(Math.Abs)));

    private double Evaluate(double[] prices, int width)
    {
        var bound = prices.Sum();
        var value = bound;
        for (var auditor = 0; auditor < graph.AuditorCount; auditor++)
        {
            if (incumbent.IsOver)
            {
                return centreValue;
            }

            var pricing = PriceWithHire(auditor, prices, width);
            (bound, value) = (bound + pricing.Bound, value + pricing.Value);
            if (pricing.Roster is not null)
            {
                Mix.Add(auditor, pricing.Roster);
            }
        }

        Unproven = value - bound;
        Bound = Math.Max(Bound, Proven(bound, prices));
        return value;
    }
}
