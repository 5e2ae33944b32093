namespace Rescheduling.Solver;

internal static class Tune
{
    public static readonly double EjectBlink = Get("eblink", 0.1);
    public static readonly double Mom = Get("mom", 0.5);
    public static readonly double StepRatio = Get("stepratio", 8);
    public static readonly double Over = Get("over", 1.5);
    public static readonly double Stake = Get("stake", 0.1), Lean = Get("lean", 0.5), HireLean = Get("hirelean", 0.5);
    public static readonly int Log = (int)Get("log", 0);
    public static double Get(string name, double fallback) => Environment.GetEnvironmentVariable("T_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : fallback;
}
