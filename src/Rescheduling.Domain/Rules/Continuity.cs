using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Rules;

/// <summary>Once started, a task takes all of its auditor's hours on each day that both calendars allow, until it is done.</summary>
internal static class Continuity
{
    public static int MinutesOn(StaffMember auditor, PlanningTask task, DateOnly day) =>
        EngagementAvailability.IsOpen(task, day) ? auditor.Calendar.MinutesOn(day) : 0;

    /// <summary>The day on which the minutes are reached, or null if the phase ends first.</summary>
    public static DateOnly? Finish(StaffMember auditor, PlanningTask task, DateOnly start, int minutes)
    {
        for (var number = start.DayNumber; number <= task.Window.To.DayNumber; number++)
        {
            var day = DateOnly.FromDayNumber(number);
            minutes -= MinutesOn(auditor, task, day);
            if (minutes <= 0)
            {
                return day;
            }
        }

        return null;
    }
}
