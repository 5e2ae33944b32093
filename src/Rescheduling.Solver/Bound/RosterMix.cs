using System.Runtime.InteropServices;
using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Bound;

/// <summary>A roster's share of its auditor. The cost includes the hire where it is owed.</summary>
internal record struct Share(Roster Roster, double Weight, double Hire, int IdleRounds = 0);

/// <summary>
/// A fractional plan: for each auditor a mix of known rosters. A task that is covered less than once is priced above its
/// centre, and one covered more than once below it, in proportion to the stride. Moving weight to the rosters that are
/// cheapest at those prices minimises an augmented Lagrangian, and the prices then tend to the best bound near the centre.
/// </summary>
internal sealed class RosterMix(CandidateGraph graph, Restrictions restrictions)
{
    private const int MostIdleRounds = 10;

    // Of the exact step. Anything below 2 still descends, and going beyond 1 settles sooner.
    private const double Overshoot = 1.5;

    private readonly List<Share>[] shares = [.. graph.Auditors.Select(_ => new List<Share>())];
    private readonly double[] floor = new double[graph.TaskCount];
    private readonly double[] ceiling = new double[graph.TaskCount];

    public double[] Centre { get; } = new double[graph.TaskCount];

    public double[] Prices { get; } = new double[graph.TaskCount];

    /// <summary>By task: one less the weight of the rosters that do it.</summary>
    public double[] Shortfall { get; } = new double[graph.TaskCount];

    public double Stride { get; private set; }

    public ReadOnlySpan<Share> SharesOf(int auditor) => CollectionsMarshal.AsSpan(shares[auditor]);

    public Share[][] Save() => Array.ConvertAll(shares, ofAuditor => ofAuditor.Where(share => share.IdleRounds <= 2).ToArray());

    /// <summary>Starts from a mix, less what the restrictions now forbid.</summary>
    public void Load(Share[][] mix, double[] centre, double stride)
    {
        Array.Fill(Shortfall, 1);
        for (var auditor = 0; auditor < shares.Length; auditor++)
        {
            shares[auditor].Clear();
            shares[auditor].Add(new Share(Roster.Empty, 0, HireFor(auditor, Roster.Empty)));
            foreach (var share in mix[auditor])
            {
                var roster = restrictions.Allows(share.Roster) ? share.Roster : new Roster(graph, share.Roster.Placements.Where(placement => !restrictions.IsForbidden[placement.Pairing]));
                Add(auditor, roster, share.Weight);
                Array.ForEach(roster.Tasks, task => Shortfall[task] -= share.Weight);
            }
        }

        for (var task = 0; task < Centre.Length; task++)
        {
            // Below its cheapest edge a higher price only raises the bound; above the cost of leaving it unstaffed the bound would not hold.
            var cheapest = Array.IndexOf(restrictions.IsForbidden, false, graph.FirstPairing[task], graph.PairingCount(task));
            ceiling[task] = restrictions.MustBeStaffed[task] ? double.MaxValue : graph.UnstaffedCost[task];
            floor[task] = Math.Min(ceiling[task], cheapest < 0 ? graph.UnstaffedCost[task] : graph.Pairings[cheapest].LeastCost);
        }

        Recentre(centre, stride);
    }

    public void Recentre(double[] centre, double stride)
    {
        Stride = stride;
        for (var task = 0; task < Centre.Length; task++)
        {
            Centre[task] = Math.Clamp(centre[task], floor[task], ceiling[task]);
            Reprice(task);
        }
    }

    public void Add(int auditor, Roster roster, double weight = 0)
    {
        foreach (ref var share in CollectionsMarshal.AsSpan(shares[auditor]))
        {
            if (share.Roster.Tasks.AsSpan().SequenceEqual(roster.Tasks))
            {
                share = share with { Roster = roster.Cost < share.Roster.Cost ? roster : share.Roster, Weight = share.Weight + weight, IdleRounds = 0 };
                return;
            }
        }

        shares[auditor].Add(new Share(roster, weight, HireFor(auditor, roster)));
    }

