using Rescheduling.Web.Access;

namespace Rescheduling.Web.Board.Auditors;

/// <summary>A link's token is an auditor's id, signed. It does not expire, because calendars subscribe to it.</summary>
internal sealed class AuditorLinks(AccessKeys keys, BoardSettings settings)
{
    // With a secret of their own, links outlive a change of keys.
    private readonly AccessKeys source = string.IsNullOrWhiteSpace(settings.LinkSecret) ? keys : new AccessKeys(settings.LinkSecret, writeKey: null);

    private byte[] Secret => source.SecretFor("auditor-link");

    public string TokenOf(string auditorId) => SignedText.Sign(Secret, auditorId);

    public string? AuditorOf(string token) => SignedText.Read(Secret, token);
}
