namespace Rescheduling.Files;

/// <summary>A file that came as an upload. Its name only labels problems and tells the format: it is never a path to open.</summary>
internal sealed record NamedFile(string Name, ReadOnlyMemory<byte> Bytes);