    /// <summary>The least value of the auditor's known rosters.</summary>
    public double BestValue(int auditor, double[] prices)
    {
        var best = double.MaxValue;
        foreach (ref readonly var share in SharesOf(auditor))
        {
            best = Math.Min(best, share.Roster.ValueAt(prices) + share.Hire);
        }

        return best;
    }

    /// <summary>The mix's cost with each task's shortfall at its price. No prices near the centre give a better bound.</summary>
    public double Value()
    {
        var value = Prices.Sum();
        foreach (var ofAuditor in shares)
        {
            foreach (ref readonly var share in CollectionsMarshal.AsSpan(ofAuditor))
            {
                value += share.Weight > 0 ? share.Weight * (share.Roster.ValueAt(Prices) + share.Hire) : 0;
            }
        }

        return value;
    }

    /// <summary>The farthest that a task is from being covered once, but for those left unstaffed at full cost.</summary>
    public double WorstViolation() =>
        Enumerable.Range(0, Prices.Length).Max(task => Prices[task] >= ceiling[task] || Prices[task] <= floor[task] ? 0 : Math.Abs(Shortfall[task]));

    public void ForgetIdle()
    {
        foreach (var ofAuditor in shares)
        {
            foreach (ref var share in CollectionsMarshal.AsSpan(ofAuditor)[1..])
            {
                share.IdleRounds = share.Weight > 0 ? 0 : share.IdleRounds + 1;
            }

            ofAuditor.RemoveAll(share => share.IdleRounds > MostIdleRounds);
        }
    }

    /// <summary>Moves weight, one auditor at a time, until the mix is within the tolerance of its best rosters or the passes run out.</summary>
    public void Balance(int passes, double tolerance)
    {
        for (var pass = 0; pass < passes; pass++)
        {
            var excess = 0.0;
            foreach (var ofAuditor in shares)
            {
                excess += Balance(CollectionsMarshal.AsSpan(ofAuditor));
            }

            if (excess <= tolerance)
            {
                return;
            }
        }
    }

    private double HireFor(int auditor, Roster roster) => roster.Tasks.Length > 0 || restrictions.IsHired[auditor] ? graph.HireCost[auditor] : 0;

    private void Reprice(int task) => Prices[task] = double.MinNative(double.MaxNative(Centre[task] + (Stride * Shortfall[task]), floor[task]), ceiling[task]);

    // Steps from each roster in use towards the cheapest. Returns how far the mix was above the cheapest.
    private double Balance(Span<Share> mix)
    {
        var (cheapest, least, mean) = (0, double.MaxValue, 0.0);
        for (var index = 0; index < mix.Length; index++)
        {
            var value = mix[index].Roster.ValueAt(Prices) + mix[index].Hire;
            mean += value * mix[index].Weight;
            (cheapest, least) = value < least ? (index, value) : (cheapest, least);
        }

        for (var index = 0; index < mix.Length && mean - least > 1e-7; index++)
        {
            if (index != cheapest && mix[index].Weight > 0)
            {
                Exchange(ref mix[index], ref mix[cheapest]);
            }
        }

        return mean - least;
    }

    private void Exchange(ref Share from, ref Share to)
    {
        var (gains, loses) = (to.Roster.Tasks, from.Roster.Tasks);
        var saving = from.Roster.ValueAt(Prices) + from.Hire - to.Roster.ValueAt(Prices) - to.Hire;
        var moved = Math.Clamp(Overshoot * saving / (Stride * Differences(gains, loses)), -to.Weight, from.Weight);
        to.Weight += moved;
        from.Weight -= moved;
        foreach (var task in gains)
        {
            Shortfall[task] -= moved;
            Reprice(task);
        }

        foreach (var task in loses)
        {
            Shortfall[task] += moved;
            Reprice(task);
        }
    }

    private static int Differences(int[] first, int[] second)
    {
        var common = 0;
        for (int i = 0, j = 0; i < first.Length && j < second.Length;)
        {
            var (x, y) = (first[i], second[j]);
            common += x == y ? 1 : 0;
            i += x <= y ? 1 : 0;
            j += y <= x ? 1 : 0;
        }

        return first.Length + second.Length - (2 * common);
    }
}
