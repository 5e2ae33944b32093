using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;
using static Rescheduling.Domain.Changes.Wording;

namespace Rescheduling.Domain.Advice;

/// <summary>The earliest deadline that would staff a task, or why none would.</summary>
/// <param name="Phases">Those that would have to end later. Empty if no deadline helps.</param>
/// <param name="Booking">Who could then do it when. Null if no deadline helps.</param>
internal sealed record DeadlineAdvice(string Detail, IReadOnlyList<LaterDeadline> Phases, Booking? Booking)
{
    public static DeadlineAdvice Of(LinkRemedy remedy) =>
        new(remedy.Detail, remedy.Deadlines, remedy.Deadlines.Count > 0 ? remedy.Booking : null);

    /// <summary>For a task that no link keeps out, and for which no auditor is free in its phase.</summary>
    public static DeadlineAdvice For(PlanningProblem problem, DraftPlan draft, PlanningTask task, IReadOnlyList<Assignment> plan)
    {
        // That a possible hire or someone busy could do it in time is known already.
        if (new DeadlineSearch(problem, draft, task, plan).Find() is { } way && way.Deadlines.Count + way.Moves.Count > 0)
        {
            return new(way.InWords(problem), way.Deadlines, way.Deadlines.Count > 0 ? way.Work.ToBooking() : null);
        }

        var detail = HardPreferences.RequiredStart(task) is { } start
            ? $"A later deadline alone would not help: its start is fixed on {Day(start)}."
            : "A later deadline alone would not help.";
        return new(detail, [], null);
    }
}
