#include "services/files/file_limits.h"
#include "services/files/shared_texts.h"
#include "tests/services/files/gift_file.h"
#include "tests/support/zip_file.h"

#include <QtEndian>

namespace diwan {
namespace {

using testing::ElementsAre;

class WorkbookTest : public GiftFileTest {
protected:
    enum Style { General, ShortDate, OwnDate, Ringgit, Debit };

    static QByteArray text(const QByteArray& words) { return "<c t='inlineStr'><is><t>" + words + "</t></is></c>"; }
    static QByteArray number(const QByteArray& value, Style style = General)
    {
        return "<c s='" + QByteArray::number(style) + "'><v>" + value + "</v></c>";
    }
    static QByteArray row(const QByteArray& cells) { return "<row>" + cells + "</row>"; }

    [[nodiscard]] QByteArray bytesOf(const QMap<QByteArray, QByteArray>& parts) const
    {
        QFile file(folder.filePath("made.zip"));
        writeZip(file.fileName(), parts);
        EXPECT_TRUE(file.open(QIODevice::ReadOnly));
        return file.readAll();
    }
    [[nodiscard]] QByteArray bytesOf(WorkbookXml workbook) const
    {
        workbook.styles +=
            "<numFmts><numFmt numFmtId='164' formatCode='dd\\/mm\\/yyyy hh:mm'/>"
            "<numFmt numFmtId='165' formatCode='[$RM-4409]#,##0.00'/>"
            "<numFmt numFmtId='166' formatCode='0.00&quot; Dr&quot;'/></numFmts>"
            "<cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/></cellXfs>";
        return bytesOf(workbook.parts());
    }
    [[nodiscard]] QByteArray sheetOf(const QByteArray& rows) const { return bytesOf(WorkbookXml{{header + rows}}); }

