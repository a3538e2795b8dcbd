#include "services/files/rejects_file.h"
#include "tests/services/files/gift_file.h"

#include <QStringEncoder>

#include <rapidcheck.h>

namespace diwan {
namespace {

using testing::ElementsAre;

class TableTest : public GiftFileTest {
protected:
    [[nodiscard]] std::vector<qint64> rowsLeftOut(const QByteArray& bytes) const
    {
        std::vector<qint64> rows;
        for (const RowNote& note : layoutOf(bytes).leftOut)
            rows.push_back(note.row);
        return rows;
    }

    /// The file of rejects that results if only the first record is bad.
    [[nodiscard]] QByteArray rejectFirst(const QByteArray& bytes) const
    {
        RecordFile file(write(bytes), fields, options);
        QFile saved(folder.filePath("rejects.csv"));
        RejectsFile rejects(saved.fileName(), file.layout());
        rejects.add(file.next(1).at(0), "Wrong");
        rejects.commit();
        return saved.open(QIODevice::ReadOnly) ? saved.readAll() : QByteArray();
    }
};

TEST_F(TableTest, EachUnicodeEncodingIsReadWithOrWithoutItsMark)
{
    for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
        for (const auto mark : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom}) {
            QStringEncoder encode(encoding, mark);
            EXPECT_THAT(read(encode(u"donor,amount\nعائشة,5\n")), ElementsAre("عائشة 5.00 USD")) << encode.name();
        }
    }
}

TEST_F(TableTest, WindowsCodePagesAreToldApartOrNamed)
{
    EXPECT_THAT(read("donor;amount\nRen\xE9 M\xFCller;\x80 5\n"), ElementsAre("René Müller 5.00 EUR"));
    EXPECT_THAT(read("donor;amount\n\xDA\xC7\xC6\xD4\xC9;5\n"), ElementsAre("عائشة 5.00 USD"));
    options.encoding = "windows-1251";
    EXPECT_THAT(read("donor;amount\n\xC0\xEB\xE8;5\n"), ElementsAre("Али 5.00 USD"));
}

TEST_F(TableTest, ADamagedByteSpoilsOnlyItsRow)
{
    EXPECT_THAT(read("donor,amount\nعائشة,5\nOm\xFFr,6\n"), ElementsAre("عائشة 5.00 USD", isBad("--encoding")));
}

TEST_F(TableTest, AnySeparatorGoesWithAnyLineEnd)
{
    for (const char separator : {',', ';', '\t', '|'}) {
        for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
            const QByteArray file =
                QByteArray("donor^amount\nAmina^5\nOmar^6").replace('^', separator).replace("\n", lineEnd);
            EXPECT_THAT(read(file), ElementsAre("Amina 5.00 USD", "Omar 6.00 USD"));
        }
    }
    EXPECT_THAT(read("sep=~\ndonor~amount\nAmina~5\n"), ElementsAre("Amina 5.00 USD"));
}

TEST_F(TableTest, AnyQuotedTextComesBackAsItWas)
{
    EXPECT_TRUE(rc::check([this] {
        const auto inside = *rc::gen::container<std::string>(rc::gen::elementOf(std::string("ab ,;|\t\n\"'=5")));
        const QByteArray quoted = QByteArray::fromStdString(inside).replace('"', "\"\"");
        const std::vector<std::string> expected{"x" + inside + "x 5.00 USD", "Omar 6.00 USD"};
        RC_ASSERT(read("donor,amount\n\"x" + quoted + "x\",5\nOmar,6\n") == expected);
    }));
}

TEST_F(TableTest, TitlesTotalsRepeatedHeadersAndFootnotesAreLeftOutAndListed)
{
    const QByteArray file = "Laporan Donasi Maret\n\nNama Donatur;Jumlah;Tanggal\nSiti;Rp 1.500.000;05/03/2025\n;;\n"
                            "Nama Donatur;Jumlah;Tanggal\nBudi;Rp 250.000;27/03/2025\nTotal;Rp 1.750.000;\n"
                            "Dicetak 1 April\n";
    EXPECT_THAT(read(file), ElementsAre("Siti 1500000.00 IDR 2025-03-05", "Budi 250000.00 IDR 2025-03-27"));
    EXPECT_THAT(rowsLeftOut(file), ElementsAre(1, 6, 8, 9));
    EXPECT_EQ(layoutOf(file).rows, 2);
    EXPECT_EQ(layoutOf(file).dateOrder, "dmy");
    EXPECT_EQ(layoutOf(file).decimalMark, u',');
}

TEST_F(TableTest, ATotalIsNeverBookedAndADonorIsNotTakenForOne)
{
    EXPECT_THAT(rowsLeftOut("donor,amount,date\nA,5,2025-01-01\nB,6,2025-01-01\n,11,\n"), ElementsAre(4));
    EXPECT_EQ(read("donor,amount\nA,5\nSum Mei,7\n").at(1), "Sum Mei 7.00 USD");
    EXPECT_THAT(read("donor,amount\nA,5\nB,6\n,11\n").at(2), isBad("may be a total"));
    EXPECT_THAT(read("donor,amount\nA,5\nB,5\nTotal Energies,7\nC,17\n"),
                ElementsAre("A 5.00 USD", "B 5.00 USD", "Total Energies 7.00 USD", "C 17.00 USD"));
}

