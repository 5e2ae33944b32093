using System.Text.RegularExpressions;
using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Tests.Changes;

/// <summary>Reads each sentence back, and holds what it claims against the two versions.</summary>
public partial class LinkWhyTruthTests
{
    [Fact]
    public void In_random_linked_firms_every_claim_about_a_link_is_true_and_blame_never_comes_round()
    {
        HashSet<string> seen = [];
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var plan = RandomLinkedFirm.AnyPlan(RandomLinkedFirm.Make(random), [], random);
            for (var step = 0; step < 5; step++)
            {
                plan = RandomLinkedFirm.AnyPlan(RandomLinkedFirm.WithNews(plan.Firm, random), [.. plan.Schedule.Assignments], random);
                var changes = plan.Changes;
                AssertNoCircleOfBlame(changes);
                seen.UnionWith(changes.Select(change => AssertTrue(plan, change)));
            }
        }

        Assert.Superset(new HashSet<string> { "now ends", "now starts", "now runs", "now works", "ends", "starts", "runs", "rule" }, seen);
    }

    [GeneratedRegex(@"^Task (?<other>\S+) at \w+ (?<verb>now \w+) (?:on|from) (?<dates>[^,]+), so")]
    private static partial Regex Moved();

    [GeneratedRegex(@"^(?<name>\w+) (?<verb>now works) on task (?<other>\S+) at \w+, so")]
    private static partial Regex TookOver();

    [GeneratedRegex(@"^Task \S+ at \w+ must [\w ]+? task (?<other>[\w-]+)(?: \(which (?<verb>\w+) (?:on|from) (?<dates>[^)]+)\))?")]
    private static partial Regex Rule();

    [GeneratedRegex(@"^To make room for \w+ to do task (?<other>\S+) at (?<client>\w+),")]
    private static partial Regex Room();

    /// <summary>Returns the sort of claim.</summary>
    private static string AssertTrue(Plan plan, AssignmentChange change)
    {
        Assert.Matches(@"^[A-Z][^.]*\.$", change.Why);
        if (LinkClaim(change) is not { } claim)
        {
            return "none";
        }

        var other = new TaskKey(change.EngagementId, claim.Groups["other"].Value);
        var (was, now) = (Rows(plan.Previous, other), Rows(plan.Schedule.Assignments, other));
        Assert.True(StayingBreaksALink(plan, change, other), change.Why);
        var verb = claim.Groups["verb"].Value;
        if (verb == "now works")
        {
            Assert.Equal(change.Before!.AuditorId, FirmBuilder.IdOf(claim.Groups["name"].Value));
            Assert.Contains(now, row => row.AuditorId == change.Before.AuditorId);
            Assert.DoesNotContain(was, row => row.AuditorId == change.Before.AuditorId);
        }
        else if (verb.Length > 0)
        {
            Assert.Equal(DatesOf(now, verb), claim.Groups["dates"].Value);
            Assert.True(!verb.StartsWith("now", StringComparison.Ordinal) || DatesOf(was, verb) != DatesOf(now, verb), change.Why);
        }

        return verb.Length > 0 ? verb : "rule";
    }

    private static bool StayingBreaksALink(Plan plan, AssignmentChange change, TaskKey other)
    {
        var task = plan.Problem.FindTask(new(change.EngagementId, change.TaskId))!;
        var stayed = Eligibility.Candidates(plan.Problem, plan.Problem.FindAuditor(change.Before!.AuditorId)!, task)
            .Single(work => work.Start == change.Before.Start);
        var others = Schedules.PlannedWork(plan.Problem, plan.Schedule.Assignments).Where(work => work.Task == other);
        Assignment[] both = [.. plan.Problem.Settled.Concat(others).Append(stayed).Select(work => work.ToAssignment())];
        return RuleChecker.Check(plan.Problem, both)
            .Any(broken => broken.Rule == HardRule.Link && broken.Text.Contains(other.TaskId, StringComparison.Ordinal));
    }

    private static void AssertNoCircleOfBlame(IReadOnlyList<AssignmentChange> changes)
    {
        var blames = new Dictionary<TaskKey, TaskKey>();
        foreach (var change in changes)
        {
            var task = new TaskKey(change.EngagementId, change.TaskId);
            if (Room().Match(change.Why) is { Success: true } room)
            {
                blames[task] = new(FirmBuilder.IdOf(room.Groups["client"].Value), room.Groups["other"].Value);
            }
            else if (LinkClaim(change) is { } claim && claim.Groups["verb"].Success)
            {
                blames[task] = task with { TaskId = claim.Groups["other"].Value };
            }
        }

        foreach (var first in blames.Keys)
        {
            HashSet<TaskKey> path = [first];
            for (var task = first; blames.TryGetValue(task, out task);)
            {
                Assert.True(path.Add(task), string.Join('\n', changes.Select(change => change.Why)));
            }
        }
    }

    private static Match? LinkClaim(AssignmentChange change) =>
        new[] { Moved(), TookOver(), Rule() }.Select(form => form.Match(change.Why)).FirstOrDefault(match => match.Success);

    private static List<Assignment> Rows(IEnumerable<Assignment> plan, TaskKey task) => [.. plan.Where(row => TaskKey.Of(row) == task)];

    private static string DatesOf(List<Assignment> rows, string verb)
    {
        var days = new DateRange(rows.Min(row => row.Start), rows.Max(row => row.End));
        return verb.Split(' ')[^1] switch
        {
            "ends" => Wording.Day(days.To),
            "starts" => Wording.Day(days.From),
            _ => Wording.Days(days),
        };
    }
}
