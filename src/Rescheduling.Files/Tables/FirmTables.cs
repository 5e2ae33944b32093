using static Rescheduling.Files.Tables.ColumnType;

namespace Rescheduling.Files.Tables;

/// <summary>The tables of a firm. No cell holds a list, so an id may contain any punctuation.</summary>
internal static class FirmTables
{
    public const string Rank = "rank";

    private static readonly Column OfAuditor = new("Auditor", "auditors", ColumnType.Text, "auditorId") { ChoicesFrom = "Auditors" };
    private static readonly Column OfEngagement = new("Engagement", "engagements", ColumnType.Text, "engagementId") { ChoicesFrom = "Engagements" };
    private static readonly Column Level = new("Level", "level", ColumnType.Text, "grade") { ChoicesFrom = "Levels" };
    private static readonly Column From = new("From", "from", Date, "start", "startDate", "fromDate", "firstDay");
    private static readonly Column To = new("To", "to", Date, "end", "endDate", "toDate", "until", "lastDay");
    private static readonly Column[] Position = [new("Latitude", "lat", Number), new("Longitude", "lon", Number, "lng", "long")];

    private static readonly Column[] Week =
    [
        .. Enumerable.Range(0, 7).Select(day => ((DayOfWeek)((day + 1) % 7)).ToString())
            .Select((name, day) => new Column(name[..3], "weeklyHours", Number, name, name + "Hours", name[..3] + "Hours") { IsOptional = true, Weekday = day }),
    ];

    public static Table Settings { get; } = new("Settings", "policy", "The day to plan from, and the costs. A blank value means the default.", [],
        [new("Setting", "setting", ColumnType.Text, "name", "key"), new("Value", "value", Number)])
    { OtherNames = ["Policy"], Remarks = ["Default", "Meaning"] };

    public static Table Levels { get; } = new("Levels", "levels", "The grades, with rank 1 the most junior.", [],
        [new("Level", Table.Item, ColumnType.Text, "name", "id", "grade"), new Column("Rank", Rank, Number).Optional()])
    { IsRequired = true };

    public static Table Substitutions { get; } = new(
        "Substitutions", "substitutions", "Who may stand in for another level. Without this sheet, one or two levels above may; with an empty one, nobody.", [],
        [new("Task level", "taskLevel") { ChoicesFrom = "Levels" }, new("Auditor level", "auditorLevel") { ChoicesFrom = "Levels" }, new("Cost", "cost", Number)])
    { MayBeAbsent = true };

    public static Table Availability { get; } = new(
        "Availability", "availability", "Leave, training and part time. Fill in one of Hours (the most a day; 0 is absent), Hours off, or Mon to Sun.", [OfAuditor],
        [
            new Column("Entry", "id", ColumnType.Text, "entryId", "availabilityId").Optional(), From, To.Optional(),
            new Column("Hours", "hours", Number).Optional(), new Column("Hours off", "hoursOff", Number).Optional(), .. Week,
        ])
    { OtherNames = ["Availabilities", "Absences", "Leave"] };

    public static Table Links { get; } = LinksTable.Of(OfEngagement);

    /// <summary>Also the layout in which a schedule is read.</summary>
    public static Table StartingAssignments { get; } = new("Starting assignments", "startingAssignments", "A plan made elsewhere, from which the first plan starts.", [],
        [
            new("Engagement", "engagementId", ColumnType.Text, "client"), new("Task", "taskId"), new("Auditor", "auditorId", ColumnType.Text, "name", "auditorName"),
            new("Start", "start", Date, "from", "startDate"), new Column("End", "end", Date, "to", "endDate").Optional(), new Column("Hours", "hours", Number).Optional(),
        ])
    { MayBeAbsent = true, Remarks = ["Client", "Phase", "Task level", "Name", "Auditor level", "Office"] };

