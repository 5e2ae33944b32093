using Microsoft.Extensions.Configuration;
using Rescheduling.Testing;
using Rescheduling.Worker.Hosting;

namespace Rescheduling.EndToEnd.Tests.Events;

public sealed class SettingsTests
{
    [Fact]
    public async Task Bad_settings_are_all_named_at_start_and_no_password_is()
    {
        var settings = new Dictionary<string, string?>
        {
            ["ConnectionStrings__Postgres"] = "postgres://app:hunter2@127.0.0.1/plans",
            ["ConnectionStrings__RabbitMq"] = "http://app:hunter2@127.0.0.1",
            ["Rescheduling__TimeZone"] = "Mars/Olympus",
            ["Rescheduling__Today"] = "1.9.2027",
            ["Rescheduling__FirstPlanSeconds"] = "NaN",
            ["Rescheduling__ReplanSeconds"] = "-1",
            ["Rescheduling__TakeoverSeconds"] = "1",
            ["Rescheduling__LogLevel"] = "loud",
        };
        await using var worker = ChildProcess.Rescheduler(["run"], settings);

        Assert.Equal(2, await worker.ExitAsync());
        Assert.All(settings.Keys, name => Assert.Contains(name, worker.Errors, StringComparison.Ordinal));
        Assert.DoesNotContain("hunter2", worker.Log, StringComparison.Ordinal);
    }

    [Fact]
    public void A_misspelt_setting_is_named_with_the_nearest()
    {
        var configuration = new ConfigurationBuilder().AddInMemoryCollection([new("Rescheduling:ReplanSecond", "1"), new("Rescheduling:TODAY", "2027-09-06")]).Build();

        Assert.Matches("^Rescheduling__ReplanSecond, .*ReplanSeconds", Assert.Single(WorkerSettings.Unknown(configuration)));
    }
}
