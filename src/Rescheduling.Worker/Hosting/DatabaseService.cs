using Rescheduling.Pipeline;
using Rescheduling.Storage;

namespace Rescheduling.Worker.Hosting;

/// <summary>Waits for the database, brings its schema up to date, and then listens for what any replica commits.</summary>
internal sealed class DatabaseService(Database database, Notices notices, ILogger<DatabaseService> log) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await log.RetryAsync("prepare the database", () => database.MigrateAsync(stoppingToken), stoppingToken);
        log.LogInformation("The database is ready");
        await log.RetryAsync("listen to the database", () => notices.ListenAsync(stoppingToken), stoppingToken);
    }
}
