namespace Rescheduling.Solver;

/// <summary>Keep one per partition. Any number of solves may share it at once.</summary>
internal sealed class SolverMemory;
