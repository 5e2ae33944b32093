using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.History;

namespace Rescheduling.Domain.Past;

/// <summary>What one event said of an auditor's first day, last day or both. It is stored.</summary>
internal sealed record EmploymentStatement(Stamp Stamp, bool OfStart, DateOnly? FirstDay, bool OfEnd, DateOnly? LastDay)
{
    /// <summary>The day on which it arrived, if it is part of an import.</summary>
    public DateOnly? ImportedOn { get; init; }

    public bool Repeats(EmploymentStatement other) => this with { Stamp = other.Stamp, ImportedOn = other.ImportedOn } == other;
}

/// <summary>
/// The contracts that a rehire has closed. A profile and a departure hold only the newest first and last day, so these
/// come from all such statements, read in the order of their times.
/// </summary>
internal sealed class Employment
{
    // Nightly imports repeat themselves. Only a statement that is overtaken by more than this many can be misread.
    private const int RepeatsKept = 8;

    private readonly List<DateRange> earlier = [];
    private bool hasStarted;

    // The newest that was stated, and the one that no rehire has yet made the end of an earlier contract.
    private DateOnly? statedLastDay;
    private DateOnly? lastDay;

    public DaySet EarlierContracts => DaySet.Of(earlier);

    /// <summary>That of the newest profile. After a rehire, a profile that gives none leaves it as it was.</summary>
    public DateOnly? FirstDay { get; private set; }

    /// <summary>A last day before the first day is newer than it. Were it older, the first day would be a rehire.</summary>
    public bool WillNotCome { get; private set; }

    /// <summary>Null for an auditor whose statements are all from before the past was recorded.</summary>
    public static Employment? Of(FactSet facts, Fact profile)
    {
        if (facts.Find(FactKind.Employment, profile.Key.Subject)?.Value is not List<EmploymentStatement> statements)
        {
            return null;
        }

        var employment = new Employment();
        var departure = Origin.Of(facts, new(FactKind.Departure, profile.Key.Subject));
        foreach (var stated in statements)
        {
            var staysAsItIs = LeavesStanding(stated, departure) && employment.statedLastDay != NeverJoined.LastDay;
            var statement = staysAsItIs ? stated with { LastDay = employment.statedLastDay } : stated;

            // A newer profile still waits for its office or level.
            employment.Read(statement with { OfStart = statement.OfStart && !profile.Stamp.IsBefore(statement.Stamp) });
        }

        return employment;
    }

    /// <summary>The newest statement of the last day that counts. There must be one.</summary>
    public static EmploymentStatement NewestEnd(FactSet facts, string auditorId)
    {
        var departure = Origin.Of(facts, new(FactKind.Departure, auditorId));
        var statements = (List<EmploymentStatement>)facts.Find(FactKind.Employment, auditorId)!.Value!;
        var newest = statements.Last(statement => statement.OfEnd && !LeavesStanding(statement, departure));
        return newest.LastDay == NeverJoined.LastDay ? statements.Last(statement => statement.OfEnd) : newest;
    }

    /// <summary>Call it before the statement replaces the standing facts.</summary>
    public static void Note(FactSet facts, string auditorId, EmploymentStatement statement)
    {
        var known = facts.Find(FactKind.Employment, auditorId)?.Value as List<EmploymentStatement> ?? Standing(facts, auditorId);
        var all = known.Append(statement).OrderBy(item => (item.Stamp.Time, item.Stamp.Arrival)).ToList();
        for (var index = all.Count - RepeatsKept; index > 0; index--)
        {
            if (all[index].Repeats(all[index - 1]) && all[index].Repeats(all[index + 1]))
            {
                all.RemoveAt(index);
            }
        }

        facts.Put(new(new(FactKind.Employment, auditorId), statement.Stamp, all));
    }

    /// <summary>
    /// An import that gives no last day does not withdraw one that only the board has stated, unless that only took back an addition.
    /// </summary>
    private static bool LeavesStanding(EmploymentStatement statement, Origin? departure) =>
        statement is { ImportedOn: not null, LastDay: null }
        && departure is { IsShared: false }
        && departure.First.IsBefore(statement.Stamp);

    private static List<EmploymentStatement> Standing(FactSet facts, string auditorId) =>
    [
        .. facts.About(FactKind.Departure, auditorId).Select(
            fact => new EmploymentStatement(fact.Stamp, false, null, true, (DateOnly?)fact.Value)),
        .. facts.About(FactKind.Profile, auditorId).Select(
            fact => new EmploymentStatement(fact.Stamp, true, ((Auditor)fact.Value!).FirstDay, false, null)),
    ];

    private void Read(EmploymentStatement statement)
    {
        // A last day before the first day beside it ends the earlier contract, unless that first day is no news.
        var repeatsStart = hasStarted && statement.FirstDay == FirstDay;
        var endsFirst = statement.OfStart && statement.LastDay < statement.FirstDay;
        if (endsFirst && repeatsStart)
        {
            if (statement.LastDay != statedLastDay)
            {
                End(statement);
            }

            return;
        }

        if (endsFirst)
        {
            End(statement);
        }

        if (statement.OfStart)
        {
            Start(statement);
        }

        if (statement.OfEnd && !endsFirst)
        {
            End(statement);
        }
    }

    private void Start(EmploymentStatement statement)
    {
        var day = statement.FirstDay;
        if (day is null && earlier.Count > 0)
        {
            return;
        }

        // An import speaks for the whole future, so it replaces a contract that has not begun.
        if (day > lastDay && hasStarted && !(FirstDay > statement.ImportedOn))
        {
            earlier.Add(DateRange.Between(FirstDay, lastDay));
        }

        earlier.RemoveAll(contract => contract.IsEmpty || contract.To >= day);
        (hasStarted, FirstDay, lastDay, WillNotCome) = (true, day, day > lastDay ? null : lastDay, false);
    }

    private void End(EmploymentStatement statement)
    {
        var day = statement.LastDay;
        var withdrawsTheBreak = statement is { OfStart: false, LastDay: null, ImportedOn: null } && lastDay is null && earlier.Count > 0;
        if (withdrawsTheBreak)
        {
            FirstDay = earlier[^1].From == DateOnly.MinValue ? null : earlier[^1].From;
            earlier.RemoveAt(earlier.Count - 1);
        }
        else if (earlier.Count > 0 && earlier[^1].To > day)
        {
            earlier[^1] = earlier[^1] with { To = day.Value };
        }

        (statedLastDay, lastDay, WillNotCome) = (day, day, day < FirstDay);
    }
}
