using Rescheduling.Domain.Validation;
using Rescheduling.Files.Text;

namespace Rescheduling.Files.Values;

/// <summary>An object that is being read. It remembers which of its fields nobody asked for.</summary>
internal sealed class Fields(Reading reading, IEnumerable<KeyValuePair<string, Value>> members, FieldPath path)
{
    private readonly List<KeyValuePair<string, Value>> unread = [.. members];
    private readonly List<string> lacking = [];

    public Field this[string name]
    {
        get
        {
            Value? found = null;
            for (var index = unread.Count - 1; index >= 0; index--)
            {
                if (!Names.Match(unread[index].Key, name))
                {
                    continue;
                }

                var value = unread[index].Value;
                unread.RemoveAt(index);
                if (found is not null && (value.Kind is ValueKind.List or ValueKind.Object || value.Text != found.Text))
                {
                    reading.Fail(path[name], "is given twice");
                }

                if (found is not null)
                {
                    unread.RemoveAll(member => Names.Match(member.Key, name));
                    break;
                }

                found = value;
            }

            if (found is null)
            {
                lacking.Add(name);
            }

            return new Field(reading, found, path[name]);
        }
    }

    /// <summary>For fields that are expected and of no use.</summary>
    public void Skip(params string[] names) => unread.RemoveAll(member => names.Any(name => Names.Match(member.Key, name)));

    public void WarnOfUnread()
    {
        const int MostPerObject = 20;
        foreach (var (name, _) in reading.Notation.IsStrict ? [] : unread.Take(MostPerObject))
        {
            reading.Warn(path, $"the field {Spelling.Quote(name)} is unknown and was ignored{Spelling.Suggest(name, lacking)}");
        }
    }
}
