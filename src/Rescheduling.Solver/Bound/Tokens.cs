using System.Runtime.InteropServices;
using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Bound;

/// <summary>Something that a roster can use once. Each job that uses it pays its toll.</summary>
internal struct Token
{
    public int Team;
    public int LastEdge;

    /// <summary>The most that one of its jobs gains.</summary>
    public double Profit;

    /// <summary>The multiplier on "at most once, and only with the warm-up".</summary>
    public double Toll;
}

/// <summary>
/// What keeps one auditor's jobs from being repeated or combined. Rivals share a token, which also keeps each of them to
/// once; any other job has one of its own. The tokens of a team are adjacent.
/// </summary>
internal sealed class Tokens(LinkGraph links)
{
    private readonly List<Token> tokens = [];
    private readonly List<int> ofJobs = [];
    private readonly List<int> firstOfJob = [];
    private readonly List<Range> ofTeams = [];

    // By group of rivals, and back at zero between pricings: its jobs, and its token plus one.
    private readonly int[] payingMembers = new int[links.RivalGroups.Length];
    private readonly int[] tokenOfGroup = new int[links.RivalGroups.Length];

    public Span<Token> All => CollectionsMarshal.AsSpan(tokens);

    public ReadOnlySpan<int> OfJob(int job) => CollectionsMarshal.AsSpan(ofJobs)[firstOfJob[job]..firstOfJob[job + 1]];

    public Range OfTeam(int team) => ofTeams[team];

    public double TollsOf(int team)
    {
        var tolls = 0.0;
        foreach (ref readonly var token in All[ofTeams[team]])
        {
            tolls += token.Toll;
        }

        return tolls;
    }

    /// <summary>Raises a job's tolls, evenly, until they add up to the amount.</summary>
    public void Cover(int job, double amount)
    {
        var all = All;
        foreach (var token in OfJob(job))
        {
            amount -= all[token].Toll;
        }

        foreach (var token in amount > 0 ? OfJob(job) : [])
        {
            all[token].Toll += amount / OfJob(job).Length;
        }
    }

    public void Assign(ReadOnlySpan<PayingWork.Job> jobs)
    {
        tokens.Clear();
        ofJobs.Clear();
        firstOfJob.Clear();
        ofTeams.Clear();
        foreach (ref readonly var job in jobs)
        {
            foreach (var group in links.GroupsOf[job.Task])
            {
                payingMembers[group]++;
            }
        }

        foreach (ref readonly var job in jobs)
        {
            Assign(job);
        }

        firstOfJob.Add(ofJobs.Count);
        foreach (ref readonly var job in jobs)
        {
            foreach (var group in links.GroupsOf[job.Task])
            {
                payingMembers[group] = tokenOfGroup[group] = 0;
            }
        }
    }

    private void Assign(in PayingWork.Job job)
    {
        var firstNew = tokens.Count;
        firstOfJob.Add(ofJobs.Count);
        foreach (var group in links.GroupsOf[job.Task])
        {
            if (payingMembers[group] > 1)
            {
                tokenOfGroup[group] = tokenOfGroup[group] > 0 ? tokenOfGroup[group] : Create(job.Team) + 1;
                Use(tokenOfGroup[group] - 1, job);
            }
        }

        if (ofJobs.Count == firstOfJob[^1])
        {
            Use(Create(job.Team), job);
        }

        if (job.Team == ofTeams.Count)
        {
            ofTeams.Add(firstNew..tokens.Count);
        }
        else if (job.Team >= 0)
        {
            ofTeams[job.Team] = ofTeams[job.Team].Start..tokens.Count;
        }
    }

    private int Create(int team)
    {
        tokens.Add(new Token { Team = team });
        return tokens.Count - 1;
    }

    private void Use(int index, in PayingWork.Job job)
    {
        ref var token = ref All[index];
        (token.Profit, token.LastEdge) = (Math.Max(token.Profit, job.Profit), Math.Max(token.LastEdge, job.LastEdge));
        ofJobs.Add(index);
    }
}
