namespace Rescheduling.Board.Tests.Staffing;

[Collection(SharedBoard.Name)]
public sealed class RemedyTests(BoardFixture board)
{
    private const string OddClient = "<b>x</b>";

    [Fact]
    public async Task The_earliest_deadline_stands_beside_the_hire_and_staffs_the_task_once_it_is_tried_and_applied()
    {
        string[] help =
        [
            "Extend the fieldwork phase to 22 Sep 2027. Then Max could do it on 15 to 22 Sep 2027.",
            "Hire a new Partner with the skill <i>law</i> in Prague, by 13 Sep 2027.",
        ];
        var team = await board.AddTeamAsync(firm => firm
            .Auditor("Max", "Partner").Skilled("Max", "<i>law</i>").Away("Max", "Mon 13 Sep", "Tue 14 Sep").Away("Max", "Fri 17 Sep")
            .Task("Acme", "sign-off", level: "Partner").ChangeTask("Acme", task => task with { Skills = ["<i>law</i>"] }, "sign-off")
            .ChangeEngagement("Acme", acme => acme with { Client = OddClient }));
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, $"{team.Board}&page=attention&panel=none");
        await Expect(tab.Field("Unstaffed tasks").Locator(".remedies p")).ToHaveTextAsync(help);

        await tab.Button($"{OddClient}, sign-off").ClickAsync();
        await Expect(tab.Panel.Locator(".remedies p")).ToHaveTextAsync(help);
        await tab.AssertAccessibleAsync();

        await tab.Panel.GetByLabel($"Try the deadline for {OddClient}, sign-off").ClickAsync();
        await Expect(tab.Bars("Max")).ToContainClassAsync("changed");
        Assert.Single((await ScheduleAsync(team)).Unstaffed);

        await tab.Button("Apply").ClickAsync();
        await Expect(tab.Panel.Locator(".open")).ToContainTextAsync("Max");
        Assert.Equal(Day("Wed 22 Sep"), (await ScheduleAsync(team)).Assignments.Single(work => work.TaskId == "sign-off").End);
    }

    private Task<Schedule> ScheduleAsync(Team team) => board.Open.GetAsync<Schedule>($"/api/schedule?{team.Query}");
}
