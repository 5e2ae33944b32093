using System.Text.RegularExpressions;
using Rescheduling.Contracts;
using Rescheduling.Domain.Rules;
using Rescheduling.Files.Text;

namespace Rescheduling.Files.Tables;

/// <summary>The tasks that one row of the Links table stands for when it says "every other task of this phase".</summary>
/// <param name="tasks">An engagement's tasks, with the links of the rows that name a task. Those rows come first.</param>
internal sealed partial class EveryOtherTask(IReadOnlyList<AuditTask> tasks)
{
    public const string Phrase = "every other task of this phase";

    private readonly ILookup<string, string> byPhase = tasks.ToLookup(task => task.Phase, task => task.Id);
    private readonly ILookup<string, string> followers = tasks
        .SelectMany(WaitingOrder.Awaited, (task, awaited) => (task.Id, Awaited: awaited))
        .ToLookup(link => link.Awaited, link => link.Id);

    public static bool IsSpelt(string text)
    {
        var plain = Names.Plain(text).Trim();
        return plain == "*" || Spellings().IsMatch(string.Concat(plain.Where(char.IsLetterOrDigit)));
    }

    public IEnumerable<string> OfPhase(AuditTask task) => byPhase[task.Phase].Where(id => id != task.Id);

    /// <summary>What the phrase adds to the links of one kind that the task has by name.</summary>
    public List<string> AddedTo(AuditTask task, LinkKind kind) => kind == LinkKind.After
        ? [.. NotWaitingOn(task).Except(WaitingOrder.Awaited(task))]
        : [.. OfPhase(task).Except(task.DifferentFrom)];

    [GeneratedRegex(
        "^(the(?=other|rest))?(every(thing)?|all(the)?|each|rest|(?=other(s|tasks)))(others?|else)?(tasks?|work)?"
        + "((of|in)(this|the|its|(the)?same)?phase)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Spellings();

    // A task that waits on this one, as a sign-off does on its review, would make a circle.
    private IEnumerable<string> NotWaitingOn(AuditTask task) => OfPhase(task).Any() ? OfPhase(task).Except(WaitingOn(task.Id)) : [];

    private HashSet<string> WaitingOn(string id)
    {
        HashSet<string> waiting = [];
        Stack<string> unvisited = new([id]);
        while (unvisited.TryPop(out var awaited))
        {
            foreach (var follower in followers[awaited].Where(waiting.Add))
            {
                unvisited.Push(follower);
            }
        }

        return waiting;
    }
}
