using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Rules;

namespace Rescheduling.Domain.Advice;

/// <summary>One imagined hire: a profile, and the work that they would do.</summary>
/// <param name="Id">Tells two hires of one profile apart, since one may review the other's work.</param>
internal sealed record ImaginedHire(StaffMember Profile, string Id, List<Work> Work);

/// <summary>Gives unstaffed tasks to imagined hires, within their links to the plan and to each other.</summary>
internal sealed class HiredWork
{
    private readonly PlanningProblem problem;
    private readonly List<StaffMember> profiles;
    private readonly DraftPlan standing;
    private readonly Dictionary<TaskKey, Work> given = [];
    private readonly Dictionary<(StaffMember Profile, PlanningTask Task), List<Work>> candidates = [];

    /// <param name="problem">The firm with its plan as the previous schedule.</param>
    /// <param name="profiles">Whom the firm could hire, any number of times.</param>
    /// <param name="unstaffed">The tasks to cover.</param>
    public HiredWork(PlanningProblem problem, List<StaffMember> profiles, IEnumerable<PlanningTask> unstaffed)
    {
        this.problem = problem;
        this.profiles = profiles;
        standing = new DraftPlan(problem);
        Left = [.. unstaffed.OrderBy(task => (HardPreferences.StartDays(task).To, -task.WaitingTasks, task.RemainingMinutes))];
    }

    public List<ImaginedHire> Hires { get; } = [];

    /// <summary>The tasks that no hire has, the most urgent first.</summary>
    public List<PlanningTask> Left { get; }

    public void CoverAll()
    {
        while (NextOffer() is ({ } hire, { } more))
        {
            if (hire.Work.Count == 0)
            {
                Hires.Add(hire);
            }

            hire.Work.AddRange(more);
            more.ForEach(work => given[work.Task] = work);
            Left.RemoveAll(task => given.ContainsKey(task.Key));
        }
    }

    /// <summary>The links that keep every profile off a task that one could otherwise do.</summary>
    public IReadOnlyList<Link> LinksAgainst(PlanningTask task) =>
        Links.InTheWay(task, profiles.SelectMany(profile => Eligibility.Candidates(problem, profile, task)), PlannedOn);

    /// <summary>Whether a hire could do the task if the other hires did none of their work.</summary>
    public bool FitsAlone(PlanningTask task) => PlacesOf(task).Any();

    /// <summary>
    /// Places all work anew from the last backwards, so that tasks tied by a greatest gap move together. If that leaves
    /// one without a place, each moves while the others stand, which cannot fail: it may stay where it is.
    /// </summary>
    public void AsLateAsPossible()
    {
        var early = given.Values.ToList();
        given.Clear();
        if (!PlaceFromTheEnd())
        {
            early.ForEach(work => given[work.Task] = work);
            PlaceFromTheEnd();
        }

        foreach (var hire in Hires)
        {
            var late = hire.Work.ConvertAll(work => given[work.Task]);
            hire.Work.Clear();
            hire.Work.AddRange(late);
        }
    }

    private bool PlaceFromTheEnd()
    {
        var nextStarts = Hires.ToDictionary(hire => hire.Id, _ => DateOnly.MaxValue);
        var all = Hires.SelectMany(hire => hire.Work, (hire, work) => (Hire: hire, Work: work));
        foreach (var (hire, work) in all.OrderByDescending(item => item.Work.Start))
        {
            var task = problem.FindTask(work.Task)!;
            var latest = PlacesOf(task, hire)
                .LastOrDefault(place => place.End < nextStarts[hire.Id] && Links.Allow(task, place, PlannedOn));
            if (latest is null)
            {
                return false;
            }

            (given[work.Task], nextStarts[hire.Id]) = (latest, latest.Start);
        }

        return true;
    }

    private Work? PlannedOn(TaskKey task) => given.GetValueOrDefault(task) ?? standing.PlannedOn(task);

    private IEnumerable<Work> PlacesOf(PlanningTask task) =>
        profiles.SelectMany(profile => CandidatesOf(profile, task));

