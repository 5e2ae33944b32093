using System.Collections.Concurrent;
using System.Net;
using System.Text;
using Google.Protobuf;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Telemetry;

internal sealed record ExportedSpan(string Name, string TraceId, string Id, string ParentId);

/// <summary>Takes OTLP over HTTP on loopback. The numbers are the fields of OTLP's protobuf messages.</summary>
internal sealed class MockCollector : IDisposable
{
    private readonly HttpListener listener = new();
    private readonly ConcurrentQueue<(string Path, byte[] Body)> requests = new();

    public MockCollector()
    {
        listener.Prefixes.Add(Address + "/");
        listener.Start();
        _ = ServeAsync();
    }

    public string Address { get; } = $"http://127.0.0.1:{WorkerProcess.FreePort()}";

    public IEnumerable<ExportedSpan> Spans => Items("/v1/traces").Select(span => new ExportedSpan(Text(span, 5), Hex(span, 1), Hex(span, 2), Hex(span, 4)));

    public IEnumerable<string> MetricNames => Items("/v1/metrics").Select(metric => Text(metric, 1)).Distinct();

    /// <summary>Everything that was exported, with its strings readable.</summary>
    public string Everything => string.Concat(requests.Select(request => Encoding.UTF8.GetString(request.Body)));

    /// <summary>The sum of a gauge's points in the latest export that has it.</summary>
    public double? Gauge(string name) => Items("/v1/metrics").LastOrDefault(metric => Text(metric, 1) == name) is { } latest
        ? Fields(latest, 5).SelectMany(gauge => Fields(gauge, 1))
            .Sum(point => Fields(point, 4).Sum(real => BitConverter.ToDouble(real)) + Fields(point, 6).Sum(whole => BitConverter.ToInt64(whole)))
        : null;

    public void Dispose() => listener.Close();

    private static string Text(byte[] message, int field) => Encoding.UTF8.GetString(Fields(message, field).Single());

    private static string Hex(byte[] message, int field) => Convert.ToHexStringLower(Fields(message, field).SingleOrDefault([]));

    private static IEnumerable<byte[]> Fields(byte[] message, int field)
    {
        using var input = new CodedInputStream(message);
        for (var tag = input.ReadTag(); tag != 0; tag = input.ReadTag())
        {
            if (WireFormat.GetTagFieldNumber(tag) != field)
            {
                input.SkipLastField();
            }
            else
            {
                yield return WireFormat.GetTagWireType(tag) == WireFormat.WireType.Fixed64 ? BitConverter.GetBytes(input.ReadFixed64()) : input.ReadBytes().ToByteArray();
            }
        }
    }

    // A request holds resources, which hold scopes, which hold the spans or metrics.
    private IEnumerable<byte[]> Items(string path) => requests.Where(request => request.Path == path)
        .SelectMany(request => Fields(request.Body, 1)).SelectMany(resource => Fields(resource, 2)).SelectMany(scope => Fields(scope, 2));

    private async Task ServeAsync()
    {
        while (listener.IsListening)
        {
            var context = await listener.GetContextAsync();
            using var body = new MemoryStream();
            await context.Request.InputStream.CopyToAsync(body);
            requests.Enqueue((context.Request.Url!.AbsolutePath, body.ToArray()));
            context.Response.Close();
        }
    }
}
