using System.Text.Json;
using Rescheduling.Domain.History;
using Rescheduling.Domain.Tests.Facts;

namespace Rescheduling.Domain.Tests.History;

public sealed class UndoingTests
{
    private static readonly FirmBuilder Firm = new FirmBuilder()
        .Auditor("Eva").Away("Eva", "Mon 20 Sep", "Fri 24 Sep").Posted("Eva", PeopleSteps.Loan("Mon 4 Oct", "Fri 8 Oct"))
        .Auditor("Bob").Leaves("Bob", "Fri 29 Oct")
        .Engagement("Acme").Task("Acme", "review").Progress("Acme", "Fri 3 Sep", 30, task: "review");

    private static readonly FirmBuilder Larger = Firm.Auditor("Ida").Away("Ida", "Mon 13 Sep").Mock("Hire").Engagement("Birch");

    private static readonly Dictionary<string, Func<Happenings, FirmEvent[]>> Edits = new()
    {
        ["new leave"] = board => [board.Away("Eva", "Mon 13 Sep")],
        ["moved leave"] = board => [board.Away("Eva", "Mon 13 Sep", entry: "away-2027-09-20")],
        ["cancelled leave"] = board => [board.Back("Eva", "away-2027-09-20")],
        ["new posting"] = board => [board.Post("Bob", PeopleSteps.Promotion("Mon 4 Oct"))],
        ["moved posting"] = board => [board.Post("Eva", PeopleSteps.Loan("Mon 11 Oct", null))],
        ["cancelled posting"] = board => [board.Unpost("Eva")],
        ["departure"] = board => [board.Leaves("Eva", "Fri 1 Oct")],
        ["earlier departure"] = board => [board.Leaves("Bob", "Fri 1 Oct")],
        ["withdrawn departure"] = board => [board.Stays("Bob")],
        ["new person"] = board => [board.Joins(Larger, "Ida")],
        ["possible hire"] = board => [board.Joins(Larger, "Hire")],
        ["profile"] = board => [board.Changes(Firm, "Bob", bob => bob with { Level = "Manager" })],
        ["profile with a last day, leave and a posting"] = board =>
        [
            board.Changes(Firm.Away("Eva", "Mon 13 Sep").Posted("Eva", PeopleSteps.Promotion("Mon 4 Oct")), "Eva",
                eva => eva with { LastDay = Day("Fri 29 Oct") }),
        ],
        ["new engagement"] = board => [board.Won(Larger, "Birch")],
        ["changed engagement"] = board => [board.Revised(Firm.Task("Acme", "tax"), "Acme")],
        ["engagement that lists progress"] = board => [board.Revised(Firm.Progress("Acme", "Fri 3 Sep", 8), "Acme")],
        ["cancelled engagement"] = board => [board.Lost("Acme")],
        ["new pin"] = board => [board.Pin("Acme", "Bob", task: "review")],
        ["other pin"] = board => [board.Pin("Acme", "Bob", "Tue 7 Sep")],
        ["no pin"] = board => [board.Unpin("Acme")],
        ["new report"] = board => [board.Progress("Acme", "Mon 6 Sep", 0)],
        ["other report"] = board => [board.Progress("Acme", "Mon 6 Sep", 4, task: "review")],
        ["withdrawn report"] = board => [board.NoProgress("Acme", "review")],
        ["one pin twice"] = board => [board.Pin("Acme", "Bob"), board.Unpin("Acme")],
        ["a person, their leave and their pin"] = board =>
            [board.Joins(Larger, "Ida"), board.Away("Ida", "Mon 27 Sep"), board.Pin("Acme", "Ida")],
    };

    private readonly Happenings clock = new();
    private readonly Ledger ledger;

    public UndoingTests() => ledger = new(clock.Import(Firm), clock.Pin("Acme", "Eva"));

    public static TheoryData<string> EveryEdit => [.. Edits.Keys];

    private string FirmAsRead => JsonSerializer.Serialize(NeverJoined.LeaveOutOf(ledger.Firm, []));

    [Theory]
    [MemberData(nameof(EveryEdit))]
    public void An_undo_leaves_the_firm_as_it_was(string name)
    {
        var before = FirmAsRead;
        var edit = OnBoard(Edits[name](clock));
        Assert.NotEqual(before, FirmAsRead);

        Undo(edit);

        Assert.Equal(before, FirmAsRead);
        Assert.Empty(UndoingOf(edit).Events);
    }

    [Fact]
    public void Edits_of_one_thing_are_undone_in_turn()
    {
        var before = FirmAsRead;
        var first = OnBoard(clock.Revised(Firm.Task("Acme", "tax"), "Acme"));
        var between = FirmAsRead;

        Undo(OnBoard(clock.Lost("Acme")));
        Assert.Equal(between, FirmAsRead);

        Undo(first);
        Assert.Equal(before, FirmAsRead);
    }

