using Npgsql;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.History;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;
using Rescheduling.Domain.Warnings;
using Rescheduling.Storage.People;
using Rescheduling.Storage.Releases;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Events;

internal abstract record InboundMessage(DateTimeOffset ReceivedAt);

internal sealed record ValidMessage(FirmEvent Event, DateTimeOffset ReceivedAt, string? TraceParent) : InboundMessage(ReceivedAt)
{
    /// <summary>
    /// The message as rejected for a reason that only the facts show. Without it, the event is applied as far as it can be.
    /// </summary>
    public Func<string, InvalidMessage>? Refused { get; init; }
}

/// <param name="Message">What to store.</param>
/// <param name="Announcement">What to publish.</param>
/// <param name="MayBeRepeat">Whether the same bytes, if they are already stored, are this same message.</param>
/// <param name="ReceivedAt">When it came.</param>
internal sealed record InvalidMessage(MessageRejected Message, OutgoingMessage Announcement, bool MayBeRepeat, DateTimeOffset ReceivedAt) : InboundMessage(ReceivedAt);

/// <summary>What became of a message. A rejected one and a repeat have no effect.</summary>
internal sealed record Receipt(bool IsRepeat, EventEffect? Effect = null)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public EventRejected? Rejection { get; init; }
}

/// <summary>Records inbound messages exactly once. It reads only the facts that they concern, so its cost does not grow with the firm or its history.</summary>
internal sealed class InboundLog(Database database, ReleaseWriter releases)
{
    /// <summary>Why the database can never store these values: bad data, or beyond its limits. Null for other failures.</summary>
    public static string? RefusalOfData(Exception exception) => exception switch
    {
        PostgresException refusal => refusal.SqlState[..2] is "22" or "54" ? refusal.MessageText : null,
        _ => exception.InnerException is { } cause ? RefusalOfData(cause) : null,
    };

    /// <summary>Records the messages in order and in one transaction, with the tables that follow and the news for each partition.</summary>
    public async Task<List<Receipt>> RecordAsync(IReadOnlyList<InboundMessage> messages, DateOnly today, CancellationToken cancellation)
    {
        var scopes = messages.OfType<ValidMessage>().Select(message => FactScope.Of(message.Event)).ToList();
        await using var write = await WriteTransaction.BeginAsync(database, scopes.Contains(FactScope.Everything) ? WriteSize.WholeFirm : WriteSize.Everyday, cancellation);
        var known = await KnownAtIntake.LoadAsync(write, messages, scopes, cancellation);
        var projection = new InboundProjection(known.Facts, write.Rows);
        var taken = new List<Taken?>();
        var arrival = new Arrival(known.LastArrival, default, today);
        foreach (var message in messages)
        {
            var next = arrival with { Number = arrival.Number + 1, Time = message.ReceivedAt };
            taken.Add(Take(Vet(message, known), next, known, projection, write));
            arrival = taken[^1]?.Arrival ?? arrival;
        }

        var appended = taken.OfType<Taken>().ToList();
        if (appended.Count > 0)
        {
            var warnings = await WarningQueries.LoadAsync(
                write, [.. appended.Select(item => item.Effect).OfType<EventEffect>()], known.Facts, today, cancellation);
            await GrantReleasesAsync(new ReleaseRequests(write, releases), appended, cancellation);
            Append(write, appended, projection, warnings);
            var overseers = appended.SelectMany(item => item.Effect?.OversightChanges ?? [], (_, change) => change.AuditorId);

            // The tables lack these events, but one that moves an auditor touches both partitions by itself.
            var stints = await StintRow.LoadAsync(write, [.. overseers.Distinct()], cancellation);
            PendingEvents.Add(write, NewsOf(appended, known.Partitions, effect => AlsoTouched(effect, warnings.Begun, stints)));
            await write.CommitAsync(cancellation);
        }

        return taken.ConvertAll(item => new Receipt(IsRepeat: item is null, item?.Effect)
        {
            Warnings = item?.Warnings ?? [],
            Rejection = (item?.Data as MessageRejected)?.Rejection,
        });
    }

    private static InboundMessage Vet(InboundMessage message, KnownAtIntake known) =>
        message is ValidMessage { Event: var sent, Refused: { } refused }
        && !known.Events.Contains((sent.Source, sent.Id))
        && Refusals.Of(sent, known.Facts) is { } reason
            ? refused(reason)
            : message;

    private static IEnumerable<PartitionKey> AlsoTouched(EventEffect effect, BegunWork begun, ILookup<string, Stint> stints) =>
        begun.PartitionsOf(effect).Concat(effect.PartitionsOfOverseers(stints));

