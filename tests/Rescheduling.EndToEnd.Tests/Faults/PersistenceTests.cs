using Microsoft.Extensions.Logging.Abstractions;
using Rescheduling.Pipeline;
using Rescheduling.Storage;

namespace Rescheduling.EndToEnd.Tests.Faults;

public sealed class PersistenceTests
{
    [Fact]
    public async Task Work_is_repeated_until_it_succeeds_even_if_a_library_cancels_it()
    {
        var failures = new Queue<Exception>([new TimeoutException(), new OperationCanceledException(), new InvalidOperationException()]);

        await RetryAsync(() => failures.TryDequeue(out var failure) ? throw failure : Task.CompletedTask, CancellationToken.None);

        Assert.Empty(failures);
    }

    [Fact]
    public Task A_newer_schema_is_not_waited_out() =>
        Assert.ThrowsAsync<NewerSchemaException>(() => RetryAsync(() => throw new NewerSchemaException("Next"), CancellationToken.None));

    [Fact]
    public async Task A_failure_while_stopping_is_a_cancellation()
    {
        using var stopping = new CancellationTokenSource();

        async Task FailWhileStoppingAsync()
        {
            await stopping.CancelAsync();
            throw new IOException();
        }

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => RetryAsync(FailWhileStoppingAsync, stopping.Token));
    }

    private static Task RetryAsync(Func<Task> attempt, CancellationToken stopping) =>
        NullLogger.Instance.RetryAsync("test", attempt, stopping);
}
