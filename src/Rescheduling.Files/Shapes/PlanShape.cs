using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;
using Rescheduling.Domain.Validation;
using Rescheduling.Files.Text;
using Rescheduling.Files.Values;

namespace Rescheduling.Files.Shapes;

/// <summary>
/// Reads the assignments of a schedule file. A hand-made plan may give people and clients by name, and may leave out
/// hours and ends, which then follow from the firm.
/// </summary>
internal sealed class PlanShape(Firm firm)
{
    private readonly KnownIds auditors = new(firm.Auditors.Select(auditor => auditor.Id), firm.Auditors.Select(auditor => (auditor.Id, auditor.Name)));
    private readonly KnownIds engagements = new(firm.Engagements.Select(engagement => engagement.Id), firm.Engagements.Select(engagement => (engagement.Id, engagement.Client)));
    private readonly Dictionary<string, KnownIds> tasks = firm.Engagements.ToDictionary(engagement => engagement.Id, engagement => new KnownIds(engagement.Tasks.Select(task => task.Id)));

    // On the last date no phase lies ahead, so no calendar is laid out.
    private readonly Lazy<PlanningProblem> calendars = new(() => new PlanningProblem(firm, Limits.LastDate));

    public IReadOnlyList<Assignment> Read(Field root) => root.Kind == ValueKind.List ? Assignments(root) : root.Object(fields =>
    {
        fields.Skip("unstaffed", "hires", "cost", "lowerBound", "status");
        return Assignments(fields["assignments"]);
    });

    public IReadOnlyList<Assignment> Assignments(Field list)
    {
        var rows = list.List(item => item.Object(Row));
        var rowsOfTask = rows.CountBy(row => row.Task).ToDictionary();
        List<Assignment> assignments = [.. rows.Select(row => Complete(row, rowsOfTask[row.Task] == 1))];
        list.Reading.Fail(FirmValidation.Problems(assignments, list.Path));
        return assignments;
    }

    private static string Resolve(Field field, KnownIds? known, string kind, string consequence)
    {
        var typed = field.Text();
        var matches = typed.Length == 0 || known is null ? [typed] : known.Matches(typed);
        if (matches.Count > 1)
        {
            field.Fail($"{Spelling.Quote(typed)} may be the {kind} {Spelling.Quote(matches[0])} or {Spelling.Quote(matches[1])}; give the id");
        }
        else if (matches.Count == 0)
        {
            field.Warn($"there is no {kind} {Spelling.Quote(typed)} in the firm{consequence}");
        }

        return matches is [var id] ? id : typed;
    }

    private PlanRow Row(Fields fields)
    {
        var engagement = Resolve(fields["engagementId"], engagements, "engagement", ", so its work is left out");
        var task = Resolve(fields["taskId"], tasks.GetValueOrDefault(engagement), "task", " for this engagement, so it is left out");
        return new PlanRow(new TaskKey(engagement, task), Resolve(fields["auditorId"], auditors, "auditor", ""), fields["start"].Date(), fields["end"], fields["hours"]);
    }

    private Assignment Complete(PlanRow row, bool isWholeTask)
    {
        var (end, hours) = (row.End.OptionalDate(), row.Hours.OptionalNumber());
        if ((end is null || hours is null) && calendars.Value.FindTask(row.Task) is { } task)
        {
            var auditor = row.Start < Limits.FirstDate || end > Limits.LastDate ? null : calendars.Value.FindAuditor(row.AuditorId);
            hours ??= isWholeTask ? task.Task.Hours : HoursBetween(auditor, task, row.Start, end);
            end ??= auditor is not null && hours is > 0 and <= Limits.TaskHours ? Continuity.Finish(auditor, task, row.Start, Minutes.FromHours(hours.Value)) : null;
        }

        if (end is null || hours is null)
        {
            (hours is null ? row.Hours : row.End).Fail("is needed in this row, since it does not follow from the firm's tasks and calendars");
        }

        return new Assignment { EngagementId = row.Task.EngagementId, TaskId = row.Task.TaskId, AuditorId = row.AuditorId, Start = row.Start, End = end ?? row.Start, Hours = hours ?? 1 };
    }

    private static double? HoursBetween(StaffMember? auditor, PlanningTask task, DateOnly start, DateOnly? end) =>
        auditor is not null && end is not null && new DateRange(start, end.Value).Days().Sum(day => Continuity.MinutesOn(auditor, task, day)) is > 0 and var minutes
            ? Minutes.ToHours(Math.Min(minutes, task.TotalMinutes))
            : null;

    private sealed record PlanRow(TaskKey Task, string AuditorId, DateOnly Start, Field End, Field Hours);
}
