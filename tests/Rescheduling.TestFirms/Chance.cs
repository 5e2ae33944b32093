namespace Rescheduling.TestFirms;

/// <summary>Draws for the generators. A seeded <see cref="Random"/> gives the same sequence on every platform.</summary>
internal static class Chance
{
    /// <summary>Both ends included.</summary>
    public static int Between(this Random random, int least, int most) => random.Next(least, most + 1);

    public static bool Happens(this Random random, double probability) => random.NextDouble() < probability;

    public static T OneOf<T>(this Random random, params IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static T[] SomeOf<T>(this Random random, IEnumerable<T> items, int count)
    {
        var shuffled = items.ToArray();
        random.Shuffle(shuffled);
        return shuffled[..Math.Min(count, shuffled.Length)];
    }
}
