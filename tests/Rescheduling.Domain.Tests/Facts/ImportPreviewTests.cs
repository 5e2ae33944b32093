using Rescheduling.Domain.Imports;

namespace Rescheduling.Domain.Tests.Facts;

public sealed class ImportPreviewTests
{
    private static readonly FirmBuilder Small = new FirmBuilder().Auditor("Eva").Engagement("Acme");
    private static readonly FirmBuilder Large =
        Small.Auditor("Bob").Away("Bob", "Tue 7 Sep", "Wed 8 Sep").Mock("Newcomer").Engagement("Birch");

    private readonly Happenings hr = new();

    [Fact]
    public void New_people_and_engagements_are_added_each_in_one_line()
    {
        Assert.Equal(["+ Auditor bob", "+ Auditor newcomer", "+ Engagement birch"], Lines(new(hr.Import(Small)), Large));
        Assert.Equal(["+ Settings ", "+ Auditor eva", "+ Engagement acme"], Lines(new(), Small));
    }

    [Fact]
    public void Someone_whom_the_file_lacks_is_withdrawn_once()
    {
        var ledger = new Ledger(hr.Import(Large));

        Assert.Equal(["- Auditor bob", "- Auditor newcomer", "- Engagement birch"], Lines(ledger, Small));
        Assert.Equal("Not in the file, so their last day is 5 Sep 2027", Preview(ledger, Small).Withdrawn[0].Item.Summary);
        ledger.Apply(hr.Import(Small));
        Assert.Empty(Lines(ledger, Small));
    }

    [Fact]
    public void A_change_names_each_field_with_both_values()
    {
        var file = Small.Holiday("Tue 28 Sep").Task("Acme", "review").ChangeTask("Acme", task => task with { Hours = 12.5 })
            .ChangeAuditor("Eva", eva => eva with { Level = "Manager", Skills = ["tax"], WeeklyHours = [8, 8, 8, 8, 0, 0, 0] });

        var fields = Preview(new(hr.Import(Small.Skilled("Eva", "ifrs", "tax"))), file).Changed
            .SelectMany(difference => difference.Fields, (_, field) => field.ToString()).ToList();

        Assert.Contains("office prague, holidays: adds 28 Sep 2027", fields);
        Assert.Contains("level: from Senior to Manager", fields);
        Assert.Contains("weekly hours: from 8, 8, 8, 8, 8, 0, 0 to 8, 8, 8, 8, 0, 0, 0", fields);
        Assert.Contains("skills: drops ifrs", fields);
        Assert.Contains("task audit, hours: from 40 to 12.5", fields);
        Assert.Contains(fields, field => field.StartsWith("task review: adds phase fieldwork, level Senior", StringComparison.Ordinal));
    }

    [Fact]
    public void Renumbered_leave_reordered_lists_and_spelt_out_defaults_are_no_difference()
    {
        var ledger = new Ledger(hr.Import(Small.Skilled("Eva", "ifrs", "tax")), hr.Away("Eva", "Tue 7 Sep", "Wed 8 Sep", entry: "1"));
        var file = Small.Skilled("Eva", "tax", "ifrs").With(firm => firm with { Policy = new() })
            .Availability("Eva", new() { Id = "2", From = Day("Tue 7 Sep"), To = Day("Wed 8 Sep"), Hours = 0 })
            .ChangeAuditor("Eva", eva => eva with { WeeklyHours = [8, 8, 8, 8, 8, 0, 0] });

        Assert.Empty(Lines(ledger, file));
    }

    [Fact]
    public void The_record_of_past_days_is_no_difference_and_nor_is_the_served_firm()
    {
        var partTime = Large.ChangeAuditor("Eva", eva => eva with { WeeklyHours = [4, 4, 4, 4, 4, 0, 0] })
            .ChangeAuditor("Bob", bob => bob with { Availability = [] });
        var ledger = new Ledger(hr.Import(Large)) { Today = Day("Mon 13 Sep") };

        Assert.Equal(["~ Auditor eva"], Lines(ledger, partTime));
        ledger.Apply(hr.Import(partTime));
        Assert.Empty(Lines(ledger, new FirmBuilder(ledger.Firm)));
    }

    [Fact]
    public void It_tells_what_the_board_keeps_hands_over_and_loses()
    {
        var first = hr.Import(Small);
        FirmEvent[] edits =
        [
            hr.Away("Eva", "Tue 7 Sep", "Wed 8 Sep"),
            hr.Won(Large, "Birch"),
            hr.Changes(Small, "Eva", eva => eva with { Level = "Manager" }),
        ];

        var preview = Preview(new([first, .. edits.Select(edit => edit with { Source = "board" })]), Small.Engagement("Birch"));

        Assert.Equal("Away, 7 to 8 Sep 2027", Assert.Single(preview.Kept).Item.Summary);
        Assert.Equal("Birch", Assert.Single(preview.TakenOver).Name);
        Assert.True(Assert.Single(preview.Changed) is { Item.Name: "Eva", OverridesBoard: true });
        Assert.Empty(preview.Added.Concat(preview.Withdrawn));
    }

    private ImportPreview Preview(Ledger ledger, FirmBuilder file) =>
        ImportPreview.Of(ledger.Facts, (FirmImported)hr.Import(file), ledger.NextArrival);

    private IEnumerable<string> Lines(Ledger ledger, FirmBuilder file)
    {
        var preview = Preview(ledger, file);
        (char Sign, IReadOnlyList<ItemDifference> List)[] lists = [('+', preview.Added), ('~', preview.Changed), ('-', preview.Withdrawn)];
        return lists.SelectMany(
            part => part.List, (part, difference) => $"{part.Sign} {difference.Item.Kind} {difference.Item.SubjectId}");
    }
}
