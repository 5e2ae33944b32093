using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Advice;

/// <param name="To">The phase's new last day.</param>
internal sealed record LaterDeadline(string Phase, DateOnly To);

/// <summary>Work on an unstaffed task, with the deadlines and the moves that it takes.</summary>
/// <param name="IsFree">Whether the auditor of <paramref name="Work"/> has nothing else on those days.</param>
internal sealed record WayOut(Work Work, bool IsFree, List<Displacement> Moves, List<LaterDeadline> Deadlines)
{
    private const int MostMovesNamed = 3;

    /// <summary>False where the planner would rather leave the task unstaffed.</summary>
    public bool IsWorthItsCost { get; init; } = true;

    public static string Could(PlanningProblem problem, Work work) =>
        $"{new Wording(problem, formerClients: null).Person(work.AuditorId)} could do it on {Wording.Days(work.Days)}";

    public string InWords(PlanningProblem problem)
    {
        var phases = Deadlines.Select(deadline => $"the {deadline.Phase} phase to {Wording.Day(deadline.To)}");
        var opening = Deadlines.Count > 0 ? $"Extend {string.Join(" and ", phases)}. Then " : "It needs no later deadline. ";
        var moves = Moves.Count > MostMovesNamed
            ? FormattableString.Invariant($"{Moves.Count} tasks that wait on it moving too")
            : string.Join(" and ", Moves.Select(Moving));
        var following = Moves.Count > 0 ? $", with {moves}" : "";
        var room = IsFree ? "" : ", if their other work on those days made room";
        var cost = IsWorthItsCost ? "" : " That costs more than leaving it unstaffed, so the planner may still leave it out.";
        return $"{opening}{Could(problem, Work)}{following}{room}.{cost}";
    }

    private static string Moving(Displacement move) => $"{move.TaskId} moving to {Wording.Days(new(move.After!.Start, move.After.End))}";
}
