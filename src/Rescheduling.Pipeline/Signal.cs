using System.Threading.Channels;

namespace Rescheduling.Pipeline;

/// <summary>Wakes one loop. Raising it while the loop is busy makes it go round once more, however often it was raised.</summary>
internal sealed class Signal
{
    private readonly Channel<bool> raised = Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    public void Raise() => raised.Writer.TryWrite(true);

    public async Task WaitAsync(CancellationToken cancellation) => await raised.Reader.ReadAsync(cancellation);

    /// <summary>Also returns when the time is up.</summary>
    public async Task WaitAsync(TimeSpan limit, CancellationToken cancellation)
    {
        await using var timer = new Timer(_ => Raise(), null, limit, Timeout.InfiniteTimeSpan);
        await WaitAsync(cancellation);
    }
}
