using Rescheduling.Storage;
using Rescheduling.Storage.People;
using Rescheduling.Storage.Reading;
using Rescheduling.Web.Access;
using Rescheduling.Web.Board.Auditors;
using Rescheduling.Web.Board.Editing;
using Rescheduling.Web.Board.FreeHours;
using Rescheduling.Web.Board.History;
using Rescheduling.Web.Board.Security;
using Rescheduling.Web.Board.Views;
using Rescheduling.Web.Board.WhatIf;
using Rescheduling.Web.Board.Workbooks;

namespace Rescheduling.Web.Board;

internal static class BoardSetup
{
    public static WebApplicationBuilder AddBoard(this WebApplicationBuilder builder)
    {
        var settings = BoardSettings.Read(builder.Configuration);
        builder.Services
            .AddSingleton(settings)
            .AddSingleton<AuditorLinks>()
            .AddSingleton<AuditorAccess>()
            .AddSingleton<PageOwners>()
            .AddSingleton<OwnWorkReader>()
            .AddSingleton<AuditorFeed>()
            .AddSingleton<FeedSequences>()
            .AddSingleton<LiveStatus>()
            .AddSingleton<WhatIfPlanner>()
            .AddSingleton<FactReader>()
            .AddFreeHours()
            .AddHistory()
            .AddWhatIfLimit(settings);
        return builder;
    }

    public static WebApplication UseBoard(this WebApplication app)
    {
        if (app.Services.GetRequiredService<Protection>() is { Keys.AreSet: false, SignIn: not null }
            && string.IsNullOrWhiteSpace(app.Services.GetRequiredService<BoardSettings>().LinkSecret))
        {
            app.Logger.LogWarning("Set Rescheduling__LinkSecret, or a new client secret will end every auditor's link and calendar feed");
        }

        app.UseMiddleware<BrowserGuard>();
        app.UseRateLimiter();
        app.MapPages();
        app.MapSession();
        app.MapAuditorPages();

        var api = app.MapGroup("/api")
            .WithTags("Board").ProducesProblem(StatusCodes.Status400BadRequest).ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        api.MapWhatIf();
        api.MapExplanation();
        api.MapAuditorLinks();
        api.MapViews();
        api.MapEditing();
        api.MapFreeHours();
        api.MapHistory();
        api.MapWorkbooks();
        return app;
    }
}
