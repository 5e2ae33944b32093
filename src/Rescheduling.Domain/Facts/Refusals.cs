using Rescheduling.Contracts;
using Rescheduling.Domain.Validation;

namespace Rescheduling.Domain.Facts;

/// <summary>The faults of an event that only the facts can show.</summary>
internal static class Refusals
{
    public static bool MayApplyTo(FirmEvent firmEvent) => firmEvent is PostingChanged or { IfUnchanged: not null };

    /// <summary>The place and the cause, or null if the event may be applied.</summary>
    public static string? Of(FirmEvent firmEvent, FactSet facts) =>
        (PostingOfMock(firmEvent, facts) ?? ChangedMeanwhile(firmEvent, facts))?.ToString();

    private static FieldProblem? PostingOfMock(FirmEvent firmEvent, FactSet facts) =>
        firmEvent is PostingChanged { Data.AuditorId: var id } && Revisions.StatedProfile(facts, id) is { Mock: true }
            ? new FieldProblem(FieldPath.Root["data"]["auditorId"], PeopleValidation.MockHasNo(id, "a posting"))
            : null;

    private static FieldProblem? ChangedMeanwhile(FirmEvent firmEvent, FactSet facts)
    {
        if (firmEvent.IfUnchanged is not { } expected)
        {
            return null;
        }

        var cause = FactScope.Of(firmEvent) switch
        {
            { EngagementId: { } id } => Change($"the engagement {Spelling.Quote(id)}", Revisions.StatedEngagement(facts, id), expected),
            { AuditorId: { } id } => Change($"the profile of {Spelling.Quote(id)}", Revisions.StatedProfile(facts, id), expected),
            _ => "only an event about one engagement or auditor can have it",
        };
        return cause is null ? null : new FieldProblem(FieldPath.Root["ifUnchanged"], cause);
    }

    private static string? Change(string subject, object? stated, string expected) =>
        Revisions.Of(stated) == expected ? null
        : stated is null ? $"{subject} is no longer in the firm"
        : expected == Revisions.None ? $"{subject} exists already"
        : $"someone else has changed {subject} meanwhile";
}
