namespace Rescheduling.Domain.Validation;

/// <summary>Where a value stands in a firm, schedule or event, such as <c>auditors[3].level</c>.</summary>
internal sealed record FieldPath(FieldPath? Parent, string? Name, int Index)
{
    public static readonly FieldPath Root = new(null, null, 0);

    public FieldPath this[string name] => new(this, name, 0);

    public FieldPath this[int index] => new(this, null, index);

    /// <summary>From the outermost step to this one, without the root.</summary>
    public IEnumerable<FieldPath> Steps() => Parent is null ? [] : Parent.Steps().Append(this);

    public override string ToString() => Parent switch
    {
        null => "",
        _ when Name is null => FormattableString.Invariant($"{Parent}[{Index}]"),
        { Parent: null } => Name,
        _ => $"{Parent}.{Name}",
    };
}

internal sealed record FieldProblem(FieldPath Path, string Cause)
{
    public override string ToString() => $"{Path}: {Cause}";
}
