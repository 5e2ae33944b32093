using Microsoft.Extensions.Configuration;
using Rescheduling.Web.Access;

namespace Rescheduling.EndToEnd.Tests.Access;

public sealed class AccessKeysTests
{
    [Theory]
    [InlineData("reader", "writer", "reader", "Read")]
    [InlineData("reader", "writer", "writer", "Write")]
    [InlineData("reader", "writer", "Writer", "None")]
    [InlineData("reader", "writer", "write", "None")]
    [InlineData("reader", "writer\n", "writer", "Write")]
    [InlineData("reader", null, "", "None")]
    [InlineData(null, "writer", null, "None")]
    [InlineData(" ", "writer", " ", "None")]
    public void A_key_grants_its_own_level_and_an_unset_key_matches_nothing(string? readKey, string? writeKey, string? offered, string level) =>
        Assert.Equal(level, new AccessKeys(readKey, writeKey).LevelOf(offered).ToString());

    [Theory]
    [InlineData(null, "None")]
    [InlineData("writer", "Write")]
    public void A_session_writes_only_where_a_write_key_is_set(string? writeKey, string level)
    {
        var sessions = new Sessions(new AccessKeys("reader", writeKey), TimeProvider.System);

        Assert.Equal(level, sessions.LevelOf(sessions.Issue(AccessLevel.Write)).ToString());
    }

    [Theory]
    [InlineData("same-key", "same-key", "Rescheduling__ReadKey: equals")]
    [InlineData("reader", "klíč-key", "Rescheduling__WriteKey: has a character")]
    public void Keys_that_cannot_work_are_named_but_not_shown(string readKey, string writeKey, string problem)
    {
        var found = Assert.Single(new AccessKeys(readKey, writeKey).Problems);

        Assert.StartsWith(problem, found, StringComparison.Ordinal);
        Assert.DoesNotContain(writeKey, found, StringComparison.Ordinal);
    }

    [Fact]
    public void A_secret_is_equal_on_replicas_and_differs_by_purpose_and_by_either_key()
    {
        var secret = new AccessKeys("reader", "writer").SecretFor("links");

        Assert.Equal(secret, new AccessKeys("reader", "writer").SecretFor("links"));
        Assert.NotEqual(secret, new AccessKeys("reader", "writer").SecretFor("session"));
        Assert.NotEqual(secret, new AccessKeys("other", "writer").SecretFor("links"));
        Assert.NotEqual(secret, new AccessKeys("reader", "other").SecretFor("links"));
    }

    [Theory]
    [InlineData("urls", "http://127.0.0.1:5080;http://localhost:5081;http://[::1]:5082", "")]
    [InlineData("urls", "http://unix:/run/rescheduler.sock", "")]
    [InlineData("urls", "http://127.0.0.1:5080; http://0.0.0.0:5081", "http://0.0.0.0:5081")]
    [InlineData("urls", "http://+:5080", "http://+:5080")]
    [InlineData("urls", "http://[::]:5080", "http://[::]:5080")]
    [InlineData("urls", "http://localhost.example:5080", "http://localhost.example:5080")]
    [InlineData("http_ports", "8080", "http://*:8080")]
    [InlineData("Kestrel:Endpoints:Public:Url", "https://*:443", "https://*:443")]
    public void Every_way_to_listen_off_loopback_is_noticed(string setting, string value, string open)
    {
        var configuration = new ConfigurationBuilder().AddInMemoryCollection([new(setting, value)]).Build();

        Assert.Equal(open, string.Join(';', Loopback.OpenAddresses(configuration, [])));
    }
}
