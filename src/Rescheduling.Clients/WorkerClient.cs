using System.Net;
using System.Net.Http.Json;
using System.Net.Mime;
using System.Text.Json;
using Rescheduling.Files;

namespace Rescheduling.Clients;

/// <summary>Reads a running worker's HTTP routes. Each failure says what to do about it.</summary>
internal sealed class WorkerClient(Uri url, string? key) : IDisposable
{
    private readonly string address = url.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);

    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = !url.IsLoopback, AllowAutoRedirect = false })
    {
        BaseAddress = url,
        DefaultRequestHeaders = { Authorization = key is null ? null : new("Bearer", key) },
    };

    public async Task<T> GetAsync<T>(string route, CancellationToken cancellation)
        where T : class => await FindAsync<T>(route, cancellation) ?? throw Refusal(route, HttpStatusCode.NotFound);

    /// <summary>Null where the answer is 404.</summary>
    public Task<T?> FindAsync<T>(string route, CancellationToken cancellation)
        where T : class => ReadAsync<T>(route, () => http.GetAsync(route, cancellation), cancellation);

    /// <summary>For a route that takes JSON and changes nothing.</summary>
    public async Task<T> AskAsync<T>(string route, ReadOnlyMemory<byte> json, CancellationToken cancellation)
        where T : class
    {
        using var body = new ReadOnlyMemoryContent(json) { Headers = { ContentType = new(MediaTypeNames.Application.Json) } };
        return await ReadAsync<T>(route, () => http.PostAsync(route, body, cancellation), cancellation)
            ?? throw Refusal(route, HttpStatusCode.NotFound);
    }

    public void Dispose() => http.Dispose();

    private async Task<T?> ReadAsync<T>(string route, Func<Task<HttpResponseMessage>> send, CancellationToken cancellation)
        where T : class
    {
        try
        {
            using var response = await send();
            return response.StatusCode == HttpStatusCode.NotFound ? null
                : response.IsSuccessStatusCode ? await response.Content.ReadFromJsonAsync<T>(ContractJson.Options, cancellation) ?? throw new JsonException()
                : throw Refusal(route, response.StatusCode);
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

    private InvalidOperationException Refusal(string route, HttpStatusCode status) => new($"The worker at {address} answered {(int)status} to /{route}" + status switch
    {
        HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden => ": it needs its read key, in Rescheduling__ReadKey or --key.",
        HttpStatusCode.ServiceUnavailable => ": it is not ready. Try again once /health/ready answers 200.",
        HttpStatusCode.TooManyRequests => ": it is busy with other what-ifs. Try again in a few seconds.",
        HttpStatusCode.NotFound => ": check the address, and any audit type and region against /api/partitions.",
        _ => ".",
    });
}
