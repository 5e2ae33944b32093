using Rescheduling.Contracts;
using static System.FormattableString;

namespace Rescheduling.Domain.Validation;

/// <summary>
/// What a firm, an event or a previous schedule must satisfy before it is stored or planned. A whole firm must have the
/// levels and offices that it names. Any other event may name what is not yet known, and waits for it.
/// </summary>
internal sealed class FirmValidation
{
    private readonly Checks check = new();
    private readonly DateOnly today;
    private HashSet<string>? levels;
    private HashSet<string>? offices;

    private FirmValidation(DateOnly today) => this.today = today;

    private PeopleValidation People => new(check, levels, offices);

    public static IReadOnlyList<FieldProblem> Problems(Firm firm, DateOnly today) => Run(today, validation => validation.Firm(FieldPath.Root, firm));

    public static IReadOnlyList<FieldProblem> Problems(FirmEvent firmEvent, DateOnly today) => Run(today, validation => validation.Event(firmEvent));

    public static IReadOnlyList<FieldProblem> Problems(IReadOnlyList<Assignment> assignments, FieldPath path) =>
        Run(default, validation => validation.Assignments(path, assignments));

    private static IReadOnlyList<FieldProblem> Run(DateOnly today, Action<FirmValidation> validate)
    {
        var validation = new FirmValidation(today);
        validate(validation);
        return validation.check.Problems;
    }

    private void Event(FirmEvent firmEvent)
    {
        check.Id(FieldPath.Root["source"], firmEvent.Source, Limits.EventIdLength);
        check.Id(FieldPath.Root["id"], firmEvent.Id, Limits.EventIdLength);
        var at = FieldPath.Root["data"];
        Action validate = firmEvent switch
        {
            FirmImported { Data: var firm } => () => Firm(at, firm),
            FirmConfigured { Data: var settings } => () => Settings(at, settings),
            AuditorJoined { Data: var auditor } => () => Identified(at, auditor.Id, auditor, Auditor),
            AuditorChanged { Data: var auditor } => () => Identified(at, auditor.Id, auditor, Auditor),
            AuditorLeft { Data: var departure } => () => Departure(at, departure),
            DepartureWithdrawn { Data: var auditor } => () => check.Id(at["auditorId"], auditor.AuditorId),
            AvailabilityChanged { Data: var entry } => () => Identified(at, entry.Id, entry, Availability),
            AvailabilityCancelled { Data: var entry } => () => Identified(at, entry.Id, entry.AuditorId, AuditorReference),
            PostingChanged { Data: var posting } => () => Identified<Posting>(at, posting.Id, posting, People.Posting),
            PostingCancelled { Data: var posting } => () => Identified(at, posting.Id, posting.AuditorId, AuditorReference),
            EngagementAdded { Data: var engagement } => () => Identified(at, engagement.Id, engagement, Engagement),
            EngagementChanged { Data: var engagement } => () => Identified(at, engagement.Id, engagement, Engagement),
            EngagementCancelled { Data: var engagement } => () => check.Id(at["engagementId"], engagement.EngagementId),
            TaskPinned { Data: var pin } => () => Pin(at, pin),
            TaskUnpinned { Data: var task } => () => TaskReference(at, task.EngagementId, task.TaskId),
            ProgressReported { Data: var report } => () => Report(at, report),
            ProgressWithdrawn { Data: var task } => () => TaskReference(at, task.EngagementId, task.TaskId),
            ReplanRequested { Data: var scope } => () => new RequestValidation(check).Replan(at, scope),
            ReleaseRequested { Data: var version } => () => new RequestValidation(check).Version(at, version),
            _ => throw new ArgumentException($"{firmEvent.Type} has no validation.", nameof(firmEvent)),
        };
        validate();
    }

    private void Identified<T>(FieldPath at, string id, T item, Action<FieldPath, T> validate)
    {
        check.Id(at["id"], id);
        validate(at, item);
    }

    private void Firm(FieldPath at, Firm firm)
    {
        check.Date(at["today"], firm.Today);
        Settings(at, firm);
        if (firm.Auditors.Count > 0 && firm.Offices.Count == 0)
        {
            check.Fail(at["offices"], "is empty, but every auditor needs an office");
        }

        check.EachWithId(at["auditors"], firm.Auditors, Limits.Auditors, auditor => auditor.Id, Auditor);
        check.EachWithId(at["engagements"], firm.Engagements, Limits.Engagements, engagement => engagement.Id, Engagement);
        if (firm.Engagements.Sum(engagement => engagement.Tasks.Count) is > Limits.Tasks and var tasks)
        {
            check.Fail(at["engagements"], Invariant($"have {tasks:N0} tasks in all; the limit is {Limits.Tasks:N0}"));
        }

        if (LinkValidation.CountIn(firm.Engagements.SelectMany(engagement => engagement.Tasks)) is > Limits.Links and var links)
        {
            check.Fail(at["engagements"], Invariant($"have {links:N0} links in all; the limit is {Limits.Links:N0}"));
        }

        Assignments(at["startingAssignments"], firm.StartingAssignments ?? []);
        check.Each(at["otherOversight"], firm.OtherOversight, Limits.Rows, People.OversightDays);
    }