    const QByteArray header = row(text("Donor") + text("Amount") + text("Date"));
    const QByteArray gift = row(text("Amina") + number("10") + number("45717", ShortDate));
};

TEST_F(WorkbookTest, TypedCellsAreReadAsTheSpreadsheetShowsThem)
{
    EXPECT_THAT(read(sheetOf(row(text("A") + number("19.989999999999998") + number("45717", ShortDate))
                             + row(text("B") + number("1.2505E3") + number("45717.99", OwnDate))
                             + row(text("C") + number("50", Ringgit) + number("45717.999999999", OwnDate))
                             + row(text("D") + "<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>" + number("45717"))
                             + row(text("E") + number("3.1000000000000085") + number("45717"))
                             + row(text("F") + number("40", Debit) + number("45717")))),
                ElementsAre("A 19.99 USD 2025-03-01", "B 1250.50 USD 2025-03-01", "C 50.00 MYR 2025-03-02",
                            "D 0.30 USD 2025-03-01", "E 3.10 USD 2025-03-01", "F -40.00 USD 2025-03-01"));
}

TEST_F(WorkbookTest, ATypedNumberIsNeverRoundedNorReadByTheMarkOfTheTextsAroundIt)
{
    EXPECT_THAT(read(sheetOf(row(text("A") + number("10.005") + text("2025-03-01")))), ElementsAre(isBad("decimal")));
    options.currency = "KWD";
    EXPECT_THAT(read(sheetOf(row(text("A") + text("1.234,500") + text("2025-03-27"))
                             + row(text("B") + number("1.234") + number("45717", ShortDate)))),
                ElementsAre("A 1234.500 KWD 2025-03-27", "B 1.234 KWD 2025-03-01"));
}

TEST_F(WorkbookTest, ADateOrAnErrorInTheAmountsColumnIsABadRow)
{
    const QByteArray day = number("45717", ShortDate);
    EXPECT_THAT(
        read(sheetOf(row(text("A") + day + day) + row(text("B") + "<c t='e'><v>#REF!</v></c>" + day)
                     + row(text("C") + "<c><f>A1</f></c>" + day) + row(text("D") + "<c t='b'><v>1</v></c>" + day))),
        ElementsAre(isBad("2025-03-01"), isBad("#REF!"), isBad("no saved value"), isBad("TRUE")));
}

TEST_F(WorkbookTest, SharedTextsGapsBetweenCellsAndThe1904SystemAreFollowed)
{
    const QByteArray bytes = bytesOf(WorkbookXml{
        .sheets = {row(text("Gifts of March")) + "<row r='4'><c r='B4' t='s'><v>0</v></c><c r='E4' t='s'><v>1</v></c>"
                   + text("Date") + "</row>" + "<row r='9'><c r='B9' t='s'><v>2</v></c><c r='E9'><v>5</v></c>"
                   + number("44255", ShortDate) + "</row>"},
        .texts = "<si><t>اسم المتبرع</t></si><si><t>المبلغ</t></si>"
                 "<si><r><t>Ami</t></r><r><t>na_x0026_Co</t></r><rPh><t>spoken</t></rPh></si>",
        .book = "<workbookPr date1904='1'/>"});
    EXPECT_THAT(read(bytes), ElementsAre("Amina&Co 5.00 USD 2025-03-01"));
    EXPECT_EQ(RecordFile(write(bytes), fields, options).next(1).at(0).row(), 9);
}

TEST_F(WorkbookTest, TheOneSheetWithATableIsFoundAndTwoAreAQuestion)
{
    const QByteArray notes = row(text("Read me first"));
    EXPECT_EQ(layoutOf(bytesOf(WorkbookXml{{notes, header + gift, header}})).sheet, "S2");

    const QByteArray two = bytesOf(WorkbookXml{{header + gift, notes, header + gift + gift}});
    EXPECT_EQ(refusal(two).code(), "ambiguous-sheet");
    options.sheet = "s3";
    const FileLayout third = layoutOf(two);
    EXPECT_EQ(third.rows, 2);
    options.sheet = "1";
    EXPECT_EQ(layoutOf(two).rows, 1);
    EXPECT_NE(layoutOf(two).fingerprint, third.fingerprint);
    options.sheet = "April";
    EXPECT_THAT(refusal(two).message(), mentions("S3"));
}

TEST_F(WorkbookTest, ADamagedWorkbookOrAnotherArchiveIsRefusedForWhatItIs)
{
    const QByteArray sound = sheetOf(gift);
    EXPECT_EQ(refusal(sound.chopped(40)).code(), "damaged-file");
    EXPECT_EQ(refusal(sheetOf("<row><c>")).code(), "damaged-file");
    EXPECT_EQ(refusal(sheetOf(row("<c t='s'><v>7</v></c>"))).code(), "damaged-file");
    EXPECT_EQ(refusal(sheetOf("<row r='1'/>")).code(), "damaged-file");
    EXPECT_THAT(refusal(bytesOf(QMap<QByteArray, QByteArray>{{"gifts.csv", "amount\n1\n"}})).message(),
                mentions("zip archive"));
}

TEST_F(WorkbookTest, EachLimitIsRefusedByName)
{
    const auto expectLimit = [this](const QByteArray& bytes, const std::string& name) {
        const Error error = refusal(bytes);
        EXPECT_EQ(error.code(), "limit");
        EXPECT_THAT(error.message(), mentions(name));
    };
    expectLimit(sheetOf("<row r='2'><c r='ALM2'><v>1</v></c></row>"), "1,000 columns");
    expectLimit(sheetOf("<row r='10000201'>" + number("1") + "</row>"), "10 million rows");
    expectLimit(sheetOf(row(text(QByteArray(FileLimits::cellLength + 1, 'x')))), "64 KiB");
    expectLimit(sheetOf("<!--" + QByteArray(1 << 20, 'x') + "-->"), "64 KiB");
    expectLimit(sheetOf(QByteArray("<a>").repeated(101)), "limit of 100");
    expectLimit(
        bytesOf(WorkbookXml{.sheets = {header}, .book = QByteArray("<sheet name='a' r:id='S1'/>").repeated(1001)}),
        "1,000 sheets");
    QMap<QByteArray, QByteArray> parts = WorkbookXml{{header + gift}}.parts();
    parts["xl/S1.xml"].prepend("<!DOCTYPE worksheet [<!ENTITY a 'b'>]>");
    expectLimit(bytesOf(parts), "entities");
}

TEST_F(WorkbookTest, AnArchiveIsHeldToTheSizesThatItStates)
{
    const auto withSheetSize = [sound = sheetOf(gift.repeated(50))](quint32 size) {
        // In the central directory, the unpacked size lies 22 bytes before the name.
        QByteArray bytes = sound;
        qToLittleEndian(size, bytes.data() + bytes.lastIndexOf("xl/S1.xml") - 22);
        return bytes;
    };
    EXPECT_THAT(refusal(withSheetSize(0x9000'0000)).message(), mentions("limit of 2 GiB unpacked"));
    EXPECT_EQ(refusal(withSheetSize(100)).code(), "damaged-file");
}

TEST_F(WorkbookTest, AMergedNameOrDateHoldsForEachOfItsRowsAndAMergedAmountIsNeverTakenTwice)
{
    const QByteArray bytes = bytesOf(WorkbookXml{
        .sheets = {header + gift + row("<c/>" + number("20")) + row(text("Omar"))
                   + row("<c/>" + number("5") + text("2025-04-01"))},
        .afterRows =
            "<mergeCells><mergeCell ref='C2:C4'/><mergeCell ref='B3:B4'/><mergeCell ref='A2:A3'/></mergeCells>"});
    EXPECT_THAT(read(bytes),
                ElementsAre("Amina 10.00 USD 2025-03-01", "Amina 20.00 USD 2025-03-01", "5.00 USD 2025-04-01"));
}

TEST_F(WorkbookTest, HiddenRowsAreReadAndCounted)
{
    const FileLayout layout = layoutOf(sheetOf(gift + QByteArray(gift).replace("<row>", "<row hidden='1'>")));
    EXPECT_EQ(layout.rows, 2);
    EXPECT_EQ(layout.hiddenRows, 1);
}

TEST_F(WorkbookTest, DatesThatASpreadsheetMayHaveTurnedRoundAreAQuestion)
{
    const QByteArray mixed = gift + row(text("Omar") + number("5") + text("13/01/2025"));
    EXPECT_EQ(refusal(sheetOf(mixed)).code(), "swapped-dates");
    EXPECT_EQ(layoutOf(sheetOf(gift + row(text("Omar") + number("5") + text("27/10/2022")))).rows, 2);
    EXPECT_EQ(layoutOf(sheetOf(mixed + row(text("Sana") + number("5") + number("45743", ShortDate)))).rows, 3);
    options.dateOrder = "dmy";
    EXPECT_EQ(layoutOf(sheetOf(mixed)).rows, 2);
}

TEST_F(WorkbookTest, TextsTooManyForMemoryComeBackInAnyOrder)
{
    SharedTexts texts;
    const auto textOf = [](int index) {
        return QString::number(index).repeated(index % 3 == 0 ? 0 : 5'000) + u"ع"_qs.left(index % 2);
    };
    for (int index = 0; index < 600; ++index)
        texts.append(textOf(index));
    for (int step = 0; step < 600; ++step)
        EXPECT_TRUE(texts.at(step * 7 % 600) == textOf(step * 7 % 600)) << step;
    EXPECT_FALSE(texts.at(600).has_value());
}

} // namespace
} // namespace diwan
