using System.Text;

namespace Rescheduling.Board.Tests.Workbooks;

internal static class FileSteps
{
    public static ILocator Card(this Tab tab, string title) => tab.Page.GetByRole(AriaRole.Region, new() { Name = title, Exact = true });

    public static Task UploadAsync(this Tab tab, params FilePayload[] files) =>
        tab.Page.Locator("input[type=file]").SetInputFilesAsync(files);

    public static FilePayload Text(string name, string content) => Payload(name, Encoding.UTF8.GetBytes(content));

    public static FilePayload Payload(string name, byte[] bytes) =>
        new() { Name = name, MimeType = "application/octet-stream", Buffer = bytes };

    /// <summary>The file lasts as long as the tab.</summary>
    public static async Task<(string Name, string Path)> DownloadAsync(this Tab tab, string button)
    {
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Button(button).ClickAsync());
        return (download.SuggestedFilename, (await download.PathAsync())!);
    }
}