    [Fact]
    public void What_someone_else_has_stated_since_is_not_overwritten()
    {
        var edit = OnBoard(clock.Away("Eva", "Mon 13 Sep"), clock.Pin("Acme", "Bob"));
        ledger.Apply(clock.Away("Eva", "Tue 14 Sep"));

        var (events, obstacle) = UndoingOf(edit);

        Assert.Empty(events);
        Assert.Equal(edit[0].Event, obstacle!.Event);
        Assert.Equal(Day("Tue 14 Sep"), Assert.IsType<AvailabilityChanged>(obstacle.ChangedBy!.Event).Data.From);
    }

    [Fact]
    public void An_undo_does_not_bring_back_someone_whom_an_import_has_dropped()
    {
        var edit = OnBoard(clock.Changes(Firm, "Eva", eva => eva with { Skills = ["ifrs"] }));
        ledger.Apply(clock.Import(new FirmBuilder().Auditor("Bob")));

        var (events, obstacle) = UndoingOf(edit);

        Assert.Empty(events);
        Assert.Equal(Day("Sun 5 Sep"), Assert.IsType<AuditorLeft>(obstacle!.ChangedBy!.Event).Data.LastDay);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("Mon 6 Sep")]
    public void A_person_whose_addition_was_undone_joins_with_an_import_that_lists_them(string? firstDay)
    {
        var withIda = Firm.Auditor("Ida").ChangeAuditor("Ida", ida => ida with { FirstDay = firstDay is null ? null : Day(firstDay) });
        Undo(OnBoard(clock.Joins(withIda, "Ida")));

        ledger.Apply(clock.Import(withIda));
        ledger.Apply(clock.Import(withIda));

        Assert.Equal(JsonSerializer.Serialize(withIda.Firm.Auditors[^1]), JsonSerializer.Serialize(ledger.Auditor("ida")));
    }

    [Fact]
    public void HR_overrides_nothing_where_the_boards_edit_was_undone()
    {
        Undo(OnBoard(clock.Changes(Firm, "Bob", bob => bob with { Level = "Manager", LastDay = null }), clock.Leaves("Eva", "Fri 1 Oct")));

        Assert.Empty(ledger.Apply(clock.Changes(Firm, "Bob", bob => bob with { Level = "Partner" })).Overridden);
        Assert.Empty(ledger.Apply(clock.Leaves("Eva", "Fri 8 Oct")).Overridden);
    }

    [Fact]
    public void An_import_that_only_repeats_the_edit_is_no_obstacle()
    {
        var changed = Firm.Task("Acme", "tax");
        var edit = OnBoard(clock.Revised(changed, "Acme"));
        ledger.Apply(clock.Import(changed));

        Undo(edit);

        Assert.Equal(["audit", "review"], ledger.Firm.Engagements[0].Tasks.Select(task => task.Id));
    }

    [Fact]
    public void Each_run_of_versions_is_restored_by_one_request_the_newest_first()
    {
        CausedVersion[] versions = [new("banking", "west", 3, 1), new("banking", "west", 4, 1), new("banking", "west", 7, 1)];
        RecordedEvent replan = new(clock.Replan(), [], [.. versions, new("banking", "east", 1, 9)]);

        var requests = UndoingOf([replan]).Events.Cast<ReplanRequested>().Select(request => request.Data);

        Assert.Equal([(6, 7), (2, 4)], requests.Select(request => (request.FromVersion!.Value, request.ThroughVersion!.Value)));
    }

    [Fact]
    public void A_statement_has_a_sequel_once_it_is_replaced_or_cancelled_but_not_when_it_is_repeated()
    {
        var leave = OnBoard(clock.Away("Eva", "Mon 13 Sep"))[0].Event;
        bool? IsWithdrawnAfter(FirmEvent next)
        {
            ledger.Apply(next);
            return Sequel.Of(leave, ledger.Facts, ledger.NextArrival)?.IsWithdrawal;
        }

        Assert.Null(IsWithdrawnAfter(clock.Away("Eva", "Mon 13 Sep")));
        Assert.False(IsWithdrawnAfter(clock.Away("Eva", "Tue 14 Sep")));
        Assert.True(IsWithdrawnAfter(clock.Back("Eva")));
    }

    private List<RecordedEvent> OnBoard(params FirmEvent[] events) => [.. events.Select(sent =>
    {
        var edit = sent with { Source = "board" };
        var before = new Restatements(ledger.Facts).Of(edit).ConvertAll(fact => fact.Event);
        ledger.Apply(edit);
        return new RecordedEvent(edit, before, []);
    })];

    private Undoing UndoingOf(List<RecordedEvent> edit) => Undoing.Of(edit, ledger.Facts, ledger.NextArrival);

    private void Undo(List<RecordedEvent> edit)
    {
        foreach (var statement in UndoingOf(edit).Events)
        {
            Assert.Null(Domain.Facts.Refusals.Of(statement, ledger.Facts));
            ledger.Apply(clock.Next(statement) with { Source = statement.Source });
        }
    }
}
