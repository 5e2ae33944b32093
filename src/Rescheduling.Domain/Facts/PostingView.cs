using Rescheduling.Contracts;

namespace Rescheduling.Domain.Facts;

/// <summary>
/// Reads the postings that facts add up to. As with a profile, the newest statement whose office and level have ever been heard of is
/// in force, so one that waits changes nothing meanwhile, and the order of arrival does not matter.
/// </summary>
internal sealed class PostingView(FactSet facts, FirmView firm)
{
    /// <summary>Without those whose office or level the settings have dropped.</summary>
    public List<Posting> Of(string auditorId) => [.. InForce(auditorId).Where(posting => firm.LackOf(posting) is null)];

    public IEnumerable<Posting> InForce(string auditorId) => facts.About(FactKind.Posting, auditorId)
        .OrderBy(fact => fact.Key.Item, StringComparer.Ordinal)
        .Select(fact => InForce(fact)?.Posting)
        .OfType<Posting>();

    public PostingStatement? InForce(Fact fact) => SinceImport(fact).LastOrDefault(statement => firm.HasHeardOf(statement.Posting));

    /// <summary>What the postings that one event stated still wait for, in words.</summary>
    public string? Lack(string auditorId, Stamp stamp) => facts.About(FactKind.Posting, auditorId)
        .SelectMany(Current)
        .Where(statement => statement.Stamp == stamp && statement.Posting is not null)
        .Select(statement => firm.LackOf(statement.Posting!))
        .FirstOrDefault(lack => lack is not null);

    /// <summary>Drops the statements that can never be in force again.</summary>
    public void ForgetSuperseded(string auditorId)
    {
        foreach (var fact in facts.About(FactKind.Posting, auditorId).ToList())
        {
            var current = Current(fact);
            if (current.Count == 0)
            {
                facts.Remove([fact]);
            }
            else if (current.Count < PostingStatement.In(fact).Count)
            {
                facts.Put(fact with { Value = current });
            }
        }
    }

    private List<PostingStatement> Current(Fact fact)
    {
        var inForce = InForce(fact)?.Stamp;
        return [.. SinceImport(fact).Where(statement => !statement.Stamp.IsBefore(inForce))];
    }

    private IEnumerable<PostingStatement> SinceImport(Fact fact) =>
        PostingStatement.In(fact).Where(statement => !Origin.IsOvertakenByImport(facts, fact.Key, statement.Stamp));
}
