namespace Rescheduling.Domain;

/// <summary>The time, and the date in the firm's own calendar.</summary>
internal sealed class FirmClock(TimeProvider time, TimeZoneInfo zone, DateOnly? fixedDate)
{
    public DateTimeOffset Now => time.GetUtcNow();

    public DateOnly Today => fixedDate ?? DateOnly.FromDateTime(TimeZoneInfo.ConvertTime(Now, zone).DateTime);
}
