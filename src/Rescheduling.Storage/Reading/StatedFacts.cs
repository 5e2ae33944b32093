using Microsoft.EntityFrameworkCore;
using Rescheduling.Domain.Facts;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Reading;

/// <summary>Reads the facts of one engagement or auditor, with those of the firm that give them their meaning.</summary>
internal sealed class StatedFacts(Database database)
{
    public Task<FactSet> AboutAsync(FactKind kind, string subject, CancellationToken cancellation) => database.ReadAsync(
        async tables =>
        {
            var kindName = kind.ToString();
            string[] ofFirm = [nameof(FactKind.Settings), nameof(FactKind.SettingsPast), nameof(FactKind.Vocabulary)];
            var rows = await tables.Set<FactRow>()
                .Where(row => ofFirm.Contains(row.Kind) || (row.Kind == kindName && row.Subject == subject))
                .ToListAsync(cancellation);
            return new FactSet(rows.Select(row => row.ToFact()));
        },
        cancellation);
}
