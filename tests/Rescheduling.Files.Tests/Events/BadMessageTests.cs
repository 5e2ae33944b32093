using Rescheduling.Contracts;
using Rescheduling.Domain.Validation;
using static Rescheduling.Files.Tests.Events.Messages;

namespace Rescheduling.Files.Tests.Events;

public sealed class BadMessageTests
{
    [Theory]
    [InlineData("", "message: is empty")]
    [InlineData("hello", "message, line 1, column 1: is not valid JSON")]
    [InlineData("{'source':'hr'", "message, line 1, column 15: is not valid JSON")]
    [InlineData("{} {}", "message, line 1, column 4: is not valid JSON")]
    [InlineData("[]", "message: must be an object, but is a list")]
    [InlineData("null", "message: is required, but is empty")]
    [InlineData("{}", "source: is required, but is missing; id: is required, but is missing; type: is required, but is missing")]
    [InlineData("{'source':'hr','id':1,'type':'AuditorLeft'}", "data: is required, but is missing")]
    public void What_is_no_event_at_all_is_rejected(string message, string reason) => Assert.StartsWith(reason, Rejected(Bytes(message)).Reason, StringComparison.Ordinal);

    [Theory]
    [InlineData("AuditorLeft", "AuditorLeft", "AuditorLfet", "type: unknown event type 'AuditorLfet'; did you mean 'AuditorLeft'?")]
    [InlineData("AuditorLeft", "'bob'", "['bob']", "data.auditorId: must be text, but is a list")]
    [InlineData("AuditorLeft", "'bob'", "true", "data.auditorId: must be text, but is 'true'")]
    [InlineData("AuditorLeft", "'bob'", "' '", "data.auditorId: is required, but is empty")]
    [InlineData("AuditorLeft", "'bob'", "'bob','AuditorId':'eva'", "data.auditorId: is given twice")]
    [InlineData("AuditorLeft", "bob", @"b\u0000b", "data.auditorId: holds a NUL character")]
    [InlineData("AuditorLeft", "bob", @"b\nb", "data.auditorId: holds the control character U+000A")]
    [InlineData("AuditorLeft", "bob", @"b\ud800b", "data.auditorId: holds half of a surrogate pair, which is not Unicode text")]
    [InlineData("AuditorLeft", "2027-10-31", "2027-02-29", "data.lastDay: '2027-02-29' is not a date of the calendar; write it as YYYY-MM-DD")]
    [InlineData("AuditorLeft", "2027-10-31", "01/02/2027", "data.lastDay: '01/02/2027' is not a date of the calendar; write it as YYYY-MM-DD")]
    [InlineData("AuditorLeft", "2027-10-31", "2027-10-30T22:00:00Z", "data.lastDay: '2027-10-30T22:00:00Z' has a time of day, but a date is needed; write it as YYYY-MM-DD")]
    [InlineData("AuditorLeft", "2027-10-31", "0001-01-01", "data.lastDay: 0001-01-01 is not between 1900-01-01 and 2199-12-31")]
    [InlineData("AuditorLeft", "'source'", "'time':'08:30','source'", "time: '08:30' is not a time such as 2027-09-01T08:30:00Z")]
    [InlineData("AuditorLeft", "'source'", "'time':'2072-09-01T08:30:00Z','source'",
        "time: '2072-09-01T08:30:00Z' is more than 24 hours in the future, and would block later corrections; give the time at which the fact was recorded")]
    [InlineData("ReplanRequested", "'fromScratch':true", "'fromVersion':0", "data.fromVersion: 0 is not between 1 and 2,147,483,647")]
    [InlineData("ReplanRequested", "'fromScratch':true", "'throughVersion':2",
        "data.throughVersion: needs fromVersion, the version to go back to")]
    [InlineData("ReplanRequested", "'region':'west','fromScratch':true", "'fromVersion':2",
        "data.fromVersion: needs both auditType and region, since each partition numbers its own versions")]
    [InlineData("ReplanRequested", "true", "true,'fromVersion':2",
        "data.fromScratch: cannot go with fromVersion: a plan from scratch keeps to no version. Leave out one of the two")]
    [InlineData("AvailabilityChanged", "2027-09-08", "2027-09-05", "data.to: the end 2027-09-05 is before the start 2027-09-06")]
    [InlineData("AvailabilityChanged", "'hours':0", "'hours':25", "data.hours: 25 is not between 0 and 24")]
    [InlineData("AvailabilityChanged", "'hours':0", "'hours':'NaN'", "data.hours: 'NaN' is not a number")]
    [InlineData("AvailabilityChanged", "'hours':0", "'hours':1e999", "data.hours: is too large a number")]
    [InlineData("AvailabilityChanged", "'hours':0", "'hours':0,'hoursOff':4", "data.hours: exactly one of hours (0 for an absence), hoursOff and weeklyHours is needed, but 2 are given")]
    [InlineData("AvailabilityChanged", "'hours':0", "'weeklyHours':[8,8,8,8,8]", "data.weeklyHours: needs seven values, Monday first, but has 5")]
    [InlineData("AuditorJoined", "'dentist'", "'leave'", "data.availability[1].id: 'leave' is a duplicate: it is already used earlier in the list")]
    [InlineData("AuditorJoined", "-50", "9223372036854775807", "data.preferences[0].weight: 9.223372036854776E+18 is beyond the limit of 100,000,000")]
    [InlineData("AuditorJoined", "-50", "-100000001", "data.preferences[0].weight: -100000001 is not between -100,000,000 and 100,000,000")]
    [InlineData("AuditorJoined", "-50", "0.5", "data.preferences[0].weight: 0.5 is not a whole number")]
    [InlineData("AuditorJoined", "'mock':false", "'mock':'maybe'", "data.mock: 'maybe' is neither yes (true) nor no (false)")]
    [InlineData("AuditorChanged", "45000", "-1", "data.hireCost: -1 is not between 0 and 100,000,000")]
    [InlineData("EngagementAdded", "39.5", "0", "data.tasks[0].hours: must be more than 0, but is 0")]
    [InlineData("EngagementAdded", "39.5", "-8", "data.tasks[0].hours: must be more than 0, but is -8")]
    [InlineData("EngagementAdded", "39.5", "0.001", "data.tasks[0].hours: 0.001 hours is less than a minute")]
    [InlineData("EngagementAdded", "'stock'", "'controls'", "data.tasks[1].id: 'controls' is a duplicate: it is already used earlier in the list")]
    [InlineData("EngagementAdded", "'phase':'final'", "'phase':'finale'", "data.tasks[1].phase: unknown phase 'finale'; did you mean 'final'?")]
    [InlineData("EngagementAdded", "'tasks':[", "'tasks':[null,", "data.tasks[0]: is required, but is empty")]
    [InlineData("EngagementAdded", "50.1", "91", "data.lat: 91 is not between -90 and 90")]
    [InlineData("EngagementAdded", "2028-02-11", "2037-09-02", "data.phases[1].to: 2037-09-02 is beyond the horizon: more than 10 years after today, 2027-09-01")]
    [InlineData("TaskPinned", ",'auditorId':'bob','start':'2028-01-11'", "", "data.auditorId: a pin needs auditorId, start or both; TaskUnpinned removes one")]
    [InlineData("FirmConfigured", "0.025", "-0.5", "data.policy.discountPerDay: -0.5 is not between 0 and 1,000")]
    [InlineData("FirmConfigured", "'travelPerKm':1", "'travelPerKm':100000000", "data.policy.travelPerKm: 100000000 is not between 0 and 10,000,000")]
    [InlineData("FirmImported", "'office':'plzen'", "'office':'pilzen'", "data.auditors[1].office: unknown office 'pilzen'; did you mean 'plzen'?")]
    [InlineData("FirmImported", "['Junior','Senior','Manager']", "[]", "data.levels: needs at least one level")]
    public void A_bad_field_is_rejected_with_its_path_and_cause_and_nothing_else(string type, string old, string replacement, string reason) =>
        Assert.Equal(reason, Rejected(Bytes(Altered(TextOf(type), old, replacement))).Reason);

