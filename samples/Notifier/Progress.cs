using System.Text.Json;
using Rescheduling.Contracts;

namespace Notifier;

/// <summary>The last version handled in each partition, kept across restarts. A real notifier would use its database.</summary>
internal sealed class Progress(string path)
{
    private readonly Dictionary<string, int> versions = File.Exists(path) ? JsonSerializer.Deserialize<Dictionary<string, int>>(File.ReadAllText(path))! : [];

    /// <summary>A new notifier starts with the first version that it sees, and spares everyone the history.</summary>
    public int LastBefore(ScheduleChanged message) => versions.GetValueOrDefault(Partition(message), message.Version - 1);

    public void Record(ScheduleChanged message)
    {
        versions[Partition(message)] = message.Version;
        File.WriteAllText($"{path}.new", JsonSerializer.Serialize(versions));
        File.Move($"{path}.new", path, overwrite: true);
    }

    private static string Partition(ScheduleChanged message) => $"{Uri.EscapeDataString(message.AuditType)}/{Uri.EscapeDataString(message.Region)}";
}
