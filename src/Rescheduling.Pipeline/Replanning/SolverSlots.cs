namespace Rescheduling.Pipeline.Replanning;

/// <summary>Bounds the solves of one process. First plans have a slot of their own, so they never hold up an update.</summary>
internal sealed class SolverSlots : IDisposable
{
    /// <summary>One at a time, as each uses every core for its whole budget.</summary>
    public SemaphoreSlim FirstPlans { get; } = new(1);

    public SemaphoreSlim Updates { get; } = new(Math.Clamp(Environment.ProcessorCount, 2, 8));

    public void Dispose()
    {
        FirstPlans.Dispose();
        Updates.Dispose();
    }
}
