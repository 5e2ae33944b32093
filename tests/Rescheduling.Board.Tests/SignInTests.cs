using Rescheduling.Web.Access;

namespace Rescheduling.Board.Tests;

[Collection(SharedBoard.Name)]
public sealed class SignInTests(BoardFixture board)
{
    [Fact]
    public async Task A_wrong_key_is_refused_and_the_write_key_gives_a_secure_cookie_until_signing_out()
    {
        var team = await board.AddTeamAsync();
        await using var tab = await board.Browser.OpenAsync(board.Locked.Address, team.Board);

        await SignInAsync(tab, "a guess");
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("That is neither the read key nor the write key.");
        await tab.AssertAccessibleAsync();
        await SignInAsync(tab, BoardFixture.WriteKey);
        await tab.Bars("Eva").ClickAsync();
        await tab.Panel.GetByText("Pin the person").ClickAsync();
        await tab.Button("Pin…").ClickAsync();
        await tab.ApplyAsync();
        await Expect(tab.Bars("Eva")).ToContainClassAsync("pinned");

        var cookie = Assert.Single(await tab.Page.Context.CookiesAsync());
        Assert.Equal((true, true, SameSiteAttribute.Strict), (cookie.Secure, cookie.HttpOnly, cookie.SameSite));
        Assert.Equal(AccessLevel.Write, SessionsAt(TimeSpan.Zero).LevelOf(cookie.Value));

        await tab.Button("Sign out").ClickAsync();
        await Expect(tab.Field("Access key")).ToBeVisibleAsync();
        Assert.Empty(await tab.Page.Context.CookiesAsync());
    }

    [Fact]
    public async Task The_read_key_tries_changes_but_cannot_apply_them()
    {
        var team = await board.AddTeamAsync();
        await using var tab = await board.Browser.OpenAsync(board.Locked.Address, team.Board);
        await SignInAsync(tab, BoardFixture.ReadKey);

        await tab.Bars("Eva").ClickAsync();
        await tab.Button("Try Bob").ClickAsync();
        await Expect(tab.Bars("Bob")).ToContainClassAsync("changed");
        await Expect(tab.Button("Apply")).ToHaveCountAsync(0);

        const string Post = "body => fetch('api/events', { method: 'POST', headers: { 'Content-Type': 'application/json' }, body }).then(response => response.status)";
        Assert.Equal(403, await tab.Page.EvaluateAsync<int>(Post, Wire.Write(team.Away("eva"))));
    }

    [Fact]
    public void A_session_holds_on_any_replica_until_it_ends_or_a_key_changes()
    {
        var cookie = SessionsAt(TimeSpan.Zero).Issue(AccessLevel.Read);

        Assert.Equal(AccessLevel.Read, SessionsAt(TimeSpan.FromHours(11)).LevelOf(cookie));
        Assert.Equal(AccessLevel.None, SessionsAt(TimeSpan.FromHours(13)).LevelOf(cookie));
        Assert.Equal(AccessLevel.None, SessionsAt(TimeSpan.Zero, "another key").LevelOf(cookie));
        Assert.All(["", "?", "AAAA", cookie[..^2], cookie + "AA"], damaged => Assert.Equal(AccessLevel.None, SessionsAt(TimeSpan.Zero).LevelOf(damaged)));
    }

    internal static async Task SignInAsync(Tab tab, string key)
    {
        await tab.Field("Access key").FillAsync(key);
        await tab.Button("Sign in").ClickAsync();
    }

    private static Sessions SessionsAt(TimeSpan later, string readKey = BoardFixture.ReadKey) => new(new AccessKeys(readKey, BoardFixture.WriteKey), new LaterClock(later));

    private sealed class LaterClock(TimeSpan later) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + later;
    }
}
