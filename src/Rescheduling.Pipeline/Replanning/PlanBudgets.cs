namespace Rescheduling.Pipeline.Replanning;

/// <summary>How long one solve of a partition may take.</summary>
internal sealed record PlanBudgets(TimeSpan FirstPlan, TimeSpan Replan);
