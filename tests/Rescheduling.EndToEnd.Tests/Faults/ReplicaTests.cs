using Rescheduling.Contracts;
using Rescheduling.Domain;
using Rescheduling.Testing;

namespace Rescheduling.EndToEnd.Tests.Faults;

public sealed class ReplicaTests(ReplicaTests.ThreeWorkers shared) : IClassFixture<ReplicaTests.ThreeWorkers>
{
    private readonly Deployment deployment = shared.Deployment;

    [Fact]
    public async Task Replicas_that_started_together_take_a_burst_and_give_the_same_answers()
    {
        await deployment.SendEverydayEventsAsync(40);

        Assert.Equal(3, deployment.Running.Count);
        foreach (var worker in deployment.Running)
        {
            await deployment.AssertNothingLostAsync(worker);
        }
    }

    [Fact]
    public async Task The_others_take_over_from_a_replica_that_dies_with_a_plan_in_hand()
    {
        FirmEvent absence;
        await using (var checkpoint = await Checkpoint.SetAsync(deployment.Bed, Moment.BetweenSolveAndCommit))
        {
            absence = await deployment.SendAbsenceAsync();
            await (await deployment.WorkerAtAsync(checkpoint)).Process.KillAsync();
        }

        await deployment.AssertNothingLostAsync();
        Assert.Single(deployment.Bed.Subscriber.CausedBy(absence));
        await deployment.Launch().WaitUntilReadyAsync();
    }

    [Theory]
    [InlineData(Moment.DuringIntake)]
    [InlineData(Moment.BetweenSolveAndCommit)]
    [InlineData(Moment.BetweenPublishAndMarkingSent)]
    public async Task The_others_take_over_from_a_frozen_replica_and_it_does_no_harm_when_it_wakes(Moment moment)
    {
        FirmEvent absence;
        WorkerProcess frozen;
        await using (var checkpoint = await Checkpoint.SetAsync(deployment.Bed, moment))
        {
            absence = await deployment.SendAbsenceAsync();
            frozen = await deployment.WorkerAtAsync(checkpoint);
            await frozen.Process.SignalAsync("STOP");
        }

        var awake = deployment.Running.First(worker => worker != frozen);
        await deployment.SettleAsync(awake);
        await deployment.SendAbsenceAsync();
        await deployment.AssertNothingLostAsync(awake);

        await frozen.Process.SignalAsync("CONT");
        await frozen.WaitUntilReadyAsync();
        await deployment.SendAbsenceAsync();
        await deployment.AssertNothingLostAsync(frozen);
        Assert.Single(deployment.Bed.Subscriber.CausedBy(absence));
    }

    [Fact]
    public async Task An_auditor_who_moves_back_and_forth_is_never_booked_in_two_partitions()
    {
        var subscriber = deployment.Bed.Subscriber;
        var firm = deployment.Implied;
        var mover = firm.Auditors.Where(auditor => auditor.LastDay is null && !auditor.Mock).MaxBy(auditor => subscriber.Assignments.Count(work => work.AuditorId == auditor.Id))!;
        var region = firm.Offices.Single(office => office.Id == mover.Office).Region;
        var moved = mover with { Office = firm.Offices.First(office => office.Region != region).Id };

        // Pinned to work over there, the auditor is wanted by the new partition from its first plan on.
        var wanted = firm.Engagements.First(engagement => engagement.Region != region);
        var bait = wanted with
        {
            Id = "bait",
            ExcludedAuditors = [],
            Tasks = [.. wanted.Phases.Select(phase => new AuditTask { Id = phase.Id, Phase = phase.Id, Level = mover.Level, Hours = 4, RequiredAuditor = mover.Id })],
        };
        await deployment.SendAsync(new EngagementAdded { Source = "move", Id = "bait", Time = DateTimeOffset.UtcNow, Data = bait });

        foreach (var (step, profile) in new[] { moved, mover, moved, mover, moved, mover }.Index())
        {
            await deployment.SendAsync(new AuditorChanged { Source = "move", Id = $"{step}", Time = DateTimeOffset.UtcNow, Data = profile with { Availability = [] } });
            if (step < 2)
            {
                await deployment.SettleAsync();
                Assert.Equal(profile == moved, subscriber.Assignments.Any(work => work.EngagementId == bait.Id));
            }
        }

        await deployment.SendAsync(new EngagementCancelled { Source = "move", Id = "end", Time = DateTimeOffset.UtcNow, Data = new() { EngagementId = bait.Id } });
        await deployment.AssertNothingLostAsync();

        var bookings = new Dictionary<PartitionKey, int>();
        foreach (var version in subscriber.Versions)
        {
            var partition = Deployment.PartitionOf(version);
            bookings[partition] = bookings.GetValueOrDefault(partition)
                + version.Changes.Count(change => change.After?.AuditorId == mover.Id) - version.Changes.Count(change => change.Before?.AuditorId == mover.Id);
            Assert.True(bookings.Values.Count(count => count > 0) <= 1, $"After {version.Id}, {mover.Id} is booked in both partitions.");
        }
    }

    public sealed class ThreeWorkers : IAsyncLifetime
    {
        internal Deployment Deployment { get; private set; } = null!;

        public async Task InitializeAsync() => Deployment = await Deployment.StartAsync(replicas: 3, seed: 7);

        public async Task DisposeAsync() => await Deployment.DisposeAsync();
    }
}
