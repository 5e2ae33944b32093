using Rescheduling.Domain.Validation;
using Rescheduling.Files.Text;
using Rescheduling.Files.Values;

namespace Rescheduling.Files.Tables;

/// <summary>Joins a firm's tables into the tree that its JSON would be, with each value keeping its cell.</summary>
internal sealed class FirmFromTables(string path, ReadOptions options)
{
    private readonly RowValue root = new(path);
    private readonly List<Problem> problems = [];
    private readonly Dictionary<Value, (KnownIds Ids, ILookup<string, RowValue> Rows)> indexes = [];

    public (Value Root, IReadOnlyList<Problem> Problems) Join(IReadOnlyList<SheetSource> sources, bool isWorkbook)
    {
        var tables = Find(sources, isWorkbook);
        foreach (var (table, rows) in tables)
        {
            if (table == FirmTables.Settings)
            {
                AddSettings(rows);
            }
            else if (table == FirmTables.Links)
            {
                AddLinks(rows);
            }
            else
            {
                AddList(table, rows);
            }
        }

        return (root, problems);
    }

    private static IEnumerable<RowValue> RowsOf(Value? list) => list?.Items.OfType<RowValue>() ?? [];

    private List<(Table Table, TableRows Rows)> Find(IReadOnlyList<SheetSource> sources, bool isWorkbook)
    {
        List<(Table, TableRows)> found = [];
        var canJoin = true;
        var absent = FirmTables.All.Where(table => !sources.Any(source => table.IsNamed(source.Name))).ToList();
        foreach (var other in sources.Where(source => !Names.Match(source.Name, FirmToTables.GuideName) && !FirmTables.All.Any(table => table.IsNamed(source.Name))))
        {
            options.OnWarning(new Problem(other.Label, $"is none of a firm's tables and was ignored{Spelling.Suggest(other.Name, absent.Select(table => table.Name))}"));
        }

        foreach (var table in FirmTables.All)
        {
            var rows = Open(table, [.. sources.Where(source => table.IsNamed(source.Name))], isWorkbook);
            canJoin &= !table.IsRequired || (rows is not null && table.Owners.Append(table.Values[0]).All(rows.Has));
            if (rows is not null)
            {
                found.Add((table, rows));
            }
        }

        // Without a table or its ids, every row that refers to it would be a problem too.
        return canJoin ? found : throw new InputException(problems);
    }

    private TableRows? Open(Table table, List<SheetSource> sources, bool isWorkbook)
    {
        if (sources.Count == 0)
        {
            if (table.IsRequired)
            {
                problems.Add(new Problem(path, isWorkbook ? $"the sheet {Spelling.Quote(table.Name)} is missing" : $"the file {table.FileName} is missing"));
            }

            return null;
        }

        problems.AddRange(sources.Skip(1).Select(source => new Problem(source.Label, $"is a second table of {table.Name}, beside {sources[0].Label}; rename or remove one")));
        try
        {
            var sheet = sources[0].Read(table);
            if (table == FirmTables.Links && LinksTable.IsSomethingElse(sheet))
            {
                const string Cause = "was ignored, since no row names the columns Engagement, Task, Link and Other task";
                options.OnWarning(new Problem(sheet.Label, Cause));
                return null;
            }

            if (sheet.Rows.Count > 0 || table.IsRequired)
            {
                return TableRows.Of(table, sheet, problems, options);
            }

            options.OnWarning(new Problem(sheet.Label, "is empty, without even a header, and was ignored"));
        }
        catch (InputException error)
        {
            problems.AddRange(error.Problems);
        }

        return null;
    }

    private void AddSettings(TableRows rows)
    {
        var policy = new RowValue(rows.Sheet.Label);
        foreach (var row in rows.Rows)
        {
            var (name, value) = (rows.Cell(row, FirmTables.Settings.Values[0]), rows.Cell(row, FirmTables.Settings.Values[1]));
            var field = FirmTables.SettingRows.FirstOrDefault(setting => Names.Match(Names.Plain(name.Text), setting.Field)).Field;
            var owner = field == "today" ? root : policy;
            if (field is null)
            {
                var suggestion = Spelling.Suggest(name.Text, FirmTables.SettingRows.Select(setting => setting.Name));
                options.OnWarning(new Problem(name.Place(FieldPath.Root), $"the setting {Spelling.Quote(name.Text)} is unknown and was ignored{suggestion}"));
            }
            else if (owner[field] is not null)
            {
                Fail(name, $"{Spelling.Quote(name.Text)} is given twice");
            }
            else if (value.Kind != ValueKind.Empty)
            {
                owner[field] = value;
            }
        }

        root["policy"] = policy.Members.Any() ? policy : null;
    }

