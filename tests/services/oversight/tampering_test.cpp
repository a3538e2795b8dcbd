#include "services/donations/recurring_service.h"
#include "services/oversight/check_service.h"
#include "services/oversight/evidence_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {
namespace {

/// Audit entry 1 made the book, and 2 to 4 are its three gifts.
class TamperingTest : public BookTest {
protected:
    void SetUp() override
    {
        for (const QString& method : QStringList{"cash", "transfer", "card"})
            run(services().donations.give({.donor = {"Amina Salih"}, .amount = "10", .method = method}));
    }
    qint64 firstBad() { return run(services().evidence.verify()).firstBad; }
    QString problems() { return run(services().checks.check()).join(u'\n'); }
};

TEST_F(TamperingTest, AnUntouchedBookVerifies)
{
    EXPECT_EQ(run(services().evidence.verify()).entries, 4);
    EXPECT_EQ(firstBad(), 0);
}

TEST_F(TamperingTest, AChangedAmountIsFound)
{
    tamper("UPDATE donation SET amount = 100 WHERE id = 2");
    EXPECT_EQ(firstBad(), 3);
    EXPECT_THAT(problems(), AllOf(mentions("audit entry 3"), mentions("-21.00 USD")));
}

TEST_F(TamperingTest, ChangedAuditTextIsFound)
{
    tamper("UPDATE audit_entry SET operator = 'someone' WHERE id = 2");
    EXPECT_EQ(firstBad(), 2);
    EXPECT_THAT(problems(), mentions("Audit entry 2 has been changed"));
}

TEST_F(TamperingTest, ARemovedAuditEntryIsFoundInTheMiddleAndAtTheEnd)
{
    tamper("DELETE FROM audit_entry WHERE id = 4");
    EXPECT_EQ(firstBad(), 4);
    tamper("DELETE FROM audit_entry WHERE id = 2");
    EXPECT_THAT(problems(), mentions("Audit entry 2 is missing"));
}

TEST_F(TamperingTest, ARemovedJournalLineIsFound)
{
    tamper("DELETE FROM journal_line WHERE id = 6");
    EXPECT_EQ(firstBad(), 4);
    EXPECT_THAT(problems(), mentions("Journal entry 3 is out of balance by 10.00 USD"));
}

TEST_F(TamperingTest, AnAddedRowIsFoundEvenAfterHonestOnesFollowIt)
{
    tamper("INSERT INTO price VALUES (1, 'gold', 'USD', '2026-06-01', '1', 'gram', NULL)");
    EXPECT_THAT(problems(), mentions("price has rows that no audit entry vouches for"));
    run(services().prices.set({"gold", "100", {}, "gram"}));
    EXPECT_EQ(firstBad(), 5);
}

TEST_F(TamperingTest, AChangedRunningBalanceIsFound)
{
    tamper("UPDATE ledger_balance SET debits = debits + 1 WHERE account = 'assets:cash'");
    EXPECT_THAT(problems(), mentions("assets:cash differs from its journal lines by -0.01 USD"));
}

TEST_F(TamperingTest, ACardPaymentThatDisownsItsDonationIsFound)
{
    tamper("UPDATE payment_intent SET status = 'declined'");
    EXPECT_THAT(problems(), mentions("Card payment 1"));
}

TEST_F(TamperingTest, AChangedRecurringGiftIsFound)
{
    run(services().recurring.add({.donor = {"Omar"}, .amount = "5", .card = "ok", .firstDue = "2026-07-01"}));
    EXPECT_EQ(problems(), "");
    tamper("UPDATE recurring_gift SET amount = 50000");
    EXPECT_THAT(problems(), mentions("Recurring gift 1 differs from audit entry 5"));
}

TEST_F(TamperingTest, ARevivedRecurringGiftIsFound)
{
    run(services().recurring.cancel(
        run(services().recurring.add({.donor = {"Omar"}, .amount = "5", .card = "ok", .firstDue = "2026-07-01"})).id));
    tamper("UPDATE recurring_gift SET cancelled = 0, next_due = '2026-07-01'");
    EXPECT_THAT(problems(), mentions("was cancelled, and is running again"));
}

TEST_F(TamperingTest, AnAccountsChangedCurrencyAndAnInflatedTurnoverAreFound)
{
    run(services().accounts.import(
        {writeFile("accounts.csv", "account,holder,currency,balance,date\nA,Huda,USD,100,2026-06-01\n")}));
    tamper("UPDATE account SET currency = 'JPY'");
    tamper("UPDATE ledger_balance SET debits = debits + 5, credits = credits + 5 WHERE account = 'assets:cash'");
    EXPECT_THAT(problems(),
                AllOf(mentions("A was opened in USD, and is now in JPY"), mentions("debits of assets:cash")));
}

TEST_F(TamperingTest, AChangedPendingPaymentIsFound)
{
    cutGatewayOff();
    run(services().donations.give({.donor = {"Omar"}, .amount = "5", .method = "card"}));
    EXPECT_EQ(problems(), "");
    tamper("UPDATE payment_intent SET amount = 1 WHERE status = 'pending'");
    EXPECT_THAT(problems(), mentions("pending card payments in USD differ"));
}

TEST_F(TamperingTest, ErasingAPersonBreaksNothing)
{
    tamper("UPDATE party SET name = '', identity = 'erased'");
    EXPECT_EQ(problems(), "");
}

} // namespace
} // namespace diwan
