using System.Text;

namespace Rescheduling.Files;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>What a file cannot say for itself.</summary>
internal sealed record ReadOptions
{
    /// <summary>Null leaves it to the file's own dates, such as 31/12/2027.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>For text that is not Unicode.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Replaces the firm's own date.</summary>
    public DateOnly? Today { get; init; }

    public Action<Problem> OnWarning { get; init; } = _ => { };
}
