using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Bound;

/// <summary>
/// Bounds one auditor's rosters by weighted interval scheduling. A path may repeat a job and ignores warm-ups, but pays
/// each job's toll every time, and is refunded the most that any roster could have paid in tolls beyond its warm-ups.
/// That is a lower bound for any tolls of zero or more; subgradient steps tighten it.
/// </summary>
internal sealed class PathBound(CandidateGraph graph, PayingWork work)
{
    private readonly List<int> path = [];
    private double[] rest = new double[257];
    private int[] uses = new int[64];
    private double[] direction = new double[64];
    private double[] bestTolls = new double[64];

    /// <summary>By edge: the least value, tolls included, of a path over that edge and those after it.</summary>
    public double[] Rest => rest;

    /// <summary>Returns the best bound found, and leaves its tolls and <see cref="Rest"/> in place. Paths met on the way may improve the roster.</summary>
    public double Tighten(int steps, double tolerance, ref double bestValue, ref Roster? bestRoster)
    {
        var jobs = work.Jobs;
        Reserve(jobs.Length, work.Edges.Length);
        direction.AsSpan(0, jobs.Length).Clear();
        var (best, stride, isCurrent) = (double.NegativeInfinity, 1.0, false);
        for (var step = 0; ; step++)
        {
            var bound = Evaluate();
            isCurrent = bound > best;
            if (isCurrent)
            {
                best = bound;
                for (var job = 0; job < jobs.Length; job++)
                {
                    bestTolls[job] = jobs[job].Toll;
                }
            }
            else
            {
                stride *= 0.8;
            }

            if (WalkPath() is var value && value < bestValue - tolerance)
            {
                (bestValue, bestRoster) = (value, RosterOf(path));
            }

            if (step == steps || best >= bestValue - tolerance || !Step(stride * (bestValue - bound)))
            {
                break;
            }
        }

        if (!isCurrent)
        {
            for (var job = 0; job < jobs.Length; job++)
            {
                jobs[job].Toll = bestTolls[job];
            }

            Evaluate();
        }

        return best;
    }

    public Roster RosterOf(IEnumerable<int> edges) =>
        new(graph, edges.Select(edge => new Placement(work.Jobs[work.Edges[edge].Job].Pairing, work.Edges[edge].Start)));

    private void Reserve(int jobs, int edges)
    {
        if (rest.Length <= edges)
        {
            rest = new double[edges * 2];
        }

        if (uses.Length < jobs)
        {
            (uses, direction, bestTolls) = (new int[jobs * 2], new double[jobs * 2], new double[jobs * 2]);
        }
    }

    private double Evaluate()
    {
        var edges = work.Edges;
        var jobs = work.Jobs;
        var values = rest;
        var least = values[edges.Length] = 0;
        for (var index = edges.Length - 1; index >= 0; index--)
        {
            ref readonly var edge = ref edges[index];
            values[index] = least = double.MinNative(least, edge.Value + jobs[edge.Job].Toll + values[edge.Next]);
        }

        return least - work.Refund();
    }

    // Counts the uses of each job on the best path, and returns the value of the roster left when repeats and rivals are dropped.
    private double WalkPath()
    {
        var edges = work.Edges;
        uses.AsSpan(0, work.Jobs.Length).Clear();
        path.Clear();
        var value = 0.0;
        for (var index = 0; index < edges.Length;)
        {
            if (rest[index] == rest[index + 1])
            {
                index++;
                continue;
            }

            if (uses[edges[index].Job]++ == 0 && !HasRivalOnPath(edges[index].Job))
            {
                path.Add(index);
                value += edges[index].Value;
            }

            index = edges[index].Next;
        }

        foreach (var team in work.Teams)
        {
            value += uses.AsSpan(team.First, team.End - team.First).ContainsAnyExcept(0) ? team.WarmUp : 0;
        }

        return value;
    }

    // Rivals share an engagement, so dropping one never leaves its team without a job on the path.
    private bool HasRivalOnPath(int job)
    {
        foreach (var rival in work.RivalsOf(job))
        {
            if (work.JobOf(rival) is >= 0 and var other && uses[other] > 0)
            {
                return true;
            }
        }

        return false;
    }

    private bool Step(double gain)
    {
        var jobs = work.Jobs;
        foreach (var team in work.Teams)
        {
            for (var job = work.TollsOf(team) < team.WarmUp ? team.First : team.End; job < team.End; job++)
            {
                uses[job]++;
            }
        }

        var norm = 0.0;
        for (var job = 0; job < jobs.Length; job++)
        {
            // Averaging with the last direction damps the zigzag between two paths.
            var slope = (direction[job] / 2) + Math.Min(uses[job] - 1, 2);
            direction[job] = (slope < 0 && jobs[job].Toll <= 0) || (slope > 0 && jobs[job].Toll >= jobs[job].Profit) ? 0 : slope;
            norm += direction[job] * direction[job];
        }

        if (norm < 1e-9)
        {
            return false;
        }

        for (var job = 0; job < jobs.Length; job++)
        {
            jobs[job].Toll = Math.Clamp(jobs[job].Toll + (gain / Math.Max(1, norm) * direction[job]), 0, jobs[job].Profit);
        }

        return true;
    }
}
