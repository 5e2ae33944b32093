using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Planning;
using Rescheduling.Solver;
using static Rescheduling.Domain.Tests.Plan;

namespace Rescheduling.Domain.Tests.Changes;

public class ScheduleDiffTests
{
    private static readonly FirmBuilder Firm = new FirmBuilder().Auditor("Eva").Engagement("Acme");

    [Fact]
    public void Cancelling_finished_work_affects_nobody()
    {
        var plan = Dictated(Firm.Today("Mon 13 Sep").Cancel("Acme"), [Row("Eva", "Acme")], []);

        Assert.Single(plan.Changes);
        Assert.Empty(plan.Affected);
    }

    [Fact]
    public void A_second_handover_leaves_the_first_alone()
    {
        var firm = Firm.Auditor("Bob").Auditor("Mia").Today("Fri 10 Sep").Leaves("Bob", "Thu 9 Sep");
        Assignment[] previous = [Row("Eva", "Acme", end: "Tue 7 Sep", hours: 16), Row("Bob", "Acme", "Wed 8 Sep", hours: 24)];

        var plan = Dictated(firm, previous, [Row("Mia", "Acme", "Fri 10 Sep", hours: 8)]);

        Assert.Equal([(ChangeKind.CutShort, 16), (ChangeKind.Assigned, 8)], plan.Changes.Select(change => (change.Kind, change.After!.Hours)));
        Assert.Equal(["bob", "mia"], plan.Affected);
    }

    [Fact]
    public void A_new_reason_or_hire_is_news_but_a_new_cost_or_wording_is_not()
    {
        var schedule = Dictated(Firm, [], []).Schedule;
        var unstaffed = schedule.Unstaffed[0];

        Assert.True(ScheduleDiff.NeedsPublishing(null, schedule));
        Assert.True(ScheduleDiff.NeedsPublishing(schedule, schedule with { Unstaffed = [unstaffed with { Reason = UnstaffedReason.DoesNotFit }] }));
        Assert.True(ScheduleDiff.NeedsPublishing(schedule, schedule with { Hires = ["newcomer"] }));
        Assert.False(ScheduleDiff.NeedsPublishing(schedule, schedule with { Cost = new(), Unstaffed = [unstaffed with { Detail = "Other words." }] }));
        Assert.False(ScheduleDiff.NeedsPublishing(null, new Schedule { Assignments = [] }));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Through_a_year_of_events_the_changes_rebuild_each_version_and_tell_the_truth(int seed)
    {
        var random = new Random(seed);
        var events = new EverydayEvents(SyntheticFirm.Make("tiny", seed, load: 1.2), seed);
        var kinds = new HashSet<ChangeKind>();
        IReadOnlyList<Assignment> known = [];
        for (var step = 0; step < 60; step++)
        {
            var problem = new PlanningProblem(events.Firm, events.Today, known, fromScratch: step % 20 == 10);
            var schedule = Planner.Plan(problem, new SolveOptions { Budget = TimeSpan.Zero, Seed = seed, Threads = 1 });
            var changes = ScheduleDiff.Changes(problem, known, schedule);

            AssertRebuilds(known, changes, schedule);
            AssertAffected(problem, known, changes, schedule);
            Assert.All(changes, change => AssertTrue(problem, change, schedule));

            kinds.UnionWith(changes.Select(change => change.Kind));
            known = schedule.Assignments;
            events.Next(known);
            events.Next(known);
            events.Today = events.Today.AddDays(random.Next(9));
        }

        Assert.Superset(new HashSet<ChangeKind> { ChangeKind.Assigned, ChangeKind.Reassigned, ChangeKind.Moved, ChangeKind.Cancelled }, kinds);
    }

    private static Work? Side(AssignmentChange change, Booking? side) =>
        side is null ? null : new Work(new(change.EngagementId, change.TaskId), side.AuditorId, side.Start, side.End, Minutes.FromHours(side.Hours));

    private static void AssertRebuilds(IReadOnlyList<Assignment> known, IReadOnlyList<AssignmentChange> changes, Schedule schedule)
    {
        var replica = known.Select(Work.Of).ToList();
        Assert.All(changes.Select(change => Side(change, change.Before)).OfType<Work>(), work => Assert.True(replica.Remove(work)));
        replica.AddRange(changes.Select(change => Side(change, change.After)).OfType<Work>());
        Assert.Equal(schedule.Assignments.Select(Work.Of), Work.InOrder(replica));
    }

    private static void AssertAffected(PlanningProblem problem, IReadOnlyList<Assignment> known, IReadOnlyList<AssignmentChange> changes, Schedule schedule)
    {
        var expected = problem.Staff.Where(auditor => !auditor.Auditor.Mock).Select(auditor => auditor.Id)
            .Where(id => !Ahead(known, id).SetEquals(Ahead(schedule.Assignments, id)));
        Assert.Equal(expected.Order(StringComparer.Ordinal), ScheduleDiff.AffectedAuditors(problem, changes));

        HashSet<(TaskKey, DateRange, double)> Ahead(IEnumerable<Assignment> rows, string id) =>
            [.. rows.Where(row => row.AuditorId == id && row.End >= problem.Today).Select(row => (TaskKey.Of(row), Work.Of(row).Days.OnOrAfter(problem.Today), row.Hours))];
    }

    private static void AssertTrue(PlanningProblem problem, AssignmentChange change, Schedule schedule)
    {
        Assert.Matches(@"^\S.*[^.]\.$", change.Why);
        Assert.All(new[] { change.Before, change.After }.OfType<Booking>(), side => Assert.Contains(problem.FindAuditor(side.AuditorId)!.Name, change.Why));
        if (Side(change, change.Before) is not { } old || problem.FindTask(old.Task) is not { IsOpen: true } task)
        {
            return;
        }

        var stillLegal = Eligibility.Candidates(problem, problem.FindAuditor(old.AuditorId)!, task).Contains(old);
        Assert.False(stillLegal && change.Why.Contains(", so ", StringComparison.Ordinal), change.Why);
        if (change.Why.StartsWith("To make room", StringComparison.Ordinal))
        {
            Assert.Contains(schedule.Assignments.Select(Work.Of), work => work.AuditorId == old.AuditorId && work.Days.Overlaps(old.Days)
                && change.Why.Contains($"to do task {work.Task.TaskId} at Client {work.Task.EngagementId},", StringComparison.Ordinal));
        }
    }
}
