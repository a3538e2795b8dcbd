#include "services/files/csv_writer.h"
#include "services/files/xlsx_writer.h"
#include "tests/support/printers.h"
#include "tests/support/tool_output.h"

#include <QBuffer>
#include <QTemporaryFile>

namespace diwan {
namespace {

Money dinars(const QString& amount)
{
    return Money::parse(amount, Currency::parse("KWD"));
}

TEST(TableWriters, CsvKeepsTextAsTextAndANegativeAmountAsANumber)
{
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    CsvWriter csv(bytes, {{"A"}, {"B, or C"}});
    csv.add({u"-2"_qs, dinars("-2"), u" @SUM(A1)"_qs, u"say \"hi\"\nthen;"_qs, QDate(2026, 1, 5), qint64{7}, {}});
    EXPECT_EQ(bytes.data(), "\xEF\xBB\xBF"
                            "A,\"B, or C\"\r\n'-2,-2.000,' @SUM(A1),\"say \"\"hi\"\"\nthen;\",2026-01-05,7,\r\n");
}

TEST(TableWriters, AWorkbookHasExactNumbersNoFormulasAndAsManySheetsAsItNeeds)
{
    QTemporaryFile file;
    ASSERT_TRUE(file.open());
    XlsxWriter workbook(file, "In/out", {{"Heading"}}, 3);
    workbook.add({u"=1+1"_qs, u"<r>_x0041_</r>"_qs, QDate(2026, 1, 5)});
    workbook.add({dinars("-999999999999.999"), dinars("1000000000000.001")});
    workbook.add({u"Third"_qs});
    workbook.finish();
    file.close();

    const auto part = [&file](const QString& name) { return outputOf("unzip", {"-p", file.fileName(), "xl/" + name}); };
    EXPECT_THAT(part("worksheets/sheet1.xml"),
                testing::AllOf(mentions("<t>=1+1</t>"), testing::Not(mentions("<f>")),
                               mentions("&lt;r&gt;_x005F_x0041_"), mentions("<v>46027</v>"),
                               mentions("<v>-999999999999.999</v>"), mentions("<t>1000000000000.001</t>"),
                               testing::Not(mentions("Third"))));
    EXPECT_THAT(part("worksheets/sheet2.xml"), testing::AllOf(mentions("Heading"), mentions("Third")));
    EXPECT_THAT(part("workbook.xml"), mentions("name=\"In out 2\""));
    EXPECT_THAT(part("styles.xml"), mentions("#,##0.000"));
}

} // namespace
} // namespace diwan
