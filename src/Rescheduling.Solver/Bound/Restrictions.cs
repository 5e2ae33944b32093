using Rescheduling.Solver.Candidates;

namespace Rescheduling.Solver.Bound;

internal enum Question
{
    /// <summary>Is this mock auditor hired?</summary>
    Hired,

    /// <summary>Is this task done by anyone?</summary>
    Staffed,

    /// <summary>Does this pairing's auditor do its task?</summary>
    Paired,
}

/// <summary>An answer that a branch of the proof assumes, with those before it.</summary>
internal sealed record Decision(Question Question, int Subject, bool Answer, Decision? Earlier);

/// <summary>What a chain of decisions rules out.</summary>
internal sealed class Restrictions(CandidateGraph graph)
{
    public bool[] IsForbidden { get; } = new bool[graph.Pairings.Length];

    public bool[] MustBeStaffed { get; } = new bool[graph.TaskCount];

    /// <summary>The hire is paid whatever the roster.</summary>
    public bool[] IsHired { get; } = new bool[graph.AuditorCount];

    public void Assume(Decision? decisions)
    {
        Array.Clear(IsForbidden);
        Array.Clear(MustBeStaffed);
        Array.Clear(IsHired);
        for (; decisions is not null; decisions = decisions.Earlier)
        {
            Apply(decisions);
        }
    }

    /// <summary>Whether the pairing is ruled out, or is the only way left for a task that must be staffed.</summary>
    public bool IsDecided(int pairing)
    {
        var task = graph.Pairings[pairing].Task;
        return IsForbidden[pairing] || (MustBeStaffed[task] && IsForbidden.AsSpan(graph.FirstPairing[task], graph.PairingCount(task)).Count(false) == 1);
    }

    public bool Allows(Roster roster)
    {
        foreach (var placement in roster.Placements)
        {
            if (IsForbidden[placement.Pairing])
            {
                return false;
            }
        }

        return true;
    }

    private void Apply(Decision decision)
    {
        var subject = decision.Subject;
        switch (decision.Question, decision.Answer)
        {
            case (Question.Hired, true):
                IsHired[subject] = true;
                break;
            case (Question.Hired, false):
                Array.ForEach(graph.PairingsOf[subject], pairing => IsForbidden[pairing] = true);
                break;
            case (Question.Staffed, true):
                MustBeStaffed[subject] = true;
                break;
            case (Question.Staffed, false):
                ForbidTask(subject, except: -1);
                break;
            case (Question.Paired, true):
                MustBeStaffed[graph.Pairings[subject].Task] = true;
                ForbidTask(graph.Pairings[subject].Task, except: subject);
                break;
            case (Question.Paired, false):
                IsForbidden[subject] = true;
                break;
        }
    }

    private void ForbidTask(int task, int except)
    {
        for (var pairing = graph.FirstPairing[task]; pairing < graph.FirstPairing[task + 1]; pairing++)
        {
            IsForbidden[pairing] |= pairing != except;
        }
    }
}
