using Rescheduling.Domain.Advice;
using static Rescheduling.Domain.Tests.Plan;

namespace Rescheduling.Domain.Tests.Rules;

public class RequiredSkillsTests
{
    private static readonly FirmBuilder Bank = new FirmBuilder().Auditor("Eva", knows: "Acme").Auditor("Bob").Engagement("Acme")
        .Needs("Acme", "licensed").ChangeTask("Acme", task => task with { Skills = ["ifrs"] });

    [Fact]
    public void An_auditor_needs_those_of_the_task_and_of_its_engagement() =>
        Assert.Equal(["bob"], Of(Bank.Skilled("Eva", "ifrs").Skilled("Bob", "german", "ifrs", "licensed")).Auditors);

    [Fact]
    public void A_required_auditor_needs_them_too()
    {
        var unstaffed = Assert.Single(Of(Bank.Skilled("Eva", "ifrs").Pin("Acme", "Eva")).Schedule.Unstaffed);

        Assert.Equal(UnstaffedReason.RequiredAuditorUnavailable, unstaffed.Reason);
        Assert.Equal("It requires Eva, who lacks the skill licensed.", unstaffed.Detail);
    }

    [Fact]
    public void Without_them_nobody_is_eligible_and_the_hire_that_would_help_has_them()
    {
        var schedule = Of(Bank).Schedule;

        Assert.Equal(UnstaffedReason.NoEligibleAuditor, Assert.Single(schedule.Unstaffed).Reason);
        Assert.StartsWith("Nobody in Banking · West has the skills ifrs and licensed and may do", schedule.Unstaffed[0].Detail);
        Assert.Equal(["ifrs", "licensed"], Assert.Single(HiringAdvice.For(Bank.Build(), FirmBuilder.Monday, schedule).Hires).Skills);
    }

    [Fact]
    public void A_new_need_is_named_as_the_cause_and_as_what_bars_the_auditor()
    {
        var plan = Of(Bank.Skilled("Eva", "ifrs").Skilled("Bob", "ifrs", "licensed"), Row("Eva", "Acme"));

        var barred = TaskAdvice.Explain(plan.Firm.Build(), FirmBuilder.Monday, plan.Schedule.Assignments, new("acme", "audit"))!.Barred;

        Assert.StartsWith("This work needs the skill licensed, which Eva does not have for it, so", Assert.Single(plan.Changes).Why);
        Assert.Equal("Lacks the skill licensed.", Assert.Single(barred).Detail);
    }
}
