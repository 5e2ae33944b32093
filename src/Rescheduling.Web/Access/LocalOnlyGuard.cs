namespace Rescheduling.Web.Access;

/// <summary>Stands before every route of a worker without keys, the anonymous ones too.</summary>
internal sealed class LocalOnlyGuard(RequestDelegate next)
{
    private const string Refusal = "Without a key the worker answers only to local host names, such as localhost. "
        + $"Set {AccessKeys.ReadSetting} or {AccessKeys.WriteSetting} to use another.";

    public Task InvokeAsync(HttpContext context) => Loopback.IsLocal(context)
        ? next(context)
        : Results.Problem(Refusal, statusCode: StatusCodes.Status400BadRequest).ExecuteAsync(context);
}
