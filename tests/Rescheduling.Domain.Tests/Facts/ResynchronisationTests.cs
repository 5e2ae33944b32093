namespace Rescheduling.Domain.Tests.Facts;

public sealed class ResynchronisationTests
{
    private static readonly FirmBuilder WithoutBob = new FirmBuilder().Auditor("Eva").Engagement("Acme");
    private static readonly FirmBuilder Firm = WithoutBob.Auditor("Bob").Mock("Newcomer").Engagement("Birch");

    private readonly Happenings hr = new();

    [Fact]
    public void An_import_withdraws_the_older_facts_that_it_lacks_but_not_pins()
    {
        var ledger = new Ledger(hr.Import(Firm), hr.Away("Eva", "Tue 7 Sep"), hr.Leaves("Eva", "Fri 10 Sep"), hr.Pin("Acme", "Eva"), hr.Import(WithoutBob));

        Assert.Equal([("bob", Day("Sun 5 Sep")), ("eva", null)], ledger.Firm.Auditors.Select(auditor => (auditor.Id, auditor.LastDay)));
        Assert.Empty(ledger.Auditor("eva").Availability);
        Assert.Equal("eva", Assert.Single(ledger.Firm.Engagements).Tasks[0].RequiredAuditor);
    }

    [Fact]
    public void Older_facts_that_come_after_an_import_stay_withdrawn()
    {
        FirmEvent[] older = [hr.Away("Eva", "Tue 7 Sep"), hr.Leaves("Eva", "Fri 10 Sep"), hr.Won(Firm, "Birch"), hr.Away("Zoe", "Tue 7 Sep")];
        var bobJoins = hr.Joins(Firm, "Bob");
        var ledger = new Ledger(hr.Import(WithoutBob));

        Assert.All(older, firmEvent => Assert.Empty(ledger.Apply(firmEvent).Touched));
        ledger.Apply(bobJoins);

        Assert.Equal(Day("Sun 5 Sep"), ledger.Auditor("bob").LastDay);
        Assert.Empty(ledger.Waiting);
    }

    [Fact]
    public void Newer_facts_survive_an_import_that_comes_after_them()
    {
        var import = hr.Import(WithoutBob);

        var ledger = new Ledger(hr.Away("Eva", "Tue 7 Sep"), hr.Joins(Firm, "Bob"), hr.Lost("Acme"), import);

        Assert.Single(ledger.Auditor("eva").Availability);
        Assert.Null(ledger.Auditor("bob").LastDay);
        Assert.Empty(ledger.Firm.Engagements);
    }

    [Fact]
    public void A_missing_auditor_keeps_an_earlier_last_day()
    {
        var ledger = new Ledger(hr.Import(Firm), hr.Leaves("Bob", "Tue 31 Aug"), hr.Import(WithoutBob));

        Assert.Equal(Day("Tue 31 Aug"), ledger.Auditor("bob").LastDay);
    }

    [Fact]
    public void The_same_import_on_a_later_day_changes_nothing()
    {
        var ledger = new Ledger(hr.Import(Firm), hr.Import(WithoutBob)) { Today = Day("Mon 13 Sep") };

        Assert.Empty(ledger.Apply(hr.Import(WithoutBob)).Touched);
    }

    [Fact]
    public void A_missing_auditor_who_has_not_started_is_not_taken_for_a_rehire()
    {
        var ledger = new Ledger(hr.Import(Firm.ChangeAuditor("Bob", bob => bob with { FirstDay = Day("Fri 1 Oct") })), hr.Import(WithoutBob));

        Assert.Equal(["eva"], ledger.Firm.Auditors.Select(auditor => auditor.Id));
    }

    [Fact]
    public void Any_newer_word_brings_a_missing_auditor_back()
    {
        FirmEvent[] missing = [hr.Import(Firm), hr.Import(WithoutBob)];

        Assert.All([hr.Import(Firm), hr.Joins(Firm, "Bob"), hr.Stays("Bob")], word => Assert.Null(new Ledger([.. missing, word]).Auditor("bob").LastDay));
    }
}
