using System.Net;

namespace Rescheduling.Web.Access;

/// <summary>Without keys, the only protection is that nothing but this machine can ask.</summary>
internal static class Loopback
{
    public static bool IsLocalName(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || host.EndsWith(".localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    /// <summary>A web page can point its own name at 127.0.0.1, but its requests still carry that name.</summary>
    public static bool IsLocal(HttpContext context) =>
        (!context.Request.Host.HasValue || IsLocalName(context.Request.Host.Host))
        && (context.Connection.RemoteIpAddress is not { } caller || IPAddress.IsLoopback(caller));

    /// <summary>The addresses off loopback that Kestrel would listen on, by its own order of precedence.</summary>
    public static IEnumerable<string> OpenAddresses(IConfiguration configuration, IEnumerable<string> addressesFromCode)
    {
        var endpoints = configuration.GetSection("Kestrel:Endpoints").GetChildren().Select(endpoint => endpoint["Url"]).OfType<string>();
        List<string> urls = [.. addressesFromCode, .. ListOf(configuration[WebHostDefaults.ServerUrlsKey]), .. endpoints];
        var ports = ListOf(configuration[WebHostDefaults.HttpPortsKey]).Select(port => $"http://*:{port}")
            .Concat(ListOf(configuration[WebHostDefaults.HttpsPortsKey]).Select(port => $"https://*:{port}"));
        return (urls.Count > 0 ? urls : ports).Where(IsOpen).Distinct();
    }

    private static string[] ListOf(string? setting) => setting?.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];

    private static bool IsOpen(string url)
    {
        try
        {
            var address = BindingAddress.Parse(url);
            return !address.IsUnixPipe && !address.IsNamedPipe && !IsLocalName(address.Host);
        }
        catch (FormatException)
        {
            return true;
        }
    }
}
