using Rescheduling.Domain;
using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.Planning;
using Rescheduling.Files;
using Rescheduling.Solver;
using Rescheduling.Storage;
using Rescheduling.Storage.Plans;

namespace Rescheduling.Worker.Hosting;

/// <summary>Takes a made-up firm through reading, planning and explaining, and stores nothing, so that the first real event does not pay for compiling them.</summary>
internal sealed class WarmUp(Database database, PlanStore plans, ILogger<WarmUp> log) : BackgroundService
{
    private const string Import = """
        {"source": "-", "id": "-", "type": "FirmImported", "data": {
          "levels": ["l"], "offices": [{"id": "o", "region": "r", "lat": 0, "lon": 0}],
          "auditors": [
            {"id": "a", "level": "l", "office": "o", "auditType": "t", "availability": [{"id": "x", "from": "2030-01-09", "to": "2030-01-09", "hours": 0}]},
            {"id": "b", "level": "l", "office": "o", "auditType": "t"}],
          "engagements": [{"id": "e", "auditType": "t", "region": "r", "lat": 0, "lon": 0, "phases": [{"id": "p", "from": "2030-01-07", "to": "2030-01-11"}],
            "tasks": [{"id": "1", "phase": "p", "level": "l", "hours": 24}, {"id": "2", "phase": "p", "level": "l", "hours": 24}, {"id": "3", "phase": "p", "level": "l", "hours": 24}]}]}}
        """;

    private static readonly DateOnly Today = new(2030, 1, 7);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            await database.Migrated.WaitAsync(stoppingToken);
            var partition = new PartitionKey("", "");
            await plans.LoadAsync(partition, Today, stoppingToken);
            var firmEvent = EventReader.Read(System.Text.Encoding.UTF8.GetBytes(Import), DateTimeOffset.UtcNow, Today).Event!;
            var problem = new PlanningProblem(EventEffect.Apply(new FactSet(), firmEvent, new(1, DateTimeOffset.UtcNow, Today)).After, Today);
            ProblemFingerprint.Of(problem, partition);
            var options = new SolveOptions { Budget = TimeSpan.FromSeconds(0.3) };
            var schedule = Planner.Plan(problem, options, stoppingToken);
            Planner.PlanByWholeIlp(problem, options, stoppingToken);
            ScheduleValidator.Faults(problem, schedule);
            ContractJson.ToFile(ScheduleDiff.Changes(problem, [], schedule));
        }
        catch (Exception exception) when (!stoppingToken.IsCancellationRequested)
        {
            log.Log(Database.IsOutage(exception) ? LogLevel.Debug : LogLevel.Warning, exception, "The warm-up failed, so the first plan may be slower");
        }
    }
}
