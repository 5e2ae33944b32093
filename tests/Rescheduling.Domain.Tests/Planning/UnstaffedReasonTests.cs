namespace Rescheduling.Domain.Tests.Planning;

public class UnstaffedReasonTests
{
    private static readonly FirmBuilder Eva = new FirmBuilder().Auditor("Eva", knows: "Acme").Engagement("Acme");

    [Fact]
    public void No_capacity_when_someone_could_do_it() => AssertReason(Eva.Engagement("Birch"), UnstaffedReason.NoCapacity, "Eva");

    [Fact]
    public void No_capacity_comes_before_a_required_auditor() =>
        AssertReason(Eva.Engagement("Birch").Pin("Birch", "Eva"), UnstaffedReason.NoCapacity, "Eva");

    [Fact]
    public void The_required_auditor_is_away() =>
        AssertReason(Eva.Auditor("Bob").Pin("Acme", "Eva").Away("Eva", "Wed 8 Sep"), UnstaffedReason.RequiredAuditorUnavailable, "Eva");

    [Fact]
    public void The_required_auditor_is_unknown() => AssertReason(Eva.Pin("Acme", "Zed"), UnstaffedReason.RequiredAuditorUnavailable, "zed");

    [Fact]
    public void It_does_not_fit_the_hours_left() => AssertReason(Eva.Today("Tue 7 Sep"), UnstaffedReason.DoesNotFit, "40 hours");

    [Fact]
    public void It_does_not_fit_a_phase_that_is_over() => AssertReason(Eva.Today("Mon 13 Sep"), UnstaffedReason.DoesNotFit, "ended");

    [Fact]
    public void It_does_not_fit_its_required_start() => AssertReason(Eva.Pin("Acme", start: "Sun 5 Sep"), UnstaffedReason.DoesNotFit, "required start");

    [Fact]
    public void Nobody_is_eligible() => AssertReason(Eva.Engagement("Birch", level: "Partner"), UnstaffedReason.NoEligibleAuditor, "Partner");

    private static void AssertReason(FirmBuilder firm, UnstaffedReason reason, string mention)
    {
        var unstaffed = Assert.Single(Plan.Of(firm).Schedule.Unstaffed);
        Assert.Equal(reason, unstaffed.Reason);
        Assert.Contains(mention, unstaffed.Detail, StringComparison.Ordinal);
    }
}
