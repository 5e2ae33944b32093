using Microsoft.EntityFrameworkCore;
using Rescheduling.Contracts;
using Rescheduling.Domain.Erasure;
using Rescheduling.Domain.Facts;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Reading;

/// <summary>Reads copies of the stored facts.</summary>
internal sealed class FactReader(Database database)
{
    private static readonly List<string> OriginKinds = [.. Origin.Kinds.Select(kind => kind.ToString())];
    private static readonly List<string> SettingsKinds =
        [nameof(FactKind.Settings), nameof(FactKind.SettingsPast), nameof(FactKind.Vocabulary)];

    public Task<FactSet> AllAsync(CancellationToken cancellation) => ReadAsync(facts => facts, cancellation);

    /// <summary>Those of one kind about an engagement or auditor, with the settings that give them their meaning.</summary>
    public Task<FactSet> AboutAsync(FactKind kind, string subject, CancellationToken cancellation)
    {
        var kindName = kind.ToString();
        return ReadAsync(
            facts => facts.Where(row => SettingsKinds.Contains(row.Kind) || (row.Kind == kindName && row.Subject == subject)),
            cancellation);
    }

    /// <summary>Those of the firm itself, and of each auditor and engagement of which the board has stated anything.</summary>
    public Task<FactSet> TouchedByBoardAsync(CancellationToken cancellation) => ReadAsync(
        facts =>
        {
            var subjects = facts.Where(row => OriginKinds.Contains(row.Kind) && row.Value != null).Select(row => row.Subject);
            return facts.Where(row => (row.Subject == "" && row.Kind != nameof(FactKind.StartingPlan)) || subjects.Contains(row.Subject));
        },
        cancellation);

    /// <summary>The import as intake would store it: without the personal data of anyone who is forgotten and not rehired.</summary>
    public async Task<FirmImported> AsAdmittedAsync(FirmImported import, CancellationToken cancellation)
    {
        var until = await database.ReadAsync(
            tables => tables.Set<ForgottenAuditorRow>().ToDictionaryAsync(row => row.AuditorId, row => row.Until, cancellation),
            cancellation);
        var forgotten = import.Data.Auditors.Where(profile => until.TryGetValue(profile.Id, out var day) && !(profile.FirstDay > day));
        return (FirmImported)PersonalData.Without(import, forgotten.Select(profile => profile.Id).ToHashSet().Contains)!;
    }

    private Task<FactSet> ReadAsync(Func<IQueryable<FactRow>, IQueryable<FactRow>> select, CancellationToken cancellation) =>
        database.ReadAsync(
            async tables => new FactSet((await select(tables.Set<FactRow>()).ToListAsync(cancellation)).Select(row => row.ToFact())),
            cancellation);
}
