using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Rules;

/// <summary>Exclusions and required starts. <see cref="Eligibility"/> applies a required auditor, who overrides other rules.</summary>
internal static class HardPreferences
{
    public static bool Excludes(StaffMember auditor, PlanningTask task) => task.Excluded?.Contains(auditor.Id) == true;

    /// <summary>A required start holds only while none of the task is done.</summary>
    public static DateOnly? RequiredStart(PlanningTask task) => task.RemainingMinutes < task.TotalMinutes ? null : task.Task.RequiredStart;

    public static DateRange StartDays(PlanningTask task) => RequiredStart(task) is { } start ? new DateRange(start, start) : task.Window;
}