    private void AddList(Table table, TableRows rows)
    {
        // These lists exist even where no row belongs to them.
        foreach (var owner in table.Owners.Length == 0 ? [root] : table.IsRequired ? RowsOf(root[table.Owners[0].Field]) : [])
        {
            owner[table.Field] = new ListValue(rows.Sheet.Label);
        }

        foreach (var row in table == FirmTables.Levels ? ByRank(rows) : rows.Rows)
        {
            if (OwnerOf(table, rows, row) is { } owner)
            {
                ((ListValue)(owner[table.Field] ??= new ListValue(rows.Sheet.Place(row.Number)))).Values.Add(rows.ToValue(row));
            }
        }

        if (table == FirmTables.Availability)
        {
            NameEntries();
        }
        else if (table == FirmTables.Substitutions && rows.Rows.Count == 0)
        {
            options.OnWarning(new Problem(rows.Sheet.Label, "has no rows, so nobody may stand in for another level; remove the table to let one or two levels above"));
        }
    }

    private void AddLinks(TableRows rows)
    {
        var rowsByTask = rows.Rows.ToLookup(row => OwnerOf(FirmTables.Links, rows, row));
        var links = new LinksFromTable(rows, Fail, options);
        foreach (var engagement in RowsOf(root["engagements"]))
        {
            links.AddTo(engagement, rowsByTask);
        }
    }

    // A rank keeps the levels in order when someone sorts the sheet, or a database exports it in any order.
    private List<SheetRow> ByRank(TableRows rows)
    {
        var ranks = rows.Rows.Select(row => (Row: row, Cell: rows.Cell(row, FirmTables.Levels.Values[1]))).ToList();
        if (ranks.TrueForAll(rank => rank.Cell.Kind == ValueKind.Empty))
        {
            return [.. rows.Rows];
        }

        HashSet<double> taken = [];
        foreach (var (_, cell) in ranks.Where(rank => Number(rank.Cell) is not { } number || !taken.Add(number)))
        {
            Fail(cell, $"must be a number that no other level has, but is {(cell.Kind == ValueKind.Empty ? "empty" : Spelling.Quote(cell.Text))}");
        }

        return [.. ranks.OrderBy(rank => Number(rank.Cell)).Select(rank => rank.Row)];

        static double? Number(CellValue cell) => NumberSpellings.Readings(cell.Text) is var (point, comma) ? point ?? comma : null;
    }

    // People do not number their leave.
    private void NameEntries()
    {
        foreach (var entries in RowsOf(root["auditors"]).Select(auditor => RowsOf(auditor["availability"]).ToList()))
        {
            var taken = entries.Select(entry => entry["id"]!.Shown).ToHashSet();
            var free = Enumerable.Range(1, entries.Count).Select(number => $"entry-{number}").Where(id => !taken.Contains(id));
            foreach (var (entry, id) in entries.Where(entry => entry["id"]!.Kind == ValueKind.Empty).Zip(free))
            {
                entry["id"] = ((CellValue)entry["id"]!).Holding(id);
            }
        }
    }

    private RowValue? OwnerOf(Table table, TableRows rows, SheetRow row)
    {
        var owner = root;
        foreach (var column in table.Owners)
        {
            var cell = rows.Cell(row, column);
            if (cell.Kind == ValueKind.Empty && column.IsOptional)
            {
                break;
            }

            var (ids, byId) = IndexOf(owner[column.Field]!);
            if (cell.Kind is not (ValueKind.Text or ValueKind.Number) || ids.Matches(cell.Shown) is not [var id])
            {
                FailOwner(cell, column, ids);
                return null;
            }

            owner = byId[id].First();
        }

        return owner;
    }

    private void FailOwner(CellValue cell, Column column, KnownIds ids)
    {
        if (cell.Kind != ValueKind.Reported && problems.Count < Limits.Problems)
        {
            Fail(cell, cell.Kind switch
            {
                ValueKind.Empty => "is required, but is empty",
                ValueKind.Broken => cell.Text,
                _ when ids.Matches(cell.Shown) is [var first, var second, ..] => $"{Spelling.Quote(cell.Shown)} may be {Spelling.Quote(first)} or {Spelling.Quote(second)}; give the id",
                _ => $"unknown {column.Header.ToLowerInvariant()} {Spelling.Quote(cell.Shown)}{Spelling.Suggest(cell.Shown, ids.All)}",
            });
        }
    }

    private (KnownIds Ids, ILookup<string, RowValue> Rows) IndexOf(Value list)
    {
        if (!indexes.TryGetValue(list, out var index))
        {
            var rows = RowsOf(list).ToLookup(row => row["id"]!.Shown);
            var names = RowsOf(list).Select(row => (row["id"]!.Shown, (row["name"] ?? row["client"])?.Shown));
            indexes[list] = index = (new KnownIds(rows.Select(group => group.Key), names), rows);
        }

        return index;
    }

    private void Fail(CellValue cell, string cause)
    {
        if (problems.Count < Limits.Problems)
        {
            problems.Add(new Problem(cell.Place(FieldPath.Root), cause));
        }
    }
}
