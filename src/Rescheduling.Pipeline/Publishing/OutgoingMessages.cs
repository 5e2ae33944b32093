using System.Text.Json;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Files;
using Rescheduling.Storage;

namespace Rescheduling.Pipeline.Publishing;

/// <summary>The exchange, routing key and body of each kind of message.</summary>
internal static class OutgoingMessages
{
    public static string RoutingKeyOf(PartitionKey partition) => $"{partition.AuditType.Replace('.', '_')}.{partition.Region.Replace('.', '_')}";

    public static OutgoingMessage Of(ScheduleChanged version, string? traceParent) =>
        new(Exchanges.ScheduleChanged, RoutingKeyOf(new(version.AuditType, version.Region)), JsonSerializer.Serialize(version, ContractJson.Options), traceParent);

    public static OutgoingMessage Of(EventRejected rejection, string? traceParent) =>
        new(Exchanges.EventRejected, nameof(EventRejected), JsonSerializer.Serialize(rejection, ContractJson.Options), traceParent);
}
