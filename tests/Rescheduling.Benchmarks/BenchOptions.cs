using Rescheduling.Contracts;
using Rescheduling.TestFirms;

namespace Rescheduling.Benchmarks;

internal sealed record BenchOptions(bool Quick, int Seed)
{
    /// <summary>The worker's default.</summary>
    public const double UpdateSeconds = 5;

    public T Pick<T>(T full, T quick) => Quick ? quick : full;

    /// <summary>A synthetic size, or <c>scarce</c>: the partition with half as much again to do in the busy season.</summary>
    public Firm Firm(string name) => name == "scarce" ? SyntheticFirm.Make("partition", Seed, load: 1.5) : SyntheticFirm.Make(name, Seed);
}
