using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Search;

/// <summary>
/// The cheapest starts for tasks in a given order. Only an anchor is worth waiting for, so each task starts there or as
/// early as it can. After each task it keeps the timings that no other beats in both end and cost.
/// </summary>
internal sealed class RouteTiming(CandidateGraph graph)
{
    private State[] states = new State[64];
    private int first;
    private int count;

    /// <summary>Of the tasks appended so far, which must fit in that order.</summary>
    public long Cost => states[count - 1].Cost;

    public void Begin()
    {
        states[0] = default;
        (first, count) = (0, 1);
    }

    public void Append(in Pairing pairing)
    {
        var end = count;
        if (end + (end - first) + 1 > states.Length)
        {
            Array.Resize(ref states, states.Length * 3);
        }

        for (var parent = first; parent < end && states[parent].Free <= pairing.LastStart; parent++)
        {
            var free = states[parent].Free;
            Keep(pairing, graph.SlotFrom(pairing, free), parent, end);
            if (free <= pairing.Anchor && (parent + 1 == end || states[parent + 1].Free > pairing.Anchor))
            {
                Keep(pairing, graph.SlotFrom(pairing, pairing.Anchor), parent, end);
            }
        }

        first = end;
    }

    /// <summary>The starts behind <see cref="Cost"/>, last task first.</summary>
    public IEnumerable<int> StartsBackwards()
    {
        for (var state = count - 1; state > 0; state = states[state].Parent)
        {
            yield return states[state].Start;
        }
    }

    // Timings arrive in the order of their ends, so one is worth keeping only if it is the cheapest yet.
    private void Keep(in Pairing pairing, Slot slot, int parent, int firstOfTask)
    {
        var cost = states[parent].Cost + graph.Cost(pairing, slot.Start);
        if (count > firstOfTask)
        {
            if (states[count - 1].Cost <= cost)
            {
                return;
            }

            count -= states[count - 1].Free == slot.End + 1 ? 1 : 0;
        }

        states[count++] = new State(slot.End + 1, slot.Start, parent, cost);
    }

    private readonly record struct State(int Free, int Start, int Parent, long Cost);
}
