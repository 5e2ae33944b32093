using System.Text.Json;
using Rescheduling.Contracts;
using Rescheduling.Domain.Validation;
using Rescheduling.Files.Tests.Events;
using Rescheduling.TestFirms;

namespace Rescheduling.Files.Tests.Firms;

/// <summary>Links in a JSON file and in an event. Apostrophes stand for quotation marks.</summary>
public sealed class LinkJsonTests : FileTest
{
    private const string LinksOfReview = "'during':'placeholder'";

    private static readonly FirmBuilder Unlinked = new FirmBuilder().Auditor("Eva")
        .Engagement("Acme").Task("Acme", "stock").Task("Acme", "review");

    private static readonly FirmBuilder Acme = Unlinked.After("Acme", "audit", "stock").During("Acme", "review", "placeholder");

    [Fact]
    public void A_firm_without_links_is_written_without_their_fields()
    {
        var json = Text(Unlinked.Policy(new() { Shift = 0 }).Build());

        Assert.DoesNotMatch("after|during|differentFrom|unstaffedCost|unstaffedPerHour", json);
        Assert.Contains("'shift':0", json, StringComparison.Ordinal);
    }

    [Fact]
    public void An_id_alone_asks_for_no_gap()
    {
        const string Links = "'after':['audit',{'task':'stock','maxGap':0}]";
        Predecessor[] expected = [new() { Task = "audit" }, new() { Task = "stock", MaxGap = 0 }];

        Assert.Equal(expected, Read(FileWith(Links)).Engagements[0].Tasks[2].After);
        Assert.Equal(expected, ((EngagementAdded)Messages.Accepted(EventWith(Links))).Data.Tasks[2].After);
    }

    [Fact]
    public void A_file_may_spell_a_linked_task_loosely_but_an_event_may_not()
    {
        const string Links = "'after':['Stock'],'during':'AUDIT','differentFrom':['Audit','audit']";

        var expected = Unlinked.After("Acme", "review", "stock").During("Acme", "review").DifferentFrom("Acme", "review");
        AssertSame(expected.Firm.Engagements[0].Tasks[2], Read(FileWith(Links)).Engagements[0].Tasks[2]);
        Assert.Contains("unknown task 'AUDIT'", Messages.Rejected(Messages.Bytes(EventWith(Links))).Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("'after':[{'task':'stok'}]", "after[0].task: 'review' is linked to an unknown task 'stok'; did you mean 'stock'?")]
    [InlineData("'during':'stok'", "during: 'review' is linked to an unknown task 'stok'; did you mean 'stock'?")]
    [InlineData("'differentFrom':['audit','tax']", "differentFrom[1]: 'review' is linked to an unknown task 'tax'")]
    [InlineData("'after':['review']", "after[0].task: 'review' cannot come after itself")]
    [InlineData("'during':'review'", "during: 'review' cannot run during itself")]
    [InlineData("'differentFrom':['review']", "differentFrom[0]: 'review' cannot have another auditor than itself")]
    [InlineData("'after':['audit','audit']", "after[1].task: 'audit' is a duplicate: 'review' already comes after it")]
    [InlineData("'after':[{'task':'audit','minGap':3,'maxGap':2}]", "after[0].minGap: 'review' after 'audit' cannot have a gap")]
    [InlineData("'after':[{'task':'audit','minGap':-1}]", "after[0].minGap: 'review' after 'audit' has a gap of -1 days")]
    [InlineData("'after':[{'task':'audit','maxGap':3661}]", "after[0].maxGap: 'review' after 'audit' has a gap of 3661 days")]
    [InlineData("'after':[{'minGap':1}]", "after[0].task: is required, but is missing")]
    [InlineData("'after':'audit'", "after: must be a list, but is 'audit'")]
    public void A_bad_link_is_refused_with_its_place_and_its_tasks(string links, string problem)
    {
        var inFile = Assert.Single(ProblemsOf(FileWith(links))).Replace('"', '\'');
        var inEvent = Messages.Rejected(Messages.Bytes(EventWith(links))).Reason;

        Assert.Contains($"engagements[0].tasks[2].{problem}", inFile, StringComparison.Ordinal);
        Assert.StartsWith($"data.tasks[2].{problem}", inEvent, StringComparison.Ordinal);
    }

    [Fact]
    public void A_circle_is_named_without_the_tasks_that_only_touch_it()
    {
        var firm = Unlinked.Task("Acme", "plan").Task("Acme", "sign-off")
            .After("Acme", "sign-off", "review").After("Acme", "audit", "plan")
            .After("Acme", "review").During("Acme", "audit", "stock").After("Acme", "stock", "review");

        Assert.EndsWith("each task waits on the next: 'stock', 'review', 'audit', 'stock'", Refusal(firm), StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_circle_is_cut_short()
    {
        var firm = WithTasks(3_000, (task, number) => task with { After = [new() { Task = $"t{(number + 1) % 3_000}" }] });

        Assert.Matches(@"next: ('t\d+', ){20}2,980 more, 't\d+'$", Refusal(firm));
    }

    [Fact]
    public void An_engagement_may_have_as_many_links_as_the_limit_and_no_more()
    {
        Assert.IsType<EngagementAdded>(Messages.Accepted(Messages.TextOf(new Happenings().Won(AtTheLimit(), "Acme"))));
        var oneMore = AtTheLimit().During("Acme", "t0", "t1");
        Assert.Equal("data.tasks: have 10,001 links; the limit for one engagement is 10,000", Refusal(oneMore));
    }

    [Fact]
    public void A_firm_has_a_limit_of_its_own()
    {
        var firm = AtTheLimit().Build();
        firm = firm with { Engagements = [.. Enumerable.Range(0, 41).Select(number => firm.Engagements[0] with { Id = $"e{number}" })] };

        var problem = Assert.Single(FirmValidation.Problems(firm, FirmBuilder.Monday));

        Assert.Equal("engagements: have 410,000 links in all; the limit is 400,000", problem.ToString());
    }

    private static FirmBuilder AtTheLimit() => WithTasks(200, (task, number) =>
        number < 100 ? task with { DifferentFrom = [.. Enumerable.Range(100, 100).Select(other => $"t{other}")] } : task);

    private static FirmBuilder WithTasks(int count, Func<AuditTask, int, AuditTask> link) => Unlinked.ChangeEngagement("Acme", acme =>
        acme with { Tasks = [.. Enumerable.Range(0, count).Select(number => link(acme.Tasks[0] with { Id = $"t{number}" }, number))] });

    private static string Refusal(FirmBuilder firm) =>
        Messages.Rejected(Messages.Bytes(Messages.TextOf(new Happenings().Won(firm, "Acme")))).Reason;

    private static string Text(Firm firm) => JsonSerializer.Serialize(firm, ContractJson.Options).Replace('"', '\'');

    private static string EventWith(string links) =>
        Messages.Altered(Messages.TextOf(new Happenings().Won(Acme, "Acme")), LinksOfReview, links);

    private string FileWith(string links)
    {
        Save("linked.json", Messages.Altered(Text(Acme.Build()), LinksOfReview, links).Replace('\'', '"'));
        return "linked.json";
    }
}
