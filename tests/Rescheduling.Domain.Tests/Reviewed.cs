namespace Rescheduling.Domain.Tests;

/// <summary>Eva, Bob and Mia, and at Acme a week's <c>audit</c> and two days of <c>review</c>, to which tests add the links.</summary>
internal static class Reviewed
{
    public static readonly FirmBuilder Acme = new FirmBuilder().Auditor("Eva").Auditor("Bob").Auditor("Mia")
        .Engagement("Acme", to: "Fri 1 Oct").Task("Acme", "review", hours: 16);

    /// <summary>The review comes after the audit, and a day's <c>sign-off</c> after the review.</summary>
    public static readonly FirmBuilder Chain =
        Acme.After("Acme", "review").Task("Acme", "sign-off", hours: 8).After("Acme", "sign-off", "review");

    public static Assignment Audit(string name = "Eva", string start = "Mon 6 Sep", string end = "Fri 10 Sep", double hours = 40) =>
        Plan.Row(name, "Acme", start, end, hours);

    public static Assignment Review(string start = "Mon 13 Sep", string end = "Tue 14 Sep", string name = "Bob", double hours = 16) =>
        Plan.Row(name, "Acme", start, end, hours, "review");

    public static Assignment SignOff(string day = "Wed 15 Sep", string name = "Mia") => Plan.Row(name, "Acme", day, day, 8, "sign-off");
}
