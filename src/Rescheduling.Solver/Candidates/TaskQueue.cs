namespace Rescheduling.Solver.Candidates;

/// <summary>Tasks to look at again, first in, first out. One that is already waiting is not added twice.</summary>
internal sealed class TaskQueue(int taskCount)
{
    private readonly Queue<int> waiting = new();
    private readonly bool[] isWaiting = new bool[taskCount];

    public void Add(int task)
    {
        if (!isWaiting[task])
        {
            isWaiting[task] = true;
            waiting.Enqueue(task);
        }
    }

    public bool TryTake(out int task)
    {
        if (!waiting.TryDequeue(out task))
        {
            return false;
        }

        isWaiting[task] = false;
        return true;
    }

    public void Clear()
    {
        while (waiting.Count > 0)
        {
            isWaiting[waiting.Dequeue()] = false;
        }
    }
}