    private void Settings(FieldPath at, FirmSettings settings)
    {
        HashSet<string> names = [];
        check.Each(at["levels"], settings.Levels, Limits.Levels, (path, level) => check.NewId(path, level, names));
        if (settings.Levels.Count == 0)
        {
            check.Fail(at["levels"], "needs at least one level");
        }

        // An empty or overlong list is reported once, not again at everything that refers to it.
        levels = names.Count > 0 ? names : null;
        offices = check.EachWithId(at["offices"], settings.Offices, Limits.Offices, office => office.Id, Office) is { Count: > 0 } ids ? ids : null;
        HashSet<(string, string)> pairs = [];
        check.Each(at["substitutions"], settings.Substitutions ?? [], Limits.Levels * Limits.Levels, (path, row) =>
        {
            check.Reference(path["taskLevel"], row.TaskLevel, levels, "level");
            check.Reference(path["auditorLevel"], row.AuditorLevel, levels, "level");
            check.SignedCost(path["cost"], row.Cost);
            if (!pairs.Add((row.TaskLevel, row.AuditorLevel)))
            {
                check.Fail(path["auditorLevel"], $"{Spelling.Quote(row.AuditorLevel)} for {Spelling.Quote(row.TaskLevel)} is a duplicate: the pair already has a cost");
            }
        });
        Policy(at["policy"], settings.Policy ?? new Policy());
    }

    private void Office(FieldPath at, Office office)
    {
        check.PartitionName(at["region"], office.Region);
        check.Position(at, office.Lat, office.Lon);
        check.Each(at["holidays"], office.Holidays, Limits.Details, (path, day) => check.Date(path, day));
    }

    private void Policy(FieldPath at, Policy policy)
    {
        check.Number(at["travelPerKm"], policy.TravelPerKm, 0, Limits.CostPerKm);
        check.Cost(at["unfamiliar"], policy.Unfamiliar);
        check.Cost(at["substitutionPerLevel"], policy.SubstitutionPerLevel);
        check.Cost(at["earliness"], policy.Earliness);
        check.Number(at["discountPerDay"], (double)policy.DiscountPerDay, 0, Limits.Factor);
        check.Cost(at["warmUp"], policy.WarmUp);
        check.Cost(at["hire"], policy.Hire);
        check.Cost(at["unstaffed"], policy.Unstaffed);
        check.Number(at["unstaffedPerHour"], policy.UnstaffedPerHour, 0, Limits.CostPerHour);
        check.Number(at["workloadPerHour"], policy.WorkloadPerHour, 0, Limits.CostPerWorkloadHour);
        check.Cost(at["reassign"], policy.Reassign);
        check.Cost(at["shift"], policy.Shift);
        check.Number(at["shortNoticeDays"], policy.ShortNoticeDays, 0, Limits.NoticeDays);
        check.Number(at["shortNoticeFactor"], policy.ShortNoticeFactor, 0, Limits.Factor);
    }

    private void Auditor(FieldPath at, Auditor auditor)
    {
        check.Name(at["name"], auditor.Name);
        check.Reference(at["level"], auditor.Level, levels, "level");
        check.Reference(at["office"], auditor.Office, offices, "office");
        check.PartitionName(at["auditType"], auditor.AuditType);
        check.Week(at["weeklyHours"], auditor.WeeklyHours);

        // A first day after the last day is a rehire, not a mistake.
        check.Date(at["firstDay"], auditor.FirstDay);
        check.Date(at["lastDay"], auditor.LastDay);
        check.EachWithId(at["availability"], auditor.Availability, Limits.Details, entry => entry.Id, Availability);
        check.Number(at["maxTravelKm"], auditor.MaxTravelKm, 0, Limits.TravelKm);
        check.Ids(at["familiarWith"], auditor.FamiliarWith, Limits.Engagements);
        check.Each(at["preferences"], auditor.Preferences, Limits.Details, (path, preference) =>
        {
            check.Id(path["for"], preference.For, (2 * Limits.IdLength) + 1);
            check.SignedCost(path["weight"], preference.Weight);
        });
        check.Cost(at["hireCost"], auditor.HireCost);
        People.Auditor(at, auditor);
        check.Each(at["workedHolidays"], auditor.WorkedHolidays, Limits.Details, (path, day) => check.Date(path, day));
        check.Each(
            at["corrected"], auditor.Corrected, Limits.Details, (path, days) => check.Period(path["from"], days.From, path["to"], days.To));
    }

    private void AuditorReference(FieldPath at, string auditorId) => check.Id(at["auditorId"], auditorId);

    private void Departure(FieldPath at, Departure departure)
    {
        check.Id(at["auditorId"], departure.AuditorId);
        check.Date(at["lastDay"], departure.LastDay);
    }

