using Rescheduling.Domain.Facts;

namespace Rescheduling.Domain.Tests.Facts;

public sealed class StatementTests
{
    private static readonly FirmBuilder Firm = new FirmBuilder().Auditor("Eva").Auditor("Bob", office: "brno").Engagement("Acme");
    private static readonly PartitionKey West = new("banking", "west");
    private static readonly PartitionKey East = new("banking", "east");

    private readonly Happenings hr = new();
    private readonly Ledger ledger;

    public StatementTests() => ledger = new(hr.Import(Firm));

    [Fact]
    public void A_correction_stands_when_what_it_corrects_comes_late()
    {
        var (first, correction) = (hr.Leaves("Eva", "Fri 10 Sep"), hr.Leaves("Eva", "Fri 17 Sep"));

        ledger.Apply(correction);

        Assert.Empty(ledger.Apply(first).Touched);
        Assert.Equal(Day("Fri 17 Sep"), ledger.Auditor("eva").LastDay);
    }

    [Fact]
    public void On_a_tie_the_later_arrival_wins()
    {
        var first = hr.Leaves("Eva", "Fri 10 Sep");

        ledger.Apply(first);
        ledger.Apply(hr.Leaves("Eva", "Fri 17 Sep") with { Time = first.Time!.Value.ToOffset(TimeSpan.FromHours(2)) });

        Assert.Equal(Day("Fri 17 Sep"), ledger.Auditor("eva").LastDay);
    }

    [Fact]
    public void An_event_without_a_time_counts_from_its_arrival()
    {
        ledger.Apply(hr.Leaves("Eva", "Fri 10 Sep") with { Time = null });
        ledger.Apply(hr.Stays("Eva"));

        Assert.Equal(Day("Fri 10 Sep"), ledger.Auditor("eva").LastDay);
    }

    [Fact]
    public void A_withdrawal_wins_although_it_overtakes_what_it_withdraws()
    {
        FirmEvent[] statements = [hr.Away("Eva", "Tue 7 Sep"), hr.Leaves("Eva", "Fri 10 Sep"), hr.Pin("Acme", "Eva")];
        FirmEvent[] withdrawals = [hr.Back("Eva"), hr.Stays("Eva"), hr.Unpin("Acme")];

        Assert.All([.. withdrawals, .. statements], firmEvent => Assert.Empty(ledger.Apply(firmEvent).Touched));
    }

    [Fact]
    public void A_new_profile_keeps_the_leave_and_departure_that_it_does_not_mention()
    {
        ledger.Apply(hr.Away("Eva", "Tue 7 Sep"));
        ledger.Apply(hr.Leaves("Eva", "Fri 10 Sep"));

        ledger.Apply(hr.Changes(Firm.Away("Eva", "Wed 8 Sep"), "Eva", eva => eva with { Level = "Manager" }));

        Assert.Equal(("Manager", Day("Fri 10 Sep")), (ledger.Auditor("eva").Level, ledger.Auditor("eva").LastDay));
        Assert.Equal([Day("Wed 8 Sep"), Day("Tue 7 Sep")], ledger.Auditor("eva").Availability.Select(entry => entry.From));
    }

    [Theory]
    [InlineData("Fri 10 Sep", false)]
    [InlineData("Mon 13 Sep", true)]
    public void A_first_day_after_the_last_day_is_a_rehire(string firstDay, bool rehired)
    {
        ledger.Apply(hr.Leaves("Eva", "Fri 10 Sep"));

        ledger.Apply(hr.Changes(Firm, "Eva", eva => eva with { FirstDay = Day(firstDay) }));

        Assert.Equal(rehired, ledger.Auditor("eva").LastDay is null);
    }

    [Fact]
    public void A_pin_overrides_only_what_it_gives_and_outlives_a_change_of_its_engagement()
    {
        ledger.Apply(hr.Pin("Acme", "Eva"));
        ledger.Apply(hr.Revised(Firm.Pin("Acme", "Bob", "Tue 7 Sep"), "Acme"));
        Assert.Equal(("eva", Day("Tue 7 Sep")), (ledger.Firm.Engagements[0].Tasks[0].RequiredAuditor, ledger.Firm.Engagements[0].Tasks[0].RequiredStart));

        ledger.Apply(hr.Unpin("Acme"));
        Assert.Equal("bob", ledger.Firm.Engagements[0].Tasks[0].RequiredAuditor);
    }

    [Fact]
    public void An_event_touches_only_its_own_partition() => Assert.Equal([East], ledger.Apply(hr.Away("Bob", "Tue 7 Sep")).Touched);

    [Fact]
    public void A_move_touches_both_partitions_and_vacates_one()
    {
        var effect = ledger.Apply(hr.Changes(Firm, "Eva", eva => eva with { Office = "brno" }));

        Assert.Equal([East, West], effect.Touched.OrderBy(partition => partition.Region));
        Assert.Equal([West], effect.Vacated);
    }

    [Fact]
    public void An_office_touches_the_partitions_of_its_auditors_and_the_policy_touches_all()
    {
        var holidayInBrno = Firm.With(firm => firm with { Offices = [FirmBuilder.Prague, FirmBuilder.Brno with { Holidays = [Day("Tue 28 Sep")] }] });

        Assert.Equal([East], ledger.Apply(hr.Configure(holidayInBrno)).Touched);
        Assert.Equal(2, ledger.Apply(hr.Configure(holidayInBrno.Policy(new() { Shift = 0 }))).Touched.Count);
    }

    [Fact]
    public void A_hypothesis_has_the_problems_of_the_touched_partitions_and_names_what_would_wait()
    {
        var (away, unknown) = (hr.Away("Eva", "Tue 7 Sep"), hr.Away("Zoe", "Tue 7 Sep"));

        var hypothesis = Hypothesis.Of(ledger.Facts, new Dictionary<PartitionKey, Schedule>(), [away, unknown], ledger.NextArrival);

        var problem = Assert.Single(hypothesis.Partitions).Problem;
        Assert.Equal(0, Assert.Single(problem.Staff).Calendar.MinutesOn(Day("Tue 7 Sep")));
        Assert.Equal([(unknown, "It waits for the auditor 'zoe'.")], hypothesis.Waiting);
    }
}
