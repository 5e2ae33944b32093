using System.Text;
using System.Text.RegularExpressions;
using Rescheduling.Contracts;
using Rescheduling.Domain.Planning;
using Rescheduling.Domain.Validation;
using Rescheduling.TestFirms;
using static Rescheduling.Files.Tests.Events.Messages;

namespace Rescheduling.Files.Tests.Events;

public sealed partial class FuzzTests
{
    private static readonly string[] OddValues =
    [
        "null", "true", "[]", "{}", "[null]", "[[]]", "''", "0", "-0", "-1", "24", "0.009", "1e-320", "1e308", "1e999", "100000", "100000000", "-100000000", "2147483648",
        "'NaN'", "'٣'", @"'\u0000'", @"'\ud800'", @"'\udc00x'", @"'\ud83dx\ude00'", @"'\ud83d\ud83d'", @"'\\ud800'", @"'\ufffe'", @"'\uffff'", "'😀'", "'1900-01-01'", "'0001-01-01'", "'9999-12-31'", "'2199-12-31'", "'2037-09-01'",
        "'9999-12-31T23:59:59-14:00'", "'0001-01-01T00:00:00+14:00'", "'Senior'", "'final'", "'bob'", $"'{new string('é', 300)}'",
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_mutated_message_is_either_rejected_in_storable_words_or_safe_to_plan(int seed)
    {
        var random = new Random(seed);
        var originals = OfEveryType.Concat(Enumerable.Repeat(OfEveryType[0], 5)).Select(TextOf).ToList();
        var accepted = 0;
        for (var round = 0; round < 2500; round++)
        {
            var (firmEvent, rejection) = EventReader.Read(Mutated(originals[random.Next(originals.Count)], random), Now);

            Assert.NotEqual(firmEvent is null, rejection is null);
            if (firmEvent is null)
            {
                var words = rejection!.Source + rejection.Id + rejection.Type + rejection.Reason;
                Assert.DoesNotContain(words, char.IsControl);
                Assert.InRange(new UTF8Encoding(false, throwOnInvalidBytes: true).GetByteCount(words), 10, 10_000);
                continue;
            }

            accepted++;
            FileTest.AssertSame(firmEvent, EventReader.Read(ContractJson.ToFile<object>(firmEvent), Now).Event);
            if (firmEvent is FirmImported { Data: var firm })
            {
                AssertCanBeCosted(firm);
            }
        }

        Assert.InRange(accepted, 100, 2000);
    }

    [Fact]
    public void The_dearest_assignment_that_validation_allows_costs_under_a_million_million()
    {
        var policy = new Policy
        {
            TravelPerKm = Limits.CostPerKm,
            Unfamiliar = Limits.Cost,
            SubstitutionPerLevel = Limits.Cost,
            Earliness = Limits.Cost,
            DiscountPerDay = Limits.Factor,
            Reassign = Limits.Cost,
            ShortNoticeFactor = Limits.Factor,
        };
        var firm = new FirmBuilder().Policy(policy).Auditor("Eva", "Partner").Engagement("Acme", hours: 8, at: FirmBuilder.Prague with { Lat = -50.08, Lon = -165.57 })
            .ChangeAuditor("Eva", eva => eva with { Preferences = [.. Enumerable.Repeat(new Preference { For = "acme", Weight = -Limits.Cost }, Limits.Details)] }).Build();
        Assignment before = new() { EngagementId = "acme", TaskId = "audit", AuditorId = "bob", Start = FirmBuilder.Monday, End = FirmBuilder.Monday, Hours = 8 };
        var problem = new PlanningProblem(firm, FirmBuilder.Monday, [before]);

        Assert.Empty(FirmValidation.Problems(firm, FirmBuilder.Monday));
        Assert.InRange(PlanCost.OfAssignment(problem, problem.Staff[0], problem.Tasks[0], FirmBuilder.Monday.AddDays(4)).Total, 800_000_000_000, 999_999_999_999);
    }

    private static void AssertCanBeCosted(Firm firm)
    {
        var problem = new PlanningProblem(firm, DateOnly.FromDateTime(Now.UtcDateTime));
        var work = problem.OpenTasks.SelectMany(task => problem.Staff.SelectMany(auditor => Eligibility.Candidates(problem, auditor, task)).Take(1)).Take(1).ToList();
        Assert.Empty(ScheduleValidator.Faults(problem, Domain.Planning.Schedules.Describe(problem, work, long.MinValue)));
    }

    private static byte[] Mutated(string message, Random random)
    {
        for (var left = random.Next(3); left > 0; left--)
        {
            var tokens = Token().Matches(message);
            var token = tokens[random.Next(tokens.Count)];
            var replacement = random.Next(4) == 0 ? tokens[random.Next(tokens.Count)].Value : OddValues[random.Next(OddValues.Length)];
            message = message[..token.Index] + replacement + message[(token.Index + token.Length)..];
        }

        var bytes = Bytes(message);
        var (at, other) = (random.Next(bytes.Length), random.Next(bytes.Length));
        return random.Next(8) switch
        {
            0 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
            1 => [.. bytes[..at], .. bytes[other..]],
            2 => bytes[..at],
            _ => bytes,
        };
    }

    [GeneratedRegex(@"'[^']*'|-?[0-9.]+|true|false|\[[^][{}]*\]")]
    private static partial Regex Token();
}
