using System.Runtime.CompilerServices;
using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Search;

/// <summary>SplitMix64. A seeded <see cref="Random"/> takes a slow legacy path, which shows in the search's inner loop.</summary>
internal sealed class FastRandom(int seed)
{
    private ulong state = (ulong)seed * 0xD1342543DE82EF95;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int count) => (int)(((Next() >> 32) * (ulong)count) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Fraction() => (Next() >> 11) * (1.0 / (1UL << 53));

    public bool Chance(double probability) => Fraction() < probability;

    /// <summary>One of a task's pairings, the cheap ones more often.</summary>
    public int CheapPairing(CandidateGraph graph, int task)
    {
        var share = Fraction();
        return graph.FirstPairing[task] + (int)(share * share * graph.PairingCount(task));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Next()
    {
        var mixed = state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }
}
