using Rescheduling.Contracts;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.Imports;

namespace Rescheduling.Domain.Warnings;

/// <summary>Says where HR or CRM overrides what a scheduler entered on the board.</summary>
internal static class OverrideWarnings
{
    private const int MostFields = 5;

    public static IEnumerable<string> Of(EventEffect effect) => effect.Overridden.Select(edit => Origin.IsBoard(effect.Event)
        ? $"A newer word from HR or CRM overrides this edit of {Subject(edit.Key)}. {Outcome(edit)}"
        : $"This overrides the board's edit of {Subject(edit.Key)}. {Outcome(edit)} If the board was right, correct it in HR or CRM.");

    // Erasure finds a person's warnings by the words "auditor 'ID'".
    private static string Subject(FactKey key) => key.Kind switch
    {
        FactKind.Profile => $"the auditor '{key.Subject}'",
        FactKind.Departure => $"the last day of the auditor '{key.Subject}'",
        FactKind.Availability => $"the leave or hours '{key.Item}' of the auditor '{key.Subject}'",
        FactKind.Posting => $"the posting '{key.Item}' of the auditor '{key.Subject}'",
        FactKind.Pin => $"the pin of {Naming.Task(new(key.Subject, key.Item))}",
        FactKind.Progress => $"the progress of {Naming.Task(new(key.Subject, key.Item))}",
        _ => $"the engagement '{key.Subject}'",
    };

    private static string Outcome(OverriddenEdit edit) => edit switch
    {
        { OnBoard: null } => "What the board had withdrawn is back.",
        { OnBoard: Auditor, Standing: null } => "They are missing from the import, so they have left.",
        { Standing: null } => "It is withdrawn.",
        _ => $"What changes: {Listed(edit.Fields)}.",
    };

    private static string Listed(IReadOnlyList<FieldChange> fields) =>
        string.Join("; ", fields.Take(MostFields).Select(InWords)) + (fields.Count > MostFields ? "; and more" : "");

    // An address is not quoted, since a warning is stored.
    private static string InWords(FieldChange change) => change.Path == "/email" ? change.Field : change.ToString();
}
