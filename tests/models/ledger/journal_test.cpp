#include "models/ledger/journal.h"
#include "tests/support/refusals.h"

namespace diwan {
namespace {

TEST(JournalTest, AnEntryMustBalanceInEachCurrencyAndFund)
{
    const Money dollar(100, Currency::parse("USD"));
    const Money euro(100, Currency::parse("EUR"));
    EXPECT_TRUE(JournalEntry().move(dollar, "a", "b", "zakat").move(euro, "a", "b").isBalanced());
    EXPECT_FALSE((JournalEntry{.lines = {{"a", dollar}, {"b", -euro}}}.isBalanced()));
    EXPECT_FALSE((JournalEntry{.lines = {{"a", dollar, "zakat"}, {"b", -dollar, "waqf"}}}.isBalanced()));
}

TEST(JournalTest, MovingNothingAddsNoLines)
{
    EXPECT_TRUE(JournalEntry().move(Money::zero(Currency::parse("USD")), "a", "b").lines.isEmpty());
}

} // namespace
} // namespace diwan
