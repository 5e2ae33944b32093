using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Bound;

/// <summary>
/// Branch and price. Each branch answers a yes-or-no question both ways, so the open nodes together hold every plan that
/// could beat the incumbent, and the least of their bounds is a bound on all plans.
/// </summary>
internal sealed class ProofTree
{
    private static readonly int MostSteps = (int)Tune.Get("maxsteps", 60);
    private static readonly double Theta = Tune.Get("theta", 0.05), Viol = Tune.Get("viol", 0.1), ChildStride = Tune.Get("cstride", 1);
    private const int WidestSweep = 4096;
    private const long MostSnapshotBytes = 48 << 20;

    private readonly CandidateGraph graph;
    private readonly Incumbent incumbent;
    private readonly Relaxation relaxation;
    private readonly Branching branching;
    private readonly Rounding rounding;
    private readonly PriorityQueue<Node, double> open = new();

    // The least bound of the nodes that could be neither closed nor split.
    private long unresolved = long.MaxValue;

    public ProofTree(CandidateGraph graph, Incumbent incumbent, int seed)
    {
        this.graph = graph;
        this.incumbent = incumbent;
        relaxation = new Relaxation(graph, incumbent) { Width = (int)Tune.Get("width", 32) };
        branching = new Branching(graph, relaxation);
        rounding = new Rounding(graph, incumbent, seed);
    }

    /// <summary>The prices of the root, once it is solved.</summary>
    public double[]? RootPrices { get; private set; }

    public int Nodes;
    public int Steps;

    public IEnumerable<Pause> Run(IEnumerable<double[]> startingPrices)
    {
        for (var node = Root(startingPrices); node is not null;)
        {
            relaxation.Begin(node.Decisions, node.Start.Mix, node.Start.Prices, node.Start.Stride, node.Bound);
            foreach (var pause in Solve(isRoot: node.Decisions is null))
            {
                yield return pause;
            }

            Nodes++;
            RootPrices ??= [.. relaxation.Mix.Centre];
            var child = Split(node);
            if (Tune.Log > 1 || (Tune.Log > 0 && (Nodes & (Nodes - 1)) == 0)) Console.WriteLine($"{incumbent.Elapsed.TotalSeconds:0.000} node {Nodes} steps {Steps} open {open.Count} est {relaxation.Estimate:0.0} bound {relaxation.Bound} stride {relaxation.Mix.Stride:0.0} glob {incumbent.Bound} ub {incumbent.Cost} -> {child?.Decisions!.Question} {child?.Decisions!.Subject} {child?.Decisions!.Answer}");
            node = child ?? NextOpen();
            Prove(node?.Bound ?? long.MaxValue);
            yield return default;
        }
    }

    private Node Root(IEnumerable<double[]> startingPrices)
    {
        var byAuditor = incumbent.Plan.Where(placement => placement.IsStaffed).ToLookup(placement => graph.Pairings[placement.Pairing].Auditor);
        Share[][] mix = [.. Enumerable.Range(0, graph.AuditorCount).Select(auditor => new[] { new Share(new Roster(graph, byAuditor[auditor]), 1, 0) })];
        var stride = graph.CostScale * Tune.Get("stride", 0.1);
        var prices = startingPrices.MaxBy(candidate =>
        {
            relaxation.Begin(null, mix, candidate, stride, incumbent.Bound);
            return relaxation.Estimate;
        })!;
        return new Node(null, incumbent.Bound, new Snapshot(mix, prices, stride));
    }

    private IEnumerable<Pause> Solve(bool isRoot)
    {
        var width = relaxation.Width;
        for (int step = 0, calm = 0; relaxation.Bound < incumbent.Cost; step++)
        {
            // What the estimate must gain to close the node.
            var missing = incumbent.Cost - 1 - relaxation.Estimate;
            var isSettled = calm >= 2 || step >= MostSteps * (isRoot ? 10 : 1);
            if (relaxation.Unproven > 0.01 && width < WidestSweep && (missing < -0.01 || (isSettled && isRoot)))
            {
                var estimate = relaxation.Estimate;
                relaxation.Confirm(width *= 4);
                calm = relaxation.Estimate < estimate - (Theta * Math.Max(missing, 0)) - 0.01 ? 0 : calm;
            }
            else if (isSettled)
            {
                break;
            }
            else
            {
                relaxation.Step();
                Steps++;
                width = relaxation.Width;
                calm = relaxation.Promise < Math.Max(1e-3, Theta * Math.Min(missing, graph.CostScale * (isRoot ? 0.1 : 1))) && relaxation.Violation < Viol ? calm + 1 : 0;
                if (Tune.Log > 2) Console.WriteLine($"  {incumbent.Elapsed.TotalSeconds:0.000} bound {relaxation.Bound} est {relaxation.Estimate:0.0} prom {relaxation.Promise:0.00} unp {relaxation.Unproven:0.0} stride {relaxation.Mix.Stride:0.00} viol {relaxation.Violation:0.000} ub {incumbent.Cost}");
            }

            Prove(relaxation.Bound);
            yield return default;
        }
    }

    // Returns the child to go on with: plunging finds plans, and starts from prices that are nearly right.
    private Node? Split(Node node)
    {
        if (relaxation.Bound < incumbent.Cost)
        {
            rounding.Offer(relaxation.Mix, (int)Tune.Get("polish", 100));
        }

        if (relaxation.Bound >= incumbent.Cost)
        {
            return null;
        }

        if (branching.Choose(node.Decisions) is not { } decision)
        {
            unresolved = Math.Min(unresolved, relaxation.Bound);
            if (Tune.Log > 0) Console.WriteLine("UNRESOLVED");
            return null;
        }

        var snapshot = new Snapshot(relaxation.Mix.Save(), [.. relaxation.Mix.Centre], Math.Min(relaxation.Mix.Stride, graph.CostScale * ChildStride));
        var hasRoom = (long)open.Count * ((graph.TaskCount * 24) + (graph.AuditorCount * 200)) < MostSnapshotBytes;
        open.Enqueue(new Node(decision with { Answer = !decision.Answer }, relaxation.Bound, hasRoom ? snapshot : open.Peek().Start), relaxation.Bound);
        return new Node(decision, relaxation.Bound, snapshot);
    }

    private Node? NextOpen() => open.TryDequeue(out var node, out _) && node.Bound < incumbent.Cost ? node : null;

    private void Prove(long currentBound) => incumbent.Prove(Math.Min(Math.Min(currentBound, unresolved), open.Count > 0 ? open.Peek().Bound : long.MaxValue));

    private sealed record Snapshot(Share[][] Mix, double[] Prices, double Stride);

    private sealed record Node(Decision? Decisions, long Bound, Snapshot Start);
}
