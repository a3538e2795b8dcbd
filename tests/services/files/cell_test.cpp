#include "tests/services/files/gift_file.h"

#include <rapidcheck.h>

namespace diwan {
namespace {

using testing::ElementsAre;
using Readings = std::initializer_list<std::pair<const char*, const char*>>;

class CellTest : public GiftFileTest {
protected:
    [[nodiscard]] std::string amount(const QByteArray& cell) const
    {
        return read("donor,amount\n,\"" + cell + "\"\n").at(0);
    }

    [[nodiscard]] std::string date(const QByteArray& cell) const
    {
        const std::string line = read("amount,date\n1,\"" + cell + "\"\n").at(0);
        return line.starts_with("bad") ? line : line.substr(line.rfind(' ') + 1);
    }
};

TEST_F(CellTest, AnAmountIsReadExactlyInEachUsualForm)
{
    for (const auto& [cell, expected] : Readings{{"1,234.50", "1234.50 USD"},
                                                 {"1.234,50", "1234.50 USD"},
                                                 {"1 234,50", "1234.50 USD"},
                                                 {"1\u202F234,50", "1234.50 USD"},
                                                 {"1'234.50", "1234.50 USD"},
                                                 {"1,00,000", "100000.00 USD"},
                                                 {"$4,000", "4000.00 USD"},
                                                 {"RM 50", "50.00 MYR"},
                                                 {"Rp 1.500.000", "1500000.00 IDR"},
                                                 {"Rp 250.000", "250000.00 IDR"},
                                                 {"Rp. 5.000,-", "5000.00 IDR"},
                                                 {"(5.00)", "-5.00 USD"},
                                                 {"5.00-", "-5.00 USD"},
                                                 {"−5", "-5.00 USD"},
                                                 {"1.2505E+03", "1250.50 USD"},
                                                 {"١٬٢٣٤٫٥٠", "1234.50 USD"},
                                                 {"۱۲۵ ر.س", "125.00 SAR"},
                                                 {".5", "0.50 USD"},
                                                 {"0199", "199.00 USD"},
                                                 {"5.2500", "5.25 USD"},
                                                 {"12,50 €", "12.50 EUR"},
                                                 {"KD 18.625", "18.625 KWD"},
                                                 {"92233720368547758.07", "92233720368547758.07 USD"}})
        EXPECT_EQ(amount(cell), expected) << cell;
}

TEST_F(CellTest, AnAmountThatCannotBeKeptExactlyIsABadRow)
{
    for (const auto& [cell, cause] : Readings{{"10.005", "only 2 decimals"},
                                              {"JPY 10.5", "no decimals"},
                                              {"ten", "not a number"},
                                              {"1,2,3", "not a number"},
                                              {"12 34", "not a number"},
                                              {"5k", "not a number"},
                                              {"5%", "not a number"},
                                              {"10-20", "not a number"},
                                              {"(5", "not a number"},
                                              {"5.00 DR", "not a number"},
                                              {"NaN", "not a number"},
                                              {"1.23457E+11", "six digits"},
                                              {"92233720368547758.08", "too large"},
                                              {"1e30", "too large"},
                                              {"Rs 500", "--currency"}})
        EXPECT_THAT(amount(cell), isBad(cause)) << cell;
    EXPECT_THAT(read("donor,amount\nAmina,\nOmar,5\n"), ElementsAre(isBad("required"), "Omar 5.00 USD"));
}

TEST_F(CellTest, OneDinarOrAThousandIsAQuestionUntilSomethingSettlesIt)
{
    options.currency = "KWD";
    const Error question = refusal("donor;amount\nAmina;1,000\n");
    EXPECT_EQ(question.code(), "ambiguous-decimal-mark");
    EXPECT_THAT(question.message(), mentions("Row 2, amount \"1,000\""));

    EXPECT_EQ(read("donor;amount\nAmina;1,000\nOmar;2,5\n").at(0), "Amina 1.000 KWD");
    EXPECT_EQ(read("donor;amount\nAmina;1,000\nOmar;2.5\n").at(0), "Amina 1000.000 KWD");
    EXPECT_EQ(read("donor;amount;fee\nAmina;1,000;0,25\n").at(0), "Amina 1.000 KWD");
    options.decimalMark = ".";
    EXPECT_EQ(read("donor;amount\nAmina;1,000\n").at(0), "Amina 1000.000 KWD");
}

TEST_F(CellTest, ANumberThatGoesAgainstTheFilesDecimalMarkIsNeverBooked)
{
    EXPECT_THAT(read("donor;amount\nA;1,50\nB;2,50\nC;3.50\n"),
                ElementsAre("A 1.50 USD", "B 2.50 USD", isBad("decimal mark")));
    EXPECT_THAT(read("amount;donor\n$1,000;\n" + QByteArray("2,50;\n").repeated(5)).at(0), isBad("decimal mark"));
    EXPECT_EQ(refusal("donor;amount\nA;1,50\nB;2.50\n").code(), "ambiguous-decimal-mark");
}

TEST_F(CellTest, TheCurrencyIsTheRowsThenTheOperatorsThenTheBooks)
{
    const QByteArray file = "amount,currency\n5,eur\n5,\n$5,CAD\n€5,USD\n5,XYZ\n";
    EXPECT_THAT(read(file),
                ElementsAre("5.00 EUR", "5.00 USD", "5.00 CAD", isBad("another currency"), isBad("ISO 4217")));
    EXPECT_THAT(read("donor,Amount (RM)\n,5\n"), ElementsAre("5.00 MYR"));
    options.currency = "SGD";
    EXPECT_EQ(read(file).at(1), "5.00 SGD");
    EXPECT_EQ(amount("$5"), "5.00 SGD");
    EXPECT_THAT(read("donor,Amount (RM)\n,5\n"), ElementsAre(isBad("another currency")));
}

TEST_F(CellTest, ADateIsReadAsTheDayWrittenInEachUsualForm)
{
    for (const auto& [cell, expected] : Readings{{"2025-03-01", "2025-03-01"},
                                                 {"2025-03-01T23:30:00-08:00", "2025-03-01"},
                                                 {"2025/3/1 00:10", "2025-03-01"},
                                                 {"20250301", "2025-03-01"},
                                                 {"27/10/2022", "2022-10-27"},
                                                 {"10/27/2022 1:05 PM", "2022-10-27"},
                                                 {"27.10.22", "2022-10-27"},
                                                 {"27/10/98", "1998-10-27"},
                                                 {"May 11, 2019 11:21 AM", "2019-05-11"},
                                                 {"01/Jul/2022", "2022-07-01"},
                                                 {"1-Jul-22", "2022-07-01"},
                                                 {"Sat, 1st March 2025", "2025-03-01"},
                                                 {"17 Agustus 2025", "2025-08-17"},
                                                 {"٢٧/١٠/٢٠٢٢", "2022-10-27"},
                                                 {"45717", "2025-03-01"},
                                                 {"45717.99", "2025-03-01"},
                                                 {"1446-09-01 AH", "2025-03-01"},
                                                 {"27/09/1446", "2025-03-27"},
                                                 {"١ رمضان ١٤٤٦ هـ", "2025-03-01"}})
        EXPECT_EQ(date(cell), expected) << cell;
}

TEST_F(CellTest, ADayThatDoesNotExistIsABadRow)
{
    for (const auto& [cell, cause] : Readings{{"2025-02-30", "28 days"},
                                              {"31/04/2025", "30 days"},
                                              {"1446-09-30", "29 days"},
                                              {"2025-13-01", "no such month"},
                                              {"0025-03-01", "out of range"},
                                              {"2025-03", "no day"},
                                              {"2025", "not a date"},
                                              {"yesterday", "not a date"},
                                              {"", "required"}})
        EXPECT_THAT(date(cell), isBad(cause)) << cell;
}

TEST_F(CellTest, DayAndMonthAreToldApartByTheWholeFileOrElseAsked)
{
    const QByteArray open = "amount,date\n1,05/03/2025\n";
    EXPECT_THAT(refusal(open).message(), testing::AllOf(mentions("--date-order"), mentions("05/03/2025")));
    EXPECT_EQ(read(open + "1,27/03/2025\n").at(0), "1.00 USD 2025-03-05");
    EXPECT_EQ(read(open + "1,03/27/2025\n").at(0), "1.00 USD 2025-05-03");
    EXPECT_EQ(refusal(open + "1,27/03/2025\n1,03/27/2025\n").code(), "ambiguous-date-order");
    EXPECT_THAT(refusal("amount,date\n1,25-03-14\n").message(), mentions("ymd"));

    options.dateOrder = "mdy";
    EXPECT_THAT(read(open + "1,27/03/2025\n"), ElementsAre("1.00 USD 2025-05-03", isBad("date order")));
}

TEST_F(CellTest, APriceKeepsItsDecimalsAndAMonthMeansItsFirstDay)
{
    RecordFile file(write("Date,Price\n1833-01,18.935\n"),
                    {{"date", Field::Kind::DateOrMonth}, {"price", Field::Kind::Number}}, options);
    const Record record = file.next(1).at(0);
    Violations violations;
    EXPECT_EQ(record.number("price", violations), Decimal(18'935, 3));
    EXPECT_EQ(record.date("date", violations), QDate(1833, 1, 1));
    EXPECT_EQ(record.currency("price", violations), options.bookCurrency);
}

TEST_F(CellTest, AFileInAnyOneStyleIsReadRightOrAskedAboutButNeverMisread)
{
    EXPECT_TRUE(rc::check([this] {
        const QLocale locale(*rc::gen::element(QLocale::English, QLocale::German, QLocale::French, QLocale::Arabic));
        const QString dateForm =
            QString::fromLatin1(*rc::gen::element<const char*>("dd/MM/yyyy", "M/d/yyyy", "d MMM yy"));
        const Currency currency = Currency::parse(QString::fromLatin1(*rc::gen::element<const char*>("USD", "KWD")));
        QString text = "amount;currency;date\n";
        std::vector<std::string> expected;
        for (int rows = *rc::gen::inRange(1, 6); rows > 0; --rows) {
            const Money money(*rc::gen::inRange(1, 100'000'000) >> *rc::gen::inRange(0, 20), currency);
            const QDate day = QDate(2020, 1, 1).addDays(*rc::gen::inRange(0, 2000));
            text += locale.toString(money.toString().toDouble(), 'f', currency.decimals()) + u';' + currency.code()
                    + u';' + day.toString(dateForm) + u'\n';
            expected.push_back((money.toStringWithCode() + day.toString(" yyyy-MM-dd")).toStdString());
        }
        try {
            RC_ASSERT(read(text.toUtf8()) == expected);
        } catch (const Error& error) {
            RC_ASSERT(error.code().startsWith("ambiguous-"));
        }
    }));
}

} // namespace
} // namespace diwan
