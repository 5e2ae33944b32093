using Rescheduling.Contracts;
using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;
using static System.FormattableString;

namespace Rescheduling.Domain.Advice;

/// <summary>Days on which somebody could do an unstaffed task as its phase, its links and all other work stand.</summary>
/// <param name="IsWorthItsCost">Whether that costs less than leaving the task unstaffed. If not, even a pin will not staff it.</param>
internal sealed record FreePlace(Booking Booking, bool IsHire, bool IsWorthItsCost);

/// <summary>
/// Why a task is unstaffed, down to who is busy and who is free. A schedule's own reason does not say so, since that would
/// take the solver's time. Everything that the board says about the task starts from here, so that it agrees.
/// </summary>
/// <param name="Free">An auditor's place if any has one, else a possible hire's.</param>
internal sealed record Shortage(UnstaffedTask Unstaffed, FreePlace? Free)
{
    public static Shortage Of(PlanningProblem problem, DraftPlan draft, PlanningTask task)
    {
        var unstaffed = StaffScarcity.Explain(problem, task, draft.PlannedOn);
        if (unstaffed.Reason != UnstaffedReason.NoCapacity)
        {
            return new(unstaffed, null);
        }

        IEnumerable<Work> PlacesOf(StaffMember auditor) =>
            Eligibility.Candidates(problem, auditor, task).Where(work => Links.Allow(task, work, draft.PlannedOn));

        var able = problem.StaffOf(task.Partition).Where(auditor => PlacesOf(auditor).Any()).ToLookup(auditor => auditor.Auditor.Mock);
        FreePlace? FreeAmong(bool hires) => able[hires]
            .SelectMany(auditor => draft.FreePlaces(auditor, task).Take(1))
            .MinBy(work => draft.CostOf(work).Total) is { } work
            ? new FreePlace(work.ToBooking(), hires, draft.IsWorthItsCost(work))
            : null;

        var free = FreeAmong(hires: false) ?? FreeAmong(hires: true);
        return new(unstaffed with { Detail = InWords(problem, [.. able[false]], [.. able[true]], free) }, free);
    }

    private static string InWords(PlanningProblem problem, List<StaffMember> auditors, List<StaffMember> hires, FreePlace? free)
    {
        if (free is { IsHire: false })
        {
            return $"{problem.FindAuditor(free.Booking.AuditorId)!.Name} {IsFree(free)}";
        }

        var ofAuditors = auditors switch
        {
            [] => "Only a hire could do it.",
            [var only] => $"{only.Name} could do it, but is busy with other work.",
            _ => Invariant($"{auditors.Count} auditors could do it, but they are busy with other work."),
        };
        return hires switch
        {
            _ when free is not null => $"{ofAuditors} The possible hire {problem.FindAuditor(free.Booking.AuditorId)!.Name} {IsFree(free)}",
            [] => ofAuditors,
            [var only] => $"{ofAuditors} The possible hire {only.Name} is busy.",
            _ => Invariant($"{ofAuditors} The {hires.Count} possible hires who could are busy."),
        };
    }

    private static string IsFree(FreePlace free)
    {
        var why = free.IsWorthItsCost
            ? "the planner ran out of time before finding that"
            : "that costs more than leaving the task unstaffed";
        return $"is free on {Wording.Days(new(free.Booking.Start, free.Booking.End))}, but {why}.";
    }
}
