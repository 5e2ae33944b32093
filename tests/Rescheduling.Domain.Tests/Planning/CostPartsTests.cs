using System.Text.Json;
using Rescheduling.Domain.Planning;

namespace Rescheduling.Domain.Tests.Planning;

public sealed class CostPartsTests
{
    [Fact]
    public void The_list_has_every_part_of_the_contract_under_its_json_name()
    {
        var amounts = CostParts.All.Index().ToDictionary(part => part.Item.Key, part => 1L << part.Index);

        var cost = CostParts.From(part => amounts[part.Key]);

        var written = JsonSerializer.SerializeToElement(cost, JsonSerializerOptions.Web).Deserialize<Dictionary<string, long>>();
        Assert.Equal(new Dictionary<string, long>(amounts) { ["total"] = amounts.Values.Sum() }, written);
        Assert.All(CostParts.All, part => Assert.Equal(amounts[part.Key], part.Of(cost)));
    }
}
