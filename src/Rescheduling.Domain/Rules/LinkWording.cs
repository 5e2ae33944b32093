using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Planning;
using static System.FormattableString;

namespace Rescheduling.Domain.Rules;

/// <summary>A link in words for a scheduler.</summary>
internal static class LinkWording
{
    private const int MostListed = 3;

    /// <summary>What the link asks, as "review must come after fieldwork".</summary>
    public static string Demand(Link link) => $"{link.Task.Task.Id} must {Duty(link, link.Task, link.Other.Task.Id)}";

    /// <summary>The demand, with the days of the end that stays put; <paramref name="work"/> is the planned work on that end.</summary>
    public static string Demand(Link link, PlanningTask standing, Work? work) =>
        link is TimingLink timing && timing.DaysOf(standing, work) is { } days
            ? $"{Demand(link)}, and {standing.Task.Id} runs on {Wording.Days(days)}"
            : Demand(link);

    /// <summary>What the link asks of one of its ends, as "come before review". The other end is called as given.</summary>
    public static string Duty(Link link, PlanningTask end, string opposite) => link switch
    {
        Precedence order => $"come {(end == link.Task ? "after" : "before")} {opposite}{Gap(order)}",
        ParallelWork => $"run {(end == link.Task ? "during" : "throughout")} {opposite}",
        _ => $"have another auditor than {opposite}",
    };

    /// <summary>The first few links, each as described, and the number of the others.</summary>
    public static string List(IReadOnlyList<Link> links, Func<Link, string> describe, string separator = "; ")
    {
        var others = links.Count > MostListed ? Invariant($"; and {links.Count - MostListed} more") : "";
        return string.Join(separator, links.Take(MostListed).Select(describe)) + others;
    }

    public static string Days(int count) => count == 1 ? "1 day" : Invariant($"{count} days");

    // A gap counts the days in between, so "2 days after" would be one day short.
    private static string Gap(Precedence order) => (order.MinGap, order.MaxGap) switch
    {
        (0, null) => "",
        (var least, null) => $" with at least {Days(least)} between",
        (_, 0) => " with no day between",
        (0, { } most) => $" with at most {Days(most)} between",
        (var least, { } most) when least == most => $" with exactly {Days(most)} between",
        (var least, { } most) => Invariant($" with {least} to {Days(most)} between"),
    };
}
