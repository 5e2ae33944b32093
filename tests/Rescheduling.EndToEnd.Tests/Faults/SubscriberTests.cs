using System.Text;
using RabbitMQ.Client;
using Rescheduling.Contracts;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Faults;

/// <summary>Every other test relies on the subscriber to notice a broken promise.</summary>
public sealed class SubscriberTests
{
    private static readonly DateOnly Today = new(2027, 9, 1);

    [Theory]
    [InlineData(3, 0, "came after version 1")]
    [InlineData(1, 7, "came again with other content")]
    public async Task It_accepts_an_identical_repeat_but_neither_a_gap_nor_an_altered_repeat(int version, long lowerBound, string complaint)
    {
        await using var bed = await TestBed.CreateAsync(Today);
        await using var connection = await new ConnectionFactory { Uri = bed.RabbitMq }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync();
        var first = new ScheduleChanged { Id = "a.b/1", AuditType = "a", Region = "b", Version = 1, Time = DateTimeOffset.UnixEpoch, Today = Today };

        await PublishAsync(first);
        await PublishAsync(first);
        await Wait.UntilAsync("both copies", () => bed.Subscriber.Deliveries.Count == 2);
        Assert.Single(bed.Subscriber.Versions);

        await PublishAsync(first with { Version = version, LowerBound = lowerBound });
        var fault = await Assert.ThrowsAsync<InvalidDataException>(() => Wait.UntilAsync("the third", () => bed.Subscriber.Deliveries.Count == 3));
        Assert.Contains(complaint, fault.Message, StringComparison.Ordinal);

        ValueTask PublishAsync(ScheduleChanged message) => channel.BasicPublishAsync(Exchanges.ScheduleChanged, "a.b", Encoding.UTF8.GetBytes(Wire.Write(message)));
    }
}
