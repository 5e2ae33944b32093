namespace Rescheduling.Storage.Events;

/// <summary>A message that fails to be stored although the database answers. It holds up those behind it.</summary>
internal sealed record StuckMessage(DateTimeOffset Since, int Attempts);