    /// <summary>Null for a repeat.</summary>
    private static Taken? Take(
        InboundMessage message, Arrival arrival, KnownAtIntake known, InboundProjection projection, WriteTransaction write)
    {
        switch (message)
        {
            case ValidMessage { Event: var sent } valid when known.Events.Add((sent.Source, sent.Id)):
                var (admitted, warning) = known.Forgotten.Admit(sent);
                var taken = admitted is null
                    ? new Taken(new EventErased(sent.Source, sent.Id, sent.Type), arrival)
                    : Apply(admitted, arrival, known, projection) with { TraceParent = valid.TraceParent };
                taken.Warn(warning);
                return taken;
            case InvalidMessage invalid when known.Add(invalid):
                var rejected = known.Forgotten.Admit(invalid.Message);
                projection.Apply(rejected, arrival);
                write.Publish(invalid.Announcement);
                return new(rejected, arrival);
            default:
                return null;
        }
    }

    private static Taken Apply(FirmEvent firmEvent, Arrival arrival, KnownAtIntake known, InboundProjection projection)
    {
        var before = new Restatements(known.Facts).Of(firmEvent).ConvertAll(fact => fact.Event);
        var unknownVersion = firmEvent is ReplanRequested request ? Restoration.WarningFor(request.Data, known.Versions) : null;
        var taken = new Taken(firmEvent, arrival, projection.Apply(firmEvent, arrival))
        {
            Before = before,
            IsVoid = unknownVersion is not null,
        };
        taken.Warn(unknownVersion);
        return taken;
    }

    private static async Task GrantReleasesAsync(ReleaseRequests requests, List<Taken> appended, CancellationToken cancellation)
    {
        foreach (var item in appended.Where(item => item.Data is ReleaseRequested))
        {
            item.Warn(await requests.GrantAsync((ReleaseRequested)item.Data, item.Arrival.Time, item.TraceParent, cancellation));
        }
    }

    private static void Append(WriteTransaction write, List<Taken> appended, InboundProjection projection, EventWarnings warnings)
    {
        var stream = write.Streams.Events.Append(
            StoredEvents.InboundStream, appended[^1].Arrival.Number, [.. appended.Select(item => item.Data)]);
        foreach (var (stored, item) in stream.Events.Zip(appended))
        {
            if (item.Effect is { } effect)
            {
                item.Warnings.AddRange(warnings.Of(effect));
                projection.Index(effect.Event, item.Arrival, item.Warnings);
            }
            else if (item.Data is EventErased erased)
            {
                projection.Index(erased, item.Arrival, item.Warnings);
            }

            StoredEvents.SetArrival(stored, item.Arrival);
            StoredEvents.SetWarnings(stored, item.Warnings);
            StoredEvents.SetBefore(stored, item.Before);
        }

        projection.WriteFacts();
        write.Notify(new(NoticeKind.Intake, Number: appended.Count));
    }

    private static List<PendingEventRow> NewsOf(
        List<Taken> appended, HashSet<PartitionKey> partitions, Func<EventEffect, IEnumerable<PartitionKey>> alsoTouched)
    {
        List<PendingEventRow> news = [];
        foreach (var item in appended.Where(item => item is { Effect: not null, IsVoid: false }))
        {
            partitions.UnionWith(item.Effect!.Touched);
            news.AddRange(NewsOf(item.Effect, item.TraceParent, partitions, alsoTouched(item.Effect)));
        }

        return news;
    }

    private static IEnumerable<PendingEventRow> NewsOf(
        EventEffect effect, string? traceParent, IEnumerable<PartitionKey> partitions, IEnumerable<PartitionKey> alsoTouched)
    {
        PendingEventRow Pending(PartitionKey partition, long number) =>
            new(0, partition.AuditType, partition.Region, number, Vacates: false, Replan: false, FromScratch: false, traceParent, default);

        var number = effect.Arrival.Number;
        return effect.Event is ReplanRequested { Data: var scope }
            ? partitions.Where(scope.Covers).Select(partition => Pending(partition, number) with
            {
                Replan = true,
                FromScratch = scope.FromScratch,
                FromVersion = scope.FromVersion,
                ThroughVersion = scope.ThroughVersion,
            })
            : effect.Touched.Union(alsoTouched)
                .Select(partition => Pending(partition, number) with { Vacates = effect.Vacated.Contains(partition) })
                .Concat(effect.Released.Select(released => Pending(released.Partition, released.Arrival)));
    }

    /// <summary>A message that is not a repeat. A rejected or erased one has no effect.</summary>
    private sealed record Taken(object Data, Arrival Arrival, EventEffect? Effect = null, string? TraceParent = null)
    {
        public List<string> Warnings { get; } = [];

        /// <summary>What stood of its facts when it came.</summary>
        public IReadOnlyList<FirmEvent> Before { get; init; } = [];

        /// <summary>It asks for a version that does not exist, so no partition hears of it.</summary>
        public bool IsVoid { get; init; }

        public void Warn(string? warning) => Warnings.AddRange(warning is null ? [] : [warning]);
    }
}
