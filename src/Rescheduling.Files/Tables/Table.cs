using Rescheduling.Files.Text;

namespace Rescheduling.Files.Tables;

internal enum ColumnType
{
    Text,
    Number,
    Date,
    Flag,
}

/// <summary>A column, and the JSON field that it holds. It is found by its header, else by the field's name or another name.</summary>
internal sealed record Column(string Header, string Field, ColumnType Type = ColumnType.Text, params string[] OtherNames)
{
    public bool IsOptional { get; init; }

    /// <summary>For one of the seven columns of a weekly pattern: days since Monday.</summary>
    public int? Weekday { get; init; }

    /// <summary>The table whose ids the column holds, where nothing else is valid.</summary>
    public string? ChoicesFrom { get; init; }

    /// <summary>Words that a workbook offers in the column's cells.</summary>
    public string[] Choices { get; init; } = [];

    public Column Optional() => this with { IsOptional = true };
}

/// <summary>
/// How a list of the JSON form is laid out in rows. Owner columns say whose list a row belongs to: the field of each is
/// the list in which its id is found. A blank optional owner leaves the row with the owner before it.
/// </summary>
internal sealed record Table(string Name, string Field, string Purpose, Column[] Owners, Column[] Values)
{
    /// <summary>The field of the column that holds the items of a list of single values.</summary>
    public const string Item = "";

    public bool IsRequired { get; init; }

    /// <summary>Having no such table means something else than having an empty one.</summary>
    public bool MayBeAbsent { get; init; }

    public string[] OtherNames { get; init; } = [];

    /// <summary>Columns that are there for people to read, and draw no warning.</summary>
    public string[] Remarks { get; init; } = [];

    /// <summary>Further lines of a workbook's guide, below the purpose.</summary>
    public string[] Notes { get; init; } = [];

    public IReadOnlyList<Column> Columns { get; } = [.. Owners, .. Values];

    public string FileName => Name.ToLowerInvariant().Replace(' ', '-') + ".csv";

    public bool IsNamed(string name) => OtherNames.Prepend(Name).Any(own => Names.Match(Names.Plain(name), own) || Names.Match(name + "s", own));
}

/// <summary>A table to write. A cell is text, a number, a date or null.</summary>
internal sealed record FilledTable(string Name, IReadOnlyList<Column> Columns, IReadOnlyList<object?[]> Rows);
