using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Rescheduling.Storage.Migrations
{
    /// <inheritdoc />
    public partial class History : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "from_version",
                schema: "rescheduling",
                table: "pending_events",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "through_version",
                schema: "rescheduling",
                table: "pending_events",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "auditor_id",
                schema: "rescheduling",
                table: "inbound_events",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "engagement_id",
                schema: "rescheduling",
                table: "inbound_events",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "undoes",
                schema: "rescheduling",
                table: "inbound_events",
                type: "text",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "versions",
                schema: "rescheduling",
                columns: table => new
                {
                    audit_type = table.Column<string>(type: "text", nullable: false),
                    region = table.Column<string>(type: "text", nullable: false),
                    version = table.Column<int>(type: "integer", nullable: false),
                    changes = table.Column<int>(type: "integer", nullable: false),
                    causes = table.Column<string[]>(type: "text[]", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_versions", x => new { x.audit_type, x.region, x.version });
                });

            migrationBuilder.CreateIndex(
                name: "ix_inbound_events_undoes",
                schema: "rescheduling",
                table: "inbound_events",
                column: "undoes",
                filter: "undoes is not null");

            migrationBuilder.CreateIndex(
                name: "ix_versions_causes",
                schema: "rescheduling",
                table: "versions",
                column: "causes")
                .Annotation("Npgsql:IndexMethod", "gin");

            // Fills in what a rebuild would. A new database has no streams yet.
            migrationBuilder.Sql("""
                do $$ begin
                if to_regclass('rescheduling_events.mt_events') is null then
                    return;
                end if;

                update rescheduling.inbound_events indexed
                set auditor_id = stored.data -> 'data' ->>
                        case when stored.type in ('auditor_joined', 'auditor_changed') then 'id' else 'auditorId' end,
                    engagement_id = stored.data -> 'data' ->>
                        case when stored.type in ('engagement_added', 'engagement_changed') then 'id' else 'engagementId' end
                from rescheduling_events.mt_events stored
                where stored.stream_id = 'inbound' and stored.version = indexed.arrival
                    and stored.type not in ('firm_imported', 'message_rejected');

                insert into rescheduling.versions (audit_type, region, version, changes, causes)
                select data ->> 'auditType', data ->> 'region', version, jsonb_array_length(data -> 'changes'), array(
                    select (cause ->> 'source') || chr(10) || (cause ->> 'id')
                    from jsonb_array_elements(data -> 'causes') with ordinality listed (cause, place) order by place)
                from rescheduling_events.mt_events where type = 'schedule_changed';
                end $$;
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "versions",
                schema: "rescheduling");

            migrationBuilder.DropIndex(
                name: "ix_inbound_events_undoes",
                schema: "rescheduling",
                table: "inbound_events");

            migrationBuilder.DropColumn(
                name: "from_version",
                schema: "rescheduling",
                table: "pending_events");

            migrationBuilder.DropColumn(
                name: "through_version",
                schema: "rescheduling",
                table: "pending_events");

            migrationBuilder.DropColumn(
                name: "auditor_id",
                schema: "rescheduling",
                table: "inbound_events");

            migrationBuilder.DropColumn(
                name: "engagement_id",
                schema: "rescheduling",
                table: "inbound_events");

            migrationBuilder.DropColumn(
                name: "undoes",
                schema: "rescheduling",
                table: "inbound_events");
        }
    }
}
