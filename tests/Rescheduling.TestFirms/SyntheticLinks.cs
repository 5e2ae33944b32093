using Rescheduling.Contracts;

namespace Rescheduling.TestFirms;

/// <summary>Gives a synthetic firm its reviews, a sign-off for each engagement, and some visits during fieldwork.</summary>
internal static class SyntheticLinks
{
    private const int DaysForReview = 7;
    private const int MostDaysToSignOff = 14;

    public static Firm WithLinks(this Firm firm, int seed = 1)
    {
        var random = new Random(seed);
        return firm with { Engagements = [.. firm.Engagements.Select(engagement => WithLinks(engagement, random))] };
    }

    private static Engagement WithLinks(Engagement engagement, Random random)
    {
        var reviewer = random.OneOf("Manager", "Senior Manager");
        var reviewed = engagement.Tasks.Where(task => task.Phase != "planning").ToLookup(task => task.Phase);
        List<AuditTask> added = [.. reviewed.Select(work => Review(work, reviewer, random.OneOf(8, 16)))];
        if (reviewed.Contains("interim") && random.Happens(0.4))
        {
            var longest = reviewed["interim"].MaxBy(task => task.Hours)!;
            added.Add(new() { Id = "visit", Phase = "interim", Level = reviewer, Hours = 4, During = longest.Id });
        }

        added.Add(SignOff(random.OneOf("Director", "Partner")));
        return engagement with
        {
            Phases = [.. engagement.Phases.Select(phase => reviewed.Contains(phase.Id) ? Extended(phase) : phase)],
            Tasks = [.. engagement.Tasks, .. added],
        };
    }

    private static Phase Extended(Phase phase) => phase with { To = phase.To.AddDays(DaysForReview) };

    private static AuditTask Review(IGrouping<string, AuditTask> work, string level, double hours) => new()
    {
        Id = $"{work.Key}-review",
        Phase = work.Key,
        Level = level,
        Hours = hours,
        After = [.. work.Select(task => new Predecessor { Task = task.Id })],
        DifferentFrom = [.. work.Select(task => task.Id)],
    };

    private static AuditTask SignOff(string level) => new()
    {
        Id = "sign-off",
        Phase = "final",
        Level = level,
        Hours = 4,
        After = [new() { Task = "final-review", MaxGap = MostDaysToSignOff }],
        DifferentFrom = ["final-review"],
    };
}
