using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Bound;

/// <summary>
/// Narrows windows along the lags. A task that must be staffed starts and ends within what its pairings still allow, and so
/// holds back each task linked to it, if that is staffed. One that may be left out holds back nothing.
/// </summary>
internal sealed class WindowPropagation(CandidateGraph graph, Window[] windows, bool[] isForbidden, bool[] mustBeStaffed)
{
    // Links that cannot all be met narrow each other a day at a time. Stopping early only leaves windows wider than they could be.
    private const int MostPasses = 20;
    private const int SpareVisits = 20_000;

    private readonly TaskQueue pending = new(graph.TaskCount);

    // Work before what waits on it, so that most windows are settled in one pass each way.
    private readonly int[] linkedTasks =
        [.. Enumerable.Range(0, graph.TaskCount).Where(graph.Links.HasLags).OrderByDescending(task => graph.Tasks[task].WaitingTasks)];

    /// <summary>Also forbids the pairings that are left no start. False if a task that must be staffed has none.</summary>
    public bool Run()
    {
        pending.Clear();
        Array.ForEach(linkedTasks, pending.Add);
        var mostVisits = (MostPasses * linkedTasks.Length) + SpareVisits;
        for (var visits = 0; visits < mostVisits && pending.TryTake(out var task); visits++)
        {
            var reach = ReachOf(task);
            if (!mustBeStaffed[task])
            {
                continue;
            }

            if (reach.IsEmpty)
            {
                return false;
            }

            HoldBackOthers(task, reach);
        }

        return true;
    }

    // The least window that holds all the edges which the task has left.
    private Window ReachOf(int task)
    {
        var (window, reach) = (windows[task], Window.None);
        for (var index = graph.FirstPairing[task]; index < graph.FirstPairing[task + 1]; index++)
        {
            if (isForbidden[index])
            {
                continue;
            }

            ref readonly var pairing = ref graph.Pairings[index];
            var starts = window.Narrow(pairing.Starts, graph.Slots);
            isForbidden[index] = starts.IsEmpty;
            if (!starts.IsEmpty)
            {
                reach = reach.Including(graph.SlotFrom(pairing, starts.FirstStart), graph.SlotFrom(pairing, starts.LastStart));
            }
        }

        return reach;
    }

    private void HoldBackOthers(int task, Window reach)
    {
        var earliest = new Slot((ushort)reach.FirstStart, (ushort)reach.FirstEnd);
        var latest = new Slot((ushort)reach.LastStart, (ushort)reach.LastEnd);
        var links = graph.Links;
        foreach (var lag in links.Outgoing[task])
        {
            Narrow(lag.To.Task, links.From(windows[lag.To.Task], lag.To, links.DayOf(lag.From, earliest) + lag.Days));
        }

        foreach (var lag in links.Incoming[task])
        {
            Narrow(lag.From.Task, links.Until(windows[lag.From.Task], lag.From, links.DayOf(lag.To, latest) - lag.Days));
        }
    }

    private void Narrow(int task, Window window)
    {
        if (window != windows[task])
        {
            windows[task] = window;
            pending.Add(task);
        }
    }
}