    private IEnumerable<Work> PlacesOf(PlanningTask task, ImaginedHire hire) =>
        CandidatesOf(hire.Profile, task).Select(work => work with { AuditorId = hire.Id });

    // Every round asks every profile about every task that is left. What breaks a link to the standing plan always will.
    private List<Work> CandidatesOf(StaffMember profile, PlanningTask task) => candidates.TryGetValue((profile, task), out var known)
        ? known
        : candidates[(profile, task)] =
            [.. Eligibility.Candidates(problem, profile, task).Where(work => Links.Allow(task, work, standing.PlannedOn))];

    // Those already hired come first: a task that had to wait may fit them now.
    private (ImaginedHire? Hire, List<Work>? Work) NextOffer()
    {
        var awaited = Left.Where(task => task.WaitingTasks > 0);
        var coverable = awaited.Where(task => PlacesOf(task).Any(work => Links.Allow(task, work, PlannedOn))).ToHashSet();
        var linked = Left.FindAll(task => task.Links.Count > 0);
        var offer = Hires.Select(hire => (Hire: hire, Work: Pack(hire, linked, coverable))).FirstOrDefault(offer => offer.Work.Count > 0);
        return offer.Hire is null ? BestNewHire(coverable) : offer;
    }

    private (ImaginedHire? Hire, List<Work>? Work) BestNewHire(HashSet<PlanningTask> coverable) => profiles
        .Select(profile => new ImaginedHire(profile, FormattableString.Invariant($"{profile.Id}/{Hires.Count}"), []))
        .Select(hire => (Hire: hire, Work: Pack(hire, Left, coverable)))
        .Where(offer => offer.Work.Count > 0)
        .OrderByDescending(offer => offer.Work.Count)
        .ThenBy(offer => offer.Work.Sum(work => PlanCost.OfPairing(problem, offer.Hire.Profile, problem.FindTask(work.Task)!)))
        .FirstOrDefault();

    /// <summary>What more the hire could do. A task waits until the coverable work that it follows has its days.</summary>
    private List<Work> Pack(ImaginedHire hire, List<PlanningTask> tasks, HashSet<PlanningTask> coverable)
    {
        var packed = new List<Work>();
        PlannedWorkOf planned = key => packed.Find(work => work.Task == key) ?? PlannedOn(key);
        var taken = hire.Work.ConvertAll(work => work.Days);
        Predicate<Work> isFree = work => IsClearOf(taken, work.Days);
        bool MustWait(PlanningTask task) => task.Links.OfType<TimingLink>()
            .Any(link => link.Task == task && coverable.Contains(link.Other) && planned(link.Other.Key) is null);

        foreach (var task in tasks)
        {
            var all = CandidatesOf(hire.Profile, task);
            if (!all.Exists(isFree) || MustWait(task))
            {
                continue;
            }

            var places = all.FindAll(isFree).Select(work => work with { AuditorId = hire.Id })
                .Where(work => Links.Allow(task, work, planned));
            if (places.FirstOrDefault() is { } first)
            {
                packed.Add(places.FirstOrDefault(WithinReachOfFollowers(task), first));
                taken.Add(packed[^1].Days);
            }
        }

        return packed;
    }

    private static bool IsClearOf(List<DateRange> taken, DateRange days)
    {
        foreach (var other in taken)
        {
            if (other.Overlaps(days))
            {
                return false;
            }
        }

        return true;
    }

    // The earliest place suits a follower best, unless a greatest gap or parallel work ties it to days that it does not have.
    private Func<Work, bool> WithinReachOfFollowers(PlanningTask task)
    {
        var ties = task.Links.OfType<TimingLink>()
            .Where(link => link.Other == task && link is not Precedence { MaxGap: null } && Left.Contains(link.Task))
            .Select(link => (Link: link, Places: PlacesOf(link.Task).DistinctBy(place => place.Days).ToList()))
            .ToList();
        return work => ties.TrueForAll(tie => tie.Places.Count == 0 || tie.Places.Exists(place => !tie.Link.IsBrokenBy(place, work)));
    }
}
