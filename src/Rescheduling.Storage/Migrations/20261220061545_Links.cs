using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Rescheduling.Storage.Migrations
{
    /// <inheritdoc />
    public partial class Links : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "unstaffed_cost",
                schema: "rescheduling",
                table: "engagements",
                type: "integer",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "links",
                schema: "rescheduling",
                columns: table => new
                {
                    engagement_id = table.Column<string>(type: "text", nullable: false),
                    task_id = table.Column<string>(type: "text", nullable: false),
                    kind = table.Column<string>(type: "text", nullable: false),
                    other_task_id = table.Column<string>(type: "text", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    min_gap = table.Column<int>(type: "integer", nullable: true),
                    max_gap = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_links", x => new { x.engagement_id, x.task_id, x.kind, x.other_task_id });
                    table.CheckConstraint("ck_links_gaps", "min_gap >= 0 and max_gap >= min_gap");
                    table.CheckConstraint("ck_links_kind", "kind in ('after', 'during', 'differentFrom')");
                    table.ForeignKey(
                        name: "fk_links_tasks_engagement_id_other_task_id",
                        columns: x => new { x.engagement_id, x.other_task_id },
                        principalSchema: "rescheduling",
                        principalTable: "tasks",
                        principalColumns: new[] { "engagement_id", "id" });
                    table.ForeignKey(
                        name: "fk_links_tasks_engagement_id_task_id",
                        columns: x => new { x.engagement_id, x.task_id },
                        principalSchema: "rescheduling",
                        principalTable: "tasks",
                        principalColumns: new[] { "engagement_id", "id" });
                });

            migrationBuilder.CreateIndex(
                name: "ix_links_engagement_id_other_task_id",
                schema: "rescheduling",
                table: "links",
                columns: new[] { "engagement_id", "other_task_id" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "links",
                schema: "rescheduling");

            migrationBuilder.DropColumn(
                name: "unstaffed_cost",
                schema: "rescheduling",
                table: "engagements");
        }
    }
}
