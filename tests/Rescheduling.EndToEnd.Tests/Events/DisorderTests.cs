using System.Text;
using RabbitMQ.Client;
using Rescheduling.Contracts;
using Rescheduling.Storage.Reading;
using Rescheduling.TestFirms;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Events;

[Collection(nameof(SharedWorker))]
public sealed class DisorderTests(SharedWorker shared)
{
    private readonly Happenings hr = shared.Hr;

    [Fact]
    public async Task A_repeat_has_no_effect_however_late_it_comes()
    {
        await shared.AddAsync("repeats", new FirmBuilder().Auditor("Ada").Engagement("Hazel"));
        var away = hr.Away("Ada", "Tue 7 Sep") with { Time = null };
        await shared.PlayAsync(away, away);
        await shared.PlayAsync(hr.Back("Ada") with { Time = null });

        Assert.Empty(await shared.PlayAsync(away, hr.Replan("repeats")));
        Assert.Equal([1L], await shared.Bed.QueryAsync<long>($"select count(*) from rescheduling_events.mt_events where data ->> 'source' = 'hr' and data ->> 'id' = '{away.Id}'"));
    }

    [Fact]
    public async Task A_cancellation_that_overtakes_its_leave_publishes_nothing()
    {
        await shared.AddAsync("overtaking", new FirmBuilder().Auditor("Ben").Engagement("Ivy"));
        var (away, back) = (hr.Away("Ben", "Tue 7 Sep"), hr.Back("Ben"));

        Assert.Empty(await shared.PlayAsync(back, away));
    }

    [Fact]
    public async Task A_burst_is_recorded_in_the_order_in_which_it_was_sent_and_planned_together()
    {
        await shared.AddAsync("burst", new FirmBuilder().Auditor("Bea").Engagement("Ilex"));
        var burst = Enumerable.Range(0, 1_000).Select(number => (number % 2 == 0 ? hr.Back("Bea") : hr.Away("Bea", "Tue 7 Sep")) with { Source = "burst", Id = $"{number}" }).ToList();

        await shared.Bed.Producer.SendAsync(burst);
        await shared.Bed.SettleAsync(shared.Worker, burst[^1]);

        Assert.Equal(burst.Select(sent => sent.Id), await shared.Bed.QueryAsync<string>("select id from rescheduling.inbound_events where source = 'burst' order by arrival"));
        Assert.DoesNotContain(shared.Bed.Subscriber.Assignments, work => work.AuditorId == "bea");
        Assert.InRange((await shared.Bed.QueryAsync<long>("select revision from rescheduling.plan_states where audit_type = 'burst'")).Single(), 2, 50);
    }

    [Fact]
    public async Task An_early_event_waits_is_listed_and_becomes_a_cause()
    {
        var firm = await shared.AddAsync("early", new FirmBuilder().Engagement("Juniper", to: "Fri 17 Sep"));
        var joins = hr.Joins(firm.Auditor("Cai").ChangeAuditor("Cai", cai => cai with { AuditType = "early" }), "Cai");
        var away = hr.Away("Cai", "Mon 6 Sep", "Fri 10 Sep");

        Assert.Empty(await shared.PlayAsync(away));
        Assert.Equal(new EventAnswer("waiting", "It waits for the auditor 'cai'."), await shared.StatusAsync(away));
        Assert.Contains(await shared.Worker.GetAsync<List<EventReport>>("/api/events/waiting"), listed => listed.Id == away.Id && listed.Type == away.Type);

        var version = Assert.Single(await shared.PlayAsync(joins));
        Assert.Equal([away.Id, joins.Id], version.Causes.Select(cause => cause.Id));
        Assert.Equal(Dates.Day("Mon 13 Sep"), Assert.Single(version.Changes).After!.Start);
        Assert.Equal(new EventAnswer("done", null), await shared.StatusAsync(away));
    }

    [Fact]
    public async Task An_invalid_event_is_stored_and_announced_once_and_its_correction_may_use_its_id()
    {
        await shared.AddAsync("correction", new FirmBuilder().Auditor("Dan").Engagement("Kapok"));
        var corrected = hr.Leaves("Dan", "Wed 8 Sep");
        var invalid = Wire.Write(corrected).Replace("2027-09-08", "2027-02-30", StringComparison.Ordinal);

        await shared.Bed.Producer.SendAsync(invalid);
        await shared.Bed.Producer.SendAsync(invalid);
        await shared.PlayAsync(hr.Replan("none"));

        var listed = Assert.Single(await shared.Worker.GetAsync<List<EventReport>>("/api/events/rejected"), report => report.Id == corrected.Id);
        Assert.Equal(new EventAnswer("rejected", listed.Reason), await shared.StatusAsync(corrected));
        Assert.Contains("lastDay", listed.Reason, StringComparison.Ordinal);
        Assert.Equal(invalid, await shared.Worker.Http.GetStringAsync($"/api/events/rejected/{listed.Arrival}"));

        await shared.Bed.Producer.SendAsync(corrected);
        await shared.Worker.WaitForEventAsync(corrected.Source, corrected.Id, "done");
        await shared.Bed.SettleAsync(shared.Worker);
        Assert.Equal(["Unstaffed kapok: dan > nobody"], Assert.Single(shared.Bed.Subscriber.CausedBy(corrected)).InWords());
        Assert.Equal(
            [new EventRejected { Source = "hr", Id = corrected.Id, Type = "AuditorLeft", Reason = listed.Reason! }],
            shared.Bed.Subscriber.Rejections.Where(rejection => rejection.Id == corrected.Id));
        Assert.DoesNotContain(await shared.Worker.GetAsync<List<EventReport>>("/api/events/rejected"), report => report.Id == corrected.Id);
    }

    [Fact]
    public async Task Garbage_holds_nothing_up_and_ends_in_no_error_queue()
    {
        byte[][] garbage = [[], [], [0xFF, 0xFE, 0x00], "not json"u8.ToArray(), "[]"u8.ToArray(), """{"source": "a\u0000b", "id": "\ud800", "type": "Party"}"""u8.ToArray()];
        var known = shared.Bed.Subscriber.Rejections.Count;

        foreach (var body in garbage)
        {
            await shared.Bed.Producer.SendAsync(body);
        }

        await shared.PlayAsync(hr.Replan("none"));
        await Wait.UntilAsync("the rejections", () => shared.Bed.Subscriber.Rejections.Count == known + garbage.Length);
        Assert.Equal(["rescheduling.worker", Subscriber.Queue], (await shared.Bed.QueueNamesAsync()).Order());
    }

    [Theory]
    [InlineData(null)]
    [InlineData("application/cloudevents+json; charset=utf-8")]
    [InlineData("not a content type")]
    public async Task Whatever_the_properties_of_a_message_its_body_decides(string? contentType)
    {
        var request = hr.Replan("none");
        await using var connection = await new ConnectionFactory { Uri = shared.Bed.RabbitMq }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync();
        var properties = new BasicProperties
        {
            ContentType = contentType,
            ContentEncoding = "unheard-of",
            MessageId = "not a guid",
            Timestamp = new AmqpTimestamp(long.MaxValue),
            Headers = new Dictionary<string, object?> { ["traceparent"] = 7, ["MT-Activity-Id"] = "?", ["MT-MessageType"] = null },
        };

        await channel.BasicPublishAsync(Exchanges.Events, "", mandatory: false, properties, Encoding.UTF8.GetBytes("\uFEFF" + Wire.Write(request)));

        Assert.Equal("done", (await shared.Worker.WaitForEventAsync(request.Source, request.Id, "done", "rejected")).Status);
    }
}
