using static System.FormattableString;

namespace Rescheduling.Domain.Rules;

/// <summary>A link in words for a scheduler.</summary>
internal static class LinkWording
{
    /// <summary>What the link asks, as "review must come after fieldwork".</summary>
    public static string Demand(Link link) => $"{link.Task.Task.Id} must {Relation(link)} {link.Other.Task.Id}";

    /// <summary>The demand, with the days of the end that stays put; <paramref name="work"/> is the planned work on that end.</summary>
    public static string Demand(Link link, Planning.PlanningTask standing, Work? work)
    {
        if (link is not TimingLink timing)
        {
            return Demand(link);
        }

        var days = standing == link.Other ? timing.DaysOfOther(work) : work?.Days;
        return days is { } known ? Invariant($"{Demand(link)}, and {standing.Task.Id} runs from {known.From:O} to {known.To:O}") : Demand(link);
    }

    private static string Relation(Link link) => link switch
    {
        Precedence { MinGap: 0, MaxGap: null } => "come after",
        Precedence { MaxGap: null } after => $"come at least {Days(after.MinGap)} after",
        Precedence { MaxGap: 0 } => "start the day after the end of",
        Precedence { MinGap: 0, MaxGap: { } most } => $"come at most {Days(most)} after",
        Precedence { MaxGap: { } most } after when after.MinGap == most => $"come exactly {Days(most)} after",
        Precedence { MaxGap: { } most } after => Invariant($"come {after.MinGap} to {Days(most)} after"),
        ParallelWork => "run during",
        _ => "have another auditor than",
    };

    private static string Days(int count) => count == 1 ? "1 day" : Invariant($"{count} days");
}
