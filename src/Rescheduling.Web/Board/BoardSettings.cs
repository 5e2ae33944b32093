using System.Globalization;
using Rescheduling.Files;

namespace Rescheduling.Web.Board;

/// <summary>A class, so that no generated <c>ToString</c> prints the secret.</summary>
internal sealed class BoardSettings
{
    /// <summary>Bounds one what-if, over all the partitions that it touches.</summary>
    public double WhatIfSeconds { get; init; } = 5;

    /// <summary>How many what-ifs one replica works on at once.</summary>
    public int WhatIfConcurrency { get; init; } = 2;

    /// <summary>Signs the auditors' links, in place of the keys.</summary>
    public string? LinkSecret { get; init; }

    public static BoardSettings Read(IConfiguration configuration)
    {
        List<Problem> problems = [];
        double Number(string name, double fallback, NumberStyles style, int least, int most, string kind)
        {
            var (text, value) = (configuration[$"Rescheduling:{name}"]?.Trim(), fallback);
            if (!string.IsNullOrEmpty(text) && !(double.TryParse(text, style, CultureInfo.InvariantCulture, out value) && value >= least && value <= most))
            {
                problems.Add(new($"Rescheduling__{name}", $"'{text}' is not {kind} from {least} to {most}"));
            }

            return value;
        }

        var usual = new BoardSettings();
        var settings = new BoardSettings
        {
            WhatIfSeconds = Number(nameof(WhatIfSeconds), usual.WhatIfSeconds, NumberStyles.Float, 0, 600, "a number of seconds"),
            WhatIfConcurrency = (int)Number(nameof(WhatIfConcurrency), usual.WhatIfConcurrency, NumberStyles.None, 1, 64, "a whole number"),
            LinkSecret = configuration[$"Rescheduling:{nameof(LinkSecret)}"],
        };
        return problems.Count == 0 ? settings : throw new InputException(problems);
    }
}
