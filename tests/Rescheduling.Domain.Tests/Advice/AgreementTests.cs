using System.Text.RegularExpressions;
using Rescheduling.Domain.Advice;
using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Planning;
using static Rescheduling.Domain.Tests.Plan;

namespace Rescheduling.Domain.Tests.Advice;

/// <summary>All that the board says about one unstaffed task must be true together.</summary>
public sealed partial class AgreementTests
{
    private static readonly FirmBuilder TwoClients =
        new FirmBuilder().Auditor("Eva", knows: "Acme").Engagement("Acme").Engagement("Birch");

    [Fact]
    public void A_possible_hire_who_is_free_but_too_dear_is_called_that()
    {
        var plan = Of(TwoClients.Mock("Newcomer", hireCost: 900_000));

        Assert.Equal(
            "Eva could do it, and so could a possible hire, but the plan found no place for it that is worth its cost.",
            Assert.Single(plan.Schedule.Unstaffed).Detail);
        Assert.Equal(
            "Eva could do it, but is busy with other work. "
            + "The possible hire Newcomer is free on 6 to 10 Sep 2027, but that costs more than leaving the task unstaffed.",
            Assert.Single(ShortFirm.RemediesOf(plan)).Unstaffed.Detail);
    }

    [Fact]
    public void An_auditor_whom_the_planner_overlooked_is_named_and_no_deadline_is_asked_for()
    {
        var remedies = Assert.Single(ShortFirm.RemediesOf(Dictated(TwoClients.Auditor("Bob"), [], [Row("Eva", "Acme")])));

        Assert.Equal("Bob is free on 6 to 10 Sep 2027, but the planner ran out of time before finding that.", remedies.Unstaffed.Detail);
        Assert.Null(remedies.Deadline);
    }

    [Fact]
    public void A_stored_schedule_in_older_words_still_holds_and_publishes_nothing()
    {
        var plan = Of(TwoClients);
        var stored = plan.Schedule with { Unstaffed = [plan.Schedule.Unstaffed[0] with { Detail = "No room with a mock auditor." }] };

        Assert.False(ScheduleDiff.NeedsPublishing(stored, plan.Schedule));
        Assert.True(StandingPlan.StillHolds(ProblemOf(TwoClients, stored.Assignments), stored));
    }

    [Fact]
    public void In_random_firms_the_reason_the_alternatives_the_barred_the_hires_the_loans_and_the_deadline_agree()
    {
        HashSet<string> met = [];
        foreach (var plan in Enumerable.Range(0, 150).Select(ShortFirm.PlanOf))
        {
            var (firm, today) = (plan.Problem.Firm, plan.Problem.Today);
            var loans = LoanAdvice.For(firm, today, plan.Schedule).Where(need => need.HireId is null).ToLookup(need => need.Tasks[0]);
            foreach (var remedies in ShortFirm.RemediesOf(plan))
            {
                var key = TaskKey.Of(remedies.Unstaffed);
                var explanation = TaskAdvice.Explain(firm, today, plan.Schedule.Assignments, key)!;

                AssertReasonAgrees(plan, remedies, explanation);
                AssertRemediesAgree(plan, remedies, explanation);
                AssertBarredAgree(plan, explanation, [.. loans[key].SelectMany(need => need.Options).SelectMany(option => option)]);
                met.Add($"{remedies.Unstaffed.Reason} {remedies.Links.Count > 0} {remedies.Free?.IsHire} {remedies.Free?.IsWorthItsCost}");
            }
        }

        // Four reasons and a link; a free auditor; a free hire who is worth the cost, and one who is not.
        Assert.True(met.Count >= 8, string.Join('\n', met));
    }

    private static void AssertReasonAgrees(Plan plan, TaskRemedies remedies, TaskExplanation explanation)
    {
        var (reason, alternatives) = (remedies.Unstaffed, explanation.Alternatives);
        var free = alternatives.Where(alternative => alternative.Displaces.Count == 0).ToList();
        var auditors = alternatives.Count(alternative => !IsHire(plan, alternative.Booking));
        var stored = plan.Schedule.Unstaffed.Single(task => TaskKey.Of(task) == TaskKey.Of(reason));

        Assert.Equal(reason.Detail, explanation.Unstaffed!.Detail);
        Assert.Equal(alternatives.Count > 0, reason.Reason == UnstaffedReason.NoCapacity);
        Assert.Equal(free.Count > 0, reason.Detail.Contains(" is free ", StringComparison.Ordinal));
        Assert.Equal(auditors > 0 && free.TrueForAll(other => IsHire(plan, other.Booking)), SaysAuditorsAreBusy().IsMatch(reason.Detail));
        Assert.All(CountsAuditors().Matches(reason.Detail), said => Assert.Equal($"{auditors}", said.Groups[1].Value));
        Assert.DoesNotMatch("mock|partition|banking\\.west|no room|busy", stored.Detail);
        if (remedies.Free is { } place)
        {
            Assert.Equal(place.IsWorthItsCost, Assert.Single(free, other => other.Booking == place.Booking).ExtraCost < 0);
        }
    }

    private static void AssertRemediesAgree(Plan plan, TaskRemedies remedies, TaskExplanation explanation)
    {
        var free = explanation.Alternatives.Where(alternative => alternative.Displaces.Count == 0).ToList();

        Assert.Equal(free.Exists(alternative => !IsHire(plan, alternative.Booking)), remedies.Deadline is null);
        Assert.Equal(remedies.Hire is null && free.Count == 0, remedies.WhyNoHire is not null);
        Assert.Equal(explanation.Remedy is not null, remedies.Links.Count > 0);
        Assert.Equal(explanation.Remedy?.Detail ?? remedies.Deadline?.Detail, remedies.Deadline?.Detail);
        Assert.DoesNotMatch("(?i)extend|lack of people", remedies.WhyNoHire ?? "");
        if (remedies.Deadline?.Booking is { } booking)
        {
            BarringRule[] lasting = [BarringRule.Level, BarringRule.AnotherRequired, BarringRule.TravelLimit];
            Assert.DoesNotContain(explanation.Barred, barred => barred.AuditorId == booking.AuditorId && lasting.Contains(barred.Rule));
        }
    }

    private static void AssertBarredAgree(Plan plan, TaskExplanation explanation, List<Loan> loans)
    {
        var task = plan.Problem.FindTask(new(explanation.EngagementId, explanation.TaskId))!;
        var listed = explanation.Alternatives.Select(other => other.Booking.AuditorId)
            .Concat(explanation.Barred.Select(other => other.AuditorId));

        Assert.Equal(plan.Problem.StaffOf(task.Partition).Select(auditor => auditor.Id).Order(), listed.Order());
        Assert.All(
            explanation.Barred.SelectMany(barred => CountsHours().Matches(barred.Detail)),
            said => Assert.True(int.Parse(said.Groups[1].Value, null) < int.Parse(said.Groups[2].Value, null), said.Value));
        Assert.All(loans, loan => Assert.DoesNotContain(
            explanation.Barred, barred => barred.AuditorId == loan.Posting.AuditorId && barred.Rule != BarringRule.Availability));
    }

    private static bool IsHire(Plan plan, Booking booking) => plan.Problem.FindAuditor(booking.AuditorId)!.Auditor.Mock;

    [GeneratedRegex("could do it, but (is|they are) busy")]
    private static partial Regex SaysAuditorsAreBusy();

    [GeneratedRegex(@"(\d+) auditors could")]
    private static partial Regex CountsAuditors();

    [GeneratedRegex(@"Has (\d+) of the (\d+) hours")]
    private static partial Regex CountsHours();
}
