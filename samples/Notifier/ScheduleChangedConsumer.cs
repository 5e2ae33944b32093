using System.Net.Http.Json;
using MassTransit;
using Rescheduling.Contracts;

namespace Notifier;

internal sealed class ScheduleChangedConsumer(Progress progress, HttpClient worker) : IConsumer<ScheduleChanged>
{
    public async Task Consume(ConsumeContext<ScheduleChanged> context)
    {
        var message = context.Message;
        while (progress.LastBefore(message) is var last && last < message.Version)
        {
            foreach (var version in last + 1 == message.Version ? [message] : await FetchAfter(last, message, context.CancellationToken))
            {
                Notify(version);
                progress.Record(version);
            }
        }
    }

    // A real notifier sends mail here. A crash before Record sends it again, so give it the key "version.Id, auditor".
    private static void Notify(ScheduleChanged version)
    {
        foreach (var auditor in version.AffectedAuditors)
        {
            var sentences = version.Changes
                .Where(change => change.Before?.AuditorId == auditor || change.After?.AuditorId == auditor)
                .Select(change => change.Why)
                .Distinct();
            Console.WriteLine($"To {auditor} ({version.Id}): {string.Join(' ', sentences)}");
        }
    }

    private async Task<ScheduleChanged[]> FetchAfter(int last, ScheduleChanged message, CancellationToken cancellation)
    {
        var query = $"auditType={Uri.EscapeDataString(message.AuditType)}&region={Uri.EscapeDataString(message.Region)}&after={last}";
        return await worker.GetFromJsonAsync<ScheduleChanged[]>($"api/changes?{query}", cancellation) is [_, ..] missed
            ? missed
            : throw new InvalidOperationException($"{worker.BaseAddress} has no version after {last}, although {message.Id} was published.");
    }
}
