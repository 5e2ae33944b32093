using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;

namespace Rescheduling.Testing;

/// <summary>A program with captured output. It ends when it is disposed and, on Linux, when this process dies.</summary>
internal sealed class ChildProcess : IAsyncDisposable
{
    private static readonly string[] ProductSettings = ["Rescheduling__", "ConnectionStrings__", "ASPNETCORE_", "OTEL_"];

    /// <summary><c>scripts/test</c> names a copy that is compiled ahead of time.</summary>
    private static readonly string ProgramFolder = Environment.GetEnvironmentVariable("RESCHEDULER_UNDER_TEST") ?? AppContext.BaseDirectory;

    private readonly Process process = new();
    private readonly ConcurrentQueue<(bool IsError, string Text)> lines = new();
    private readonly TaskCompletionSource<int> exit = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <param name="command">The program and its arguments.</param>
    /// <param name="settings">Environment variables; null removes one. The product's own are not inherited.</param>
    /// <param name="cleansUp">The program ends by itself once its input closes, so it must not be killed with this process.</param>
    public ChildProcess(IEnumerable<string> command, IEnumerable<KeyValuePair<string, string?>>? settings = null, bool cleansUp = false)
    {
        // A shell starts background jobs with SIGINT ignored, and their children would inherit that.
        string[] words = OperatingSystem.IsLinux() && !cleansUp
            ? ["setpriv", "--pdeathsig", "KILL", "env", "--default-signal=INT", .. command]
            : [.. command];
        var start = process.StartInfo = new ProcessStartInfo(words[0], words[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in start.Environment.Keys.Where(name => ProductSettings.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal))).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MASSTRANSIT_USAGE_TELEMETRY"] = "false";
        foreach (var (name, value) in settings ?? [])
        {
            start.Environment[name] = value;
        }

        var started = new TaskCompletionSource<int>();
        // The parent's death signal follows the thread that started the child, so that thread lives as long as the child.
        new Thread(() => Supervise(started)) { IsBackground = true }.Start();
        Id = started.Task.GetAwaiter().GetResult();
    }

    public int Id { get; }

    public bool HasExited => exit.Task.IsCompleted;

    public StreamWriter Input => process.StandardInput;

    public string Output => TextOf(lines.Where(line => !line.IsError));

    public string Errors => TextOf(lines.Where(line => line.IsError));

    /// <summary>Standard output and standard error together.</summary>
    public string Log => TextOf(lines);

    /// <summary>Of the running process.</summary>
    public long PeakMemoryBytes
    {
        get
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
    }

    /// <summary>Of the running process.</summary>
    public TimeSpan ProcessorTime => process.TotalProcessorTime;

    /// <summary>Starts the <c>rescheduler</c> that was built with the running tests.</summary>
    public static ChildProcess Rescheduler(IEnumerable<string> arguments, IEnumerable<KeyValuePair<string, string?>>? settings = null) =>
        new(["dotnet", Path.Combine(ProgramFolder, "rescheduler.dll"), .. arguments], settings);

    /// <summary>Runs a program that must succeed, and returns its standard output.</summary>
    public static async Task<string> RunAsync(IEnumerable<string> command, IEnumerable<KeyValuePair<string, string?>>? settings = null)
    {
        await using var child = new ChildProcess(command, settings);
        var status = await child.ExitAsync();
        return status == 0 ? child.Output : throw new InvalidOperationException($"{string.Join(' ', command)} exited with {status}:\n{child.Log}");
    }

    /// <summary>Waits for the exit status.</summary>
    public async Task<int> ExitAsync()
    {
        try
        {
            return await exit.Task.WaitAsync(Wait.Patience);
        }
        catch (TimeoutException)
        {
            throw new TimeoutException($"The process did not end. It wrote:\n{Log}");
        }
    }

    /// <summary>Like <see cref="Wait"/>, but gives up as soon as the process ends, and shows its log.</summary>
    public async Task WaitUntilAsync(string what, Func<Task<bool>> holds)
    {
        try
        {
            await Wait.UntilAsync(what, async () =>
            {
                var hadExited = HasExited;
                return await holds() || (hadExited ? throw new TimeoutException($"The process exited with {await exit.Task} before {what}.") : false);
            });
        }
        catch (TimeoutException timeout)
        {
            throw new TimeoutException($"{timeout.Message} It last wrote:\n{TextOf(lines.TakeLast(80))}");
        }
    }

    public Task WaitForLogAsync(string text) => WaitUntilAsync($"\"{text}\" in the log", () => Task.FromResult(Log.Contains(text, StringComparison.Ordinal)));

    /// <param name="signal">Such as <c>TERM</c>, <c>INT</c>, <c>STOP</c> or <c>CONT</c>.</param>
    public async Task SignalAsync(string signal)
    {
        if (HasExited)
        {
            throw new InvalidOperationException($"The process exited with {await exit.Task} before SIG{signal}. It last wrote:\n{TextOf(lines.TakeLast(80))}");
        }

        await RunAsync(["sh", "-c", "kill -s \"$0\" \"$1\"", signal, Id.ToString(CultureInfo.InvariantCulture)]);
    }

    /// <summary>As <c>kill -9</c>.</summary>
    public async Task KillAsync()
    {
        if (!HasExited)
        {
            process.Kill();
        }

        await ExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        process.Dispose();
    }

    private static string TextOf(IEnumerable<(bool IsError, string Text)> some) => string.Concat(some.Select(line => line.Text + "\n"));

    private void Supervise(TaskCompletionSource<int> started)
    {
        try
        {
            process.Start();
            started.SetResult(process.Id);
        }
        catch (System.ComponentModel.Win32Exception failure)
        {
            started.SetException(failure);
            return;
        }

        // Pipes are read by threads of their own, since a blocked read would take one from a small pool.
        var errors = new Thread(() => Capture(process.StandardError, isError: true)) { IsBackground = true };
        errors.Start();
        Capture(process.StandardOutput, isError: false);
        errors.Join();
        process.WaitForExit();
        exit.SetResult(process.ExitCode);
    }

    private void Capture(StreamReader stream, bool isError)
    {
        while (stream.ReadLine() is { } line)
        {
            lines.Enqueue((isError, line));
        }
    }
}
