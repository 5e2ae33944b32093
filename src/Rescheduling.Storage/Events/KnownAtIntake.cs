using System.Text.Json;
using Npgsql;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Facts;
using Rescheduling.Storage.People;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Events;

/// <summary>What recording some messages depends on, read in one round trip.</summary>
internal sealed record KnownAtIntake(
    long LastArrival,
    HashSet<(string Source, string Id)> Events,
    Dictionary<string, DateTimeOffset> RejectedAt,
    HashSet<PartitionKey> Partitions,
    Dictionary<PartitionKey, int> Versions,
    ForgottenAuditors Forgotten,
    FactSet Facts)
{
    private const string SelectFacts = "select kind, subject, item, time, arrival, value from rescheduling.facts";

    public static async Task<KnownAtIntake> LoadAsync(
        WriteTransaction write, IReadOnlyList<InboundMessage> messages, List<FactScope> scopes, CancellationToken cancellation)
    {
        var events = messages.OfType<ValidMessage>().Select(message => message.Event).ToList();
        using var batch = write.Batch()
            .Add($"select version from {Database.EventSchema}.mt_streams where id = $1", StoredEvents.InboundStream)
            .Add(
                "select found.* from unnest($1, $2) sought (source, id), lateral (select source, id from rescheduling.inbound_events "
                    + "where source = sought.source and id = sought.id and rejection is null limit 1) found",
                events.ConvertAll(item => item.Source),
                events.ConvertAll(item => item.Id))
            .Add(
                "select rejected_body_hash, max(received_at), bool_or(body_erased) from rescheduling.inbound_events "
                    + "where rejected_body_hash = any ($1) group by 1",
                messages.Select(AsRejected).OfType<InvalidMessage>().Select(message => message.Message.BodyHash()).ToList())
            .Add("select audit_type, region from rescheduling.partitions where $1", events.Exists(item => item is ReplanRequested))
            .Add(
                "select audit_type, region, version from rescheduling.schedules where $1",
                events.Exists(item => item is ReplanRequested { Data.FromVersion: not null }))
            .Add(
                "select auditor_id, until from rescheduling.forgotten_auditors where $1 or auditor_id = any ($2)",
                scopes.Contains(FactScope.Everything) || events.Count < messages.Count,
                scopes.Select(scope => scope.AuditorId).OfType<string>().ToList());
        AddFactQuery(batch, scopes);

        await using var reader = await batch.ReadAsync(cancellation);
        var lastArrival = (await reader.ListAsync(row => row.GetInt64(0), cancellation)).SingleOrDefault();
        var recorded = await reader.ListAsync(row => (row.GetString(0), row.GetString(1)), cancellation);
        var rejected = await reader.ListAsync(
            row => (Hash: row.GetString(0), At: row.GetFieldValue<DateTimeOffset>(1), IsErased: row.GetBoolean(2)), cancellation);
        var partitions = await reader.ListAsync(row => new PartitionKey(row.GetString(0), row.GetString(1)), cancellation);
        var versions = await reader.ListAsync(row => (new PartitionKey(row.GetString(0), row.GetString(1)), row.GetInt32(2)), cancellation);
        var forgotten = await reader.ListAsync(row => (row.GetString(0), row.GetFieldValue<DateOnly>(1)), cancellation);
        return new KnownAtIntake(
            lastArrival,
            [.. recorded],
            rejected.ToDictionary(body => body.Hash, body => body.At),
            [.. partitions],
            versions.ToDictionary(),
            new(write, forgotten.ToDictionary(), [.. rejected.Where(body => body.IsErased).Select(body => body.Hash)]),
            new FactSet(await reader.ListAsync(ReadFact, cancellation)));
    }

    /// <summary>
    /// False for a repeat. Bytes stored as received no earlier than this message are this message, whose commit seemed to fail.
    /// </summary>
    public bool Add(InvalidMessage message)
    {
        var hash = message.Message.BodyHash();
        return RejectedAt.TryAdd(hash, DateTimeOffset.MinValue)
            || (!message.MayBeRepeat && RejectedAt[hash].AddMicroseconds(1) < message.ReceivedAt);
    }

    private static InvalidMessage? AsRejected(InboundMessage message) =>
        message is ValidMessage valid && Refusals.MayApplyTo(valid.Event) ? valid.Refused?.Invoke("") : message as InvalidMessage;

    private static void AddFactQuery(SqlBatch batch, List<FactScope> scopes)
    {
        if (scopes.Contains(FactScope.Everything))
        {
            batch.Add(SelectFacts);
            return;
        }

        // "offset 0" keeps each look-up on the primary key, whatever the planner believes about the table's size.
        var keys = scopes.SelectMany(scope => scope.Keys()).Distinct().ToLookup(key => key.Item is null);
        batch.Add(
            $"""
            select found.* from unnest($1, $2) sought (kind, subject),
              lateral ({SelectFacts} where kind = sought.kind and subject = sought.subject offset 0) found
            union all
            select found.* from unnest($3, $4, $5) sought (kind, subject, item),
              lateral ({SelectFacts} where kind = sought.kind and subject = sought.subject and item = sought.item offset 0) found
            """,
            keys[true].Select(key => key.Kind.ToString()).ToList(),
            keys[true].Select(key => key.Subject).ToList(),
            keys[false].Select(key => key.Kind.ToString()).ToList(),
            keys[false].Select(key => key.Subject).ToList(),
            keys[false].Select(key => key.Item).ToList());
    }

    private static Fact ReadFact(NpgsqlDataReader row) => new FactRow(
        row.GetString(0), row.GetString(1), row.GetString(2), row.GetFieldValue<DateTimeOffset>(3), row.GetInt64(4),
        row.IsDBNull(5) ? null : JsonElement.Parse(row.GetFieldValue<byte[]>(5))).ToFact();
}
