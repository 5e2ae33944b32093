using Rescheduling.Contracts;

namespace Rescheduling.Domain;

/// <summary>An audit type in a region. Partitions share neither people nor work.</summary>
internal readonly record struct PartitionKey(string AuditType, string Region)
{
    public static PartitionKey Of(Engagement engagement) => new(engagement.AuditType, engagement.Region);

    public static PartitionKey Of(Auditor auditor, Office office) => new(auditor.AuditType, office.Region);

    public string RoutingKey() => $"{AuditType.Replace('.', '_')}.{Region.Replace('.', '_')}";

    /// <summary>The team's name on the board, such as "Banking · West".</summary>
    public string TeamName() => $"{Capitalised(AuditType)} · {Capitalised(Region)}";

    public override string ToString() => $"{AuditType}.{Region}";

    private static string Capitalised(string word) => word is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : word;
}
