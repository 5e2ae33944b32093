using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Domain.Validation;
using Rescheduling.Files;
using Rescheduling.Files.Text;

namespace Rescheduling.Web.Board.Workbooks;

/// <summary>A firm that was read from an upload, as the event that would import it.</summary>
internal sealed record UploadedFirm(FirmImported Event, IReadOnlyList<Problem> Warnings);

/// <summary>Reads uploaded files as <c>import</c> does. It keeps nothing, so any replica can take the confirmed event.</summary>
internal static class Upload
{
    private const int MostFiles = 100;
    private const int RoomForHeaders = 1024 * 1024;
    private const int MostBytes = Limits.FileBytes + RoomForHeaders;

    // Calendars are personal data, so no upload is spilled to a temporary file.
    private static readonly FormOptions InMemory = new() { MemoryBufferThreshold = MostBytes, ValueCountLimit = MostFiles };

    public static RequestSizeLimitAttribute SizeLimit { get; } = new(MostBytes);

    public static async Task<Results<Ok<UploadedFirm>, ProblemHttpResult>> ReadAsync(
        HttpRequest request, string? dates, string? encoding, FirmClock clock, CancellationToken cancellation)
    {
        List<Problem> warnings = [];
        try
        {
            var options = OptionsOf(dates, encoding) with { Today = clock.Today, OnWarning = warnings.Add };
            var files = await FilesAsync(request, cancellation);
            var reading = EventReader.Read(ImportMessage.Of(FirmFile.Read(files, options)), clock.Now, clock.Today);
            return reading.Event is FirmImported import
                ? TypedResults.Ok(new UploadedFirm(import, warnings))
                : throw new InputException("The firm", reading.Rejection!.Reason);
        }
        catch (InputException input)
        {
            var lists = new Dictionary<string, object?> { ["problems"] = input.Problems, ["warnings"] = warnings };
            return TypedResults.Problem(input.Problems[0].ToString(), statusCode: StatusCodes.Status400BadRequest, extensions: lists);
        }
    }

    private static ReadOptions OptionsOf(string? dates, string? encoding) => new()
    {
        DateOrder = dates switch
        {
            null or "" => null,
            "day-first" => DateOrder.DayFirst,
            "month-first" => DateOrder.MonthFirst,
            _ => throw new InputException("dates", "must be day-first or month-first"),
        },
        Encoding = string.IsNullOrEmpty(encoding)
            ? null
            : TextEncodings.Find(encoding) ?? throw new InputException("encoding", "must name an encoding, such as windows-1250"),
    };

    private static async Task<List<NamedFile>> FilesAsync(HttpRequest request, CancellationToken cancellation)
    {
        List<NamedFile> files = [];
        foreach (var file in await PartsAsync(request, cancellation))
        {
            var bytes = new byte[file.Length];
            await using var stream = file.OpenReadStream();
            await stream.ReadExactlyAsync(bytes, cancellation);
            files.Add(new(Spelling.Printable(file.FileName, Limits.NameLength), bytes));
        }

        return files.Count > 0 ? files : throw new InputException("The upload", "holds no file");
    }

    private static async Task<IFormFileCollection> PartsAsync(HttpRequest request, CancellationToken cancellation)
    {
        InputFile.CheckSize("The upload", (request.ContentLength ?? 0) - RoomForHeaders);
        try
        {
            return request.HasFormContentType
                ? (await request.ReadFormAsync(InMemory, cancellation)).Files
                : throw new InputException("The upload", "must be sent as multipart/form-data");
        }
        catch (Exception error) when (error is InvalidDataException or IOException and not BadHttpRequestException)
        {
            throw new InputException("The upload", $"is not a whole form of at most {MostFiles} files");
        }
    }
}
