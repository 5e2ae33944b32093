using Microsoft.Extensions.Options;

namespace Rescheduling.Web.Access;

internal static class AccessSetup
{
    public static WebApplicationBuilder AddAccess(this WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton(new AccessKeys(builder.Configuration["Rescheduling:ReadKey"], builder.Configuration["Rescheduling:WriteKey"]));
        return builder;
    }

    /// <summary>Guards all that follows in the pipeline. It throws, before anything listens, if the keys or the addresses are unsafe.</summary>
    public static WebApplication UseAccess(this WebApplication app)
    {
        var keys = app.Services.GetRequiredService<AccessKeys>();
        var open = keys.AreSet ? [] : Loopback.OpenAddresses(app.Configuration, app.Urls);
        List<string> problems =
        [
            .. keys.Problems,
            .. open.Select(url => $"ASPNETCORE_URLS: {url} is not a loopback address, and calendars are personal data. Set {AccessKeys.ReadSetting} or {AccessKeys.WriteSetting}, or listen on 127.0.0.1."),
        ];
        if (problems.Count > 0)
        {
            throw new OptionsValidationException(Options.DefaultName, typeof(AccessKeys), problems);
        }

        foreach (var setting in keys.ShortKeys)
        {
            app.Logger.LogWarning("{Setting} is short enough to be guessed. Make one with: openssl rand -hex 24", setting);
        }

        app.UseMiddleware<AccessGuard>();
        return app;
    }

    public static TBuilder RequireWriteKey<TBuilder>(this TBuilder endpoint)
        where TBuilder : IEndpointConventionBuilder => endpoint.WithMetadata(new WriteKeyRequired());

    /// <summary>What this request may do, on anonymous routes too. Without keys, everything.</summary>
    public static AccessLevel GrantedAccess(this HttpContext context) => context.Items[typeof(AccessLevel)] as AccessLevel? ?? AccessLevel.None;
}
