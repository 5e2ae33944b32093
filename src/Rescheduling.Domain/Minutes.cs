namespace Rescheduling.Domain;

/// <summary>Hours count to the nearest minute, so that all arithmetic on work is exact.</summary>
internal static class Minutes
{
    public static int FromHours(double hours) => (int)Math.Floor((hours * 60) + 0.5);

    public static double ToHours(int minutes) => Math.Round(minutes / 60.0, 4);
}
