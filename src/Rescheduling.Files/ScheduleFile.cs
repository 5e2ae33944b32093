using Rescheduling.Contracts;
using Rescheduling.Files.Json;
using Rescheduling.Files.Shapes;
using Rescheduling.Files.Text;
using Rescheduling.Files.Values;

namespace Rescheduling.Files;

internal static class ScheduleFile
{
    public static IReadOnlyList<Assignment> Read(string path, Firm firm, ReadOptions? options = null)
    {
        options ??= new ReadOptions();
        using var json = new JsonInput(TextEncodings.ToUtf8(InputFile.Bytes(path), path, options), path);
        return Reading.OfFile(json.Root, options, [], new PlanShape(firm).Read);
    }

    public static void Write(string path, Schedule schedule, Firm firm) => OutputFile.Write(path, ToBytes(FileFormats.ByExtension(path) ?? FileFormat.Json, schedule, firm));

    public static byte[] ToBytes(FileFormat format, Schedule schedule, Firm firm) =>
        format == FileFormat.Json ? ContractJson.ToFile(schedule) : throw new NotSupportedException($"{format} is not written for {firm.Auditors.Count} auditors.");
}