TEST_F(TableTest, ARaggedRowIsReadButOneWhoseCellsHaveSlippedIsBad)
{
    EXPECT_THAT(
        read("donor,amount,note\nA,5\nB,6,,,\nC,1,000,thanks\nD,1,000,\nE,7,\nF,8,\n"),
        ElementsAre("A 5.00 USD", "B 6.00 USD", isBad("more cells"), isBad("split"), "E 7.00 USD", "F 8.00 USD"));
}

TEST_F(TableTest, AStrayQuoteDoesNotSwallowTheRowsBelowIt)
{
    EXPECT_THAT(read("donor,amount\n\"Amina,5\nOmar,6\n\"Abu \"Bakr\" Ali\",7\n"),
                ElementsAre(isBad("quotation mark"), "Omar 6.00 USD", "Abu \"Bakr\" Ali 7.00 USD"));
}

TEST_F(TableTest, HeadersAreFoundInAnyCaseSpacingOrLanguage)
{
    for (const QByteArray header : {" DONOR ,Amount,date", "Name,donation_amount,giftDate", "إسم المتبرّع,مبلغ,تاريخ"})
        EXPECT_THAT(read(header + "\nA,5,2025-01-01\n"), ElementsAre("A 5.00 USD 2025-01-01")) << header.data();
}

TEST_F(TableTest, AColumnIsNeverGuessedFromAHeaderThatNamesSomethingElse)
{
    EXPECT_THAT(refusal("donor,Fee amount\nA,5\n").message(), mentions("--map amount=HEADER"));
    EXPECT_THAT(read("amount,Date of birth\n5,1980-01-01\n"), ElementsAre("5.00 USD"));
}

TEST_F(TableTest, AmountsInCentsOrThousandsAreRefused)
{
    for (const QByteArray header : {"Amount (cents)", "amount_in_thousands", "Amount RM'000"})
        EXPECT_EQ(refusal("donor," + header + "\nA,500\n").code(), "scaled-column") << header.data();
}

TEST_F(TableTest, AMappingChoosesBetweenColumnsByHeaderOrNumber)
{
    const QByteArray file = "donor,Gross amount,Net amount\nA,5,4\n";
    EXPECT_EQ(refusal(file).code(), "ambiguous-column");
    options.mapping = {{"amount", "net amount"}};
    EXPECT_THAT(read(file), ElementsAre("A 4.00 USD"));
    options.mapping = {{"amount", "#2"}, {"donor", ""}};
    EXPECT_THAT(read(file), ElementsAre("5.00 USD"));
    options.mapping = {{"amount", "Sum"}};
    EXPECT_EQ(refusal(file).code(), "unknown-column");
    options.mapping = {{"colour", "donor"}};
    EXPECT_EQ(refusal(file).code(), "unknown-field");
}

TEST_F(TableTest, EveryBadOptionIsNamedAtOnce)
{
    options = {.currency = "XYZ", .dateOrder = "ydm", .decimalMark = ";", .encoding = "runes"};
    EXPECT_EQ(refusal("amount\n5\n").violations().size(), 4);
}

TEST_F(TableTest, WhatIsNotATableIsRefusedForWhatItIs)
{
    for (const auto& [bytes, cause] :
         std::initializer_list<std::pair<QByteArray, const char*>>{{"", "empty"},
                                                                   {"\xEF\xBB\xBF\r\n", "empty"},
                                                                   {"PK\3\4", "workbook"},
                                                                   {"\xD0\xCF\x11\xE0", "workbook"},
                                                                   {"%PDF-1.7", "PDF"},
                                                                   {"\x1F\x8B\x08", "compressed"},
                                                                   {QByteArray(64, '\0') + "\1", "not a text file"},
                                                                   {"<?xml version='1.0'?>\n<a/>", "XML"},
                                                                   {"Dear Amina\nThank you\n", "No table"}})
        EXPECT_THAT(refusal(bytes).message(), mentions(cause));
    EXPECT_THAT(refusalOf([&] { RecordFile(folder.filePath("absent"), fields, options); }), mentions("no such file"));
    EXPECT_THAT(refusalOf([&] { RecordFile(folder.path(), fields, options); }), mentions("folder"));
}