    /// <summary>Every table but the settings, each after those that own its rows.</summary>
    public static IReadOnlyList<Table> Lists { get; } =
    [
        Levels,
        Substitutions,
        new("Offices", "offices", "Where auditors travel from. An auditor's region is the office's.", [], [Id("Office"), new("Region", "region"), .. Position]) { IsRequired = true },
        new("Holidays", "holidays", "Days on which nobody of an office works.",
            [new("Office", "offices", ColumnType.Text, "officeId") { ChoicesFrom = "Offices" }], [new("Date", Table.Item, Date, "day", "holiday")]),
        new("Auditors", "auditors", "The staff, and as mock auditors the people who could be hired. Blank Mon to Sun means eight hours from Monday to Friday.", [],
        [
            Id("Auditor"), new Column("Name", "name").Optional(), Level, new("Office", "office", ColumnType.Text, "officeId") { ChoicesFrom = "Offices" }, new("Audit type", "auditType"), .. Week,
            new Column("First day", "firstDay", Date).Optional(), new Column("Last day", "lastDay", Date).Optional(), new Column("Max travel km", "maxTravelKm", Number, "maxTravel").Optional(),
            new Column("Mock", "mock", Flag).Optional(), new Column("Hire cost", "hireCost", Number).Optional(),
        ]) { IsRequired = true, OtherNames = ["Staff"] },
        Availability,
        new("Familiarity", "familiarWith", "The engagements that each auditor already knows.", [OfAuditor], [new("Engagement", Table.Item, ColumnType.Text, "engagementId", "familiarWith")]),
        new("Preferences", "preferences", "Likes, and with a negative weight dislikes, for an engagement, a tag or engagement/task.", [OfAuditor], [new("For", "for"), new("Weight", "weight", Number)]),
        new("Engagements", "engagements", "One row for each client's audit.", [],
        [
            Id("Engagement"), new Column("Client", "client", ColumnType.Text, "clientName", "name").Optional(),
            new("Audit type", "auditType"), new("Region", "region"), .. Position,
            new Column("Unstaffed cost", "unstaffedCost", Number).Optional(),
        ]) { IsRequired = true },
        new("Phases", "phases", "The windows in which an engagement's tasks are done. Both days are included.", [OfEngagement], [Id("Phase"), From, To]) { IsRequired = true },
        new("Tasks", "tasks", "Work for one auditor of a level, within a phase.", [OfEngagement],
        [
            Id("Task"), new("Phase", "phase", ColumnType.Text, "phaseId"), Level, new("Hours", "hours", Number),
            new Column("Required auditor", "requiredAuditor", ColumnType.Text, "requiredAuditorId").Optional(), new Column("Required start", "requiredStart", Date).Optional(),
        ]) { IsRequired = true },
        Links,
        new("Closed", "closed", "Days on which a client takes no work.", [OfEngagement], [From, To]) { OtherNames = ["Closures", "Closed periods"] },
        new("Tags", "tags", "Subjects that preferences may name.", [OfEngagement], [new("Tag", Table.Item)]),
        new("Exclusions", "excludedAuditors", "Who may never work on a task or, with the task blank, on the whole engagement.",
            [OfEngagement, new Column("Task", "tasks", ColumnType.Text, "taskId").Optional()], [new("Auditor", Table.Item, ColumnType.Text, "auditorId")]) { OtherNames = ["Excluded auditors"] },
        StartingAssignments,
    ];

    public static IReadOnlyList<Table> All { get; } = [Settings, .. Lists];

    /// <summary>The rows of the settings table: the date, then the policy's fields.</summary>
    public static IReadOnlyList<(string Name, string Field, string Meaning)> SettingRows { get; } =
    [
        ("Today", "today", "The day to plan from. The worker uses its own."),
        ("Travel per km", "travelPerKm", "Per assignment and kilometre from the office to the client."),
        ("Unfamiliar", "unfamiliar", "Per assignment of an auditor who does not know the engagement."),
        ("Substitution per level", "substitutionPerLevel", "Per level above the task's, where there is no Substitutions table."),
        ("Earliness", "earliness", "The reward for starting today, of which a later start loses a part."),
        ("Discount per day", "discountPerDay", "How fast that reward falls."),
        ("Warm-up", "warmUp", "Per auditor who joins an engagement's team."),
        ("Hire", "hire", "Per mock auditor used, unless it has its own hire cost."),
        ("Unstaffed", "unstaffed", "Per task that nobody does, and per task that waits on it, unless the engagement has its own cost."),
        ("Unstaffed per hour", "unstaffedPerHour", "Per hour that is left of a task that nobody does."),
        ("Reassign", "reassign", "Per announced task that goes to another auditor or to none."),
        ("Shift", "shift", "Per announced task that keeps its auditor and starts on another day."),
        ("Short notice days", "shortNoticeDays", "A change is at short notice when the start was fewer days ahead than this."),
        ("Short notice factor", "shortNoticeFactor", "Multiplies the cost of a change at short notice."),
    ];

    private static Column Id(string header) => new(header, "id", ColumnType.Text, header + "Id");
}
