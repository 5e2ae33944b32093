using System.Net;

namespace Rescheduling.Board.Tests.Staffing;

[Collection(SharedBoard.Name)]
public sealed class WhoIsFreeTests(BoardFixture board)
{
    private const string OddName = "<b>x</b>";
    private const string OddSkill = "<i>tax</i>";

    [Fact]
    public async Task A_week_shows_free_hours_by_person_which_filters_narrow_and_which_lead_to_the_person()
    {
        var team = await board.AddTeamAsync(firm => firm
            .Away("Bob", "Mon 13 Sep", "Tue 14 Sep").Skilled("Bob", OddSkill)
            .Engagement("Birch", "Mon 11 Oct", "Fri 29 Oct", hours: 80, level: "Junior").Closed("Birch", "Mon 18 Oct", "Fri 22 Oct")
            .ChangeAuditor("Ida", ida => ida with { Name = OddName }));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&page=free&panel=none");
        var names = tab.Page.Locator(".free-table tbody .link");

        await tab.Field("Week of").FillAsync("2027-09-15");

        await Expect(Summary(tab)).ToHaveTextAsync("2 people have 64 hours free. 40 of 104 hours booked.");
        await Expect(names).ToHaveTextAsync([OddName, "Bob", "Eva"]);
        await Expect(Weeks(tab, "Bob")).ToContainTextAsync(["24 h", "40 h", "32 h"]);
        await Expect(Weeks(tab, "Eva").First).ToHaveTextAsync("Booked");
        await Expect(Weeks(tab, OddName)).ToContainTextAsync(["Booked", "Booked", "Booked"]);
        await tab.AssertAccessibleAsync();

        await tab.Field("Free hours, at least").FillAsync("24");
        await Expect(names).ToHaveTextAsync([OddName, "Bob"]);
        await tab.Page.Locator(".free").GetByLabel("Level").SelectOptionAsync("Junior");
        await Expect(names).ToHaveTextAsync([OddName]);
        await tab.Field("Skill").SelectOptionAsync(OddSkill);
        await tab.Button("Clear the filters").ClickAsync();
        await tab.Field("Skill").SelectOptionAsync(OddSkill);
        await Expect(names).ToHaveTextAsync(["Bob"]);

        await tab.Button("Bob").ClickAsync();
        await Expect(tab.Panel.GetByRole(AriaRole.Heading).First).ToHaveTextAsync("Bob");
        await Weeks(tab, "Bob").Nth(1).ClickAsync();
        await Expect(tab.Page.Locator(".timeline").GetByRole(AriaRole.Rowheader, new() { Name = "Bob" })).ToBeVisibleAsync();
        Assert.Contains("from=2027-09-20", tab.Page.Url, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_cell_of_the_utilisation_map_opens_its_people_with_the_same_hours_by_mouse_and_by_keyboard()
    {
        var team = await board.AddTeamAsync(firm => firm.Away("Bob", "Mon 13 Sep"));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&page=attention&panel=none");

        await tab.Button("56% Senior, week of 13 Sep 2027, 40 of 72 hours booked, 32 hours free").ClickAsync();
        await Expect(Summary(tab)).ToHaveTextAsync("1 person has 32 hours free. 40 of 72 hours booked.");

        await tab.Page.GoBackAsync();
        await tab.Page.Locator(".heat [tabindex='0']").PressAsync("ArrowDown");
        await tab.Page.Keyboard.PressAsync("Home");
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(tab.Page.Locator(".free h2")).ToHaveTextAsync("Week of 6 Sep 2027");
        await Expect(tab.Page.Locator(".free-table tbody .link")).ToHaveTextAsync(["Ida"]);
    }

    [Fact]
    public async Task A_week_outside_the_calendar_is_refused_with_its_limits()
    {
        using var response = await board.Open.Http.GetAsync("/api/board/free-hours?week=9999-12-31");

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains("the years 1900 to 2199", await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    private static ILocator Summary(Tab tab) => tab.Page.Locator(".free header p");

    private static ILocator Weeks(Tab tab, string name) =>
        tab.Page.Locator(".free-table tbody tr").Filter(new() { HasText = name }).Locator("td button");
}
