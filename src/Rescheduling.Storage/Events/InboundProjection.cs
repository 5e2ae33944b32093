using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Facts;
using Rescheduling.Storage.Tables;

namespace Rescheduling.Storage.Events;

/// <summary>The rows that follow from inbound messages. Intake and a rebuild share it, so they come out equal.</summary>
internal sealed class InboundProjection(FactSet facts, RowChanges rows)
{
    /// <summary>Index the event afterwards.</summary>
    public EventEffect Apply(FirmEvent firmEvent, Arrival arrival)
    {
        var effect = EventEffect.Apply(facts, firmEvent, arrival);
        if (FactScope.Of(firmEvent).IsEverything)
        {
            // The single settings row is missing before the first settings, so it is always written.
            rows.Replace(SettingsTables.RowsOf(effect.SettingsBefore).Where(row => row is not SettingsRow), SettingsTables.RowsOf(effect.SettingsAfter));
        }

        rows.Replace(FirmTables.MemberRows(effect.Before), FirmTables.MemberRows(effect.After));
        // A posting may have taken an auditor out of the partition that their profile, and so their row, refers to.
        var offices = effect.After.Offices.ToDictionary(office => office.Id);
        var ofProfiles = effect.After.Auditors.Select(auditor => PartitionKey.Of(auditor, offices[auditor.Office]));
        foreach (var (auditType, region) in effect.Touched.Union(ofProfiles))
        {
            rows.Put(new PartitionRow(auditType, region));
        }

        return effect;
    }

    /// <summary>Warnings depend on the schedule as it stood, so they are stored with the event and not worked out again.</summary>
    public void Index(FirmEvent firmEvent, Arrival arrival, IReadOnlyList<string> warnings)
    {
        var row = RowOf(new(firmEvent.Source, firmEvent.Id, firmEvent.Type), arrival, warnings);
        var scope = FactScope.Of(firmEvent);
        rows.Put(row with
        {
            SentBy = firmEvent.By,
            Note = firmEvent.Note,
            AuditorId = scope.AuditorId ?? (firmEvent as TaskPinned)?.Data.AuditorId,
            EngagementId = scope.EngagementId,
            Undoes = firmEvent.Undoes,
        });
    }

    public void Index(EventErased erased, Arrival arrival, IReadOnlyList<string> warnings) => rows.Put(RowOf(erased, arrival, warnings));

    public void Apply(MessageRejected message, Arrival arrival)
    {
        var rejection = message.Rejection;
        rows.Put(new InboundEventRow(
            arrival.Number, rejection.Source, rejection.Id, rejection.Type, arrival.Time, rejection.Reason, message.BodyHash(),
            BodyErased: message.ErasedBodyHash is not null));
    }

    /// <summary>Call it once, after the last message.</summary>
    public void WriteFacts()
    {
        foreach (var key in facts.Changed)
        {
            if (facts.Find(key.Kind, key.Subject, key.Item) is { } fact)
            {
                rows.Put(FactRow.Of(fact));
            }
            else
            {
                rows.Delete(FactRow.Of(new Fact(key, default, null)));
            }
        }
    }

    private static InboundEventRow RowOf(EventErased names, Arrival arrival, IReadOnlyList<string> warnings) =>
        new(arrival.Number, names.Source, names.Id, names.Type, arrival.Time, Warnings: warnings.Count == 0 ? null : [.. warnings]);
}
