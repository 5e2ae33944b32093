using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace Rescheduling.Web.Access;

internal static class AccessSetup
{
    private const string KeyOrSession = "key-or-session";

    public static WebApplicationBuilder AddAccess(this WebApplicationBuilder builder)
    {
        var keys = new AccessKeys(builder.Configuration["Rescheduling:ReadKey"], builder.Configuration["Rescheduling:WriteKey"]);
        builder.Services.AddSingleton(keys).AddSingleton(TimeProvider.System).AddSingleton<Sessions>();
        builder.Services.AddAuthorization(AccessPolicies.Configure);

        // AddAuthentication would bring in data protection, which writes a key file at start and warns about it.
        builder.Services.AddWebEncoders().AddAuthenticationCore(defaults =>
        {
            defaults.DefaultAuthenticateScheme = KeyOrSession;
            defaults.DefaultChallengeScheme = defaults.DefaultForbidScheme = KeyAuthentication.SchemeName;
            defaults.DefaultSignInScheme = SessionAuthentication.SchemeName;
        });
        new AuthenticationBuilder(builder.Services)
            .AddScheme<AuthenticationSchemeOptions, KeyAuthentication>(KeyAuthentication.SchemeName, configureOptions: null)
            .AddScheme<AuthenticationSchemeOptions, SessionAuthentication>(SessionAuthentication.SchemeName, configureOptions: null)
            .AddPolicyScheme(KeyOrSession, null, scheme => scheme.ForwardDefaultSelector = context => SchemeFor(context, keys));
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

        if (!keys.AreSet)
        {
            app.UseMiddleware<LocalOnlyGuard>();
        }

        app.UseAuthentication().UseAuthorization();
        return app;
    }

    /// <summary>A request that names a key is judged by that key alone, whatever cookie comes with it.</summary>
    private static string SchemeFor(HttpContext context, AccessKeys keys) =>
        keys.AreSet && KeyAuthentication.KeyOf(context.Request) is null ? SessionAuthentication.SchemeName : KeyAuthentication.SchemeName;
}
