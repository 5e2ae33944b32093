namespace Rescheduling.Board.Tests;

/// <summary>Two replicas on one database, one without keys and one with, and a browser. Each test adds a partition of its own.</summary>
public sealed class BoardFixture : IAsyncLifetime
{
    public const string ReadKey = "read-key-for-the-board-tests";
    public const string WriteKey = "write-key-for-the-board-tests";

    private int teams;

    internal TestBed Bed { get; private set; } = null!;

    internal WorkerProcess Open { get; private set; } = null!;

    internal WorkerProcess Locked { get; private set; } = null!;

    internal Chromium Browser { get; private set; } = null!;

    internal static (string, string?)[] Keys => [("Rescheduling__ReadKey", ReadKey), ("Rescheduling__WriteKey", WriteKey)];

    public async Task InitializeAsync()
    {
        var browser = Chromium.StartAsync();
        Bed = await TestBed.CreateAsync(FirmBuilder.Monday);
        Bed.Settings["Rescheduling__ReplanSeconds"] = Bed.Settings["Rescheduling__FirstPlanSeconds"] = Bed.Settings["Rescheduling__WhatIfSeconds"] = "60";
        Bed.Settings["Rescheduling__WhatIfConcurrency"] = "1";
        (Open, Locked) = (Bed.LaunchWorker(), Bed.LaunchWorker(Keys));
        await Task.WhenAll(Open.WaitUntilReadyAsync(), Locked.WaitUntilReadyAsync());
        await Bed.PlayAsync(Open, new FirmImported { Source = "hr", Id = "import", Data = new FirmBuilder().Holiday("Tue 28 Sep").Build() });
        Browser = await browser;
    }

    /// <summary>Eva, who knows Acme and so gets its one week of work from 13 September; Bob, who could do it; and Ida, a junior.</summary>
    internal async Task<Team> AddTeamAsync(Func<FirmBuilder, FirmBuilder>? change = null)
    {
        var builder = new FirmBuilder().Auditor("Eva", knows: "Acme").Auditor("Bob").Auditor("Ida", "Junior").Engagement("Acme", "Mon 13 Sep", "Fri 17 Sep");
        var firm = (change?.Invoke(builder) ?? builder).Build();
        var team = new Team($"team{++teams}");

        // The work comes after the people, so that version 1 has them all.
        await Bed.PlayAsync(Open, [.. firm.Auditors.Select(auditor => new AuditorJoined
        {
            Source = "hr",
            Id = team.Id(auditor.Id),
            Data = auditor with { Id = team.Id(auditor.Id), AuditType = team.AuditType, FamiliarWith = [.. auditor.FamiliarWith.Select(team.Id)] },
        })]);
        await Bed.PlayAsync(Open, [.. firm.Engagements.Select(engagement => new EngagementAdded
        {
            Source = "crm",
            Id = team.Id(engagement.Id),
            Data = engagement with { Id = team.Id(engagement.Id), AuditType = team.AuditType },
        })]);
        return team;
    }

    internal async Task<Assignment> AssignmentAsync(Team team) =>
        Assert.Single((await Open.GetAsync<Schedule>($"/api/schedule?{team.Query}")).Assignments);

    public async Task DisposeAsync()
    {
        await Bed.DisposeAsync();
        await Browser.DisposeAsync();
    }
}

internal sealed record Team(string AuditType)
{
    public string Board => $"/?partition={AuditType}~west";

    public string Query => $"auditType={AuditType}&region=west";

    public string Id(string name) => $"{AuditType}-{name}";

    public AvailabilityChanged Away(string name, string from = "Mon 13 Sep", string to = "Fri 17 Sep") => new()
    {
        Source = "hr",
        Id = Id($"{name}-away"),
        Data = new() { AuditorId = Id(name), Id = "away", From = Day(from), To = Day(to), Hours = 0 },
    };
}

[CollectionDefinition(Name)]
public sealed class SharedBoard : ICollectionFixture<BoardFixture>, ICollectionFixture<People.SwitchedOnFirm>
{
    public const string Name = "board";
}

/// <summary>A second board. A page loads the teams of all earlier tests, so one board for all would grow slow.</summary>
[CollectionDefinition(Name)]
public sealed class EditedBoard : ICollectionFixture<BoardFixture>
{
    public const string Name = "edited board";
}
