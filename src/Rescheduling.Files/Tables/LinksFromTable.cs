using Rescheduling.Contracts;
using Rescheduling.Domain.Validation;
using Rescheduling.Files.Text;
using static System.FormattableString;
using static Rescheduling.Domain.Validation.Spelling;

namespace Rescheduling.Files.Tables;

/// <summary>Gives each task the links of its rows, as JSON has them. Each link keeps its row's cells, for validation to name.</summary>
internal sealed class LinksFromTable(TableRows rows, Action<CellValue, string> fail, ReadOptions options)
{
    private readonly TypedLinkReader reader = new(rows, fail, options);
    private int linksOfFirm;

    /// <param name="engagement">The engagement, with its phases and tasks.</param>
    /// <param name="rowsByTask">The table's rows, by the task that carries their link.</param>
    public void AddTo(RowValue engagement, ILookup<RowValue?, SheetRow> rowsByTask)
    {
        var taskRows = engagement["tasks"]!.Items.OfType<RowValue>().ToList();
        if (linksOfFirm > Limits.Links || !taskRows.Exists(rowsByTask.Contains))
        {
            return;
        }

        var ids = new KnownIds(taskRows.Select(IdOf));
        var phases = new KnownIds(engagement["phases"]!.Items.OfType<RowValue>().Select(IdOf));
        var tasks = taskRows.ConvertAll(row => new LinkedTask(row, phases, Read(IdOf(row), rowsByTask[row], ids)));
        var everyOther = new EveryOtherTask(tasks.ConvertAll(task => task.Named));
        var afterAll = new Dictionary<string, HashSet<string>>();
        var linksOfEngagement = 0;
        foreach (var task in tasks)
        {
            foreach (var link in task.Links)
            {
                var others = link.OtherId is { } id ? [id] : Expand(task.Named, link, everyOther, afterAll);
                linksOfEngagement += others.Count;
                linksOfFirm += others.Count;
                if (Excess(IdOf(engagement), linksOfEngagement) is { } excess)
                {
                    fail(link.Other, $"with this link of {Quote(task.Named.Id)} to {Quote(link.Other.Shown)}, {excess}");
                    return;
                }

                others.ForEach(other => Add(task.Row, link, other));
            }
        }
    }

    private static string IdOf(RowValue row) => row["id"]!.Shown;

    private static void Add(RowValue task, TypedLink link, string otherId)
    {
        var other = link.Other.Holding(otherId);
        if (link.Kind == LinkKind.During)
        {
            task[link.Kind.Field] = other;
            return;
        }

        var place = other.Place(FieldPath.Root);
        var list = (ListValue)(task[link.Kind.Field] ??= new ListValue(place));
        list.Values.Add(link.Kind == LinkKind.After
            ? new RowValue(place) { ["task"] = other, ["minGap"] = link.MinGap, ["maxGap"] = link.MaxGap }
            : other);
    }

    private string? Excess(string engagement, int linksOfEngagement)
    {
        if (linksOfFirm > Limits.Links)
        {
            return Invariant($"the firm passes the limit of {Limits.Links:N0} links");
        }

        return linksOfEngagement > Limits.EngagementLinks
            ? Invariant($"{Quote(engagement)} passes the limit of {Limits.EngagementLinks:N0} links for one engagement")
            : null;
    }

    /// <summary>A repeated row means nothing, except with <c>after</c>, where its gaps may contradict the first.</summary>
    private List<TypedLink> Read(string task, IEnumerable<SheetRow> own, KnownIds ids)
    {
        List<TypedLink> links = [];
        HashSet<(LinkKind, string?)> seen = [];
        TypedLink? during = null;
        foreach (var link in own.Select(row => reader.Read(row, task, ids)).OfType<TypedLink>())
        {
            if (!seen.Add((link.Kind, link.OtherId)))
            {
                if (link.Kind == LinkKind.After)
                {
                    fail(link.Other, $"{Quote(link.Other.Shown)} is a duplicate: {Quote(task)} already comes after it");
                }
            }
            else if (link.Kind == LinkKind.During && during is not null)
            {
                var both = $"{Quote(during.Other.Shown)} and {Quote(link.Other.Shown)}";
                fail(link.Other, $"{Quote(task)} can run during only one task, but has rows for {both}");
            }
            else
            {
                during = link.Kind == LinkKind.During ? link : during;
                links.Add(link);
            }
        }

        return links;
    }

    /// <summary><paramref name="afterAll"/> remembers, by task, what the phrase has put it after.</summary>
    private List<string> Expand(AuditTask task, TypedLink link, EveryOtherTask everyOther, Dictionary<string, HashSet<string>> afterAll)
    {
        var others = everyOther.AddedTo(task, link.Kind);
        if (!everyOther.OfPhase(task).Any())
        {
            var cause = $"{Quote(task.Id)} is the only task of the phase {Quote(task.Phase)}, so this row links it to nothing";
            options.OnWarning(new Problem(link.Other.Place(FieldPath.Root), cause));
        }

        if (link.Kind != LinkKind.After)
        {
            return others;
        }

        // Which of two such tasks is the review and which the sign-off is not guessed.
        var rivals = others.Where(other => afterAll.GetValueOrDefault(other)?.Contains(task.Id) == true).ToList();
        afterAll[task.Id] = [.. others];
        if (rivals is [var rival, ..])
        {
            var both = $"{Quote(rival)} and {Quote(task.Id)}";
            fail(link.Other, $"{both} each come after {EveryOtherTask.Phrase}; add a row that puts one of them after the other");
        }

        return [.. others.Except(rivals)];
    }

    private sealed class LinkedTask(RowValue row, KnownIds phases, List<TypedLink> links)
    {
        public RowValue Row { get; } = row;

        public List<TypedLink> Links { get; } = links;

        /// <summary>As much of the task as tells what the phrase stands for: its phase, and the links that name a task.</summary>
        public AuditTask Named { get; } = new()
        {
            Id = IdOf(row),
            Phase = phases.Resolve(row["phase"]!.Shown),
            Level = "",
            Hours = 0,
            After = [.. NamedBy(links, LinkKind.After).Select(id => new Predecessor { Task = id })],
            During = NamedBy(links, LinkKind.During).FirstOrDefault(),
            DifferentFrom = [.. NamedBy(links, LinkKind.DifferentFrom)],
        };

        private static IEnumerable<string> NamedBy(List<TypedLink> links, LinkKind kind) =>
            links.Where(link => link.Kind == kind).Select(link => link.OtherId).OfType<string>();
    }
}
