using Rescheduling.Contracts;
using Rescheduling.Domain.Validation;
using Rescheduling.Files.Json;
using Rescheduling.Files.Shapes;
using Rescheduling.Files.Text;
using Rescheduling.Files.Values;

namespace Rescheduling.Files;

internal static class FirmFile
{
    public static Firm Read(string path, ReadOptions? options = null)
    {
        options ??= new ReadOptions();
        using var json = new JsonInput(TextEncodings.ToUtf8(InputFile.Bytes(path), path, options), path);
        return Reading.OfFile(json.Root, options, [], root => Read(root, options));
    }

    public static void Write(string path, Firm firm) => OutputFile.Write(path, ContractJson.ToFile(firm));

    private static Firm Read(Field root, ReadOptions options)
    {
        var firm = new References(root.Object(FirmShapes.Firm), root.Reading).Resolve();
        firm = firm with { Today = options.Today ?? firm.Today };
        root.Reading.Fail(FirmValidation.Problems(firm, firm.Today >= Limits.FirstDate ? firm.Today.Value : DateOnly.FromDateTime(DateTime.UtcNow)));
        return firm;
    }
}
