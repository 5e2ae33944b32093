using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.FileCommands;

/// <summary>Runs <c>rescheduler</c> on files in a scratch folder.</summary>
public abstract class CommandTest : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("rescheduling-commands-");

    /// <summary>Three auditors and four tasks, of which one needs a hire and one stays unstaffed.</summary>
    protected static string SmallFirm { get; } = Checkout.PathOf("tests/Rescheduling.Files.Tests/Fixtures/firm.json");

    public void Dispose()
    {
        scratch.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static Task<Outcome> RunAsync(params string[] arguments) => RunAsync(arguments, []);

    protected static async Task<Outcome> RunAsync(string[] arguments, Dictionary<string, string?> settings)
    {
        await using var child = ChildProcess.Rescheduler(arguments, settings);
        return new Outcome(await child.ExitAsync(), child.Output, child.Errors);
    }

    protected string PathOf(string name) => Path.Combine(scratch.FullName, name);

    protected string Save(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    protected sealed record Outcome(int Status, string Output, string Errors)
    {
        public Outcome Expect(int status, string error = "")
        {
            Assert.True(Status == status, $"The status is {Status}, not {status}:\n{Errors}");
            Assert.Contains(error, Errors, StringComparison.Ordinal);
            Assert.DoesNotContain("   at ", Errors, StringComparison.Ordinal);
            return this;
        }
    }
}
