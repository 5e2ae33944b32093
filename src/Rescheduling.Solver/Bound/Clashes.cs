using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Bound;

/// <summary>A cut with the weights that a fractional plan has on its two sides. In a legal plan one of them is zero.</summary>
internal readonly record struct Clash(Cut Cut, double Late, double Early)
{
    /// <summary>By how much even a mix of legal plans could not have these weights.</summary>
    public double Excess => Late + Early - 1;

    public double Doubt => Math.Min(Late, Early);
}

/// <summary>Finds where a fractional plan's dates are at odds with the lags.</summary>
internal sealed class Clashes(CandidateGraph graph)
{
    private const double Noise = 1e-6;

    private readonly List<(Slot Slot, double Weight)>?[] slotsOf =
        [.. Enumerable.Range(0, graph.TaskCount).Select(task => graph.Links.HasLags(task) ? new List<(Slot, double)>() : null)];

    /// <summary>For each lag, the first and the last day that is broken by the most, if that is more than the least excess.</summary>
    public List<Cut> Violated(RosterMix mix, double leastExcess)
    {
        Spread(mix);
        var cuts = new List<Cut>();
        foreach (var lag in graph.Links.Lags)
        {
            if (Worst(lag, clash => clash.Excess) is { } worst && worst.Excess > leastExcess)
            {
                cuts.Add(worst.Cut);
                cuts.Add(worst.Cut with { Day = FirstDayLike(worst.Cut) });
            }
        }

        return cuts;
    }

    /// <summary>For each lag that some choice among the mix's rosters would break, the day that leaves the most doubt.</summary>
    public List<Clash> Open(RosterMix mix)
    {
        Spread(mix);
        return [.. graph.Links.Lags.Select(lag => Worst(lag, clash => clash.Doubt)).OfType<Clash>()];
    }

    private void Spread(RosterMix mix)
    {
        Array.ForEach(slotsOf, slots => slots?.Clear());
        for (var auditor = 0; auditor < graph.AuditorCount; auditor++)
        {
            foreach (ref readonly var share in mix.SharesOf(auditor))
            {
                foreach (var placement in share.Weight > Noise ? share.Roster.Placements : [])
                {
                    slotsOf[graph.Pairings[placement.Pairing].Task]?.Add((graph.SlotOf(placement), share.Weight));
                }
            }
        }
    }

    private Clash? Worst(Lag lag, Func<Clash, double> measure)
    {
        Clash? worst = null;
        foreach (var (slot, _) in slotsOf[lag.From.Task]!)
        {
            var clash = Weigh(new Cut(lag, graph.Links.DayOf(lag.From, slot)));
            worst = clash.Early > 0 && (worst is not { } known || measure(clash) > measure(known)) ? clash : worst;
        }

        return worst;
    }

    private Clash Weigh(Cut cut)
    {
        var (late, early) = (0.0, 0.0);
        foreach (var (slot, weight) in slotsOf[cut.Lag.To.Task]!)
        {
            early += cut.IsEarly(graph.Links, slot) ? weight : 0;
        }

        if (early > 0)
        {
            foreach (var (slot, weight) in slotsOf[cut.Lag.From.Task]!)
            {
                late += cut.IsLate(graph.Links, slot) ? weight : 0;
            }
        }

        return new Clash(cut, late, early);
    }

    // The earliest day whose cut still has the same slots on its early side.
    private int FirstDayLike(Cut cut) => slotsOf[cut.Lag.To.Task]!
        .Where(weighted => cut.IsEarly(graph.Links, weighted.Slot))
        .Max(weighted => graph.Links.DayOf(cut.Lag.To, weighted.Slot) - cut.Lag.Days + 1);
}
