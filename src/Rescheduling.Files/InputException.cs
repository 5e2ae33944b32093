namespace Rescheduling.Files;

/// <summary>Something wrong or doubtful in the input, and where a person finds it.</summary>
internal sealed record Problem(string Place, string Cause)
{
    public override string ToString() => Place.Length == 0 ? Cause : $"{Place}: {Cause}";
}

/// <summary>The input cannot be used. Holds every problem that was found.</summary>
internal sealed class InputException(IReadOnlyList<Problem> problems) : Exception(string.Join(Environment.NewLine, problems))
{
    public InputException(string place, string cause)
        : this([new Problem(place, cause)])
    {
    }

    public IReadOnlyList<Problem> Problems { get; } = problems;
}
