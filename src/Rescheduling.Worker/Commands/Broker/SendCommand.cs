using System.CommandLine;
using Rescheduling.Files;

namespace Rescheduling.Worker.Commands.Broker;

internal sealed class SendCommand : Command
{
    private readonly Argument<string> file = new("EVENTS") { Description = "A file with one event, a JSON array of events or JSON Lines; - is standard input." };
    private readonly Sending sending = new();

    public SendCommand()
        : base("send", "Checks events and, if all are valid, sends them to the worker in order. Needs ConnectionStrings__RabbitMq.")
    {
        Add(file);
        sending.AddTo(this);
        SetAction(RunAsync);
    }

    private Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var path = parsed.GetRequiredValue(file);
        var events = Sending.Check(EventReader.Split(InputFile.Bytes(path), path), index => $"{path}, event {index + 1}");
        var description = events switch
        {
            [] => throw new InputException(path, "holds no event"),
            [{ Event: var only }] => ChangeText.Printable($"{only.Type} {only.Source}/{only.Id}"),
            _ => ChangeText.Count(events.Count, "event"),
        };
        return sending.RunAsync(parsed, events, description, cancellation);
    }
}
