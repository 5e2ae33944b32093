using Rescheduling.Contracts;
using static Rescheduling.TestFirms.Dates;
using static Rescheduling.TestFirms.FirmBuilder;

namespace Rescheduling.TestFirms;

/// <summary>Makes events about the people and clients of a <see cref="FirmBuilder"/>. Each has an id of its own, and is a second newer than the last.</summary>
internal sealed class Happenings(string source = "hr")
{
    private static readonly DateTimeOffset Epoch = new(2025, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private int count;

    public FirmEvent Import(FirmBuilder firm) => Next(new FirmImported { Source = "", Id = "", Data = firm.Build() with { Today = null } });

    public FirmEvent Configure(FirmBuilder firm) => Next(new FirmConfigured
    {
        Source = "",
        Id = "",
        Data = new() { Levels = firm.Firm.Levels, Offices = firm.Firm.Offices, Substitutions = firm.Firm.Substitutions, Policy = firm.Firm.Policy },
    });

    public FirmEvent Joins(FirmBuilder firm, string name) => Next(new AuditorJoined { Source = "", Id = "", Data = AuditorOf(firm, name) });

    public FirmEvent Changes(FirmBuilder firm, string name, Func<Auditor, Auditor> change) => Next(new AuditorChanged { Source = "", Id = "", Data = change(AuditorOf(firm, name)) });

    public FirmEvent Leaves(string name, string lastDay) => Next(new AuditorLeft { Source = "", Id = "", Data = new() { AuditorId = IdOf(name), LastDay = Day(lastDay) } });

    public FirmEvent Stays(string name) => Next(new DepartureWithdrawn { Source = "", Id = "", Data = new() { AuditorId = IdOf(name) } });

    /// <summary>Absent, or with <paramref name="hoursOff"/> absent for part of each day.</summary>
    public FirmEvent Away(string name, string from, string? to = null, string entry = "leave", double? hoursOff = null) => Next(new AvailabilityChanged
    {
        Source = "",
        Id = "",
        Data = new() { AuditorId = IdOf(name), Id = entry, From = Day(from), To = Day(to ?? from), Hours = hoursOff is null ? 0 : null, HoursOff = hoursOff },
    });

    public FirmEvent Back(string name, string entry = "leave") => Next(new AvailabilityCancelled { Source = "", Id = "", Data = new() { AuditorId = IdOf(name), Id = entry } });

    public FirmEvent Won(FirmBuilder firm, string client) => Next(new EngagementAdded { Source = "", Id = "", Data = EngagementOf(firm, client) });

    public FirmEvent Revised(FirmBuilder firm, string client, Func<Engagement, Engagement>? change = null) =>
        Next(new EngagementChanged { Source = "", Id = "", Data = change is null ? EngagementOf(firm, client) : change(EngagementOf(firm, client)) });

    public FirmEvent Lost(string client) => Next(new EngagementCancelled { Source = "", Id = "", Data = new() { EngagementId = IdOf(client) } });

    public FirmEvent Pin(string client, string? name = null, string? start = null, string task = "audit") => Next(new TaskPinned
    {
        Source = "",
        Id = "",
        Data = new() { EngagementId = IdOf(client), TaskId = task, AuditorId = name is null ? null : IdOf(name), Start = start is null ? null : Day(start) },
    });

    public FirmEvent Unpin(string client, string task = "audit") => Next(new TaskUnpinned { Source = "", Id = "", Data = new() { EngagementId = IdOf(client), TaskId = task } });

    public FirmEvent Progress(string client, string asOf, double hoursLeft, bool? begun = null, string task = "audit") =>
        Next(new ProgressReported
        {
            Source = "",
            Id = "",
            Data = new() { EngagementId = IdOf(client), TaskId = task, AsOf = Day(asOf), HoursLeft = hoursLeft, Begun = begun },
        });

    public FirmEvent NoProgress(string client, string task = "audit") =>
        Next(new ProgressWithdrawn { Source = "", Id = "", Data = new() { EngagementId = IdOf(client), TaskId = task } });

    public FirmEvent Replan(string? auditType = null, bool fromScratch = false) =>
        Next(new ReplanRequested { Source = "", Id = "", Data = new() { AuditType = auditType, FromScratch = fromScratch } });

    public FirmEvent Restore(int version, string region = Region) =>
        Next(new ReplanRequested { Source = "", Id = "", Data = new() { AuditType = AuditType, Region = region, FromVersion = version } });

    public FirmEvent Release(int version, string region = Region, string auditType = AuditType) =>
        Next(new ReleaseRequested { Source = "", Id = "", Data = new() { AuditType = auditType, Region = region, Version = version } });

    private static Auditor AuditorOf(FirmBuilder firm, string name) => firm.Firm.Auditors.Single(auditor => auditor.Id == IdOf(name));

    private static Engagement EngagementOf(FirmBuilder firm, string client) => firm.Firm.Engagements.Single(engagement => engagement.Id == IdOf(client));

    public FirmEvent Next(FirmEvent blank) => blank with { Source = source, Id = $"{++count}", Time = Epoch.AddSeconds(count) };
}
