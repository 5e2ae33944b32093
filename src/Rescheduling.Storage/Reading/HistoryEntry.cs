using Rescheduling.Contracts;
using Rescheduling.Domain.History;

namespace Rescheduling.Storage.Reading;

/// <summary>One inbound message, and all that became of it.</summary>
internal sealed record HistoryEntry
{
    public required EventReport Report { get; init; }

    /// <summary>Null for a rejected or erased message, and for settings and imports, which are too large to send along.</summary>
    public FirmEvent? Event { get; init; }

    /// <summary>What stood of its chief fact when it came, if that is known.</summary>
    public FirmEvent? Before { get; init; }

    /// <summary>The names of whom it is about, who may since have left the firm.</summary>
    public string? Person { get; init; }

    public string? Client { get; init; }

    public required IReadOnlyList<CausedVersion> Versions { get; init; }

    /// <summary>Null while it stands.</summary>
    public Supersession? Since { get; init; }
}

/// <param name="How">In which way a statement lost its force.</param>
/// <param name="By">The event that did it.</param>
internal sealed record Supersession(string How, EventReport By)
{
    public const string Undone = "undone";
    public const string Cancelled = "cancelled";
    public const string Replaced = "replaced";

    /// <summary>A newer statement had arrived first.</summary>
    public const string Overtaken = "overtaken";
}

/// <param name="Before">Only messages that arrived before this one.</param>
/// <param name="Limit">At most so many.</param>
/// <param name="Text">Part of a person's or client's name or id, of a note, a sender or a source; or an event's whole id.</param>
/// <param name="Source">Only those of this source.</param>
internal sealed record HistoryQuery(long Before, int Limit, string? Text, string? Source);
