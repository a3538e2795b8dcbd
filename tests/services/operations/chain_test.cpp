#include "services/oversight/audit_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {
namespace {

class ChainTest : public BookTest {
protected:
    AuditEntry lastEntry() { return run(services().audit.list({}, {.limit = 1, .descending = true})).rows.at(0); }
};

TEST_F(ChainTest, ADenialComesBeforeValidationAndIsAudited)
{
    EXPECT_EQ(errorFrom(services().donations.give({.amount = "bad"}), "stranger").kind(), Error::Kind::Denied);
    const AuditEntry entry = lastEntry();
    EXPECT_EQ(entry.outcome, AuditOutcome::Denied);
    EXPECT_EQ(entry.operatorName, "stranger");
    EXPECT_EQ(entry.operation, "donations.add");
}

TEST_F(ChainTest, AReadIsAuditedOnlyWhenItIsDenied)
{
    run(services().donationRegister.totals({}));
    errorFrom(services().donationRegister.totals({.fund = "yachts"}));
    EXPECT_EQ(lastEntry().operation, "book.init");
    errorFrom(services().donationRegister.totals({}), "stranger");
    EXPECT_EQ(lastEntry().operation, "donations.totals");
}

TEST_F(ChainTest, AnErrorIsAuditedWithItsAmountAndNoNameAddressOrCard)
{
    errorFrom(services().donations.give(
        {.donor = {"Amina Salih", "amina-at-home"}, .amount = "7.5", .method = "card", .card = "tok_secret"}));
    const AuditEntry entry = lastEntry();
    EXPECT_EQ(entry.outcome, AuditOutcome::Error);
    EXPECT_EQ(entry.arguments["amount"].toString(), "7.50");
    EXPECT_THAT(entry.message, mentions("e-mail"));

    run(services().donations.give(
        {.donor = {"Amina Salih"}, .amount = "1", .method = "card", .card = "tok_secret", .key = "k"}));
    for (const QString& table : QStringList{"audit_entry", "payment_intent", "request_key"})
        EXPECT_THAT(rowsOf("SELECT * FROM " + table),
                    Not(Contains(testing::AnyOf(mentions("mina"), mentions("tok_secret")))));
}

TEST_F(ChainTest, EachCallHasATraceOfItsOwnThatItsNoticesShare)
{
    mailer.isDown = true;
    run(services().donations.give({.donor = {"Amina", "amina@example.org"}, .amount = "1"}));
    run(services().donations.give({.donor = {"Omar"}, .amount = "1"}));
    reopen();
    EXPECT_EQ(rowsOf("SELECT COUNT(*) FROM audit_entry WHERE id > 1 GROUP BY trace ORDER BY 1"),
              (QStringList{"1", "2"}));
}

TEST_F(ChainTest, CallsFailuresAndTimeAreMetered)
{
    gateway.afterTaking = [this] { clock.advance(std::chrono::seconds(3)); };
    run(services().donations.give({.donor = {"A"}, .amount = "1", .method = "card"}));
    errorFrom(services().donations.give({}));
    const OperationTiming timing = services().runtime.operations.read().value("donations.add");
    EXPECT_EQ(timing.calls, 2);
    EXPECT_EQ(timing.unsuccessful, 1);
    EXPECT_EQ(timing.longest, std::chrono::seconds(3));
}

TEST_F(ChainTest, AnErrorThatNobodyAwaitsReachesTheAuditLogEvenDuringAStop)
{
    Executor& io = services().runtime.io;
    const auto failOnceStopping = [&io] {
        std::jthread([&io] {
            const auto isClosed = [&io] {
                try {
                    io.blockingRun("probe", taskOf([] {}));
                    return false;
                } catch (const Rejected&) {
                    return true;
                }
            };
            EXPECT_TRUE(eventually(isClosed));
        }).join();
        throw std::runtime_error("out of paper");
    };
    io.spawn("night.job", taskOf(failOnceStopping), {{"page", 7}}, CallContext::begin("admin"));
    reopen();
    const AuditEntry entry = lastEntry();
    EXPECT_EQ(entry.operation, "night.job");
    EXPECT_EQ(entry.arguments["page"].toInt(), 7);
    EXPECT_EQ(entry.message, "out of paper");
}

TEST_F(ChainTest, TheLogIsFilteredAndCountedByOutcome)
{
    errorFrom(services().donations.give({}));
    clock.advance(std::chrono::minutes(1));
    errorFrom(services().donations.give({}), "stranger");
    EXPECT_EQ(run(services().audit.list({.outcome = "error", .operation = "DONATIONS"}, {})).total, 1);
    const QList<AuditMinute> minutes = run(services().audit.activity(2));
    EXPECT_THAT(minutes.at(0).byOutcome, ElementsAre(1, 0, 1));
    EXPECT_THAT(minutes.at(1).byOutcome, ElementsAre(0, 1, 0));
}

} // namespace
} // namespace diwan