TEST_F(TableTest, ACellOrRowIsReadUpToItsLimitAndRefusedByNameBeyondIt)
{
    const QByteArray longest(65'536, 'x');
    EXPECT_EQ(layoutOf("amount,donor\n5," + longest).rows, 1);
    EXPECT_THAT(refusal("amount,donor\n5,x" + longest).message(), mentions("64 KiB"));
    EXPECT_THAT(refusal("amount,donor\n5,\"" + longest.repeated(4) + '"').message(), mentions("64 KiB"));
    EXPECT_EQ(layoutOf("amount" + QByteArray(",x").repeated(999) + "\n5\n").rows, 1);
    EXPECT_THAT(refusal("amount" + QByteArray(",x").repeated(1000) + "\n5\n").message(), mentions("1,000 columns"));
}

TEST_F(TableTest, AFileWithTooManyRowsOrBytesIsRefusedByName)
{
    EXPECT_THAT(refusal("amount\n" + QByteArray("5\n").repeated(10'001'000)).message(), mentions("10 million rows"));
    const QString sparse = write("amount\n5\n");
    ASSERT_TRUE(QFile::resize(sparse, (qint64{2} << 30) + 1));
    EXPECT_THAT(refusalOf([&] { RecordFile(sparse, fields, options); }), mentions("2 GiB"));
}

TEST_F(TableTest, ALongFileComesInBatchesWithItsRowNumbersAndCanBeReadAgain)
{
    RecordFile file(write("donor,amount\r\n" + QByteArray("\"عائشة\r\nمحمود\",5\r\n").repeated(20'000)), fields,
                    options);
    qint64 row = 1;
    for (auto batch = file.next(999); !batch.empty(); batch = file.next(999)) {
        for (const Record& record : batch) {
            ASSERT_EQ(record.row(), ++row);
            ASSERT_EQ(record.text("donor"), "عائشة\nمحمود");
        }
    }
    EXPECT_EQ(row, 20'001);
    file.rewind();
    EXPECT_EQ(file.next(1).at(0).row(), 2);
}

TEST_F(TableTest, AFileThatChangesBetweenPassesIsRefusedAndHasAnotherFingerprint)
{
    RecordFile file(write("amount\n5\n"), fields, options);
    EXPECT_NE(layoutOf("amount\n6\n").fingerprint, file.layout().fingerprint);
    EXPECT_EQ(errorOf([&] { file.next(1); }).code(), "file-changed");
    EXPECT_EQ(layoutOf("amount\n5\n").fingerprint, file.layout().fingerprint);
}

TEST_F(TableTest, ARequestToStopEndsTheFirstPass)
{
    std::stop_source stop;
    stop.request_stop();
    EXPECT_EQ(errorOf([&] { RecordFile(write("amount\n5\n"), fields, options, stop.get_token()); }).code(), "stopped");
}

TEST_F(TableTest, RejectsKeepFormulasAsTextAndCanBeImportedAndRejectedAgain)
{
    const QByteArray rejects = rejectFirst("Title\ndonor,amount\n\"=MAX(1,2)\",-5\n");
    EXPECT_EQ(rejects, "\xEF\xBB\xBFRejected row,Rejected because,donor,amount\r\n3,Wrong,\"'=MAX(1,2)\",-5\r\n");
    EXPECT_THAT(read(rejects), ElementsAre("=MAX(1,2) -5.00 USD"));
    EXPECT_EQ(rejectFirst(rejects), QByteArray(rejects).replace("\n3,", "\n2,"));
}

TEST_F(TableTest, ARejectedAmountIsNotReadAnotherWayOnceTheRowsThatSettledItAreGone)
{
    options.currency = "KWD";
    const QByteArray file = "donor\tamount\nA\t1.500\nB\t2,5\n";
    ASSERT_EQ(read(file).at(0), "A 1500.000 KWD");
    EXPECT_EQ(refusal(rejectFirst(file)).code(), "ambiguous-decimal-mark");
}

TEST_F(TableTest, RejectsAppearOnlyOnCommitAndOnlyWhereTheyCanBeWritten)
{
    {
        const RejectsFile abandoned(folder.filePath("rejects.csv"), {});
    }
    EXPECT_FALSE(QFile::exists(folder.filePath("rejects.csv")));
    EXPECT_EQ(errorOf([&] { RejectsFile(folder.filePath("absent/rejects.csv"), {}); }).code(), "unwritable-file");
}

TEST_F(TableTest, AFileWithNoHeaderKeepsItsFirstRowOnceItsColumnsAreNamedByPosition)
{
    const QByteArray bytes = "03/14/2026,\"1,000.00\",Amina\n03/15/2026,40.00+,Omar\n";
    EXPECT_EQ(refusal(bytes).code(), "missing-column");
    options.mapping = {{"date", "#1"}, {"amount", "#2"}, {"donor", "#3"}};
    EXPECT_THAT(read(bytes), testing::ElementsAre("Amina 1000.00 USD 2026-03-14", "Omar 40.00 USD 2026-03-15"));
    EXPECT_THAT(read("03/13/2026,ten\n" + bytes), testing::ElementsAre(isBad("ten"), testing::_, testing::_));
    options.mapping = {{"amount", "#2"}, {"donor", "#1"}};
    EXPECT_THAT(read("Giver,2025\nAmina,5\n"), testing::ElementsAre("Amina 5.00 USD"));
}

TEST_F(TableTest, ACurrencyInATitleComesBeforeTheBooksAndAfterTheOperators)
{
    EXPECT_THAT(read("Kode Mata Uang : Rp\ndonor,amount\nAmina,5\n"), testing::ElementsAre("Amina 5.00 IDR"));
    options.currency = "MYR";
    EXPECT_THAT(read("Currency,AED\ndonor,amount\nAmina,5\n"), testing::ElementsAre("Amina 5.00 MYR"));
}

} // namespace
} // namespace diwan
