using System.Text.Json;
using Rescheduling.Contracts;

namespace Rescheduling.Files;

internal static class ImportMessage
{
    /// <summary>Each import has an id of its own, since the same file may have to undo later events.</summary>
    public static byte[] Of(Firm firm) => JsonSerializer.SerializeToUtf8Bytes(
        new FirmImported { Source = "import", Id = Guid.CreateVersion7().ToString(), Data = firm with { Today = null } },
        ContractJson.Options);
}
