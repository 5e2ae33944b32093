using Rescheduling.Storage;

namespace Rescheduling.Pipeline;

/// <summary>Repeats work that must not be given up. A long outage is logged twice a minute, not at every attempt.</summary>
internal static class Persistence
{
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(30);

    /// <param name="log">Where failures are reported.</param>
    /// <param name="work">Completes the sentence "Cannot ...".</param>
    /// <param name="attempt">Returning ends the repetition.</param>
    /// <param name="stopping">Ends it too, with <see cref="OperationCanceledException"/>.</param>
    public static async Task RetryAsync(this ILogger log, string work, Func<Task> attempt, CancellationToken stopping)
    {
        var loggedAt = DateTimeOffset.MinValue;
        for (var failures = 1; ; failures++)
        {
            try
            {
                await attempt();
                if (failures > 1)
                {
                    log.LogInformation("Able to {Work:l} again, at attempt {Attempts}", work, failures);
                }

                return;
            }
            catch (Exception exception) when (exception is not NewerSchemaException)
            {
                stopping.ThrowIfCancellationRequested();
                if (DateTimeOffset.UtcNow - loggedAt > LogInterval)
                {
                    loggedAt = DateTimeOffset.UtcNow;
                    var expected = Database.IsOutage(exception) || exception is TimeoutException or OperationCanceledException;
                    log.Log(expected ? LogLevel.Warning : LogLevel.Error, expected ? null : exception, "Cannot {Work:l}, and will keep trying: {Cause:l}", work, exception.GetBaseException().Message);
                }
            }

            await Task.Delay(TimeSpan.FromMilliseconds(Math.Min(LongestPause.TotalMilliseconds, 100.0 * failures * failures)), stopping);
        }
    }
}
