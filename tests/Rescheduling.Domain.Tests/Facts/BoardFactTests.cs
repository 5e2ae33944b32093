using System.Text.Json;
using Rescheduling.Domain.Facts;
using Rescheduling.Domain.Imports;
using Rescheduling.Domain.Warnings;

namespace Rescheduling.Domain.Tests.Facts;

public sealed class BoardFactTests
{
    private static readonly FirmBuilder Firm = new FirmBuilder().Auditor("Eva").Engagement("Acme");
    private static readonly FirmBuilder Larger = Firm.Auditor("Bob").Mock("Newcomer").Engagement("Birch");
    private static readonly FirmBuilder OnLeave =
        Firm.Availability("Eva", new() { Id = "leave", From = Day("Tue 7 Sep"), To = Day("Wed 8 Sep"), Hours = 0 });

    private readonly Happenings hr = new();

    [Fact]
    public void What_only_the_board_has_stated_outlives_imports_and_is_marked()
    {
        var ledger = new Ledger([hr.Import(Firm), .. OneOfEachKind().Select(OnBoard)]);
        var before = JsonSerializer.Serialize(ledger.Firm);

        Assert.All([hr.Import(Firm), hr.Import(Firm)], import => Assert.Empty(WarningsOf(ledger, import)));

        Assert.Equal(before, JsonSerializer.Serialize(ledger.Firm));
        Assert.Equal(
            ["Engagement birch", "Auditor newcomer", "Auditor bob", "Posting eva", "Departure eva", "Availability eva"], Marked(ledger));
    }

    [Fact]
    public void So_does_an_older_event_of_the_board_that_arrives_after_the_import()
    {
        var (first, edits, second) = (hr.Import(Firm), OneOfEachKind().Select(OnBoard).ToList(), hr.Import(Firm));
        var late = new Ledger(first, second);

        Assert.All(edits, edit => Assert.Empty(WarningsOf(late, edit)));

        Assert.Equal(JsonSerializer.Serialize(new Ledger([first, .. edits]).Firm), JsonSerializer.Serialize(late.Firm));
    }

    [Fact]
    public void Once_another_source_has_stated_it_too_an_import_withdraws_it()
    {
        var ledger = new Ledger([hr.Import(Firm), .. OneOfEachKind().Select(OnBoard)]);

        Assert.All(OneOfEachKind(), same => Assert.Empty(WarningsOf(ledger, same)));
        Assert.Empty(Marked(ledger));
        ledger.Apply(hr.Import(Firm));

        AssertAllWithdrawn(ledger);
    }

    [Fact]
    public void Events_from_before_the_rule_replay_as_they_did_and_write_no_origin()
    {
        var ledger = new Ledger { KeepsOrigins = false };
        FirmEvent[] events = [hr.Import(Firm), .. OneOfEachKind().Select(OnBoard), hr.Import(Firm)];

        Assert.All(events, firmEvent => Assert.Empty(ledger.Apply(firmEvent).Overridden));

        AssertAllWithdrawn(ledger);
        Assert.DoesNotContain(ledger.Facts.All, fact => Origin.Kinds.Contains(fact.Key.Kind));
    }

    [Fact]
    public void A_fact_that_was_stored_without_an_origin_does_not_become_the_boards_by_an_edit()
    {
        var ledger = new Ledger { KeepsOrigins = false };
        ledger.Apply(hr.Import(Firm));
        OneOfEachKind().ForEach(firmEvent => ledger.Apply(firmEvent));
        ledger.KeepsOrigins = true;

        OneOfEachKind().ForEach(edit => ledger.Apply(OnBoard(edit)));
        ledger.Apply(hr.Import(Firm));

        AssertAllWithdrawn(ledger);
    }

    [Fact]
    public void An_import_from_the_board_is_an_import_like_any_other()
    {
        var ledger = new Ledger(OnBoard(hr.Import(Larger)), OnBoard(hr.Import(Firm)));

        AssertAllWithdrawn(ledger);
    }

    [Fact]
    public void Someone_who_will_not_come_is_not_rehired_by_an_import_that_repeats_their_first_day()
    {
        var joining = Firm.ChangeAuditor("Eva", eva => eva with { FirstDay = Day("Fri 1 Oct") });

        var ledger = new Ledger(hr.Import(joining), OnBoard(hr.Leaves("Eva", "Fri 10 Sep")), hr.Import(joining));

        Assert.Equal(Day("Fri 10 Sep"), ledger.Auditor("eva").LastDay);
    }

    [Fact]
    public void Someone_whom_the_board_added_and_who_has_left_again_is_not_marked()
    {
        var ledger = new Ledger(hr.Import(Firm), OnBoard(hr.Joins(Larger, "Newcomer")), OnBoard(hr.Leaves("Newcomer", "Fri 3 Sep")));

        Assert.Empty(Marked(ledger));
    }

    [Fact]
    public void The_boards_leave_is_told_apart_from_the_same_days_under_an_id_of_hr()
    {
        var ledger = new Ledger(hr.Import(Firm), OnBoard(hr.Away("Eva", "Tue 7 Sep", "Wed 8 Sep", entry: "own")), hr.Import(OnLeave));

        Assert.True(Assert.Single(BoardOnlyItem.AllIn(ledger.Facts, ledger.Today)) is { Item.ItemId: "own", HasTwin: true });
    }

