using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace Rescheduling.Board.Tests;

/// <summary>The machine's own Chromium, from <c>CHROMIUM</c> or the PATH, kept off the network.</summary>
internal sealed class Chromium(IPlaywright playwright, IBrowser browser) : IAsyncDisposable
{
    /// <summary>The shell is the same engine without windows, and opens a page much faster.</summary>
    private static readonly string[] Names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

    public static async Task<Chromium> StartAsync()
    {
        SetDefaultExpectTimeout((float)Wait.Patience.TotalMilliseconds);
        var playwright = await Playwright.CreateAsync();
        return new Chromium(playwright, await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Find(),
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-proxy-server"],
        }));
    }

    /// <summary>The reader is far west of Greenwich, where a date that is taken for a moment slips by a day.</summary>
    public async Task<Tab> OpenAsync(Uri address, string path, int width = 1440, int height = 900)
    {
        var context = await browser.NewContextAsync(new() { ViewportSize = new() { Width = width, Height = height }, TimezoneId = "Pacific/Honolulu", Locale = "en-GB" });
        context.SetDefaultTimeout((float)Wait.Patience.TotalMilliseconds);
        var tab = new Tab(await context.NewPageAsync());
        await tab.Page.GotoAsync(new Uri(address, path).AbsoluteUri);
        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    private static string Find()
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var names = Environment.GetEnvironmentVariable("CHROMIUM") is { Length: > 0 } named ? [named] : Names;
        return names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists)
            ?? throw new FileNotFoundException("Install Chromium, or set CHROMIUM to its path.");
    }
}

/// <summary>A page with its own cookies. Closing it fails the test if a script threw or broke the content security policy.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    public Tab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Type == "error" && !message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal))
            {
                faults.Enqueue(message.Text);
            }
        };
    }

    public IPage Page { get; }

    public ILocator Panel => Page.GetByRole(AriaRole.Complementary);

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    public ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    public ILocator Group(string name) => Page.GetByRole(AriaRole.Group, new() { Name = name, Exact = true });

    public Task SubmitDialogAsync() => Dialog.GetByRole(AriaRole.Button, new() { Name = "See what would change" }).ClickAsync();

    /// <summary>Applies the preview, and waits until the worker has planned it.</summary>
    public async Task ApplyAsync()
    {
        var told = Page.Locator(".toast", new() { HasText = "Applied." });
        await told.EvaluateAllAsync<object>("toasts => toasts.forEach(toast => toast.remove())");
        await Button("Apply").ClickAsync();
        await told.WaitForAsync();
    }

    /// <summary>The bars on which an auditor works, not those that mark where work used to be.</summary>
    public ILocator Bars(string auditor) =>
        Page.GetByRole(AriaRole.Row).Filter(new() { Has = Page.GetByRole(AriaRole.Rowheader, new() { Name = auditor }) }).Locator(".bar:not(.former)");

    /// <summary>Fails on anything serious that axe-core finds in the page as it is now.</summary>
    public async Task AssertAccessibleAsync()
    {
        // This rule is off by default, but speech input depends on it.
        var rules = new Dictionary<string, RuleOptions> { ["label-content-name-mismatch"] = new() { Enabled = true } };

        // A toast that is still fading in has no contrast yet.
        await Page.EvaluateAsync("document.querySelectorAll('.toast').forEach(toast => toast.getAnimations().forEach(fade => fade.finish()))");
        var found = await Page.RunAxe(new AxeRunOptions { Rules = rules, Iframes = false, ResultTypes = [ResultType.Violations] });
        var serious = found.Violations.Where(violation => violation.Impact is "serious" or "critical");
        var faults = serious.SelectMany(violation => violation.Nodes, (violation, node) => $"{violation.Id}: {node.Html}").ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.Empty(faults);
    }
}
