using Rescheduling.Web.Access;
using Rescheduling.Web.Api;
using Rescheduling.Web.Board;
using Rescheduling.Web.OpenApi;

namespace Rescheduling.Web;

internal static class WebSetup
{
    /// <summary>The program supplies the storage, the clock and an <see cref="IBrokerLink"/>.</summary>
    public static WebApplicationBuilder AddWeb(this WebApplicationBuilder builder) =>
        builder.AddApi().AddAccess().AddApiDescription().AddBoard();

    public static WebApplication UseWeb(this WebApplication app)
    {
        app.UseProblemDetails().UseRouting();
        return app.UseAccess().UseApi().UseApiDescription().UseBoard();
    }
}
