#include "services/notices/notice_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {
namespace {

class NoticesTest : public BookTest {
protected:
    Task<Receipt> give(const QString& method = {})
    {
        return services().donations.give(
            {.donor = {"Amina Salih", "amina@example.org", "+447700900123"}, .amount = "25", .method = method});
    }
    QStringList notices() { return rowsOf("SELECT channel, status, attempts FROM notice ORDER BY id"); }
};

TEST_F(NoticesTest, EmailAndSmsLeaveSideBySideWithoutHoldingUpTheGift)
{
    mailer.beforeSending = sms.beforeSending = [this] { gate.pass(); };
    run(give());
    EXPECT_TRUE(gate.isReachedBy(2));
    EXPECT_THAT(mailer.sent.events(), IsEmpty());
    gate.open();
    reopen();
    EXPECT_EQ(notices(), (QStringList{"email|sent|1", "sms|sent|1"}));
    EXPECT_THAT(mailer.sent.events(),
                ElementsAre(testing::ContainsRegex("amina@example.org.*25.00 USD.*2026-000001.*no real money")));
}

TEST_F(NoticesTest, AFailedEmailDoesNotStopTheSmsAndIsAuditedAndRetried)
{
    mailer.isDown = true;
    run(give());
    reopen();
    EXPECT_EQ(notices(), (QStringList{"email|failed|1", "sms|sent|1"}));
    EXPECT_EQ(rowsOf("SELECT operation FROM audit_entry WHERE outcome = 'error'"), QStringList{"notices.send"});

    mailer.isDown = false;
    EXPECT_EQ(run(services().notices.retry()).sent, 1);
    EXPECT_EQ(notices(), (QStringList{"email|sent|2", "sms|sent|1"}));
    EXPECT_EQ(errorFrom(services().notices.retry({2})).code(), "not-failed");
}

TEST_F(NoticesTest, ANoticeLeavesOnlyOnceOthersCanSeeItsDonation)
{
    QStringList seen;
    mailer.beforeSending = [&] { seen = rowsOf("SELECT amount FROM donation"); };
    run(give("card"));
    reopen();
    EXPECT_EQ(seen, QStringList{"2500"});
}

TEST_F(NoticesTest, NothingLeavesOrStaysOfAGiftThatWasRolledBack)
{
    failAt("INSERT ON audit_entry", "NEW.outcome = 'success'");
    EXPECT_EQ(errorFrom(give()).kind(), Error::Kind::Failed);
    reopen();
    EXPECT_THAT(mailer.sent.events(), IsEmpty());
    EXPECT_THAT(notices(), IsEmpty());
    EXPECT_EQ(donated(), "");
}

TEST_F(NoticesTest, RecoverySendsWhatWasQueuedAndNeverWhatMayHaveLeft)
{
    mailer.isDown = sms.isDown = true;
    run(give());
    reopen();
    mailer.isDown = sms.isDown = false;
    std::ignore = rowsOf("UPDATE notice SET status = CASE channel WHEN 'email' THEN 'sending' ELSE 'queued' END");
    run(institution->recover());
    EXPECT_EQ(notices(), (QStringList{"email|unknown|1", "sms|sent|2"}));
    EXPECT_EQ(run(services().notices.retry()).tried, 0);
    EXPECT_EQ(run(services().notices.retry({1})).sent, 1);
}

} // namespace
} // namespace diwan
