using System.Net;
using System.Text;
using Rescheduling.Web.Board.Views;

namespace Rescheduling.Board.Tests;

[Collection(SharedBoard.Name)]
public sealed class GapTests(BoardFixture board)
{
    [Fact]
    public async Task A_reader_is_shown_that_the_plan_is_proven()
    {
        var team = await board.AddTeamAsync();
        await using var tab = await board.Browser.OpenAsync(board.Locked.Address, team.Board);

        await SignInTests.SignInAsync(tab, BoardFixture.ReadKey);

        await Expect(tab.Page.Locator(".figures")).ToContainTextAsync("No plan is cheaper, counting what moves cost.");
    }

    [Theory]
    [InlineData("""[{"cost": {"travel": 100}, "lowerBound": 90}, {"cost": {"travel": 100, "hire": 5000}, "lowerBound": 5100}]""", 0.05)]
    [InlineData("""[{"cost": {"unstaffed": 1000}, "lowerBound": 750}]""", 0.25)]
    [InlineData("[]", 0)]
    public async Task The_gap_leaves_out_hires_and_unstaffed_tasks_unless_they_are_the_whole_cost(string plans, double gap)
    {
        using var response = await AskAsync(plans);

        Assert.Equal(gap, Wire.Read<ProvenGap>(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync()).Gap);
    }

    [Theory]
    [InlineData("[null]")]
    [InlineData("[{}]")]
    [InlineData("""[{"cost": {"travel": 9223372036854775807}}, {"cost": {"travel": 1}}]""")]
    public async Task Costs_that_cannot_be_added_up_are_refused(string plans)
    {
        using var response = await AskAsync(plans);

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    private Task<HttpResponseMessage> AskAsync(string plans) =>
        board.Open.Http.PostAsync("/api/board/gap", new StringContent(plans, Encoding.UTF8, "application/json"));
}
