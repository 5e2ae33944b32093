using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Integration;

public sealed partial class PackageTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    [Fact]
    public async Task The_tool_installed_outside_the_checkout_runs_the_worker_and_serves_the_board()
    {
        await ChildProcess.RunAsync([Checkout.PathOf("scripts/pack"), "--no-build", "--output", folder], [new("MSBUILDDISABLENODEREUSE", "1")]);
        await ChildProcess.RunAsync(["dotnet", "tool", "install", "Rescheduling.Worker", "--source", folder, "--tool-path", Path.Combine(folder, "tool")]);

        Assert.Superset(new HashSet<string> { "Rescheduling.Contracts.dll", "Rescheduling.Contracts.xml", "PACKAGE.md", "LICENSE" }, FilesOf("Rescheduling.Contracts.*").ToHashSet());
        Assert.Single(FilesOf($"Rescheduling.Worker.*-{RuntimeInformation.ProcessArchitecture}.*"), name => name.StartsWith("google-ortools-native.", StringComparison.Ordinal));

        await using var bed = await TestBed.CreateAsync(SampleFirmWorker.Firm.Today!.Value);
        await using var worker = new WorkerProcess(bed.Settings, Path.Combine(folder, "tool", "rescheduler"));
        await worker.WaitUntilReadyAsync();
        Assert.Equal(2, (await bed.PlayAsync(worker, SampleFirmWorker.Import)).Count);

        var assets = LocalLink().Matches(await worker.Http.GetStringAsync("/")).Select(link => link.Groups["path"].Value).ToList();
        Assert.Contains(assets, path => path.Contains(".js", StringComparison.Ordinal));
        foreach (var path in assets)
        {
            Assert.NotEmpty(await worker.Http.GetByteArrayAsync(path));
        }
    }

    [Fact]
    public void Every_package_that_the_tool_ships_is_listed_with_the_licence_that_it_declares()
    {
        var restored = JsonNode.Parse(File.ReadAllText(Checkout.PathOf("src/Rescheduling.Worker/obj/project.assets.json")))!;
        var shipped = JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "rescheduler.deps.json")))!["libraries"]!.AsObject()
            .Where(library => (string?)library.Value!["type"] == "package")
            .ToList();
        var rows = File.ReadAllLines(Checkout.PathOf("docs/licences.md"));

        Assert.NotEmpty(shipped);
        Assert.All(shipped, package =>
        {
            var id = package.Key.Split('/')[0];
            var nuspec = restored["packageFolders"]!.AsObject()
                .Select(cache => Path.Combine(cache.Key, (string)package.Value!["path"]!, $"{id.ToLowerInvariant()}.nuspec"))
                .First(File.Exists);
            var declared = XDocument.Load(nuspec).Descendants().FirstOrDefault(element => element.Name.LocalName == "license" && element.Attribute("type")?.Value == "expression");
            var name = id.Split(".runtime.")[0];
            Assert.True(
                rows.Any(row => row.Contains($"`{name}`", StringComparison.Ordinal) && (declared is null || row.StartsWith($"| {declared.Value} |", StringComparison.Ordinal))),
                $"docs/licences.md must list `{name}` under {declared?.Value ?? "the licence in its package"}.");
        });
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [GeneratedRegex("""<(?:script|link)\b[^>]*\b(?:src|href)="(?<path>[^":]+)" """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex LocalLink();

    private List<string> FilesOf(string packagePattern)
    {
        using var package = ZipFile.OpenRead(Assert.Single(Directory.GetFiles(folder, packagePattern, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })));
        return [.. package.Entries.Select(entry => entry.Name)];
    }
}