    [Fact]
    public void Each_kind_of_edit_that_an_import_overrides_gets_a_warning_once()
    {
        var firm = OnLeave.Leaves("Eva", "Fri 1 Oct").Posted("Eva", PeopleSteps.Promotion("Mon 20 Sep")).Engagement("Birch");
        FirmEvent[] edits =
        [
            hr.Import(firm),
            OnBoard(hr.Changes(Firm, "Eva", eva => eva with { Level = "Junior" })),
            OnBoard(hr.Leaves("Eva", "Fri 8 Oct")),
            OnBoard(hr.Away("Eva", "Tue 7 Sep", "Fri 10 Sep")),
            OnBoard(hr.Unpost("Eva", "promotion")),
            OnBoard(hr.Revised(Firm.ChangeTask("Acme", task => task with { Hours = 8 }), "Acme")),
            OnBoard(hr.Lost("Birch")),
        ];
        var ledger = new Ledger(edits);

        Assert.Equal(
            [
                "the auditor 'eva'. What changes: level: from Junior to Senior.",
                "the last day of the auditor 'eva'. What changes: from 8 Oct 2027 to 1 Oct 2027.",
                "the leave or hours 'leave' of the auditor 'eva'. What changes: last day: from 10 Sep 2027 to 8 Sep 2027.",
                "the engagement 'acme'. What changes: task audit, hours: from 8 to 40.",
                "the engagement 'birch'. What the board had withdrawn is back.",
                "the posting 'promotion' of the auditor 'eva'. What the board had withdrawn is back.",
            ],
            WarningsOf(ledger, hr.Import(firm)).Select(warning => warning.Split(["edit of ", " If the board"], default)[1]));
        Assert.Empty(WarningsOf(ledger, hr.Import(firm)));
    }

    [Fact]
    public void An_ordinary_event_gets_the_warning_only_for_a_field_that_the_board_had_changed()
    {
        List<string> After(Func<Auditor, Auditor> change) => WarningsOf(
            new Ledger(hr.Import(Firm), OnBoard(hr.Changes(Firm, "Eva", eva => eva with { Level = "Manager" }))),
            hr.Changes(Firm, "Eva", change));

        Assert.Empty(After(eva => eva with { Level = "Manager", Skills = ["tax"] }));
        Assert.Contains("What changes: level: from Manager to Senior.", Assert.Single(After(eva => eva with { Skills = ["tax"] })));
    }

    [Fact]
    public void An_edit_that_arrives_after_what_overrides_it_gets_the_warning_itself()
    {
        var (first, edit, second) = (hr.Import(OnLeave), OnBoard(hr.Away("Eva", "Tue 7 Sep", "Fri 10 Sep")), hr.Import(Firm));
        var ledger = new Ledger(first, second);

        Assert.StartsWith("A newer word from HR or CRM overrides this edit", Assert.Single(WarningsOf(ledger, edit)));
        Assert.Empty(ledger.Auditor("eva").Availability);
    }

    [Fact]
    public void Another_pin_or_report_overrides_the_boards_but_a_report_of_a_later_day_does_not()
    {
        List<string> After(Func<FirmEvent> news) => WarningsOf(
            new Ledger(hr.Import(Larger), OnBoard(hr.Pin("Acme", "Eva")), OnBoard(hr.Progress("Acme", "Thu 2 Sep", 8))), news());

        Assert.Contains("auditor: from eva to bob", Assert.Single(After(() => hr.Pin("Acme", "Bob"))));
        Assert.Contains("hours left: from 8 to 4", Assert.Single(After(() => hr.Progress("Acme", "Thu 2 Sep", 4))));
        Assert.Contains("hours left: from 8 to 4", Assert.Single(After(() => hr.Import(Larger.Progress("Acme", "Thu 2 Sep", 4)))));
        Assert.Empty(After(() => hr.Progress("Acme", "Fri 3 Sep", 4)));
        Assert.Empty(After(() => hr.Import(Larger)));
    }

    [Fact]
    public void Leave_that_gets_new_ids_each_night_is_remembered_for_two_weeks_only()
    {
        var ledger = new Ledger();
        foreach (var night in Enumerable.Range(0, 40))
        {
            var import = hr.Import(Firm.Availability("Eva", new() { Id = $"row-{night}", From = Day("Fri 1 Oct"), Hours = 0 }));
            ledger.Apply(import with { Time = DateTimeOffset.UnixEpoch.AddDays(night) });
        }

        Assert.Equal(15, ledger.Facts.About(FactKind.EntryOrigin, "eva").Count);
    }

    private static FirmEvent OnBoard(FirmEvent firmEvent) => firmEvent with { Source = "board" };

    private static List<string> WarningsOf(Ledger ledger, FirmEvent firmEvent) => [.. OverrideWarnings.Of(ledger.Apply(firmEvent))];

    private static IEnumerable<string> Marked(Ledger ledger) =>
        BoardOnlyItem.AllIn(ledger.Facts, ledger.Today).Select(own => $"{own.Item.Kind} {own.Item.SubjectId}");

    private static void AssertAllWithdrawn(Ledger ledger)
    {
        Assert.Equal([("bob", Day("Sun 5 Sep")), ("eva", null)], ledger.Firm.Auditors.Select(auditor => (auditor.Id, auditor.LastDay)));
        Assert.True(ledger.Auditor("eva") is { Availability: [], Postings: [] });
        Assert.Equal("acme", Assert.Single(ledger.Firm.Engagements).Id);
    }

    private List<FirmEvent> OneOfEachKind() =>
    [
        hr.Away("Eva", "Tue 7 Sep", "Wed 8 Sep"), hr.Leaves("Eva", "Fri 1 Oct"), hr.Post("Eva", PeopleSteps.Promotion("Mon 20 Sep")),
        hr.Joins(Larger, "Bob"), hr.Joins(Larger, "Newcomer"), hr.Won(Larger, "Birch"),
    ];
}
