using Rescheduling.Contracts;
using Rescheduling.TestFirms;

namespace Rescheduling.Files.Tests.Firms;

/// <summary>Links as a scheduler types them. A row is given as its cells from Task on, with bars between them.</summary>
public sealed class LinkTableTests : FileTest
{
    private const string Workbook = "linked.xlsx";
    private const string EveryOther = "every other task of this phase";

    private FirmBuilder firm = new FirmBuilder().Auditor("Eva")
        .Engagement("Acme").Task("Acme", "stock").Task("Acme", "review").Task("Acme", "sign-off").Task("Acme", "letter")
        .ChangeEngagement("Acme", acme => acme with { Phases = [acme.Phases[0], acme.Phases[0] with { Id = "report" }] })
        .ChangeTask("Acme", letter => letter with { Phase = "report" }, "letter");

    [Fact]
    public void Each_kind_of_link_is_read_whatever_its_spelling()
    {
        Type("Review|Comes after|AUDIT|2|5", "review|differentFrom|audit|0", "review|different from|Audit", "stock|DURING|audit");

        Assert.Equal(["stock during audit", "review after audit 2..5", "review not by audit"], Links());
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(EveryOther)]
    [InlineData("*")]
    [InlineData("All")]
    [InlineData("all others")]
    [InlineData("All the other tasks in the same phase.")]
    [InlineData("(everything else)")]
    [InlineData("the rest of the phase")]
    public void One_row_puts_a_task_after_the_rest_of_its_phase(string phrase)
    {
        Type($"review|after|{phrase}|1");

        Assert.Equal(["review after audit 1..", "review after stock 1..", "review after sign-off 1.."], Links());
    }

    [Fact]
    public void The_phrase_leaves_out_what_waits_on_the_task_even_through_another_phase()
    {
        Type("review|after|*", "sign-off|after|letter", "letter|during|review");

        Assert.Equal(["review after audit 0..", "review after stock 0..", "sign-off after letter 0..", "letter during review"], Links());
    }

    [Fact]
    public void A_row_that_names_a_task_comes_before_the_phrase()
    {
        Type("review|after|*|1", "review|after|stock|3|4", "review|during|sign-off");

        Assert.Equal(["review after audit 1..", "review after stock 3..4", "review during sign-off"], Links());
    }

    [Fact]
    public void A_review_and_a_sign_off_both_use_the_phrase_once_a_row_orders_them()
    {
        Type("sign-off|after|*", "sign-off|after|review||7", "review|after|*", "review|different from|*");

        Assert.Equal(
            [
                "review after audit 0..", "review after stock 0..", "review not by audit", "review not by stock", "review not by sign-off",
                "sign-off after audit 0..", "sign-off after stock 0..", "sign-off after review 0..7",
            ],
            Links());
    }

    [Fact]
    public void A_task_whose_id_looks_like_the_phrase_is_that_task()
    {
        firm = firm.Task("Acme", "all");
        Type("review|after|All");

        Assert.Equal(["review after all 0.."], Links());
        Assert.Equal([$"{Cell(2)}: was read as the task \"all\", and not as {EveryOther}"], Warnings);
    }

