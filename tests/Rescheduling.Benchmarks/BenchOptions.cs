using Rescheduling.Contracts;
using Rescheduling.TestFirms;

namespace Rescheduling.Benchmarks;

internal sealed record BenchOptions(bool Quick, int Seed)
{
    /// <summary>The worker's default.</summary>
    public const double UpdateSeconds = 5;

    public T Pick<T>(T full, T quick) => Quick ? quick : full;

    /// <summary>
    /// A synthetic size; <c>scarce</c>, the partition with half as much again to do in the busy season; or <c>linked</c>
    /// or <c>linked10</c>, the partition or ten times that with links.
    /// </summary>
    public Firm Firm(string name) => name switch
    {
        "scarce" => SyntheticFirm.Make("partition", Seed, load: 1.5),
        "linked" => SyntheticFirm.Make("partition", Seed).WithLinks(Seed),
        "linked10" => SyntheticFirm.Make("partition10", Seed).WithLinks(Seed),
        _ => SyntheticFirm.Make(name, Seed),
    };
}
