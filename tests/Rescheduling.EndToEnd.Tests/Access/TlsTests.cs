using System.Net;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Access;

[Collection(nameof(SecuredWorker))]
public sealed class TlsTests(SecuredWorker secured)
{
    [Fact]
    public async Task The_worker_plans_over_tls_to_both_servers()
    {
        var encrypted = await secured.Bed.QueryAsync<bool>(
            "select ssl from pg_stat_ssl join pg_stat_activity using (pid) where datname = current_database() and application_name = 'rescheduler'");

        Assert.Equal([true], encrypted.Distinct());
        Assert.NotEmpty(secured.Bed.Subscriber.Assignments);
    }

    [Fact]
    public async Task A_worker_refuses_certificates_for_another_name_and_says_why_without_the_password()
    {
        await using var worker = secured.Bed.LaunchWorker(
            ("ConnectionStrings__Postgres", secured.PostgresOverTls("127.0.0.1")),
            ("ConnectionStrings__RabbitMq", secured.RabbitMqOverTls("127.0.0.1")),
            ("Rescheduling__RabbitMqCaFile", secured.Bed.Servers.Certificate));

        await worker.Process.WaitForLogAsync("prepare the database");
        await worker.Process.WaitForLogAsync("Connection Failed");
        await worker.WaitForStatusAsync("/health/ready", HttpStatusCode.ServiceUnavailable);
        using var health = await worker.Http.GetAsync("/health/ready");

        Assert.Contains("PostgreSQL and RabbitMQ", await health.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        Assert.Contains("certificate", worker.Log, StringComparison.Ordinal);
        Assert.DoesNotContain(secured.Bed.Servers.Password, worker.Log, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_broker_whose_certificate_nobody_vouches_for_is_refused()
    {
        var watch = secured.Bed.Launch(["watch"], ("ConnectionStrings__RabbitMq", secured.RabbitMqOverTls("localhost")));

        Assert.Equal(1, await watch.ExitAsync());
        Assert.Contains("certificate", watch.Errors, StringComparison.Ordinal);
    }
}