    [Theory]
    [InlineData("review|after|*||9", "column F (Max gap): holds between \"review\" and each of those tasks, not only the last")]
    [InlineData("letter|after|*", "column D (Other task): \"letter\" is the only task of the phase \"report\"")]
    public void A_phrase_that_hardly_means_what_it_says_draws_a_warning(string row, string warning)
    {
        Type(row);
        Read(Workbook);

        Assert.Contains(warning, Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("review|after|stok", "D (Other task): 'review' is linked to an unknown task 'stok'; did you mean 'stock'?")]
    [InlineData(
        "review|after|all of it",
        $"D (Other task): 'review' is linked to an unknown task 'all of it'; did you mean '{EveryOther}'?")]
    [InlineData("review|after|audit, stock", "D (Other task): 'review' is linked to an unknown task 'audit, stock'; give each task a row")]
    [InlineData("reveiw|after|stock", "B (Task): unknown task 'reveiw'; did you mean 'review'?")]
    [InlineData("review|afer|stock", "C (Link): 'afer' is none of 'after', 'during', 'different from'; did you mean 'after'?")]
    [InlineData("review||stock", "C (Link): is required, but is empty")]
    [InlineData("review|after", "D (Other task): is required, but is empty")]
    [InlineData("review|after|review", "D (Other task): 'review' cannot come after itself")]
    [InlineData("review|during|review", "D (Other task): 'review' cannot run during itself")]
    [InlineData("review|different from|review", "D (Other task): 'review' cannot have another auditor than itself")]
    [InlineData("review|after|stock|5|2", "E (Min gap): 'review' after 'stock' cannot have a gap of at least 5 and at most 2 days")]
    [InlineData("review|after|stock||-1", "F (Max gap): 'review' after 'stock' has a gap of -1 days, which is not between 0 and 3,660")]
    [InlineData("review|after|*|soon", "E (Min gap): 'soon' is not a number")]
    [InlineData("review|during|stock|2", "E (Min gap): 'review' during 'stock' cannot have a gap")]
    [InlineData("review|during|*", "D (Other task): 'review' can run during only one task; name it")]
    public void A_bad_row_is_one_problem_with_its_cell_and_its_tasks(string row, string problem)
    {
        Type("stock|after|audit", row);

        var expected = $"{Workbook}, sheet Links, row 3, column {problem.Replace('\'', '"')}";
        Assert.StartsWith(expected, Assert.Single(ProblemsOf(Workbook)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("review|after|*", "sign-off|after|*", $"'review' and 'sign-off' each come after {EveryOther}; add a row that puts")]
    [InlineData("review|after|stock", "review|after|Stock|2", "'Stock' is a duplicate: 'review' already comes after it")]
    [InlineData(
        "review|during|stock", "review|during|audit",
        "'review' can run during only one task, but has rows for 'stock' and 'audit'")]
    [InlineData(
        "audit|during|review", "review|after|audit",
        "the links form a circle, in which each task waits on the next: 'review', 'audit',")]
    public void Rows_that_contradict_each_other_are_refused(string first, string second, string problem)
    {
        Type(first, second);

        Assert.StartsWith($"{Cell(3)}: {problem.Replace('\'', '"')}", Assert.Single(ProblemsOf(Workbook)), StringComparison.Ordinal);
    }

    [Fact]
    public void The_row_that_passes_the_limit_is_named()
    {
        var ids = Enumerable.Range(1, 120).Select(number => $"t{number}").ToList();
        firm = ids.Aggregate(firm, (growing, id) => growing.Task("Acme", id));
        Type([.. ids.Select(id => $"{id}|different from|*")]);

        // Each row stands for 123 links, so the 82nd is one too many.
        Assert.Equal(
            [$"{Cell(83)}: with this link of \"t82\" to \"*\", \"acme\" passes the limit of 10,000 links for one engagement"],
            ProblemsOf(Workbook));
    }

    [Fact]
    public void Links_to_the_rest_of_a_phase_are_written_as_one_row()
    {
        firm = firm.After("Acme", "review").After("Acme", "review", "stock").After("Acme", "sign-off", "review", 1, 7)
            .DifferentFrom("Acme", "review").DifferentFrom("Acme", "review", "stock").DifferentFrom("Acme", "review", "sign-off");

        FirmFile.Write(PathOf("written"), firm.Build());

        Assert.Equal(
            [
                "Engagement,Task,Link,Other task,Min gap,Max gap",
                $"acme,review,after,{EveryOther},,",
                $"acme,review,different from,{EveryOther},,",
                "acme,sign-off,after,review,1,7",
            ],
            File.ReadAllLines(PathOf("written/links.csv")));
    }

    [Fact]
    public void A_sheet_of_web_addresses_that_is_named_Links_is_ignored()
    {
        EditWorkbook(workbook => workbook.AddWorksheet("Links").Cell("A1").InsertData(new[] { "Link", "https://intranet.example" }));

        AssertSame(Expected, Read("firm.xlsx"));
        Assert.StartsWith("firm.xlsx, sheet Links: was ignored", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    private static string Cell(int row) => $"{Workbook}, sheet Links, row {row}, column D (Other task)";

    private static IEnumerable<string> InWords(AuditTask task) =>
    [
        .. task.After.Select(link => $"{task.Id} after {link.Task} {link.MinGap}..{link.MaxGap}"),
        .. task.During is null ? [] : new[] { $"{task.Id} during {task.During}" },
        .. task.DifferentFrom.Select(other => $"{task.Id} not by {other}"),
    ];

    private List<string> Links() => [.. Read(Workbook).Engagements[0].Tasks.SelectMany(InWords)];

    private void Type(params string[] rows)
    {
        FirmFile.Write(PathOf(Workbook), firm.Build());
        EditWorkbook(
            workbook => workbook.Worksheet("Links").Cell("A2").InsertData(rows.Select(row => $"Acme|{row}".Split('|')).ToList()),
            Workbook);
    }
}
