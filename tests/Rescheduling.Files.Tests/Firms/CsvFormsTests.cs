using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Rescheduling.Files.Tests.Firms;

public sealed partial class CsvFormsTests : FileTest
{
    private const string Folder = "firm-csv";
    private const string Auditors = "firm-csv/auditors.csv";
    private const string Tasks = "firm-csv/tasks.csv";

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    public void Unicode_with_a_byte_order_mark(string encoding)
    {
        EditEveryTable(text => text, Encoding.GetEncoding(encoding));
        AssertClean();
    }

    [Fact]
    public void UTF_16_without_a_mark()
    {
        EditEveryTable(text => text, new UnicodeEncoding(bigEndian: false, byteOrderMark: false));
        AssertClean();
    }

    [Fact]
    public void The_western_Windows_code_page_is_read_with_a_warning()
    {
        Edit(Auditors, text => text, Encoding.GetEncoding(1252));

        AssertSame(Expected, Read(Folder));
        Assert.StartsWith("firm-csv/auditors.csv, line 2: is not UTF-8, and was read as windows-1252", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1250, "Jiří Dvořák")]
    [InlineData(1251, "Анна Петрова")]
    public void Another_code_page_is_named(int page, string name)
    {
        Edit(Auditors, text => text.Replace("Zoë Müller", name), Encoding.GetEncoding(page));
        Options = Options with { Encoding = Encoding.GetEncoding(page) };

        Assert.Equal(name, Read(Folder).Auditors[0].Name);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Another_alphabet_is_not_misread_as_accents()
    {
        Edit(Auditors, text => text.Replace("Zoë Müller", "Анна Петрова"), Encoding.GetEncoding(1251));

        Assert.Contains("name its code page, such as --encoding windows-1251", Assert.Single(ProblemsOf(Folder)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(";", ",", "")]
    [InlineData(";", ",", "sep=;\r\n")]
    [InlineData(";", ".", "")]
    [InlineData("\t", ",", "")]
    [InlineData("|", ".", "")]
    [InlineData(" , ", ".", "")]
    [InlineData(",", ".", "Staff plan 2028; draft\r\n\r\n# Exported on Monday\r\n")]
    public void Separators_decimal_marks_and_a_title(string separator, string decimalMark, string title)
    {
        EditEveryTable(text => title + DecimalPoint().Replace(Separator().Replace(text, separator), decimalMark));
        AssertClean();
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r")]
    [InlineData("\r\n\r\n , ,\r\n")]
    [InlineData(",\r\n")]
    public void Line_ends_empty_rows_and_trailing_separators(string lineEnd)
    {
        EditEveryTable(text => text.Replace("\r\n", lineEnd));
        AssertClean();
    }

    [Theory]
    [InlineData(Auditors, "Auditor,Name,Level,Office,Audit type,Mon", " AUDITOR ,name,  level,office_id,auditType,Monday")]
    [InlineData(Auditors, "Max travel km", "Max travel (km)")]
    [InlineData(Auditors, "Senior,prague,banking,8", " SENIOR ,Prague\u00A0,Banking,8")]
    [InlineData(Auditors, "Bob Stone", "Bob\u00A0Stone")]
    [InlineData(Auditors, "7.5,0,0", "7.5,,")]
    [InlineData(Auditors, "120,,", "120,No,NULL")]
    [InlineData(Auditors, "yes", "TRUE")]
    [InlineData(Auditors, "yes", "Y")]
    [InlineData(Auditors, "yes", "x")]
    [InlineData(Auditors, "yes", "1")]
    [InlineData(Auditors, "yes", "Ja")]
    [InlineData(Auditors, "45000", "\"45,000\"")]
    [InlineData(Auditors, "45000", "45\u00A0000")]
    [InlineData(Auditors, "45000", "45000.000")]
    [InlineData(Auditors, "007", "\"=\"\"007\"\"\"")]
    [InlineData(Tasks, "acme,controls,interim", "ACME,controls,Interim")]
    [InlineData(Tasks, "birch,audit", "cafe\u0301  birch,audit")]
    [InlineData("firm-csv/exclusions.csv", "birch,,bob", "Birch,,Bob")]
    [InlineData("firm-csv/preferences.csv", "ifrs,-50", "IFRS,−50")]
    [InlineData("firm-csv/levels.csv", "Junior,1\r\nSenior,2", "Senior,2\r\nJunior,1")]
    public void Headers_references_and_values_as_people_type_them(string file, string old, string replacement)
    {
        Replace(file, old, replacement);
        AssertClean();
    }

    [Fact]
    public void Columns_in_another_order_and_an_extra_one()
    {
        Edit(Auditors, text => string.Join('\n', text.Trim().Split("\r\n").Select(line => string.Join(',', line.Split(',').Append("Level (last year)").Reverse()))));

        AssertSame(Expected, Read(Folder));
        Assert.Equal(["firm-csv/auditors.csv, row 1, column A: the column \"Level (last year)\" is unknown and was ignored"], Warnings);
    }

    [Fact]
    public void File_names_in_any_case_and_with_other_extensions()
    {
        File.Move(PathOf(Auditors), PathOf("firm-csv/Auditor.TXT"));
        AssertClean();
    }

    [Theory]
    [InlineData("dd/MM/yyyy")]
    [InlineData("M/d/yyyy")]
    [InlineData("M/d/yy")]
    [InlineData("d. M. yyyy")]
    [InlineData("dd-MM-yyyy")]
    [InlineData("yyyy/M/d")]
    [InlineData("yyyyMMdd")]
    [InlineData("d MMMM yyyy")]
    [InlineData("d-MMM-yy")]
    [InlineData("'\"'dddd, MMMM d, yyyy'\"'")]
    [InlineData("yyyy-MM-dd '00:00:00.000'")]
    [InlineData("M/d/yyyy '12:00:00 AM'")]
    public void The_usual_spellings_of_dates(string format)
    {
        EditEveryTable(text => IsoDate().Replace(text, date => DateOnly.Parse(date.Value, CultureInfo.InvariantCulture).ToString(format, CultureInfo.InvariantCulture)));
        AssertClean();
    }

    [Fact]
    public void A_date_as_a_spreadsheets_count_of_days()
    {
        Replace(Auditors, "2027-02-01", "46419");
        AssertClean();
    }

    [Fact]
    public void Ambiguous_days_and_months_are_never_guessed()
    {
        Replace(Auditors, "2027-02-01", "01/02/2027");
        Replace(Tasks, "2027-09-06", "06/09/2027");

        Assert.Equal(
            [
                "firm-csv/auditors.csv, row 2, column M (First day): day and month are ambiguous in \"01/02/2027\", and no other date settles their order; "
                + "pass --dates day-first or --dates month-first, or write dates as YYYY-MM-DD",
            ],
            ProblemsOf(Folder));
        Options = Options with { DateOrder = DateOrder.DayFirst };
        AssertClean();
        Options = Options with { DateOrder = DateOrder.MonthFirst };
        Assert.Equal(new DateOnly(2027, 1, 2), Read(Folder).Auditors[0].FirstDay);
    }

    [Fact]
    public void Dates_in_both_orders_settle_nothing()
    {
        Replace(Auditors, "2027-02-01", "01/02/2027");
        Replace(Auditors, "2028-03-31", "31/03/2028");
        Replace("firm-csv/holidays.csv", "2027-09-28", "09/28/2027");

        Assert.Contains("\"31/03/2028\" has the day first and \"09/28/2027\" the month", Assert.Single(ProblemsOf(Folder)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_number_that_no_other_explains_is_never_guessed()
    {
        Replace(Auditors, "7.5", "\"7,5\"");
        Replace(Auditors, "45000", "45.000");

        Assert.Equal(["firm-csv/auditors.csv, row 4, column Q (Hire cost): \"45.000\" is ambiguous: it may be 45 or 45000; write the one that is meant"], ProblemsOf(Folder));
    }

    [Fact]
    public void Leave_needs_no_id_and_may_give_the_person_by_name()
    {
        Save("firm-csv/availability.csv", "Auditor,From,To,Hours\nBob Stone,2027-09-20,2027-09-24,0\nbob,2027-10-04,2027-10-04,4");

        Assert.Equal([("entry-1", 0), ("entry-2", 4)], Read(Folder).Auditors[1].Availability.Select(entry => (entry.Id, entry.Hours!.Value)));
    }

    [GeneratedRegex(""",(?=([^"]*"[^"]*")*[^"]*$)""")]
    private static partial Regex Separator();

    [GeneratedRegex(@"(?<=\d)\.(?=\d)")]
    private static partial Regex DecimalPoint();

    [GeneratedRegex(@"\d{4}-\d\d-\d\d")]
    private static partial Regex IsoDate();

    private void AssertClean()
    {
        AssertSame(Expected, Read(Folder));
        Assert.Empty(Warnings);
    }
}