    [Fact]
    public void A_rejection_says_which_event_it_was() => Assert.Equal(
        new EventRejected { Source = "hr", Id = "4711", Type = "AuditorLeft", Reason = "data.lastDay: is required, but is missing" },
        Rejected(Bytes(Altered(Messages.Departure, "lastDay", "day"))));

    [Fact]
    public void A_rejection_holds_no_NUL_even_if_the_id_did() =>
        Assert.Equal(@"47\u000011", Rejected(Bytes(Altered(Messages.Departure, "4711", @"47\u000011"))).Id);

    [Fact]
    public void Bad_UTF_8_is_rejected_and_not_replaced() => Assert.Equal("message: is not valid UTF-8 at byte 9", Rejected([.. Bytes("{'id':'Zo"), 0xEB, .. Bytes("'}")]).Reason);

    [Fact]
    public void A_message_may_be_as_large_as_the_limit_and_no_larger()
    {
        Assert.Equal("4711", Accepted(Messages.Departure.PadRight(Limits.MessageBytes)).Id);
        Assert.Equal("message: has 16,777,217 bytes; the limit is 16 MB", Rejected(new byte[Limits.MessageBytes + 1]).Reason);
    }

    [Fact]
    public void An_object_with_too_many_fields_is_refused() => Assert.Equal(
        "data: has more than the limit of 1,000 fields",
        Rejected(Bytes(Altered(Messages.Departure, "'auditorId'", string.Concat(Enumerable.Repeat("'x':0,", Limits.Fields)) + "'auditorId'"))).Reason);

    [Fact]
    public void Deep_nesting_is_refused() => Assert.EndsWith("is nested deeper than the limit of 32 levels", Rejected(Bytes(new string('[', 100_000))).Reason, StringComparison.Ordinal);

    [Theory]
    [InlineData("'acme'", 'é', 201, "data.id: is longer than the limit of 200 characters")]
    [InlineData("'west'", 'é', 61, "data.region: is longer than the limit of 120 bytes")]
    [InlineData("'crm'", 'x', 257, "source: is longer than the limit of 256 characters")]
    public void An_id_too_long_for_a_key_is_refused(string old, char letter, int length, string reason) =>
        Assert.Equal(reason, Rejected(Bytes(Altered(TextOf("EngagementAdded"), old, $"'{new string(letter, length)}'"))).Reason);

    [Theory]
    [InlineData(101, "data.tags: has 101 items; the limit is 100")]
    [InlineData(500_001, "data.tags: has 500,001 items, which is beyond the limit")]
    public void A_list_beyond_its_limit_is_refused(int count, string reason) =>
        Assert.Equal(reason, Rejected(Bytes(Altered(TextOf("EngagementAdded"), "'ifrs'", string.Join(',', Enumerable.Range(0, count))))).Reason);

    [Fact]
    public void A_flood_of_problems_gives_a_short_reason()
    {
        var reason = Rejected(Bytes(Altered(TextOf("EngagementAdded"), "'tasks':[", "'tasks':[" + string.Concat(Enumerable.Repeat("{},", 100_000))))).Reason;

        Assert.InRange(reason.Length, 100, 2000);
        Assert.EndsWith("there may be more problems than these", reason, StringComparison.Ordinal);
    }
}
