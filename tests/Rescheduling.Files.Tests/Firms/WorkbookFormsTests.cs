using System.IO.Compression;
using ClosedXML.Excel;
using Rescheduling.Domain.Validation;

namespace Rescheduling.Files.Tests.Firms;

public sealed class WorkbookFormsTests : FileTest
{
    private const string Workbook = "firm.xlsx";

    [Fact]
    public void A_title_an_offset_empty_rows_a_renamed_sheet_and_a_sheet_of_notes()
    {
        EditWorkbook(workbook =>
        {
            var moved = workbook.AddWorksheet(" AUDITOR");
            workbook.Worksheet("Auditors").DataValidations.Delete(_ => true);
            moved.Cell("B1").Value = "Our auditors";
            moved.Range("B1:F1").Merge();
            workbook.Worksheet("Auditors").Range("A1:Q2").CopyTo(moved.Cell("B3"));
            workbook.Worksheet("Auditors").Range("A3:Q4").CopyTo(moved.Cell("B7"));
            workbook.Worksheet("Auditors").Delete();
            workbook.AddWorksheet("Notes").Cell("A1").Value = "Ask Zoë";
        });

        AssertSame(Expected, Read(Workbook));
        Assert.Equal(["firm.xlsx, sheet Notes: is none of a firm's tables and was ignored"], Warnings);
    }

    [Fact]
    public void Cells_count_as_they_look_whatever_their_type()
    {
        EditWorkbook(workbook =>
        {
            var auditors = workbook.Worksheet("Auditors");
            auditors.Cell("A2").SetValue(7).Style.NumberFormat.Format = "000";
            auditors.Cell("I2").SetValue(TimeSpan.FromHours(8)).Style.NumberFormat.Format = "[h]:mm";
            auditors.Cell("J2").SetValue(TimeSpan.FromHours(7.5)).Style.NumberFormat.Format = "h:mm";
            auditors.Cell("M2").SetValue(46419).Style.NumberFormat.Format = "General";
            auditors.Cell("N3").Value = "31 March 2028";
            auditors.Cell("O2").Value = " 120 ";
            auditors.Cell("P4").Value = true;
            auditors.Cell("Q4").Style.NumberFormat.Format = "#,##0.00 \"CZK\"";
            workbook.Worksheet("Tasks").Range("A2:A3").Merge();
        });

        AssertSame(Expected, Read(Workbook));
    }

    [Fact]
    public void A_formula_gives_its_saved_result()
    {
        using (var workbook = new XLWorkbook(PathOf(Workbook)))
        {
            workbook.Worksheet("Tasks").Cell("E3").FormulaA1 = "3*8";
            workbook.Save(new SaveOptions { EvaluateFormulasBeforeSaving = true });
        }

        AssertSame(Expected, Read(Workbook));
    }

    [Fact]
    public void A_cell_in_error_is_not_taken_for_a_blank_one()
    {
        EditWorkbook(workbook =>
        {
            workbook.Worksheet("Auditors").Cell("N3").Value = XLError.NoValueAvailable;
            workbook.Worksheet("Auditors").Cell("O3").FormulaA1 = "O2*2";
        });

        Assert.Equal(
            [
                "firm.xlsx, sheet Auditors, row 3, column N (Last day): holds the spreadsheet error #N/A",
                "firm.xlsx, sheet Auditors, row 3, column O (Max travel km): holds a formula that was never calculated; open the workbook and save it",
            ],
            ProblemsOf(Workbook));
    }

    [Fact]
    public void Dates_may_count_from_1904()
    {
        EditWorkbook(workbook =>
        {
            workbook.Use1904DateSystem = true;
            workbook.Worksheet("Auditors").Cell("M2").SetValue(46419 - 1462).Style.NumberFormat.Format = "General";
        });

        AssertSame(Expected, Read(Workbook));
    }

    [Fact]
    public void A_workbook_that_LibreOffice_saved_again() => AssertSame(Expected, Read("firm-libreoffice.xlsx"));

    [Fact]
    public void A_workbook_that_unpacks_to_too_much_is_refused()
    {
        using (var archive = new ZipArchive(File.Create(PathOf(Workbook)), ZipArchiveMode.Create))
        using (var entry = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
        {
            var megabyte = new byte[1 << 20];
            for (var written = 0; written <= Limits.UnpackedWorkbookBytes; written += megabyte.Length)
            {
                entry.Write(megabyte);
            }
        }

        Assert.Equal(["firm.xlsx: unpacks to more than the limit of 128 MB"], ProblemsOf(Workbook));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3000)]
    public void A_workbook_cut_short_is_refused(int length)
    {
        File.WriteAllBytes(PathOf(Workbook), File.ReadAllBytes(PathOf(Workbook))[..length]);

        Assert.StartsWith("firm.xlsx: is not a workbook that can be read", Assert.Single(ProblemsOf(Workbook)), StringComparison.Ordinal);
    }
}
