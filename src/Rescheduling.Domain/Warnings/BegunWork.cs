using Rescheduling.Contracts;
using Rescheduling.Domain.Changes;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.Past;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Warnings;

/// <summary>An assignment that started before today.</summary>
/// <param name="Work">As it was announced.</param>
/// <param name="Partition">Whose schedule has it; null for shelved work.</param>
/// <param name="Terms">Null while its task is not in the firm.</param>
internal sealed record BegunRow(Work Work, PartitionKey? Partition, TaskTerms? Terms);

/// <summary>What events mean for the work that has begun.</summary>
internal sealed class BegunWork(IReadOnlyList<BegunRow> rows, DateOnly today)
{
    private readonly ILookup<string, BegunRow> byAuditor = rows.ToLookup(row => row.Work.AuditorId);
    private readonly ILookup<TaskKey, BegunRow> byTask = rows.ToLookup(row => row.Work.Task);

    /// <summary>The auditors whose begun work an event bears on.</summary>
    public static IEnumerable<string> AuditorsOf(EventEffect effect) => effect.PastNews.Select(news => news.Auditor.Id);

    /// <summary>The engagements whose begun work an event bears on.</summary>
    public static IEnumerable<string> EngagementsOf(EventEffect effect) =>
        PinsOf(effect).Select(pin => pin.EngagementId).Union(WithNewWindow(effect).Select(task => task.Key.EngagementId));

    /// <summary>The partitions with work on the past days that an event changed. The auditor may have left them since.</summary>
    public IEnumerable<PartitionKey> PartitionsOf(EventEffect effect) =>
        from news in effect.PastNews
        from hit in Hits(news, news.Corrected.Union(news.GivenBack))
        where hit.Row.Partition is not null
        select hit.Row.Partition.GetValueOrDefault();

    public IEnumerable<string> WarningsOf(EventEffect effect)
    {
        IEnumerable<string?> warnings =
        [
            .. PinsOf(effect).Select(OfPin),
            .. WithNewWindow(effect).Select(OutsidePhase),
            .. effect.PastNews.SelectMany(news => Hits(news, news.Corrected)).Select(NotApplied),
            .. effect.PastNews.SelectMany(news => Hits(news, news.GivenBack)).Select(CountedAsWorked),
            .. effect.PastNews.SelectMany(news => Hits(news, news.BeforeFirstDay).Take(1)).Select(BeforeFirstDay),
        ];
        return warnings.OfType<string>();
    }

    /// <summary>A new required start in an engagement is a pin too.</summary>
    private static IEnumerable<Pin> PinsOf(EventEffect effect)
    {
        if (effect.Event is TaskPinned { Data: var pin })
        {
            return effect.Stands ? [pin] : [];
        }

        var known = effect.Before.Engagements.SelectMany(TaskTerms.Of).Select(task => (task.Key, task.RequiredStart)).ToHashSet();
        return
            from task in effect.After.Engagements.SelectMany(TaskTerms.Of)
            where task.RequiredStart >= effect.Arrival.Today && !known.Contains((task.Key, task.RequiredStart))
            select new Pin { EngagementId = task.Key.EngagementId, TaskId = task.Key.TaskId, Start = task.RequiredStart };
    }

    private static IEnumerable<TaskTerms> WithNewWindow(EventEffect effect)
    {
        var windows = effect.Before.Engagements.SelectMany(TaskTerms.Of).Select(task => (task.Key, task.Window)).ToHashSet();
        return effect.After.Engagements.SelectMany(TaskTerms.Of).Where(task => !windows.Contains((task.Key, task.Window)));
    }

    private static string BeforeFirstDay(Hit hit) =>
        $"The auditor '{hit.Row.Work.AuditorId}' has work before their new first day, from {Wording.Day(hit.Days.Span.From)}. "
        + "It stays as worked; send an absence for days that were not.";

    private bool WasWorked(BegunRow row) => !ReportedProgress.Voids(ReportedProgress.InForce(row.Terms?.Progress, today), row.Work);

    private IEnumerable<Hit> Hits(PastNews news, DaySet days) => byAuditor[news.Auditor.Id]
        .Where(WasWorked)
        .OrderBy(row => row.Work.Start)
        .Select(row => new Hit(row, days.Within(row.Work.Days)))
        .Where(hit => !hit.Days.IsEmpty);

    private string? OfPin(Pin pin)
    {
        var key = new TaskKey(pin.EngagementId, pin.TaskId);
        if (byTask[key].Where(WasWorked).Select(row => row.Work).MinBy(work => work.Start) is not { } first)
        {
            return null;
        }

        var effect = pin.Start is null || pin.Start == first.Start
            ? "the days worked stay as they are, and only hours that are left follow the pin"
            : "its start cannot be pinned";
        return $"Work on {Naming.Task(key)} has begun, on {Wording.Day(first.Start)}, so {effect}. "
            + "If it has not, send ProgressReported with begun: false.";
    }

    private string? OutsidePhase(TaskTerms task)
    {
        var worked = DaySet.Of(byTask[task.Key].Where(WasWorked).Select(row => row.Work.Days.Before(today)));
        var outside = worked.Except(task.Window);
        return outside.IsEmpty ? null
            : $"The work on {Naming.Task(task.Key)} on {Wording.Days(outside.Span)} now lies outside its phase, and still counts as done. "
                + "If it was not, send ProgressReported with begun: false. Another year's audit needs an engagement id of its own.";
    }

    private string? NotApplied(Hit hit)
    {
        if (hit.Row is not { Work: var work, Terms: { } task })
        {
            return null;
        }

        string Opening(DaySet days) => $"Any hours that the auditor '{work.AuditorId}' lost on {Wording.Days(days.Span)} from "
            + $"{Naming.Task(task.Key)} are not planned again, because";

        var report = ReportedProgress.InForce(task.Progress, today);
        if (report is not null && hit.Days.Within(DateRange.Between(null, report.AsOf)) is { IsEmpty: false } covered)
        {
            return $"{Opening(covered)} progress was reported as of {Wording.Day(report.AsOf)}. Send ProgressReported if more is left.";
        }

        return work.End < today && LateNews.IsTooLate(task.Window, today)
            ? $"{Opening(hit.Days)} the phase ended on {Wording.Day(task.Window.To)}. Extend the phase to have them planned."
            : null;
    }

    private string? CountedAsWorked(Hit hit) => hit.Row.Work.End < today ? null
        : $"The entry of the auditor '{hit.Row.Work.AuditorId}' no longer covers {Wording.Days(hit.Days.Span)}, so the hours worked on "
            + $"{Naming.Task(hit.Row.Work.Task)} are counted without it. If it has only ended, send it with its first and last day.";

    private sealed record Hit(BegunRow Row, DaySet Days);
}
