using Rescheduling.Domain.Facts;

namespace Rescheduling.Domain.Tests.Facts;

public sealed class RevisionTests
{
    private static readonly Firm Firm = new FirmBuilder().Auditor("Eva").Engagement("Acme").Build();
    private static readonly Engagement Acme = Firm.Engagements[0];

    private readonly Ledger ledger = new(new FirmImported { Source = "hr", Id = "import", Data = Firm });

    [Fact]
    public void An_import_that_repeats_an_engagement_a_pin_and_progress_do_not_hold_up_an_edit()
    {
        var edit = Edit(Revisions.Of(Revisions.StatedEngagement(ledger.Facts, "acme")));
        var withProgress = new FirmBuilder().Auditor("Eva").Engagement("Acme").Progress("Acme", "Mon 6 Sep", 8).Build();

        ledger.Apply(new FirmImported { Source = "hr", Id = "again", Data = withProgress });
        var pin = new Pin { EngagementId = "acme", TaskId = "audit", AuditorId = "eva" };
        ledger.Apply(new TaskPinned { Source = "board", Id = "pin", Data = pin });

        Assert.Null(Refusals.Of(edit, ledger.Facts));
    }

    [Fact]
    public void An_edit_is_refused_once_someone_has_changed_or_cancelled_the_engagement()
    {
        var edit = Edit(Revisions.Of(Revisions.StatedEngagement(ledger.Facts, "acme")));

        ledger.Apply(new EngagementChanged { Source = "crm", Id = "renamed", Data = Acme with { Client = "Acme Group" } });
        Assert.Equal("ifUnchanged: someone else has changed the engagement \"acme\" meanwhile", Refusals.Of(edit, ledger.Facts));

        ledger.Apply(new EngagementCancelled { Source = "crm", Id = "lost", Data = new() { EngagementId = "acme" } });
        Assert.Equal("ifUnchanged: the engagement \"acme\" is no longer in the firm", Refusals.Of(edit, ledger.Facts));
        Assert.Null(Refusals.Of(Edit(Revisions.None), ledger.Facts));
    }

    [Fact]
    public void A_new_person_does_not_replace_one_with_the_same_id()
    {
        var joined = new AuditorJoined { Source = "board", Id = "new", IfUnchanged = Revisions.None, Data = Firm.Auditors[0] };

        Assert.Equal("ifUnchanged: the profile of \"eva\" exists already", Refusals.Of(joined, ledger.Facts));
    }

    [Fact]
    public void An_event_about_the_whole_firm_cannot_have_a_revision()
    {
        var import = new FirmImported { Source = "hr", Id = "again", IfUnchanged = "1", Data = Firm };

        Assert.Equal("ifUnchanged: only an event about one engagement or auditor can have it", Refusals.Of(import, ledger.Facts));
    }

    private static EngagementChanged Edit(string revision) =>
        new() { Source = "board", Id = "edit", IfUnchanged = revision, Data = Acme with { Tags = ["retail"] } };
}
