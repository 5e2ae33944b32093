using System.Collections;
using Rescheduling.Contracts;

namespace Rescheduling.Domain.Rules;

/// <summary>Which tasks of an engagement wait on which, by <c>after</c> and <c>during</c>. Tasks are places in the given list.</summary>
internal sealed class WaitingOrder
{
    private readonly int[][] waitsOn;

    // Each task comes before all that it waits on. Tasks on a circle are missing, and so are those that a circle waits on.
    private readonly List<int> lastFirst = [];

    /// <summary>Links to unknown tasks are ignored.</summary>
    public WaitingOrder(IReadOnlyList<AuditTask> tasks)
    {
        var placeOf = tasks.Index().DistinctBy(task => task.Item.Id).ToDictionary(task => task.Item.Id, task => task.Index);
        waitsOn = [.. tasks.Select(task => Awaited(task).Where(placeOf.ContainsKey).Select(id => placeOf[id]).ToArray())];
        var followers = new int[tasks.Count];
        foreach (var awaited in waitsOn.SelectMany(all => all))
        {
            followers[awaited]++;
        }

        lastFirst.AddRange(Enumerable.Range(0, tasks.Count).Where(task => followers[task] == 0));
        for (var next = 0; next < lastFirst.Count; next++)
        {
            foreach (var awaited in waitsOn[lastFirst[next]])
            {
                if (--followers[awaited] == 0)
                {
                    lastFirst.Add(awaited);
                }
            }
        }
    }

    /// <summary>The ids of the tasks that a task waits on directly.</summary>
    public static IEnumerable<string> Awaited(AuditTask task) => task.After.Select(link => link.Task).Append(task.During).OfType<string>();

    /// <summary>By task: how many wait on it, directly or through others.</summary>
    public int[] CountWaiting()
    {
        var waiting = Array.ConvertAll(waitsOn, _ => new BitArray(waitsOn.Length));
        foreach (var task in lastFirst)
        {
            foreach (var awaited in waitsOn[task])
            {
                waiting[awaited].Or(waiting[task]).Set(task, true);
            }
        }

        return Array.ConvertAll(waiting, Count);
    }

    /// <summary>Tasks of which each waits on the next, and the last on the first. Empty if there is no circle.</summary>
    public List<int> Circle()
    {
        // Some other task that is left waits on each one that is left, so following them must come round.
        var left = Enumerable.Range(0, waitsOn.Length).Except(lastFirst).ToList();
        var follower = new Dictionary<int, int>();
        foreach (var task in left)
        {
            Array.ForEach(waitsOn[task], awaited => follower.TryAdd(awaited, task));
        }

        var (path, seen) = (new List<int>(), new HashSet<int>());
        var current = left.FirstOrDefault(-1);
        for (; current >= 0 && seen.Add(current); current = follower[current])
        {
            path.Add(current);
        }

        return [.. path.SkipWhile(task => task != current).Reverse()];
    }

    private static int Count(BitArray bits)
    {
        var words = new int[(bits.Length + 31) / 32];
        bits.CopyTo(words, 0);
        return words.Sum(int.PopCount);
    }
}
