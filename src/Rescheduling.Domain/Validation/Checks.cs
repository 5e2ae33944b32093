using System.Buffers;
using System.Text;
using static System.FormattableString;

namespace Rescheduling.Domain.Validation;

/// <summary>Checks single values and lists against <see cref="Limits"/>, and collects what is wrong. A null value passes.</summary>
internal sealed class Checks
{
    // Finding the nearest word is slow enough to matter in a flood of problems.
    private const int MostSuggestions = 200;

    private readonly List<FieldProblem> problems = [];

    public IReadOnlyList<FieldProblem> Problems => problems;

    // A reader drops the problems that repeat its own, so there is room for those beyond the limit.
    private bool IsFull => problems.Count >= 20 * Limits.Problems;

    public void Fail(FieldPath path, string cause) => problems.Add(new FieldProblem(path, cause));

    public void Id(FieldPath path, string? id, int longest = Limits.IdLength)
    {
        if (id is not null && string.IsNullOrWhiteSpace(id))
        {
            Fail(path, "is empty");
        }
        else
        {
            Text(path, id, longest, allowsLines: false);
        }
    }

    public void Ids(FieldPath path, IReadOnlyList<string> ids, int most) => Each(path, ids, most, (at, id) => Id(at, id));

    public void Name(FieldPath path, string? name) => Text(path, name, Limits.NameLength, allowsLines: true);

    public void Partition(FieldPath owner, string? auditType, string? region)
    {
        PartitionName(owner["auditType"], auditType);
        PartitionName(owner["region"], region);
    }

    public void PartitionName(FieldPath path, string? name)
    {
        if (name is not null && Encoding.UTF8.GetByteCount(name) > Limits.PartitionNameBytes)
        {
            Fail(path, Invariant($"is longer than the limit of {Limits.PartitionNameBytes} bytes"));
        }
        else
        {
            Id(path, name);
        }
    }

    public bool Number(FieldPath path, double? number, double least, double most)
    {
        if (number is null || (number >= least && number <= most))
        {
            return true;
        }

        Fail(path, Invariant($"{number} is not between {least:#,0} and {most:#,0}"));
        return false;
    }

    public void Cost(FieldPath path, int? cost) => Number(path, cost, 0, Limits.Cost);

    public void SignedCost(FieldPath path, int cost) => Number(path, cost, -Limits.Cost, Limits.Cost);

    public void Position(FieldPath owner, double lat, double lon)
    {
        Number(owner["lat"], Coordinates.OrNull(lat), -90, 90);
        Number(owner["lon"], Coordinates.OrNull(lon), -180, 180);
        if (double.IsNaN(lat) != double.IsNaN(lon))
        {
            Fail(owner[double.IsNaN(lat) ? "lat" : "lon"], "is required, but is missing; give both coordinates or neither");
        }
    }

    public void WorkHours(FieldPath path, double hours)
    {
        if (hours <= 0)
        {
            Fail(path, Invariant($"must be more than 0, but is {hours}"));
        }
        else if (Number(path, hours, 0, Limits.TaskHours) && Minutes.FromHours(hours) == 0)
        {
            Fail(path, Invariant($"{hours} hours is less than a minute"));
        }
    }

    public void DayHours(FieldPath path, double? hours) => Number(path, hours, 0, 24);

    public void Week(FieldPath path, IReadOnlyList<double>? week)
    {
        if (week is { Count: not 7 })
        {
            Fail(path, Invariant($"needs seven values, Monday first, but has {week.Count}"));
        }
        else if (week is not null)
        {
            Each(path, week, 7, (at, hours) => DayHours(at, hours));
        }
    }

    public bool Date(FieldPath path, DateOnly? date)
    {
        if (date < Limits.FirstDate || date > Limits.LastDate)
        {
            Fail(path, Invariant($"{date:O} is not between {Limits.FirstDate:O} and {Limits.LastDate:O}"));
            return false;
        }

        return true;
    }

    public bool Period(FieldPath fromPath, DateOnly from, FieldPath toPath, DateOnly? to)
    {
        var areDates = Date(fromPath, from) & Date(toPath, to);
        if (areDates && to < from)
        {
            Fail(toPath, Invariant($"the end {to:O} is before the start {from:O}"));
            return false;
        }

        return areDates;
    }

    public void Each<T>(FieldPath path, IReadOnlyList<T> items, int most, Action<FieldPath, T> check)
    {
        if (items.Count > most)
        {
            Fail(path, Invariant($"has {items.Count:N0} items; the limit is {most:N0}"));
            return;
        }

        for (var index = 0; index < items.Count && !IsFull; index++)
        {
            check(path[index], items[index]);
        }
    }

    /// <summary>Also checks each item's id, and that no two share it. Returns the ids.</summary>
    public HashSet<string> EachWithId<T>(FieldPath path, IReadOnlyList<T> items, int most, Func<T, string> idOf, Action<FieldPath, T> check)
    {
        HashSet<string> ids = [];
        Each(path, items, most, (at, item) =>
        {
            NewId(at["id"], idOf(item), ids);
            check(at, item);
        });
        return ids;
    }

    public void NewId(FieldPath path, string id, HashSet<string> taken)
    {
        Id(path, id);
        if (id.Length > 0 && !taken.Add(id))
        {
            Fail(path, $"{Spelling.Quote(id)} is a duplicate: it is already used earlier in the list");
        }
    }

    /// <summary>With no set of known ids, any id passes.</summary>
    public void Reference(FieldPath path, string id, IReadOnlySet<string>? known, string kind, string opening = "")
    {
        var before = problems.Count;
        Id(path, id);
        if (problems.Count == before && known?.Contains(id) == false)
        {
            Fail(path, $"{opening}unknown {kind} {Spelling.Quote(id)}{(before < MostSuggestions ? Spelling.Suggest(id, known) : "")}");
        }
    }

    private void Text(FieldPath path, string? text, int longest, bool allowsLines)
    {
        if (text?.Length > longest)
        {
            Fail(path, Invariant($"is longer than the limit of {longest} characters"));
            return;
        }

        for (var rest = text.AsSpan(); rest.ContainsAnyExceptInRange(' ', '~');)
        {
            if (Rune.DecodeFromUtf16(rest, out var rune, out var length) != OperationStatus.Done)
            {
                Fail(path, "holds half of a surrogate pair, which is not Unicode text");
                return;
            }

            if ((Rune.IsControl(rune) && !(allowsLines && (rune.Value is '\t' or '\n' or '\r'))) || rune.Value is 0xFFFE or 0xFFFF)
            {
                Fail(path, rune.Value == 0 ? "holds a NUL character" : Invariant($"holds the control character U+{rune.Value:X4}"));
                return;
            }

            rest = rest[length..];
        }
    }
}
