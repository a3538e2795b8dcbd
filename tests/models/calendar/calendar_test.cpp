#include "models/calendar/dates.h"
#include "models/calendar/hijri_calendar.h"
#include "tests/support/refusals.h"

#include <rapidcheck.h>

namespace diwan {
namespace {

TEST(DatesTest, OnlyTheIsoFormIsRead)
{
    EXPECT_EQ(isoText(parseIsoDate(" 2024-02-29 ")), "2024-02-29");
    for (const QString& text :
         QStringList{"", "2024-2-29", "29/02/2024", "20240229", "2024-02-29T10:00", "12024-02-29"})
        EXPECT_THAT(refusalOf([&] { parseIsoDate(text); }), mentions("YYYY-MM-DD"));
}

TEST(DatesTest, ADayThatDoesNotExistIsRefusedWithItsMonthsLength)
{
    EXPECT_THAT(refusalOf([] { parseIsoDate("2100-02-29"); }), mentions("28 days"));
    EXPECT_THAT(refusalOf([] { parseIsoDate("2025-04-00"); }), mentions("30 days"));
    EXPECT_THAT(refusalOf([] { parseIsoDate("2025-13-01"); }), mentions("no such month"));
    EXPECT_THAT(refusalOf([] { parseIsoDate("0000-01-01"); }), mentions("no such month"));
}

TEST(HijriDateTest, MonthsBeginOnTheDaysOfUmmAlQura)
{
    for (const auto& [hijri, day] : {std::pair{HijriDate{1400, 1, 1}, QDate(1979, 11, 21)},
                                     {{1445, 10, 1}, {2024, 4, 10}},
                                     {{1446, 1, 1}, {2024, 7, 7}},
                                     {{1446, 9, 1}, {2025, 3, 1}},
                                     {{1446, 10, 1}, {2025, 3, 30}},
                                     {{1447, 1, 1}, {2025, 6, 26}}}) {
        EXPECT_EQ(HijriCalendar().dayOf(hijri), day);
        EXPECT_EQ(HijriCalendar().dateOf(day), hijri);
    }
}

TEST(HijriDateTest, ADayThatDoesNotExistIsRefusedWithItsMonthsLength)
{
    const auto refusal = [](HijriDate date) {
        return refusalOf([date] { std::ignore = HijriCalendar().dayOf(date); });
    };
    EXPECT_THAT(refusal({1446, 9, 30}), mentions("29 days"));
    EXPECT_THAT(refusal({1445, 9, 31}), mentions("30 days"));
    EXPECT_THAT(refusal({1446, 13, 1}), mentions("no such month"));
}

TEST(HijriDateTest, ASightingMovesOneMonthsStartAndNoOther)
{
    HijriCalendar calendar;
    calendar.setFirstDay(1446, 10, {2025, 3, 31});
    EXPECT_EQ(calendar.dateOf({2025, 3, 30}), (HijriDate{1446, 9, 30}));
    EXPECT_EQ(calendar.dayOf({1446, 9, 1}), QDate(2025, 3, 1));
    EXPECT_EQ(calendar.dayOf({1446, 11, 1}), HijriCalendar().dayOf({1446, 11, 1}));
    EXPECT_THAT(refusalOf([&] { calendar.setFirstDay(1446, 10, {2025, 4, 2}); }), mentions("2025-03-30"));
    calendar.setFirstDay(1446, 10, {2025, 3, 30});
    EXPECT_EQ(calendar, HijriCalendar());
}

TEST(HijriDateTest, ATypedDateIsHijriByItsYearOrItsMark)
{
    for (const QString& text : QStringList{"2025-03-01", "1446-09-01", " 1446-09-01 ah "})
        EXPECT_EQ(parseTypedDate(text, {}), QDate(2025, 3, 1));
    EXPECT_EQ(parseTypedDate("1299-01-01 AH", {}).year(), 1881);
}

TEST(HijriDateTest, ItIsWrittenInFiguresOrWithItsMonthsName)
{
    const HijriDate date{1446, 9, 1};
    EXPECT_EQ(date.toString(), "1446-09-01");
    EXPECT_EQ(date.toLongString(), "1 Ramadan 1446 AH");
}

TEST(HijriDateTest, AnyDayOfThreeCenturiesComesBackFromItsHijriDate)
{
    EXPECT_TRUE(rc::check([] {
        const QDate day = QDate(1883, 1, 1).addDays(*rc::gen::resize(100, rc::gen::inRange(0, 106'000)));
        RC_ASSERT(HijriCalendar().dayOf(HijriCalendar().dateOf(day)) == day);
    }));
}

} // namespace
} // namespace diwan
