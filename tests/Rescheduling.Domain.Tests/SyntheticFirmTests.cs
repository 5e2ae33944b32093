using System.Text.Json;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Validation;

namespace Rescheduling.Domain.Tests;

/// <summary>The benchmark's figures mean something only if its firms are valid, repeatable and as large as the paper's.</summary>
public class SyntheticFirmTests
{
    [Theory]
    [InlineData("partition", 71, 47, 1)]
    [InlineData("firm", 299, 271, 4)]
    [InlineData("firm10", 2_990, 2_710, 40)]
    public void A_firm_is_valid_and_has_its_size(string size, int auditors, int engagements, int partitions)
    {
        var firm = SyntheticFirm.Make(size);

        Assert.Empty(FirmValidation.Problems(firm, SyntheticFirm.Today));
        Assert.Equal(
            (auditors, engagements, partitions),
            (firm.Auditors.Count(auditor => !auditor.Mock), firm.Engagements.Count, firm.Engagements.DistinctBy(PartitionKey.Of).Count()));
    }

    [Fact]
    public void A_partition_has_at_least_as_many_choices_as_the_papers()
    {
        var problem = new PlanningProblem(SyntheticFirm.Make("partition"), SyntheticFirm.Today);

        Assert.InRange(problem.Tasks.Count, 550, 670);
        Assert.InRange(problem.Tasks.Sum(task => problem.Staff.Sum(auditor => Eligibility.Candidates(problem, auditor, task).Count())), 245_455, 380_000);
    }

    [Fact]
    public void The_same_seed_gives_the_same_firm_and_valid_events()
    {
        Assert.Equal(Story(seed: 1), Story(seed: 1));
        Assert.NotEqual(Story(seed: 1), Story(seed: 2));

        static string Story(int seed)
        {
            var events = new EverydayEvents(SyntheticFirm.Make("small", seed), seed);
            Assert.All(EverydayEvents.Kinds, kind => Assert.Empty(FirmValidation.Problems(events.Next([], kind), SyntheticFirm.Today)));
            return JsonSerializer.Serialize(events.Firm);
        }
    }
}
