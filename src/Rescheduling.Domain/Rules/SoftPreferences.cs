using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Rules;

/// <summary>An auditor's likes lower an assignment's cost, and dislikes raise it.</summary>
internal static class SoftPreferences
{
    public static long Cost(StaffMember auditor, PlanningTask task)
    {
        var preferences = auditor.Auditor.Preferences;
        var cost = 0L;
        for (var index = 0; index < preferences.Count; index++)
        {
            var subject = preferences[index].For;
            if (subject == task.Engagement.Id || subject == task.Path || task.Engagement.Tags.Contains(subject))
            {
                cost -= preferences[index].Weight;
            }
        }

        return cost;
    }
}
