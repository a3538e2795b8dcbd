#include "services/backups/backup_service.h"
#include "services/donations/recurring_service.h"
#include "services/donations/refund_service.h"
#include "services/oversight/policy_service.h"
#include "services/payments/payment_service.h"
#include "services/payments/unsettled_service.h"
#include "tests/services/providers/faulty_stripe.h"
#include "tests/services/providers/real_book_fixture.h"
#include <QDirIterator>

namespace diwan {
namespace {

using namespace std::chrono_literals;
using Manner = WebReply::Manner;

class StripeTest : public RealBookTest {
protected:
    StripeTest()
    {
        run(services().providers.set({.provider = "stripe", .address = stripe.address(), .secret = FaultyStripe::key}));
    }

    Task<Receipt> give(const QString& method = "pm_ok", const QString& amount = "19.99", const QString& currency = {})
    {
        return services().donations.give(
            {.donor = {"Amina"}, .amount = amount, .currency = currency, .method = "card", .card = "cus_1/" + method});
    }

    qint64 pendingAfterRecovery() { return run(services().payments.recover()).pending.count; }

    void expectOneCharge()
    {
        EXPECT_EQ(stripe.charges(), 1);
        EXPECT_EQ(stripe.taken(), 1'999);
        EXPECT_EQ(donated(), "19.99 USD");
        for (const WebRequest& post : stripe.posts()) {
            EXPECT_EQ(post.headers["idempotency-key"], stripe.posts().first().headers["idempotency-key"]);
            EXPECT_EQ(post.fields, stripe.posts().first().fields);
        }
    }

    /// Leaves a gift pending, with the money taken or not.
    void loseEveryAnswer(bool isCharged)
    {
        stripe.setListsDown(true);
        stripe.inject({{FaultyStripe::error(502), isCharged}});
        EXPECT_TRUE(run(give()).isPending());
        stripe.setListsDown(false);
    }

    FaultyStripe stripe;
};

TEST_F(StripeTest, ASavedCardIsChargedOffSessionUnderAKey)
{
    EXPECT_EQ(run(give()).number, "2026-000001");
    const WebRequest sent = stripe.posts().first();
    EXPECT_EQ(sent.path, "/v1/payment_intents");
    EXPECT_EQ(sent.fields,
              (QMap<QString, QString>{{"amount", "1999"},
                                      {"currency", "usd"},
                                      {"customer", "cus_1"},
                                      {"payment_method", "pm_ok"},
                                      {"off_session", "true"},
                                      {"confirm", "true"},
                                      {"metadata[diwan_book]", services().book.uuid},
                                      {"metadata[diwan_key]", QString::fromUtf8(sent.headers["idempotency-key"])}}));
    expectOneCharge();
}

TEST_F(StripeTest, ARestoredBookFindsItsOwnPaymentsOnEveryPageOnceTheyHaveEnded)
{
    const QString known = run(give()).number;
    const QString backup = run(services().backups.backUp({})).file;
    run(give("pm_ok", "500", "ISK"));
    run(give("pm_slow", "7"));
    EXPECT_EQ(errorFrom(give("pm_declined")).code(), "declined");
    run(services().refunds.refund({.donation = known, .amount = "4", .reason = "Asked"}));
    stripe.addOtherPayments("cus_2", 150);
    institution.reset();
    Institution::restoreBook(path, backup, {}, clock);
    reopen();
    const auto isOwedAfterAsking = [this] {
        run(institution->recover());
        return run(services().backups.list()).restoration.value_or(Restoration()).isAskingOwed;
    };
    EXPECT_TRUE(isOwedAfterAsking());
    stripe.finishProcessing("succeeded");
    EXPECT_FALSE(isOwedAfterAsking());
    EXPECT_THAT(rowsOf("SELECT amount, currency, refund_of FROM payment_intent WHERE status = 'suspense' ORDER BY 1"),
                ElementsAre(u"400|USD|pi_1", u"500|ISK|", u"700|USD|"));

    stripe.forgetKeys();
    run(give("pm_ok", "500", "ISK"));
    EXPECT_EQ(stripe.charges(), 3);
}

TEST_F(StripeTest, EachCurrencyIsSentInStripesOwnUnits)
{
    for (const auto& [amount, currency, units] : QList<std::array<QString, 3>>{{"500", "JPY", "500"},
                                                                               {"1.250", "KWD", "1250"},
                                                                               {"500", "ISK", "50000"},
                                                                               {"5000", "UGX", "500000"},
                                                                               {"5000", "MGA", "5000"}}) {
        run(give("pm_ok", amount, currency));
        EXPECT_EQ(stripe.posts().last().fields["amount"], units) << currency.toStdString();
    }
}

TEST_F(StripeTest, WhatStripeCannotTakeIsRefusedBeforeAnyCall)
{
    for (const auto& [amount, currency] : QList<std::pair<QString, QString>>{
             {"1.255", "KWD"}, {"0.49", "USD"}, {"1000000", "USD"}, {"5", "IQD"}, {"5.50", "MGA"}})
        EXPECT_THAT(fieldsOf(errorFrom(give("pm_ok", amount, currency))), ElementsAre(u"amount"))
            << currency.toStdString();
    const Error both = errorFrom(services().donations.give(
        {.donor = {"Amina"}, .amount = "0.10", .method = "card", .card = "4242424242424242"}));
    EXPECT_THAT(fieldsOf(both), testing::UnorderedElementsAre(u"amount", u"card"));
    EXPECT_FALSE(both.message().contains("4242"));
    EXPECT_THAT(stripe.posts(), IsEmpty());
}

TEST_F(StripeTest, APaymentThatIsProcessingIsBookedOnlyOnceItSucceeds)
{
    EXPECT_TRUE(run(give("pm_slow")).isPending());
    EXPECT_EQ(pendingAfterRecovery(), 1);
    EXPECT_EQ(donated(), "");
    stripe.finishProcessing("succeeded");
    EXPECT_EQ(pendingAfterRecovery(), 0);
    expectOneCharge();
}

TEST_F(StripeTest, ADeclineIsFinalAndTheNextAttemptHasANewKey)
{
    EXPECT_TRUE(errorFrom(give("pm_declined")).message().contains("insufficient_funds"));
    EXPECT_TRUE(errorFrom(give("pm_authenticate")).message().contains("confirm the payment themselves"));
    ASSERT_EQ(stripe.posts().size(), 2);
    EXPECT_NE(stripe.posts()[0].headers["idempotency-key"], stripe.posts()[1].headers["idempotency-key"]);
    EXPECT_EQ(pendingAfterRecovery(), 0);
    EXPECT_EQ(donated(), "");
}

TEST_F(StripeTest, AWrongRequestOrKeyIsNotTriedAgain)
{
    for (const int status : {400, 401, 403}) {
        const qsizetype before = stripe.posts().size();
        stripe.inject({{FaultyStripe::error(status, "invalid_request_error")}});
        EXPECT_TRUE(errorFrom(give()).message().contains("Stripe"));
        EXPECT_EQ(stripe.posts().size(), before + 1) << status;
    }
    EXPECT_EQ(pendingAfterRecovery(), 0);
    EXPECT_EQ(stripe.charges(), 0);
}

TEST_F(StripeTest, AConflictAndARateLimitAreTriedAgainWithTheSameKey)
{
    stripe.inject(
        {{FaultyStripe::error(429, "rate_limit_error")}, {FaultyStripe::error(409, "idempotency_error"), true}});
    EXPECT_FALSE(run(give()).isPending());
    EXPECT_EQ(stripe.posts().size(), 3);
    expectOneCharge();
}

TEST_F(StripeTest, ADroppedConnectionIsRepeatedWithTheSameKeyAndParameters)
{
    stripe.inject({{{.manner = Manner::HangUp}, true}});
    EXPECT_FALSE(run(give()).isPending());
    EXPECT_EQ(stripe.posts().size(), 2);
    expectOneCharge();
}

TEST_F(StripeTest, ATimeOutIsRepeatedWithTheSameKeyAndParameters)
{
    stripe.inject({{{.manner = Manner::StaySilent}, true}});
    Started<Receipt> giving = start(give());
    ASSERT_TRUE(eventually([this] { return stripe.charges() == 1; }));
    clock.advance(settings.services["gateway"].timeLimit);
    EXPECT_FALSE(giving.take().isPending());
    expectOneCharge();
}

TEST_F(StripeTest, AComputerThatSleepsPastTheKeysLifeBetweenTwoAttemptsDoesNotChargeAgain)
{
    stripe.inject({{{.manner = Manner::StaySilent}, true}});
    Started<Receipt> giving = start(give());
    ASSERT_TRUE(eventually([this] { return stripe.charges() == 1; }));
    stripe.forgetKeys();
    clock.advance(25h);
    EXPECT_FALSE(giving.take().isPending());
    expectOneCharge();
}

TEST_F(StripeTest, AServerErrorIsLookedUpAndNotRepeated)
{
    qint64 gifts = 0;
    for (const int status : {500, 502, 503, 504}) {
        stripe.inject({{FaultyStripe::error(status), true, status == 500}});
        EXPECT_FALSE(run(give()).isPending()) << status;
        EXPECT_EQ(stripe.posts().size(), ++gifts);
    }
    EXPECT_EQ(stripe.charges(), 4);
    EXPECT_EQ(donated(), "79.96 USD");
}

TEST_F(StripeTest, AStoredServerErrorStaysPendingUntilItsKeyHasExpired)
{
    stripe.inject({{FaultyStripe::error(500), false, true}});
    EXPECT_TRUE(run(give()).isPending());
    EXPECT_EQ(pendingAfterRecovery(), 1);
    clock.advance(25h);
    stripe.forgetKeys();
    EXPECT_EQ(pendingAfterRecovery(), 0);
    EXPECT_EQ(stripe.charges(), 0);
    EXPECT_EQ(donated(), "");
}

TEST_F(StripeTest, StripesOwnAdviceOnRetryingOverridesTheStatus)
{
    stripe.inject({{FaultyStripe::error(400, "invalid_request_error", "Stripe-Should-Retry: true")}});
    EXPECT_FALSE(run(give()).isPending());
    expectOneCharge();
    stripe.inject({{FaultyStripe::error(429, "rate_limit_error", "Stripe-Should-Retry: false")}});
    std::ignore = errorFrom(give());
    EXPECT_EQ(stripe.posts().size(), 3);
}

TEST_F(StripeTest, AChargeIsFoundOnALaterPageAfterItsKeyHasExpired)
{
    loseEveryAnswer(true);
    stripe.addOtherPayments("cus_1", 250);
    stripe.forgetKeys();
    clock.advance(72h);
    reopen();
    EXPECT_EQ(pendingAfterRecovery(), 0);
    EXPECT_EQ(stripe.posts().size(), 1);
    expectOneCharge();
}

TEST_F(StripeTest, RecoveryNeverSendsARequestThatDidNotArrive)
{
    loseEveryAnswer(false);
    reopen();
    run(institution->recover());
    EXPECT_EQ(run(services().unsettled.resolve({{1}, "not-made", {}, "Paid in cash instead"})).status,
              IntentStatus::Abandoned);
    EXPECT_EQ(stripe.posts().size(), 1);
    EXPECT_EQ(stripe.charges(), 0);
}

TEST_F(StripeTest, ARequestThatIsRepeatedIsSentAgainOnlyWhileItsKeyLasts)
{
    const auto keyed = [this](const QString& key) {
        return run(services().donations.give(
            {.donor = {"Amina"}, .amount = "19.99", .method = "card", .card = "cus_1/pm_ok", .key = key}));
    };
    stripe.setListsDown(true);
    stripe.inject({{FaultyStripe::error(502)}, {FaultyStripe::error(502)}});
    EXPECT_TRUE(keyed("early").isPending() && keyed("late").isPending());
    stripe.setListsDown(false);
    clock.advance(22h);
    EXPECT_FALSE(keyed("early").isPending());
    clock.advance(90min);
    EXPECT_TRUE(keyed("late").isPending());
    EXPECT_EQ(stripe.charges(), 1);
}

TEST_F(StripeTest, ARepeatThatIsTurnedDownDoesNotHideTheChargeBeforeIt)
{
    stripe.inject({{{.manner = Manner::HangUp}, true}, {FaultyStripe::error(400, "invalid_request_error")}});
    EXPECT_FALSE(run(give()).isPending());
    expectOneCharge();
}

TEST_F(StripeTest, NoOperatorGivesUpAPaymentThatStripeIsProcessingOrLendsItAnothersId)
{
    EXPECT_TRUE(run(give("pm_slow")).isPending());
    EXPECT_EQ(errorFrom(services().unsettled.resolve({{1}, "not-made", {}, "Too slow"})).code(), "at-the-gateway");
    loseEveryAnswer(false);
    EXPECT_EQ(errorFrom(services().unsettled.resolve({{2}, "made", "pi_1", "Looks like it"})).code(),
              "reference-in-use");
    EXPECT_EQ(
        errorFrom(services().providers.set({.provider = "stripe", .address = stripe.address() + "/other"})).code(),
        "payments-pending");
}

TEST_F(StripeTest, ARestoredCopyOfTheBookFindsARecurringDateThatWasCharged)
{
    run(services().recurring.add({.donor = {"Amina"}, .amount = "19.99", .card = "cus_1/pm_ok"}));
    const QString copy = folder.filePath("copy.diwan");
    institution.reset();
    ASSERT_TRUE(QFile::copy(path, copy));
    reopen();
    EXPECT_EQ(run(services().recurring.collect()).collected, 1);
    clock.advance(72h);
    stripe.forgetKeys();
    path = copy;
    reopen();
    EXPECT_EQ(run(services().recurring.collect()).collected, 1);
    expectOneCharge();
}

TEST_F(StripeTest, TheBooksOwnKeyComesBeforeTheEnvironments)
{
    qputenv("DIWAN_STRIPE_KEY", "sk_live_of_another_book");
    const auto forget = qScopeGuard([] { qunsetenv("DIWAN_STRIPE_KEY"); });
    reopen();
    EXPECT_FALSE(run(give()).isPending());
}

TEST_F(StripeTest, AReplyThatIsTooLongOrNotStripesDecidesNothing)
{
    stripe.setListsDown(true);
    for (const WebReply& reply : {WebReply{200, QByteArray(5 << 20, ' ')},
                                  {200, "<html>Sign in</html>"},
                                  {400, "Bad Request"},
                                  {302, {}, "Location: /elsewhere"}}) {
        stripe.inject(QList<FaultyStripe::Fault>(3, {reply, true}));
        EXPECT_TRUE(run(give()).isPending()) << reply.status;
        run(services().policies.resetBreaker("gateway"));
    }
    stripe.setListsDown(false);
    EXPECT_EQ(pendingAfterRecovery(), 0);
    EXPECT_EQ(donated(), "79.96 USD");
    EXPECT_EQ(stripe.charges(), 4);
}

TEST_F(StripeTest, AnOperatorSettlesWhatStripeWillNotAnswerFor)
{
    loseEveryAnswer(true);
    EXPECT_EQ(errorFrom(services().providers.remove("gateway")).code(), "payments-pending");
    const UnsettledPayment waiting = run(services().unsettled.list({})).rows.first();
    EXPECT_EQ(waiting.gatewayKey, stripe.posts().first().fields["metadata[diwan_key]"]);
    EXPECT_THAT(fieldsOf(errorFrom(services().unsettled.resolve({waiting.id, "made"}))),
                ElementsAre(u"reference", u"reason"));
    EXPECT_EQ(run(services().unsettled.resolve({waiting.id, "made", "pi_1", "Seen in the dashboard"})).status,
              IntentStatus::Completed);
    std::ignore = errorFrom(services().unsettled.resolve({waiting.id, "made", "pi_1", "Again"}));
    expectOneCharge();
    run(services().refunds.refund({.donation = "2026-000001", .reason = "Mistake"}));
    EXPECT_EQ(stripe.taken(), 0);
}

TEST_F(StripeTest, ARefundWhoseAnswerIsLostIsMadeOnce)
{
    const QString receipt = run(give()).number;
    stripe.inject({{{.manner = Manner::HangUp}, true}, {FaultyStripe::error(500)}});
    EXPECT_EQ(
        run(services().refunds.refund({.donation = receipt, .amount = "5", .reason = "Too much"})).left.toString(),
        "14.99");
    EXPECT_EQ(stripe.taken(), 1'499);
    EXPECT_EQ(donated(), "14.99 USD");
}

TEST_F(StripeTest, APendingRefundHoldsBackOthersAndCountsForNothingIfItFails)
{
    const RefundRequest whole{.donation = run(give()).number, .reason = "Mistake"};
    stripe.makeRefunds("pending");
    EXPECT_TRUE(run(services().refunds.refund(whole)).isPending);
    EXPECT_EQ(errorFrom(services().refunds.refund(whole)).code(), "refund-pending");
    stripe.finishProcessing("failed");
    EXPECT_EQ(pendingAfterRecovery(), 0);
    EXPECT_EQ(donated(), "19.99 USD");
    stripe.makeRefunds("succeeded");
    EXPECT_TRUE(run(services().refunds.refund(whole)).left.isZero());
    EXPECT_EQ(stripe.taken(), 0);
}

TEST_F(StripeTest, TheKeyIsOnlyInTheKeychainAndGoesOnlyToItsOwnAddress)
{
    EXPECT_TRUE(run(services().providers.test("gateway")).contains("test key"));
    run(give());
    const FaultyStripe other;
    EXPECT_EQ(run(services().providers.set({.provider = "stripe", .address = other.address()})).secret,
              SecretSource::Missing);
    std::ignore = errorFrom(give());
    EXPECT_THAT(other.posts(), IsEmpty());
    reopen();
    for (QDirIterator files(folder.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        QFile file(files.next());
        ASSERT_TRUE(file.open(QIODevice::ReadOnly));
        EXPECT_FALSE(file.readAll().contains(FaultyStripe::key.data())) << file.fileName().toStdString();
    }
}

TEST_F(StripeTest, AChangeThatIsRefusedLeavesTheKeyAsItWas)
{
    const ProviderRequest request{.provider = "stripe", .address = stripe.address(), .secret = "sk_test_another"};
    EXPECT_EQ(errorFrom(services().providers.set(request, {{"address", "https://seen.example.org"}})).code(),
              changedMeanwhileCode);
    reopen();
    EXPECT_TRUE(run(services().providers.test("gateway")).contains("test key"));
}

TEST_F(StripeTest, PlainTextIsAllowedOnlyToThisComputer)
{
    Validator validator;
    ProviderRequest{.provider = "stripe", .address = "http://stripe.example.org"}.check(validator);
    ProviderRequest{.provider = "smtp", .address = "mail.example.org", .sender = "desk@example.org", .security = "none"}
        .check(validator);
    EXPECT_THAT(fieldsOf(errorOf([&] { validator.violations().throwIfAny(); })), ElementsAre(u"address", u"security"));
}

} // namespace
} // namespace diwan
