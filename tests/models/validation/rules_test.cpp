#include "models/validation/rules.h"

#include "models/zakat/metal_price.h"
#include "tests/support/refusals.h"

#include <QRegularExpression>

namespace diwan {
namespace {

class RuleTest : public testing::Test {
protected:
    template <typename Apply>
    Parsed<Apply> read(const Constraint<Apply>& constraint, const QString& text) const
    {
        return constraint(text, {.today = QDate(2026, 6, 15)});
    }

    template <typename Apply>
    QString refusal(const Constraint<Apply>& constraint, const QString& text) const
    {
        return refusalOf([&] { read(constraint, text); });
    }
};

TEST_F(RuleTest, ALabelIsOnePrintableLineWhoseLengthIsCountedAfterTidying)
{
    EXPECT_EQ(read(rule::label, "  Amina\t\x1b Salih\n"), "Amina Salih");
    EXPECT_EQ(read(rule::label, u"Jose\u0301"_qs), u"Jos\u00e9"_qs);
    EXPECT_EQ(read(rule::label, QString(200, u'a') + "  ").size(), 200);
    EXPECT_THAT(refusal(rule::label, QString(201, u'a')), mentions("at most 200"));
    EXPECT_THAT(refusal(rule::label, "\x01"), mentions("required"));
}

TEST_F(RuleTest, ARangeIncludesBothEnds)
{
    EXPECT_EQ(read(rule::range(1, 600), "1"), 1);
    EXPECT_EQ(read(rule::range(1, 600), "600"), 600);
    for (const QString& text : QStringList{"0", "601", "1.5", "ten", "99999999999"})
        EXPECT_THAT(refusal(rule::range(1, 600), text), mentions("from 1 to 600"));
}

TEST_F(RuleTest, ZeroIsNotNegativeAndNotPositive)
{
    EXPECT_EQ(read(rule::number | rule::positive, "0.001"), Decimal(1, 3));
    EXPECT_THAT(refusal(rule::number | rule::positive, "0"), mentions("more than zero"));
    EXPECT_EQ(read(rule::number | rule::notNegative, "0"), Decimal());
    EXPECT_THAT(refusal(rule::number | rule::notNegative, "-0.001"), mentions("negative"));
}

TEST_F(RuleTest, APatternRefusesInItsOwnWords)
{
    const QRegularExpression form(R"(\A[A-Z]{2}\z)");
    EXPECT_EQ(read(rule::pattern(form, "Two capitals."), "MY"), "MY");
    EXPECT_EQ(refusal(rule::pattern(form, "Two capitals."), "MYR"), "Two capitals.");
}

TEST_F(RuleTest, ContactsAndCodesComeOutInTheirUsualForm)
{
    EXPECT_EQ(read(rule::email, " a@example.org"), "a@example.org");
    EXPECT_THAT(refusal(rule::email, "nobody"), mentions("e-mail"));
    EXPECT_EQ(read(rule::phone, "+44 7700 900123"), "+447700900123");
    EXPECT_THAT(refusal(rule::phone, "12"), mentions("7 to 15"));
    EXPECT_EQ(read(rule::oneOf<Metal>, "SILVER"), Metal::Silver);
    EXPECT_THAT(refusal(rule::oneOf<Metal>, "tin"), mentions("gold, silver"));
}

TEST_F(RuleTest, TodayIsNeitherPastNorFuture)
{
    EXPECT_EQ(read(rule::date | rule::pastOrPresent | rule::futureOrPresent, "2026-06-15"), QDate(2026, 6, 15));
    EXPECT_THAT(refusal(rule::date | rule::pastOrPresent, "2026-06-16"), mentions("future. Today is 2026-06-15"));
    EXPECT_THAT(refusal(rule::date | rule::futureOrPresent, "2026-06-14"), mentions("past. Today is 2026-06-15"));
}

TEST_F(RuleTest, ADateInAnUnlikelyYearIsRefused)
{
    EXPECT_THAT(refusal(rule::bookingDate, "1026-09-01"), mentions("too long ago"));
    EXPECT_EQ(read(rule::date | rule::years(1900, 2200), "2200-12-31").year(), 2200);
    for (const QString& text : QStringList{"1899-12-31", "2201-01-01"})
        EXPECT_THAT(refusal(rule::date | rule::years(1900, 2200), text), mentions("1900 to 2200"));
}

} // namespace
} // namespace diwan
