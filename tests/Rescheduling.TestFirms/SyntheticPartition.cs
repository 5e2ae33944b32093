using Rescheduling.Contracts;
using static Rescheduling.TestFirms.SyntheticFirm;

namespace Rescheduling.TestFirms;

/// <summary>Draws one partition's people, then engagements for teams of those people, most of whom know the client.</summary>
internal sealed class SyntheticPartition(Random random, string auditType, Office mainOffice, Office branch)
{
    private static readonly int[] HeadsPerLevel = [8, 13, 12, 10, 8, 6, 5, 4, 3, 2];
    private static readonly string[] Pyramid = [.. Levels.Zip(HeadsPerLevel).SelectMany(level => Enumerable.Repeat(level.First, level.Second))];
    private static readonly string[] MockLevels = ["Analyst 1", "Senior 2", "Manager", "Director", "Analyst 2", "Senior 1"];
    private static readonly string[] Tags = ["ifrs", "listed", "public-sector", "insurance", "retail", "energy"];
    private static readonly double[][] PartTimeWeeks = [[4, 4, 4, 4, 4, 0, 0], [6, 6, 6, 6, 6, 0, 0], [8, 8, 8, 0, 0, 0, 0], [7.5, 7.5, 7.5, 7.5, 0, 0, 0]];

    // Junior first.
    private readonly List<Auditor> staff = [];

    public void Employ(int count, int firstNumber) =>
        staff.AddRange(Enumerable.Range(0, count).Select(index => Person($"a{firstNumber + index}", Pyramid[index * Pyramid.Length / count])));

    public IEnumerable<Auditor> StaffAndMocks(string mockPrefix) => staff.Concat(
        Enumerable.Range(0, Math.Max(2, (int)Math.Round(staff.Count / 12.0))).Select(index => new Auditor
        {
            Id = $"{mockPrefix}-{index + 1}",
            Level = MockLevels[index % MockLevels.Length],
            Office = mainOffice.Id,
            AuditType = auditType,
            Mock = true,
        }));

    public Engagement Engagement(string id, double hoursFactor)
    {
        var office = AnOffice();
        var degreesAway = random.Happens(1 / 3.0) ? 0.45 : 0.04;
        var finalStart = Today.AddDays(random.Happens(0.8) ? random.Between(186, 235) : random.Between(240, 310));
        Phase[] phases =
        [
            Phase("planning", finalStart.AddDays(-random.Between(150, 180)), random.Between(28, 49)),
            Phase("interim", finalStart.AddDays(-random.Between(75, 100)), random.Between(35, 56)),
            Phase("final", finalStart, random.Between(28, 49)),
        ];
        var team = random.SomeOf(Enumerable.Range(0, staff.Count), random.Between(4, 9));
        foreach (var member in team.Where(_ => random.Happens(0.85)))
        {
            staff[member] = staff[member] with { FamiliarWith = [.. staff[member].FamiliarWith, id] };
        }

        var closedFrom = phases[random.Between(1, 2)].From.AddDays(random.Between(3, 20));
        var outsiders = staff.Where((_, index) => !team.Contains(index)).Select(person => person.Id);
        return new Engagement
        {
            Id = id,
            Client = $"Client {id}",
            AuditType = auditType,
            Region = office.Region,
            Lat = Near(office.Lat, degreesAway),
            Lon = Near(office.Lon, degreesAway * 1.5),
            Tags = random.SomeOf(Tags, random.Between(0, 2)),
            Phases = phases,
            Closed = random.Happens(0.3) ? [new ClosedPeriod { From = closedFrom, To = closedFrom.AddDays(random.Between(0, 3)) }] : [],
            ExcludedAuditors = random.Happens(0.25) ? random.SomeOf(outsiders, 1) : [],
            Tasks = TasksOf(team, phases[^1], hoursFactor),
        };
    }

    private static Phase Phase(string id, DateOnly from, int days) => new() { Id = id, From = from, To = from.AddDays(days - 1) };

    private static AvailabilityEntry Entry(string id, int daysAhead, int days, double hours = 0) =>
        new() { Id = id, From = Today.AddDays(daysAhead), To = Today.AddDays(daysAhead + days - 1), Hours = hours };

    private Office AnOffice() => random.Happens(0.75) ? mainOffice : branch;

    private double Near(double degrees, double spread) => Math.Round(degrees + (spread * ((2 * random.NextDouble()) - 1)), 4);

    private Auditor Person(string id, string level)
    {
        var joinsLater = random.Happens(0.05);
        return new Auditor
        {
            Id = id,
            Name = $"Auditor {id}",
            Level = level,
            AuditType = auditType,
            Office = AnOffice().Id,
            WeeklyHours = random.Happens(0.15) ? random.OneOf<double[]>(PartTimeWeeks) : null,
            FirstDay = joinsLater ? Today.AddDays(random.Between(30, 180)) : null,
            LastDay = !joinsLater && random.Happens(0.05) ? Today.AddDays(random.Between(120, 330)) : null,
            MaxTravelKm = random.Happens(0.12) ? random.OneOf(10, 40, 80) : null,
            Availability =
            [
                Entry("summer", random.Between(0, 50), 14),
                Entry("christmas", 176, 9),
                Entry("autumn", random.Between(60, 170), 5),
                Entry("spring", random.Between(190, 355), random.Between(1, 7)),
                Entry("training", random.Between(60, 330), 3, hours: 4),
            ],
            Preferences = random.Happens(0.3) ? [new Preference { For = random.OneOf<string>(Tags), Weight = random.OneOf(-80, 50, 100) }] : [],
        };
    }

    private List<AuditTask> TasksOf(int[] team, Phase final, double hoursFactor)
    {
        var tasks = new List<AuditTask>();
        foreach (var member in team.Where(_ => random.Happens(0.3)))
        {
            var leadsAllYear = member == team.Max() && staff[member] is { FirstDay: null, LastDay: null };
            Add("planning", member, random.OneOf(8, 12, 16, 24), leadsAllYear ? staff[member].Id : null);
        }

        foreach (var member in team.Where(_ => random.Happens(0.7)))
        {
            Add("interim", member, random.OneOf(24, 32, 40, 60, 80));
        }

        foreach (var member in team)
        {
            Add("final", member, Math.Min(random.OneOf(40, 60, 80, 100, 120) * hoursFactor, 4 * (final.To.DayNumber - final.From.DayNumber)));
        }

        return tasks;

        void Add(string phase, int member, double hours, string? required = null) => tasks.Add(new AuditTask
        {
            Id = $"{phase}-{tasks.Count + 1}",
            Phase = phase,
            Level = staff[member].Level,
            Hours = 4 * Math.Max(1, Math.Round(hours / 4)),
            RequiredAuditor = required,
        });
    }
}
