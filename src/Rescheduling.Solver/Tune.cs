namespace Rescheduling.Solver;

internal static class Tune
{
    public static readonly double EjectBlink = Get("eblink", 0.1);
    public static readonly double Mom = Get("mom", 0.5);
    public static readonly double StepRatio = Get("stepratio", 8);
    public static readonly double Over = Get("over", 1.5);
    public static readonly double Stake = Get("stake", 0.1), Lean = Get("lean", 0.5), HireLean = Get("hirelean", 0.5);
    public static readonly long[] Ticks = new long[8];
    [ThreadStatic] private static long last;
    public static void Tick(int i) { var now = System.Diagnostics.Stopwatch.GetTimestamp(); if (last > 0 && now - last < 1500000 * (i == 4 ? 10 : 1)) Ticks[i] += now - last; last = now; }
    public static readonly double RootP = Get("rootp", 0.5), WTree = Get("wtree", 3), WSa = Get("wsa", 1), WLns = Get("wlns", 1), Multi = Get("multi", 1), Prune = Get("prune", 1);
    public static readonly int Log = (int)Get("log", 0);
    public static double Get(string name, double fallback) => Environment.GetEnvironmentVariable("T_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : fallback;
}