    private void Availability(FieldPath at, AvailabilityEntry entry)
    {
        check.Id(at["auditorId"], (entry as AuditorAvailabilityEntry)?.AuditorId);
        check.Period(at["from"], entry.From, at["to"], entry.To);
        check.DayHours(at["hours"], entry.Hours);
        check.DayHours(at["hoursOff"], entry.HoursOff);
        check.Week(at["weeklyHours"], entry.WeeklyHours);
        if (new object?[] { entry.Hours, entry.HoursOff, entry.WeeklyHours }.Count(kind => kind is not null) is not 1 and var kinds)
        {
            check.Fail(at["hours"], Invariant($"exactly one of hours (0 for an absence), hoursOff and weeklyHours is needed, but {kinds} are given"));
        }
    }

    private void Engagement(FieldPath at, Engagement engagement)
    {
        check.Name(at["client"], engagement.Client);
        check.Partition(at, engagement.AuditType, engagement.Region);
        check.Position(at, engagement.Lat, engagement.Lon);
        check.Ids(at["tags"], engagement.Tags, Limits.Tags);
        check.Cost(at["unstaffedCost"], engagement.UnstaffedCost);
        var phases = check.EachWithId(at["phases"], engagement.Phases, Limits.Details, phase => phase.Id, Phase);
        check.Each(at["closed"], engagement.Closed, Limits.Details, (path, closed) => check.Period(path["from"], closed.From, path["to"], closed.To));
        check.Ids(at["excludedAuditors"], engagement.ExcludedAuditors, Limits.Auditors);
        People.Engagement(at, engagement, phases);
        check.EachWithId(at["tasks"], engagement.Tasks, Limits.Details, task => task.Id, (path, task) =>
        {
            check.Reference(path["phase"], task.Phase, phases, "phase");
            check.Reference(path["level"], task.Level, levels, "level");
            check.WorkHours(path["hours"], task.Hours);
            check.Id(path["requiredAuditor"], task.RequiredAuditor);
            check.Date(path["requiredStart"], task.RequiredStart);
            check.Ids(path["excludedAuditors"], task.ExcludedAuditors, Limits.Auditors);
            People.Skills(path, task.Skills);
            Progress(path["progress"], task.Progress);
            Progress(path["earlierProgress"], task.EarlierProgress);
            check.Date(path["recordedThrough"], task.RecordedThrough);
        });
        new LinkValidation(check, at["tasks"], engagement.Tasks).Check();
    }

    private void Phase(FieldPath at, Phase phase)
    {
        if (!check.Period(at["from"], phase.From, at["to"], phase.To))
        {
            return;
        }

        var since = phase.From < today ? phase.From : today;
        if (phase.To > since.AddYears(Limits.HorizonYears))
        {
            check.Fail(at["to"], Invariant($"{phase.To:O} is beyond the horizon: more than {Limits.HorizonYears} years after {(since == today ? "today" : "the start")}, {since:O}"));
        }
    }

    private void Pin(FieldPath at, Pin pin)
    {
        TaskReference(at, pin.EngagementId, pin.TaskId);
        check.Id(at["auditorId"], pin.AuditorId);
        check.Date(at["start"], pin.Start);
        if (pin is { AuditorId: null, Start: null })
        {
            check.Fail(at["auditorId"], "a pin needs auditorId, start or both; TaskUnpinned removes one");
        }
    }

    private void Report(FieldPath at, ProgressReport report)
    {
        TaskReference(at, report.EngagementId, report.TaskId);
        Progress(at, report);
    }

    private void Progress(FieldPath at, TaskProgress? progress)
    {
        check.Date(at["asOf"], progress?.AsOf);
        check.Number(at["hoursLeft"], progress?.HoursLeft, 0, Limits.TaskHours);
    }

    private void TaskReference(FieldPath at, string engagementId, string taskId)
    {
        check.Id(at["engagementId"], engagementId);
        check.Id(at["taskId"], taskId);
    }

    private void Assignments(FieldPath at, IReadOnlyList<Assignment> assignments)
    {
        // Settling takes all of a task's rows off one 32-bit count of minutes.
        const int MostHoursInAll = 10 * Limits.TaskHours;
        Dictionary<TaskKey, double> hoursOfTask = [];
        check.Each(at, assignments, Limits.Rows, (path, row) =>
        {
            TaskReference(path, row.EngagementId, row.TaskId);
            check.Id(path["auditorId"], row.AuditorId);
            check.Period(path["start"], row.Start, path["end"], row.End);
            check.WorkHours(path["hours"], row.Hours);
            if ((hoursOfTask[TaskKey.Of(row)] = hoursOfTask.GetValueOrDefault(TaskKey.Of(row)) + row.Hours) > MostHoursInAll)
            {
                check.Fail(path["hours"], Invariant($"brings its task above the limit of {MostHoursInAll:N0} hours in all"));
            }
        });
    }
}
