using System.CommandLine;
using System.Net;
using System.Text.Json;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Files;

namespace Rescheduling.Worker.Commands;

internal sealed class ExportCommand : Command
{
    private readonly ScheduleOutput output = new();
    private readonly Option<string?> auditType = new("--audit-type") { Description = "With --region, exports one partition's schedule.", HelpName = "NAME" };
    private readonly Option<string?> region = new("--region") { Description = "With --audit-type, exports one partition's schedule.", HelpName = "NAME" };
    private readonly Option<bool> firmInstead = new("--firm") { Description = "Exports the firm that the events add up to, in any format of convert." };
    private readonly Option<string> url = new("--url") { Description = "The worker's address.", HelpName = "URL", DefaultValueFactory = _ => "http://127.0.0.1:5080" };

    private readonly Option<string?> key = new("--key")
    {
        Description = "The worker's read key. [default: Rescheduling__ReadKey, else Rescheduling__WriteKey, which other users of the host cannot see]",
        HelpName = "KEY",
    };

    public ExportCommand()
        : base("export", "Saves a running worker's schedule as JSON, CSV or a workbook.")
    {
        output.AddTo(this);
        foreach (var option in new Option[] { url, key, auditType, region, firmInstead })
        {
            Add(option);
        }

        SetAction(RunAsync);
    }

    private static async Task<T> GetAsync<T>(HttpClient worker, string route, CancellationToken cancellation)
    {
        var address = worker.BaseAddress!.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);
        try
        {
            using var response = await worker.GetAsync(route, cancellation);
            return response.IsSuccessStatusCode
                ? await response.Content.ReadFromJsonAsync<T>(ContractJson.Options, cancellation) ?? throw new JsonException()
                : throw new InvalidOperationException($"The worker at {address} answered {(int)response.StatusCode} to /{route}" + response.StatusCode switch
                {
                    HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden => ": it needs its read key, in Rescheduling__ReadKey or --key.",
                    HttpStatusCode.ServiceUnavailable => ": it is not ready. Try again once /health/ready answers 200.",
                    HttpStatusCode.NotFound => ": check the address, and any audit type and region against /api/partitions.",
                    _ => ".",
                });
        }
        catch (JsonException error)
        {
            throw new InvalidOperationException($"What answers at {address} is not a rescheduling worker. Check --url.", error);
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException { InnerException: TimeoutException })
        {
            throw new InvalidOperationException($"No worker answers at {address}: {error.GetBaseException().Message.TrimEnd('.')}. Start one with rescheduler run, or give its address with --url.", error);
        }
    }

    // The others would stand idle in the grid of a partition that is not theirs.
    private static Firm WithStaffOf(Firm firm, PartitionKey partition, Schedule schedule)
    {
        var offices = firm.Offices.Where(office => office.Region == partition.Region).Select(office => office.Id).ToHashSet();
        var assigned = schedule.Assignments.Select(row => row.AuditorId).ToHashSet();
        return firm with { Auditors = [.. firm.Auditors.Where(auditor => assigned.Contains(auditor.Id) || (auditor.AuditType == partition.AuditType && offices.Contains(auditor.Office)))] };
    }

    private async Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        PartitionKey? partition = (parsed.GetValue(auditType), parsed.GetValue(region)) switch
        {
            (null, null) => null,
            ({ } type, { } name) when !parsed.GetValue(firmInstead) => new PartitionKey(type, name),
            _ => throw new InputException("", "--audit-type and --region go together, and not with --firm"),
        };
        using var worker = Connect(parsed);
        if (parsed.GetValue(firmInstead))
        {
            ConvertCommand.Write(output.PathIn(parsed), await GetAsync<Firm>(worker, "api/firm", cancellation));
            return;
        }

        output.Prepare(parsed);
        var query = partition is { } only ? $"?auditType={Uri.EscapeDataString(only.AuditType)}&region={Uri.EscapeDataString(only.Region)}" : "";
        var schedule = await GetAsync<Schedule>(worker, "api/schedule" + query, cancellation);
        var firm = await GetAsync<Firm>(worker, "api/firm", cancellation);
        var summary = $"{schedule.Assignments.Count:N0} assignments, {schedule.Unstaffed.Count:N0} unstaffed tasks, {schedule.Hires.Count:N0} hires, cost {schedule.Cost.Total:N0}.";
        output.Write(parsed, schedule, partition is null ? firm : WithStaffOf(firm, partition.Value, schedule), summary + Environment.NewLine);
    }

    private HttpClient Connect(ParseResult parsed)
    {
        if (!Uri.TryCreate(parsed.GetRequiredValue(url).TrimEnd('/') + "/", UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
        {
            throw new InputException("--url", "must be an address such as http://127.0.0.1:5080");
        }

        string?[] keys = [parsed.GetValue(key), Environment.GetEnvironmentVariable("Rescheduling__ReadKey"), Environment.GetEnvironmentVariable("Rescheduling__WriteKey")];
        var secret = Array.Find(keys, candidate => !string.IsNullOrWhiteSpace(candidate))?.Trim();
        if (secret.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            throw new InputException("--key", "holds a character that an HTTP header cannot carry");
        }

        var worker = new HttpClient(new SocketsHttpHandler { UseProxy = !address.IsLoopback, AllowAutoRedirect = false }) { BaseAddress = address };
        worker.DefaultRequestHeaders.Authorization = secret is null ? null : new("Bearer", secret);
        return worker;
    }
}
