using System.Net;
using Rescheduling.Domain.Validation;
using static Rescheduling.Board.Tests.Workbooks.FileSteps;

namespace Rescheduling.Board.Tests.Workbooks;

[Collection(EditedBoard.Name)]
public sealed class UploadTests(BoardFixture board)
{
    private const string Route = "/api/board/upload";

    [Fact]
    public async Task Csv_files_go_together_and_the_page_asks_how_to_read_their_dates()
    {
        await using var tab = await board.Browser.OpenAsync(board.Open.Address, "/?page=files");

        await tab.UploadAsync(
            Text("levels.csv", "Level,Rank\nSenior,1"),
            Text("auditors.csv", "Name,Level\nBo Wick,Senior"),
            Text("engagements.csv", "Client,From,To\nMoss,01/10/2027,05/11/2027"),
            Text("tasks.csv", "Client,Task,Level,Hours\nMoss,Fieldwork,Senior,40"));
        await Expect(tab.Card("Problems")).ToContainTextAsync("choose under “Dates” above");
        await tab.Field("Dates").SelectOptionAsync("day-first");

        await Expect(tab.Card("Adds")).ToContainTextAsync("1 task, 40 h, 1 Oct to 5 Nov 2027");

        // The next test may need the worker's only place for a what-if.
        await Expect(tab.Page.GetByText("Planning with the file")).ToHaveCountAsync(0);
    }

    [Theory]
    [InlineData(BoardFixture.ReadKey, HttpStatusCode.Forbidden)]
    [InlineData("a-guess", HttpStatusCode.Unauthorized)]
    public async Task An_upload_needs_the_right_to_write(string key, HttpStatusCode status)
    {
        using var form = new MultipartFormDataContent { { new StringContent("{}"), "files", "firm.json" } };
        using var request = new HttpRequestMessage(HttpMethod.Post, Route) { Content = form };
        request.Headers.Authorization = new("Bearer", key);

        using var answer = await board.Locked.Http.SendAsync(request);

        Assert.Equal(status, answer.StatusCode);
    }

    [Theory]
    [InlineData("firm.xlsx", Limits.FileBytes + 1, "firm.xlsx: is larger than the limit of 64 MB")]
    [InlineData("firm.xlsx", 100, "firm.xlsx: ")]
    [InlineData("firm.json", 0, "firm.json")]
    [InlineData("photo.png", 100, "photo.png: is not a workbook")]
    public async Task A_file_that_is_too_large_or_no_firm_is_refused_by_name(string name, int bytes, string problem)
    {
        var content = new byte[bytes];
        Array.Fill(content, (byte)'x');
        using var form = new MultipartFormDataContent { { new ByteArrayContent(content), "files", name } };

        using var answer = await board.Open.Http.PostAsync(Route, form);

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.Contains(problem, await answer.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }
}
