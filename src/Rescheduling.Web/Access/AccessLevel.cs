namespace Rescheduling.Web.Access;

/// <summary>What a request may do. Each level includes those before it.</summary>
internal enum AccessLevel
{
    None,
    Read,
    Write,
}

/// <summary>What a request's session, such as the board's cookie, stands for. It is asked when keys are set and the request names none.</summary>
internal delegate AccessLevel SessionAccess(HttpContext context);
