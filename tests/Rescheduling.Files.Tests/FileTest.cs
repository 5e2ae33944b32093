using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using Rescheduling.Contracts;
using Rescheduling.Files.Text;

namespace Rescheduling.Files.Tests;

/// <summary>A scratch folder with one small firm and its schedule in every format, to alter and read.</summary>
public abstract class FileTest : IDisposable
{
    private static readonly string Fixtures = Path.Combine(AppContext.BaseDirectory, "Fixtures");
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("rescheduling-files-");

    protected FileTest()
    {
        TextEncodings.RegisterCodePages();
        foreach (var file in Directory.EnumerateFiles(Fixtures, "*", SearchOption.AllDirectories))
        {
            var copy = PathOf(Path.GetRelativePath(Fixtures, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }

        Options = new ReadOptions { OnWarning = warning => Warnings.Add(Shortened(warning)) };
    }

    /// <summary>The small firm, read without the code under test.</summary>
    public static Firm Expected { get; } = JsonSerializer.Deserialize<Firm>(File.ReadAllText(Path.Combine(Fixtures, "firm.json")), JsonSerializerOptions.Web)!;

    protected List<string> Warnings { get; } = [];

    private protected ReadOptions Options { get; set; }

    public static void AssertSame(object? expected, object? actual) =>
        Assert.Equal(JsonSerializer.Serialize(expected, ContractJson.Indented), JsonSerializer.Serialize(actual, ContractJson.Indented));

    public void Dispose()
    {
        scratch.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => Path.Combine(scratch.FullName, name);

    protected Firm Read(string name) => FirmFile.Read(PathOf(name), Options);

    protected string[] ProblemsOf(string name) => ProblemsOf(() => Read(name));

    protected string[] ProblemsOf(Action act) => [.. Assert.Throws<InputException>(act).Problems.Select(Shortened)];

    protected void Save(string name, string text) => File.WriteAllText(PathOf(name), text);

    protected void Replace(string name, string old, string replacement)
    {
        Assert.Contains(old, File.ReadAllText(PathOf(name)), StringComparison.Ordinal);
        Edit(name, text => text.Replace(old, replacement, StringComparison.Ordinal));
    }

    protected void Edit(string name, Func<string, string> change, Encoding? encoding = null) =>
        File.WriteAllText(PathOf(name), change(File.ReadAllText(PathOf(name))), encoding ?? new UTF8Encoding(false));

    protected void EditEveryTable(Func<string, string> change, Encoding? encoding = null)
    {
        foreach (var file in Directory.GetFiles(PathOf("firm-csv")))
        {
            Edit(file, change, encoding);
        }
    }

    protected void EditWorkbook(Action<XLWorkbook> change, string name = "firm.xlsx")
    {
        using var workbook = new XLWorkbook(PathOf(name));
        change(workbook);
        workbook.Save();
    }

    private string Shortened(Problem problem) => problem.ToString().Replace(scratch.FullName + Path.DirectorySeparatorChar, "", StringComparison.Ordinal).Replace('\\', '/');
}
