using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Npgsql;

namespace Rescheduling.Storage.Tables;

/// <summary>The relational model.</summary>
internal sealed class TablesContext(DbContextOptions<TablesContext> options) : DbContext(options)
{
    public const string Schema = "rescheduling";

    private const string DaysInOrder = "last_day >= first_day";

    private static readonly string[] Partition = [nameof(PartitionRow.AuditType), nameof(PartitionRow.Region)];

    public static DbContextOptions<TablesContext> OptionsFor(NpgsqlDataSource source) => new DbContextOptionsBuilder<TablesContext>()
        .UseNpgsql(source, npgsql => npgsql.MigrationsHistoryTable("migrations", Schema))
        .UseSnakeCaseNamingConvention()
        .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking)
        .Options;

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDefaultSchema(Schema);
        Events(modelBuilder);
        Settings(modelBuilder);
        Auditors(modelBuilder);
        Engagements(modelBuilder);
        Links(modelBuilder);
        People(modelBuilder);
        Schedules(modelBuilder);
        WorkInProgress(modelBuilder);
        Releases(modelBuilder);
        Table<ForgottenAuditorRow>(modelBuilder, "forgotten_auditors", row => row.AuditorId);
        Table<WithdrawnLinkRow>(modelBuilder, "withdrawn_links", row => row.AuditorId);
        Table<FeedEventRow>(modelBuilder, "feed_events", row => row.Uid);
    }

    private static void Events(ModelBuilder model)
    {
        var inbound = Table<InboundEventRow>(model, "inbound_events", row => row.Arrival);
        inbound.Property(row => row.Arrival).ValueGeneratedNever();
        inbound.HasIndex(row => new { row.Source, row.Id }, "accepted").IsUnique().HasFilter("rejection is null").HasDatabaseName("ix_inbound_events_accepted");
        inbound.HasIndex(row => new { row.Source, row.Id }, "rejected").HasFilter("rejection is not null").HasDatabaseName("ix_inbound_events_rejected");
        inbound.HasIndex(row => row.Arrival).HasFilter("rejection is not null");
        inbound.HasIndex(row => row.RejectedBodyHash).HasFilter("rejected_body_hash is not null");
        inbound.HasIndex(row => row.Arrival, "warned").HasFilter("warnings is not null").HasDatabaseName("ix_inbound_events_warned");
        inbound.HasIndex(row => row.Undoes).HasFilter("undoes is not null");
        Table<VersionRow>(model, "versions", row => new { row.AuditType, row.Region, row.Version })
            .HasIndex(row => row.Causes).HasMethod("gin");
        Table<FactRow>(model, "facts", row => new { row.Kind, row.Subject, row.Item })
            .HasIndex(row => row.Arrival).HasFilter("kind in ('AuditorWait', 'EngagementWait')");
    }

    private static void Settings(ModelBuilder model)
    {
        Table<PartitionRow>(model, "partitions", row => new { row.AuditType, row.Region });
        Table<SettingsRow>(model, "settings", row => row.Id, ("single_row", "id = 1")).Property(row => row.Id).ValueGeneratedNever();
        Table<LevelRow>(model, "levels", row => row.Name);
        Table<OfficeRow>(model, "offices", row => row.Id);
        Table<SubstitutionRow>(model, "substitutions", row => row.Position).Property(row => row.Position).ValueGeneratedNever();
    }

    private static void Auditors(ModelBuilder model)
    {
        var auditors = Table<AuditorRow>(model, "auditors", row => row.Id);
        Refers<PartitionRow>(auditors, Partition);
        Refers<LevelRow>(auditors, nameof(AuditorRow.Level));
        Refers<OfficeRow>(auditors, nameof(AuditorRow.OfficeId));

        var availability = Table<AvailabilityRow>(
            model, "availability", row => new { row.AuditorId, row.Id }, ("days", DaysInOrder), ("one_kind", "num_nonnulls(hours, hours_off, weekly_hours) = 1"));
        Refers<AuditorRow>(availability, nameof(AvailabilityRow.AuditorId));
        var past = Table<PastAvailabilityRow>(
            model, "past_availability", row => new { row.AuditorId, row.Kind, row.Id, row.FirstDay }, ("days", DaysInOrder));
        Refers<AuditorRow>(past, nameof(PastAvailabilityRow.AuditorId));
        Refers<AuditorRow>(Table<FamiliarityRow>(model, "familiarity", row => new { row.AuditorId, row.EngagementId }), nameof(FamiliarityRow.AuditorId));
        Refers<AuditorRow>(Table<PreferenceRow>(model, "preferences", row => new { row.AuditorId, row.Position }), nameof(PreferenceRow.AuditorId));
    }

    private static void Engagements(ModelBuilder model)
    {
        Refers<PartitionRow>(Table<EngagementRow>(model, "engagements", row => row.Id), Partition);
        Refers<EngagementRow>(Table<PhaseRow>(model, "phases", row => new { row.EngagementId, row.Id }, ("days", DaysInOrder)), nameof(PhaseRow.EngagementId));
        var closed = Table<ClosedPeriodRow>(model, "closed_periods", row => new { row.EngagementId, row.Position }, ("days", DaysInOrder));
        Refers<EngagementRow>(closed, nameof(ClosedPeriodRow.EngagementId));

        var tasks = Table<TaskRow>(model, "tasks", row => new { row.EngagementId, row.Id }, ("hours", "hours > 0"));
        Refers<PhaseRow>(tasks, nameof(TaskRow.EngagementId), nameof(TaskRow.PhaseId));
        Refers<LevelRow>(tasks, nameof(TaskRow.Level));
    }

    private static void Links(ModelBuilder model)
    {
        var links = Table<LinkRow>(
            model, "links", row => new { row.EngagementId, row.TaskId, row.Kind, row.OtherTaskId },
            ("kind", $"kind in ('{LinkRow.After}', '{LinkRow.During}', '{LinkRow.DifferentFrom}')"),
            ("gaps", "min_gap >= 0 and max_gap >= min_gap"));
        Refers<TaskRow>(links, nameof(LinkRow.EngagementId), nameof(LinkRow.TaskId));
        Refers<TaskRow>(links, nameof(LinkRow.EngagementId), nameof(LinkRow.OtherTaskId));
    }

    private static void People(ModelBuilder model)
    {
        var postings = Table<PostingRow>(model, "postings", row => new { row.AuditorId, row.Id }, ("days", DaysInOrder));
        Refers<AuditorRow>(postings, nameof(PostingRow.AuditorId));
        Refers<LevelRow>(postings, nameof(PostingRow.Level));
        Refers<OfficeRow>(postings, nameof(PostingRow.OfficeId));

        var stints = Table<StintRow>(model, "stints", row => new { row.AuditorId, row.FirstDay }, ("days", DaysInOrder));
        Refers<AuditorRow>(stints, nameof(StintRow.AuditorId));
        stints.HasIndex(Partition);

        var workload = Table<WorkloadRow>(
            model, "workload", row => new { row.AuditorId, row.Position }, ("days", DaysInOrder), ("hours", "min_hours <= max_hours"));
        Refers<AuditorRow>(workload, nameof(WorkloadRow.AuditorId));

        var oversight = Table<OversightRow>(model, "oversight", row => new { row.EngagementId, row.Position });
        Refers<PhaseRow>(oversight, nameof(OversightRow.EngagementId), nameof(OversightRow.PhaseId));
        Table<OversightDaysRow>(model, "oversight_days", row => new { row.EngagementId, row.Recorded, row.Position }, ("days", DaysInOrder))
            .HasIndex(row => row.AuditorId);
    }

    private static void Schedules(ModelBuilder model)
    {
        Refers<PartitionRow>(Table<ScheduleRow>(model, "schedules", row => new { row.AuditType, row.Region }, ("version", "version > 0")), Partition);
        var assignments = Table<AssignmentRow>(model, "assignments", row => row.Id);
        Refers<ScheduleRow>(assignments, Partition);
        assignments.HasIndex(row => row.AuditorId);
        assignments.HasIndex(row => row.EngagementId);
        Table<StartingAssignmentRow>(model, "starting_assignments", row => row.Id).HasIndex(row => row.EngagementId);
        Table<ShelvedAssignmentRow>(model, "shelved_assignments", row => row.Id).HasIndex(row => row.EngagementId);
    }

    private static void WorkInProgress(ModelBuilder model)
    {
        var pending = Table<PendingEventRow>(model, "pending_events", row => row.Id);
        Refers<PartitionRow>(pending, Partition);
        pending.HasIndex(row => row.Arrival);
        pending.Property(row => row.CreatedAt).HasDefaultValueSql("now()");
        Refers<PartitionRow>(Table<PlanStateRow>(model, "plan_states", row => new { row.AuditType, row.Region }), Partition);
        Table<CarriedAssignmentRow>(model, "carried_assignments", row => row.Id).HasIndex(row => row.EngagementId);
        Table<OutboxRow>(model, "outbox", row => row.Id).Property(row => row.CreatedAt).HasDefaultValueSql("now()");
    }

    private static void Releases(ModelBuilder model)
    {
        Refers<PartitionRow>(Table<ReleaseRow>(model, "releases", row => new { row.AuditType, row.Region, row.Release }), Partition);
        Refers<PartitionRow>(Table<HeldChangesRow>(model, "held_changes", row => new { row.AuditType, row.Region }), Partition);
    }

    private static EntityTypeBuilder<TRow> Table<TRow>(ModelBuilder model, string name, Expression<Func<TRow, object?>> key, params (string Name, string Sql)[] checks)
        where TRow : class
    {
        var entity = model.Entity<TRow>().ToTable(name, table => Array.ForEach(checks, check => table.HasCheckConstraint($"ck_{name}_{check.Name}", check.Sql)));
        entity.HasKey(key);
        return entity;
    }

    private static void Refers<TParent>(EntityTypeBuilder child, params string[] columns) =>
        child.HasOne(typeof(TParent)).WithMany().HasForeignKey(columns).OnDelete(DeleteBehavior.NoAction);

    /// <summary>For dotnet-ef, which connects to nothing while it adds a migration.</summary>
    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<TablesContext>
    {
        public TablesContext CreateDbContext(string[] args) => new(OptionsFor(NpgsqlDataSource.Create("Host=localhost")));
    }
}
