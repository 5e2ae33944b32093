using System;
using System.Text.Json;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace Rescheduling.Storage.Migrations
{
    /// <inheritdoc />
    internal partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.EnsureSchema(
                name: "rescheduling");

            migrationBuilder.CreateTable(
                name: "carried_assignments",
                schema: "rescheduling",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    engagement_id = table.Column<string>(type: "text", nullable: false),
                    task_id = table.Column<string>(type: "text", nullable: false),
                    auditor_id = table.Column<string>(type: "text", nullable: false),
                    first_day = table.Column<DateOnly>(type: "date", nullable: false),
                    last_day = table.Column<DateOnly>(type: "date", nullable: false),
                    minutes = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_carried_assignments", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "facts",
                schema: "rescheduling",
                columns: table => new
                {
                    kind = table.Column<string>(type: "text", nullable: false),
                    subject = table.Column<string>(type: "text", nullable: false),
                    item = table.Column<string>(type: "text", nullable: false),
                    time = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    arrival = table.Column<long>(type: "bigint", nullable: false),
                    value = table.Column<JsonElement>(type: "jsonb", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_facts", x => new { x.kind, x.subject, x.item });
                });

            migrationBuilder.CreateTable(
                name: "inbound_events",
                schema: "rescheduling",
                columns: table => new
                {
                    arrival = table.Column<long>(type: "bigint", nullable: false),
                    source = table.Column<string>(type: "text", nullable: true),
                    id = table.Column<string>(type: "text", nullable: true),
                    type = table.Column<string>(type: "text", nullable: true),
                    received_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    rejection = table.Column<string>(type: "text", nullable: true),
                    rejected_body_hash = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_inbound_events", x => x.arrival);
                });

            migrationBuilder.CreateTable(
                name: "levels",
                schema: "rescheduling",
                columns: table => new
                {
                    name = table.Column<string>(type: "text", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_levels", x => x.name);
                });

            migrationBuilder.CreateTable(
                name: "offices",
                schema: "rescheduling",
                columns: table => new
                {
                    id = table.Column<string>(type: "text", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    region = table.Column<string>(type: "text", nullable: false),
                    lat = table.Column<double>(type: "double precision", nullable: false),
                    lon = table.Column<double>(type: "double precision", nullable: false),
                    holidays = table.Column<DateOnly[]>(type: "date[]", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_offices", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "outbox",
                schema: "rescheduling",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    exchange = table.Column<string>(type: "text", nullable: false),
                    routing_key = table.Column<string>(type: "text", nullable: false),
                    body = table.Column<string>(type: "text", nullable: false),
                    trace_parent = table.Column<string>(type: "text", nullable: true),
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false, defaultValueSql: "now()")
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_outbox", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "partitions",
                schema: "rescheduling",
                columns: table => new
                {
                    audit_type = table.Column<string>(type: "text", nullable: false),
                    region = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_partitions", x => new { x.audit_type, x.region });
                });

            migrationBuilder.CreateTable(
                name: "settings",
                schema: "rescheduling",
                columns: table => new
                {
                    id = table.Column<int>(type: "integer", nullable: false),
                    policy = table.Column<JsonElement>(type: "jsonb", nullable: true),
                    has_substitution_table = table.Column<bool>(type: "boolean", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_settings", x => x.id);
                    table.CheckConstraint("ck_settings_single_row", "id = 1");
                });

            migrationBuilder.CreateTable(
                name: "starting_assignments",
                schema: "rescheduling",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    engagement_id = table.Column<string>(type: "text", nullable: false),
                    task_id = table.Column<string>(type: "text", nullable: false),
                    auditor_id = table.Column<string>(type: "text", nullable: false),
                    first_day = table.Column<DateOnly>(type: "date", nullable: false),
                    last_day = table.Column<DateOnly>(type: "date", nullable: false),
                    minutes = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_starting_assignments", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "substitutions",
                schema: "rescheduling",
                columns: table => new
                {
                    position = table.Column<int>(type: "integer", nullable: false),
                    task_level = table.Column<string>(type: "text", nullable: false),
                    auditor_level = table.Column<string>(type: "text", nullable: false),
                    cost = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_substitutions", x => x.position);
                });

            migrationBuilder.CreateTable(
                name: "auditors",
                schema: "rescheduling",
                columns: table => new
                {
                    id = table.Column<string>(type: "text", nullable: false),
                    name = table.Column<string>(type: "text", nullable: true),
                    level = table.Column<string>(type: "text", nullable: false),
                    office_id = table.Column<string>(type: "text", nullable: false),
                    audit_type = table.Column<string>(type: "text", nullable: false),
                    region = table.Column<string>(type: "text", nullable: false),
                    weekly_hours = table.Column<double[]>(type: "double precision[]", nullable: true),
                    first_day = table.Column<DateOnly>(type: "date", nullable: true),
                    last_day = table.Column<DateOnly>(type: "date", nullable: true),
                    max_travel_km = table.Column<double>(type: "double precision", nullable: true),
                    mock = table.Column<bool>(type: "boolean", nullable: false),
                    hire_cost = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_auditors", x => x.id);
                    table.ForeignKey(
                        name: "fk_auditors_levels_level",
                        column: x => x.level,
                        principalSchema: "rescheduling",
                        principalTable: "levels",
                        principalColumn: "name");
                    table.ForeignKey(
                        name: "fk_auditors_offices_office_id",
                        column: x => x.office_id,
                        principalSchema: "rescheduling",
                        principalTable: "offices",
                        principalColumn: "id");
                    table.ForeignKey(
                        name: "fk_auditors_partitions_audit_type_region",
                        columns: x => new { x.audit_type, x.region },
                        principalSchema: "rescheduling",
                        principalTable: "partitions",
                        principalColumns: new[] { "audit_type", "region" });
                });

            migrationBuilder.CreateTable(
                name: "engagements",
                schema: "rescheduling",
                columns: table => new
                {
                    id = table.Column<string>(type: "text", nullable: false),
                    client = table.Column<string>(type: "text", nullable: true),
                    audit_type = table.Column<string>(type: "text", nullable: false),
                    region = table.Column<string>(type: "text", nullable: false),
                    lat = table.Column<double>(type: "double precision", nullable: false),
                    lon = table.Column<double>(type: "double precision", nullable: false),
                    tags = table.Column<string[]>(type: "text[]", nullable: false),
                    excluded_auditors = table.Column<string[]>(type: "text[]", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_engagements", x => x.id);
                    table.ForeignKey(
                        name: "fk_engagements_partitions_audit_type_region",
                        columns: x => new { x.audit_type, x.region },
                        principalSchema: "rescheduling",
                        principalTable: "partitions",
                        principalColumns: new[] { "audit_type", "region" });
                });

            migrationBuilder.CreateTable(
                name: "pending_events",
                schema: "rescheduling",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    audit_type = table.Column<string>(type: "text", nullable: false),
                    region = table.Column<string>(type: "text", nullable: false),
                    arrival = table.Column<long>(type: "bigint", nullable: false),
                    vacates = table.Column<bool>(type: "boolean", nullable: false),
                    replan = table.Column<bool>(type: "boolean", nullable: false),
                    from_scratch = table.Column<bool>(type: "boolean", nullable: false),
                    trace_parent = table.Column<string>(type: "text", nullable: true),
                    created_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false, defaultValueSql: "now()")
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_pending_events", x => x.id);
                    table.ForeignKey(
                        name: "fk_pending_events_partitions_audit_type_region",
                        columns: x => new { x.audit_type, x.region },
                        principalSchema: "rescheduling",
                        principalTable: "partitions",
                        principalColumns: new[] { "audit_type", "region" });
                });

            migrationBuilder.CreateTable(
                name: "plan_states",
                schema: "rescheduling",
                columns: table => new
                {
                    audit_type = table.Column<string>(type: "text", nullable: false),
                    region = table.Column<string>(type: "text", nullable: false),
                    revision = table.Column<long>(type: "bigint", nullable: false),
                    planned_for = table.Column<DateOnly>(type: "date", nullable: true),
                    fingerprint = table.Column<string>(type: "text", nullable: true),
                    failures = table.Column<int>(type: "integer", nullable: false),
                    last_failure = table.Column<string>(type: "text", nullable: true),
                    retry_at = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_plan_states", x => new { x.audit_type, x.region });
                    table.ForeignKey(
                        name: "fk_plan_states_partitions_audit_type_region",
                        columns: x => new { x.audit_type, x.region },
                        principalSchema: "rescheduling",
                        principalTable: "partitions",
                        principalColumns: new[] { "audit_type", "region" });
                });

            migrationBuilder.CreateTable(
                name: "schedules",
                schema: "rescheduling",
                columns: table => new
                {
                    audit_type = table.Column<string>(type: "text", nullable: false),
                    region = table.Column<string>(type: "text", nullable: false),
                    version = table.Column<int>(type: "integer", nullable: false),
                    unstaffed = table.Column<JsonElement>(type: "jsonb", nullable: false),
                    hires = table.Column<string[]>(type: "text[]", nullable: false),
                    cost = table.Column<JsonElement>(type: "jsonb", nullable: false),
                    lower_bound = table.Column<long>(type: "bigint", nullable: false),
                    optimal = table.Column<bool>(type: "boolean", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_schedules", x => new { x.audit_type, x.region });
                    table.CheckConstraint("ck_schedules_version", "version > 0");
                    table.ForeignKey(
                        name: "fk_schedules_partitions_audit_type_region",
                        columns: x => new { x.audit_type, x.region },
                        principalSchema: "rescheduling",
                        principalTable: "partitions",
                        principalColumns: new[] { "audit_type", "region" });
                });

            migrationBuilder.CreateTable(
                name: "availability",
                schema: "rescheduling",
                columns: table => new
                {
                    auditor_id = table.Column<string>(type: "text", nullable: false),
                    id = table.Column<string>(type: "text", nullable: false),
                    first_day = table.Column<DateOnly>(type: "date", nullable: false),
                    last_day = table.Column<DateOnly>(type: "date", nullable: true),
                    hours = table.Column<double>(type: "double precision", nullable: true),
                    hours_off = table.Column<double>(type: "double precision", nullable: true),
                    weekly_hours = table.Column<double[]>(type: "double precision[]", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_availability", x => new { x.auditor_id, x.id });
                    table.CheckConstraint("ck_availability_days", "last_day >= first_day");
                    table.CheckConstraint("ck_availability_one_kind", "num_nonnulls(hours, hours_off, weekly_hours) = 1");
                    table.ForeignKey(
                        name: "fk_availability_auditors_auditor_id",
                        column: x => x.auditor_id,
                        principalSchema: "rescheduling",
                        principalTable: "auditors",
                        principalColumn: "id");
                });

            migrationBuilder.CreateTable(
                name: "familiarity",
                schema: "rescheduling",
                columns: table => new
                {
                    auditor_id = table.Column<string>(type: "text", nullable: false),
                    engagement_id = table.Column<string>(type: "text", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_familiarity", x => new { x.auditor_id, x.engagement_id });
                    table.ForeignKey(
                        name: "fk_familiarity_auditors_auditor_id",
                        column: x => x.auditor_id,
                        principalSchema: "rescheduling",
                        principalTable: "auditors",
                        principalColumn: "id");
                });

            migrationBuilder.CreateTable(
                name: "preferences",
                schema: "rescheduling",
                columns: table => new
                {
                    auditor_id = table.Column<string>(type: "text", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    subject = table.Column<string>(type: "text", nullable: false),
                    weight = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_preferences", x => new { x.auditor_id, x.position });
                    table.ForeignKey(
                        name: "fk_preferences_auditors_auditor_id",
                        column: x => x.auditor_id,
                        principalSchema: "rescheduling",
                        principalTable: "auditors",
                        principalColumn: "id");
                });

            migrationBuilder.CreateTable(
                name: "closed_periods",
                schema: "rescheduling",
                columns: table => new
                {
                    engagement_id = table.Column<string>(type: "text", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    first_day = table.Column<DateOnly>(type: "date", nullable: false),
                    last_day = table.Column<DateOnly>(type: "date", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_closed_periods", x => new { x.engagement_id, x.position });
                    table.CheckConstraint("ck_closed_periods_days", "last_day >= first_day");
                    table.ForeignKey(
                        name: "fk_closed_periods_engagements_engagement_id",
                        column: x => x.engagement_id,
                        principalSchema: "rescheduling",
                        principalTable: "engagements",
                        principalColumn: "id");
                });

            migrationBuilder.CreateTable(
                name: "phases",
                schema: "rescheduling",
                columns: table => new
                {
                    engagement_id = table.Column<string>(type: "text", nullable: false),
                    id = table.Column<string>(type: "text", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    first_day = table.Column<DateOnly>(type: "date", nullable: false),
                    last_day = table.Column<DateOnly>(type: "date", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_phases", x => new { x.engagement_id, x.id });
                    table.CheckConstraint("ck_phases_days", "last_day >= first_day");
                    table.ForeignKey(
                        name: "fk_phases_engagements_engagement_id",
                        column: x => x.engagement_id,
                        principalSchema: "rescheduling",
                        principalTable: "engagements",
                        principalColumn: "id");
                });

            migrationBuilder.CreateTable(
                name: "assignments",
                schema: "rescheduling",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    audit_type = table.Column<string>(type: "text", nullable: false),
                    region = table.Column<string>(type: "text", nullable: false),
                    engagement_id = table.Column<string>(type: "text", nullable: false),
                    task_id = table.Column<string>(type: "text", nullable: false),
                    auditor_id = table.Column<string>(type: "text", nullable: false),
                    first_day = table.Column<DateOnly>(type: "date", nullable: false),
                    last_day = table.Column<DateOnly>(type: "date", nullable: false),
                    minutes = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_assignments", x => x.id);
                    table.ForeignKey(
                        name: "fk_assignments_schedules_audit_type_region",
                        columns: x => new { x.audit_type, x.region },
                        principalSchema: "rescheduling",
                        principalTable: "schedules",
                        principalColumns: new[] { "audit_type", "region" });
                });

            migrationBuilder.CreateTable(
                name: "tasks",
                schema: "rescheduling",
                columns: table => new
                {
                    engagement_id = table.Column<string>(type: "text", nullable: false),
                    id = table.Column<string>(type: "text", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    phase_id = table.Column<string>(type: "text", nullable: false),
                    level = table.Column<string>(type: "text", nullable: false),
                    hours = table.Column<double>(type: "double precision", nullable: false),
                    required_auditor = table.Column<string>(type: "text", nullable: true),
                    required_start = table.Column<DateOnly>(type: "date", nullable: true),
                    excluded_auditors = table.Column<string[]>(type: "text[]", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_tasks", x => new { x.engagement_id, x.id });
                    table.CheckConstraint("ck_tasks_hours", "hours > 0");
                    table.ForeignKey(
                        name: "fk_tasks_levels_level",
                        column: x => x.level,
                        principalSchema: "rescheduling",
                        principalTable: "levels",
                        principalColumn: "name");
                    table.ForeignKey(
                        name: "fk_tasks_phases_engagement_id_phase_id",
                        columns: x => new { x.engagement_id, x.phase_id },
                        principalSchema: "rescheduling",
                        principalTable: "phases",
                        principalColumns: new[] { "engagement_id", "id" });
                });

            migrationBuilder.CreateIndex(
                name: "ix_assignments_audit_type_region",
                schema: "rescheduling",
                table: "assignments",
                columns: new[] { "audit_type", "region" });

            migrationBuilder.CreateIndex(
                name: "ix_assignments_auditor_id",
                schema: "rescheduling",
                table: "assignments",
                column: "auditor_id");

            migrationBuilder.CreateIndex(
                name: "ix_assignments_engagement_id",
                schema: "rescheduling",
                table: "assignments",
                column: "engagement_id");

            migrationBuilder.CreateIndex(
                name: "ix_auditors_audit_type_region",
                schema: "rescheduling",
                table: "auditors",
                columns: new[] { "audit_type", "region" });

            migrationBuilder.CreateIndex(
                name: "ix_auditors_level",
                schema: "rescheduling",
                table: "auditors",
                column: "level");

            migrationBuilder.CreateIndex(
                name: "ix_auditors_office_id",
                schema: "rescheduling",
                table: "auditors",
                column: "office_id");

            migrationBuilder.CreateIndex(
                name: "ix_carried_assignments_engagement_id",
                schema: "rescheduling",
                table: "carried_assignments",
                column: "engagement_id");

            migrationBuilder.CreateIndex(
                name: "ix_engagements_audit_type_region",
                schema: "rescheduling",
                table: "engagements",
                columns: new[] { "audit_type", "region" });

            migrationBuilder.CreateIndex(
                name: "ix_facts_arrival",
                schema: "rescheduling",
                table: "facts",
                column: "arrival",
                filter: "kind in ('AuditorWait', 'EngagementWait')");

            migrationBuilder.CreateIndex(
                name: "ix_inbound_events_accepted",
                schema: "rescheduling",
                table: "inbound_events",
                columns: new[] { "source", "id" },
                unique: true,
                filter: "rejection is null");

            migrationBuilder.CreateIndex(
                name: "ix_inbound_events_arrival",
                schema: "rescheduling",
                table: "inbound_events",
                column: "arrival",
                filter: "rejection is not null");

            migrationBuilder.CreateIndex(
                name: "ix_inbound_events_rejected",
                schema: "rescheduling",
                table: "inbound_events",
                columns: new[] { "source", "id" },
                filter: "rejection is not null");

            migrationBuilder.CreateIndex(
                name: "ix_inbound_events_rejected_body_hash",
                schema: "rescheduling",
                table: "inbound_events",
                column: "rejected_body_hash",
                filter: "rejected_body_hash is not null");

            migrationBuilder.CreateIndex(
                name: "ix_pending_events_arrival",
                schema: "rescheduling",
                table: "pending_events",
                column: "arrival");

            migrationBuilder.CreateIndex(
                name: "ix_pending_events_audit_type_region",
                schema: "rescheduling",
                table: "pending_events",
                columns: new[] { "audit_type", "region" });

            migrationBuilder.CreateIndex(
                name: "ix_starting_assignments_engagement_id",
                schema: "rescheduling",
                table: "starting_assignments",
                column: "engagement_id");

            migrationBuilder.CreateIndex(
                name: "ix_tasks_engagement_id_phase_id",
                schema: "rescheduling",
                table: "tasks",
                columns: new[] { "engagement_id", "phase_id" });

            migrationBuilder.CreateIndex(
                name: "ix_tasks_level",
                schema: "rescheduling",
                table: "tasks",
                column: "level");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "assignments",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "availability",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "carried_assignments",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "closed_periods",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "facts",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "familiarity",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "inbound_events",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "outbox",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "pending_events",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "plan_states",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "preferences",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "settings",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "starting_assignments",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "substitutions",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "tasks",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "schedules",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "auditors",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "phases",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "levels",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "offices",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "engagements",
                schema: "rescheduling");

            migrationBuilder.DropTable(
                name: "partitions",
                schema: "rescheduling");
        }
    }
}
