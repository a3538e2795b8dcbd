#include "models/money/money.h"
#include "tests/support/refusals.h"

#include <rapidcheck.h>

namespace diwan {
namespace {

constexpr qint64 mostUnits = std::numeric_limits<qint64>::max();
constexpr qint64 leastUnits = std::numeric_limits<qint64>::min();

Money cents(qint64 count)
{
    return {count, Currency::parse("USD")};
}

template <typename Call>
bool overflows(Call call)
{
    return errorOf([&] { std::ignore = call(); }).code() == "overflow";
}

TEST(CurrencyTest, ACodeIsFoundInAnyCaseAndNothingElseIs)
{
    EXPECT_EQ(Currency::parse(" myr ").code(), "MYR");
    for (const QString& code : QStringList{"", "US", "USDT", "XYZ", "XAU", "دول"})
        EXPECT_THAT(refusalOf([&] { Currency::parse(code); }), mentions("ISO 4217"));
}

TEST(CurrencyTest, EveryCurrencyHasTwoDecimalsExceptThoseThatIso4217SetsApart)
{
    QMap<int, QStringList> codesWith;
    for (const QString& code : Currency::allCodes())
        codesWith[Currency::parse(code).decimals()] += code;
    EXPECT_EQ(codesWith.keys(), (QList{0, 2, 3, 4}));
    EXPECT_EQ(codesWith[0].join(u' '), "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF");
    EXPECT_EQ(codesWith[3].join(u' '), "BHD IQD JOD KWD LYD OMR TND");
    EXPECT_EQ(codesWith[4].join(u' '), "CLF UYW");
}

TEST(DecimalTest, TrailingZerosMakeNoDifferenceUntilTheyAreAskedFor)
{
    EXPECT_EQ(Decimal::parse(" +02.5000000000000000000000 "), Decimal(250, 2));
    EXPECT_EQ(Decimal::parse("-.05").toString(), "-0.05");
    EXPECT_EQ(Decimal::parse("-0.0").toString(), "0");
    EXPECT_EQ(Decimal(25, 1).toString(3), "2.500");
    EXPECT_EQ(Decimal(leastUnits).toString(), "-9223372036854775808");
}

TEST(DecimalTest, WhatIsNotPlainDigitsIsRefusedAndEmptyTextIsNotZero)
{
    EXPECT_THAT(refusalOf([] { Decimal::parse(" "); }), mentions("required"));
    for (const QString& text : QStringList{"-", ".", "--1", "1,000", "1 000", "1.2.3", "1e3", "0x10", "NaN"})
        EXPECT_THAT(refusalOf([&] { Decimal::parse(text); }), mentions("not a number"));
}

TEST(DecimalTest, ANumberIsKeptExactlyOrRefused)
{
    EXPECT_EQ(Decimal::parse("9223372036854775807").units(), mostUnits);
    EXPECT_THAT(refusalOf([] { Decimal::parse("9223372036854775808"); }), mentions("too large"));
    EXPECT_EQ(Decimal::parse("0.000000000000000001"), Decimal(1, 18));
    EXPECT_THAT(refusalOf([] { Decimal::parse("0.0000000000000000001"); }), mentions("18 decimals"));
}

TEST(FractionTest, EachRoundingWorksOnTheMagnitude)
{
    // Tenths, then the result rounded down, half up and up.
    for (const auto& [tenths, down, halfUp, up] :
         {std::array{20, 2, 2, 2}, {24, 2, 2, 3}, {25, 2, 3, 3}, {1, 0, 0, 1}}) {
        for (const int sign : {1, -1}) {
            const Fraction value = Fraction(tenths) / Fraction(qint64{10} * sign);
            EXPECT_EQ(value.rounded(Rounding::Down), sign * down);
            EXPECT_EQ(value.rounded(Rounding::HalfUp), sign * halfUp);
            EXPECT_EQ(value.rounded(Rounding::Up), sign * up);
        }
    }
}

TEST(FractionTest, AProductMayPass64BitsButNot128)
{
    const Fraction most(mostUnits);
    EXPECT_EQ((most * most / most).rounded(Rounding::Up), mostUnits);
    EXPECT_TRUE(overflows([&] { return (most * most).rounded(Rounding::Down); }));
    EXPECT_TRUE(overflows([&] { return most * most * most; }));
    EXPECT_THROW(std::ignore = most / Fraction(0), std::domain_error);
}

TEST(MoneyTest, AnAmountHasItsCurrencysDecimalsAndIsNeverRoundedOnTheWayIn)
{
    for (const auto& [code, written, tooFine] : {std::array<QString, 3>{"JPY", "7 JPY", "7.5"},
                                                 {"USD", "7.00 USD", "7.005"},
                                                 {"KWD", "7.000 KWD", "7.0005"},
                                                 {"CLF", "7.0000 CLF", "7.00005"}}) {
        const Currency currency = Currency::parse(code);
        EXPECT_EQ(Money::parse("7.00000", currency).toStringWithCode(), written);
        EXPECT_THAT(refusalOf([&] { Money::parse(tooFine, currency); }), mentions("decimals"));
    }
}

TEST(MoneyTest, OverflowIsRefusedAtEitherEdge)
{
    const Currency usd = Currency::parse("USD");
    EXPECT_EQ(cents(mostUnits - 1) + cents(1), Money::parse("92233720368547758.07", usd));
    EXPECT_TRUE(overflows([] { return cents(mostUnits) + cents(1); }));
    EXPECT_TRUE(overflows([] { return cents(leastUnits) - cents(1); }));
    EXPECT_TRUE(overflows([] { return -cents(leastUnits); }));
    EXPECT_TRUE(overflows([] { return cents(mostUnits).times(Fraction(2), Rounding::Down); }));
    EXPECT_TRUE(overflows([&] { return Money::parse("92233720368547759", usd); }));
}

TEST(MoneyTest, ARateIsAppliedExactlyAndRoundedOnce)
{
    const Fraction rate = Fraction::percent(Decimal(25, 1));
    EXPECT_EQ(cents(10'000'020).times(rate, Rounding::HalfUp), cents(250'001));
    EXPECT_EQ(cents(10'000'019).times(rate, Rounding::HalfUp), cents(250'000));
    EXPECT_EQ(cents(mostUnits).times(rate, Rounding::Down), cents(mostUnits / 40));
}

TEST(MoneyTest, MixingCurrenciesIsABug)
{
    const Money yen(1, Currency::parse("JPY"));
    EXPECT_NE(yen, cents(1));
    EXPECT_THROW(std::ignore = yen + cents(1), std::logic_error);
    EXPECT_THROW(std::ignore = yen < cents(1), std::logic_error);
}

TEST(MoneyTest, AnyAmountInAnyCurrencyReadsBackFromItsText)
{
    const QStringList codes = Currency::allCodes();
    EXPECT_TRUE(rc::check([&codes](qint64 units) {
        RC_PRE(units != leastUnits);
        const Money money(units,
                          Currency::parse(codes[*rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, codes.size()))]));
        RC_ASSERT(Money::parse(money.toString(), money.currency()) == money);
    }));
}

TEST(MoneyTest, AShareRoundedDownAndTheRestRoundedUpMakeTheWhole)
{
    EXPECT_TRUE(rc::check([](qint64 units) {
        RC_PRE(units != leastUnits);
        const int parts = *rc::gen::inRange(1, 1'000'000);
        const int share = *rc::gen::inRange(0, parts + 1);
        const Money whole = cents(units);
        RC_ASSERT(whole.times(Fraction(share) / Fraction(parts), Rounding::Down)
                      + whole.times(Fraction(parts - share) / Fraction(parts), Rounding::Up)
                  == whole);
    }));
}

TEST(FractionTest, SumsAndComparisonsAreExactAndCommonFactorsKeepAProductInRange)
{
    const Fraction third = Fraction(1) / Fraction(3);
    EXPECT_TRUE(third + (Fraction(1) / Fraction(6)) == Fraction(Decimal(5, 1)));
    EXPECT_TRUE(third > Fraction(Decimal(333'333'333'333'333'333, 18)));
    const Fraction large(1'000'000'000'000'000'003);
    EXPECT_EQ((((large * large) / Fraction(7)) * (Fraction(7'000) / (large * large))).rounded(Rounding::Down), 1'000);
    EXPECT_EQ((third - Fraction(1)).toDecimal(3).toString(), "-0.667");
}

TEST(TotalsTest, EachCurrencyIsSummedApartAndARefusedAmountChangesNothing)
{
    const Currency kwd = Currency::parse("KWD");
    Totals totals;
    EXPECT_EQ(totals.in(kwd), Money::zero(kwd));
    for (const Money& amount : {cents(150), Money(5, kwd), cents(-25)})
        totals.add(amount);
    EXPECT_THROW(totals.add(cents(mostUnits)), Error);

    EXPECT_EQ(totals.amounts(), (QList{Money(5, kwd), cents(125)}));
    EXPECT_EQ(totals.toJson(), (QJsonObject{{"KWD", "0.005"}, {"USD", "1.25"}}));
}

} // namespace
} // namespace diwan
