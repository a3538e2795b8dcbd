#include "tests/support/book_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

class GivingTest : public BookTest {
protected:
    Task<Receipt> give(const DonationRequest& request) { return services().donations.give(request); }
    static DonationRequest cash(const QString& amount, const QString& key = {})
    {
        return {.donor = {"Amina Salih"}, .amount = amount, .key = key};
    }
    static DonationRequest card(const QString& amount, const QString& key = {})
    {
        return {.donor = {"Amina Salih"}, .amount = amount, .method = "card", .key = key};
    }
    QStringList intents() { return rowsOf("SELECT status FROM payment_intent ORDER BY id"); }
};

TEST_F(GivingTest, AChargeThatAnotherProcessGaveUpWhileItWasOnItsWayIsHeldInSuspense)
{
    ONLY_FOR_A_FILE();
    gateway.beforeTaking = [this] { gate.pass(); };
    Started<Receipt> gift = start(give(card("100")));
    ASSERT_TRUE(gate.isReachedBy(1));
    ASSERT_TRUE(QFile::remove(path + "-lock"));
    Institution other(path, Configuration(settings), clock, {outside});
    other.services().runtime.io.blockingRun("test", other.recover());
    ASSERT_THAT(intents(), ElementsAre(u"abandoned"));

    gate.open();
    EXPECT_THAT(refusalOf([&gift] { gift.take(); }), mentions("The card was charged"));
    EXPECT_EQ(balances(), (QStringList{"assets:card 100.00", "liabilities:suspense -100.00"}));
}

TEST_F(GivingTest, AGiftIsStoredWithItsJournalEntryAndAuditEntry)
{
    EXPECT_EQ(run(give({.donor = {"Amina Salih"}, .amount = "19.9", .fund = "Zakat", .method = "transfer"})).number,
              "2026-000001");
    EXPECT_EQ(balances(), (QStringList{"assets:bank 19.90", "income:donations:zakat -19.90"}));
    EXPECT_THAT(rowsOf("SELECT outcome, arguments FROM audit_entry WHERE operation = 'donations.add'"),
                ElementsAre(AllOf(mentions("success|"), mentions("\"amount\":\"19.90\""), Not(mentions("Amina")))));
}

TEST_F(GivingTest, CurrenciesKeepTheirDecimals)
{
    run(give({.donor = {"A"}, .amount = "18.6", .currency = "KWD"}));
    run(give({.donor = {"A"}, .amount = "1000", .currency = "jpy"}));
    run(give({.donor = {"A"}, .amount = "1.15", .currency = "SAR"}));
    EXPECT_EQ(donated(), "1000 JPY, 18.600 KWD, 1.15 SAR");
}

TEST_F(GivingTest, EveryViolationIsReportedAtOnceAndNothingIsCharged)
{
    const Error error = errorFrom(give({.donor = {"", "nobody", "12"},
                                        .amount = "10.005",
                                        .fund = "yachts",
                                        .method = "card",
                                        .date = "2026-06-16",
                                        .key = " k"}));
    EXPECT_EQ(fieldsOf(error),
              (QStringList{"donor.name", "donor.email", "donor.phone", "amount", "fund", "date", "key"}));
    EXPECT_EQ(gateway.calls, 0);
    EXPECT_THAT(rowsOf("SELECT * FROM party"), IsEmpty());
}

TEST_F(GivingTest, AKeyIsShortAndPrintableWithSingleSpaces)
{
    for (const QString& key : QStringList{" ", "k ", "a  b", "a\tb", "k\n", u"a\u00a0b"_qs, u"k\ufeff"_qs,
                                          u"k\uffff"_qs, QString(201, u'k')})
        EXPECT_EQ(fieldsOf(errorFrom(give(cash("5", key)))), QStringList{"key"}) << key.toStdString();
    EXPECT_EQ(run(give(cash("5", u"طلب 7/a b"_qs))).number, "2026-000001");
}

TEST_F(GivingTest, ACardGivenWithCashIsRefusedWithoutBeingRepeated)
{
    const Error error = errorFrom(give({.donor = {"A"}, .amount = "5", .card = "4242424242424242"}));
    ASSERT_EQ(fieldsOf(error), QStringList{"card"});
    EXPECT_EQ(error.violations().first().value, "");
}

TEST_F(GivingTest, OnlyAPositiveAmountThatFitsIsTaken)
{
    for (const QString& amount : QStringList{"", "0", "-5", "1,000", "ten", "99999999999999999999"})
        EXPECT_EQ(fieldsOf(errorFrom(give(card(amount)))), QStringList{"amount"}) << amount.toStdString();
    EXPECT_EQ(gateway.calls, 0);
}

TEST_F(GivingTest, AHijriDateIsBookedOnItsGregorianDay)
{
    run(give({.donor = {"A"}, .amount = "5", .date = "1447-09-01"}));
    EXPECT_EQ(rowsOf("SELECT date FROM donation"), QStringList{"2026-02-18"});
}

TEST_F(GivingTest, AKeyGivesTheFirstAnswerEvenOnALaterDayInAnotherProcess)
{
    run(give(cash("5", "k1")));
    run(give(card("19.99", "k2")));
    clock.advance(48h);
    reopen();
    EXPECT_EQ(run(give(cash("5.00", "k1"))).number, "2026-000001");
    EXPECT_EQ(run(give(card("19.99", "k2"))).number, "2026-000002");
    EXPECT_EQ(donated(), "24.99 USD");
    EXPECT_EQ(gateway.calls, 1);
}

TEST_F(GivingTest, AKeyWithOtherContentsIsRefused)
{
    run(give(card("19.99", "k1")));
    EXPECT_EQ(errorFrom(give(card("20", "k1"))).code(), "key-reused");
    EXPECT_EQ(errorFrom(give(cash("19.99", "k1"))).code(), "key-reused");
    EXPECT_EQ(donated(), "19.99 USD");
}

TEST_F(GivingTest, RequestsThatRepeatOneUnderWayWaitForItsReceipt)
{
    holdCharges();
    constexpr int count = 20;
    std::vector<Started<Receipt>> calls;
    calls.reserve(count);
    for (int index = 0; index < count; ++index)
        calls.push_back(start(give(card("10", "k1"))));
    ASSERT_TRUE(gate.isReachedBy(1));
    gate.open();
    ASSERT_TRUE(eventually([this] { return intents() == QStringList{"completed"}; }));
    for (Started<Receipt>& call : calls) {
        ASSERT_TRUE(asTimePasses([&call] { return call.hasEnded(); }, 10ms));
        EXPECT_EQ(call.take().number, "2026-000001");
    }
    EXPECT_EQ(gateway.calls, 1);
}

TEST_F(GivingTest, ADeclineIsAuditedAndBooksNothing)
{
    DonationRequest request = card("10");
    request.card = "declined";
    const Error error = errorFrom(give(request));
    EXPECT_EQ(error.code(), "declined");
    EXPECT_EQ(error.kind(), Error::Kind::Refused);
    EXPECT_THAT(balances(), IsEmpty());
    EXPECT_EQ(rowsOf("SELECT operation FROM audit_entry WHERE outcome = 'error'"), QStringList{"donations.add"});
}

TEST_F(GivingTest, ALostReplyIsAskedAfterAndNotChargedAgain)
{
    gateway.losesReplies = true;
    EXPECT_EQ(run(give(card("10"))).number, "2026-000001");
    EXPECT_EQ(gateway.calls, 1);
}

TEST_F(GivingTest, AChargeThatNeverArrivedCanBeTriedAgainWithItsKey)
{
    gateway.refusesCharges = true;
    EXPECT_EQ(errorFrom(give(card("10", "k1"))).code(), "not-charged");
    gateway.refusesCharges = false;
    EXPECT_EQ(run(give(card("10", "k1"))).number, "2026-000001");
    EXPECT_EQ(textOf(gateway.taken()), "10.00 USD");
}

TEST_F(GivingTest, MoneyTakenWithNoAnswerStaysPendingUntilALaterProcessAsks)
{
    cutGatewayOff();
    EXPECT_TRUE(run(give(card("10", "k1"))).isPending());
    EXPECT_TRUE(run(give(card("10", "k1"))).isPending());
    EXPECT_EQ(textOf(run(services().payments.recover()).pending.totals), "10.00 USD");
    EXPECT_EQ(donated(), "");

    cutGatewayOff(false);
    clock.advance(24h);
    reopen();
    run(institution->recover());
    run(institution->recover());
    EXPECT_EQ(rowsOf("SELECT amount, date, method FROM donation"), QStringList{"1000|2026-06-15|card"});
    EXPECT_EQ(run(give(card("10", "k1"))).number, "2026-000001");
    EXPECT_EQ(gateway.calls, 1);
}

TEST_F(GivingTest, RecoveryNeverChargesWhatTheGatewayDidNotTake)
{
    gateway.refusesCharges = true;
    gateway.refusesQuestions = true;
    EXPECT_TRUE(run(give(card("10"))).isPending());
    gateway.refusesCharges = false;
    gateway.refusesQuestions = false;
    run(institution->recover());
    EXPECT_EQ(intents(), QStringList{"abandoned"});
    EXPECT_EQ(textOf(gateway.taken()), "");
}

TEST_F(GivingTest, RecoveryHereOrInAnotherProcessLeavesAChargeUnderWayAlone)
{
    holdCharges();
    auto call = start(give(card("10")));
    ASSERT_TRUE(gate.isReachedBy(1));
    Institution other(path, Configuration(settings), clock, {outside});
    other.services().runtime.io.blockingRun("test", other.recover());
    run(institution->recover());
    EXPECT_EQ(intents(), QStringList{"pending"});
    gate.open();
    EXPECT_EQ(call.take().number, "2026-000001");
}

TEST_F(GivingTest, ACancelAfterTheChargeStillRecordsItAndSaysSo)
{
    holdCharges();
    auto call = start(give(card("10")));
    ASSERT_TRUE(gate.isReachedBy(1));
    call.context.requestStop();
    gate.open();
    EXPECT_EQ(call.take().number, "2026-000001");
    EXPECT_EQ(donated(), "10.00 USD");
}

TEST_F(GivingTest, MoneyThatCannotBeAppliedIsHeldInSuspense)
{
    cutGatewayOff();
    run(give(card("10")));
    std::ignore = rowsOf("UPDATE payment_intent SET purpose = 'endowment'");
    cutGatewayOff(false);
    EXPECT_EQ(textOf(run(services().payments.recover()).suspense.totals), "10.00 USD");
    EXPECT_EQ(balances(), (QStringList{"assets:card 10.00", "liabilities:suspense -10.00"}));
    EXPECT_EQ(rowsOf("SELECT outcome FROM audit_entry WHERE operation = 'payments.suspense'"), QStringList{"error"});
}

TEST_F(GivingTest, AnAmountThatWouldOverflowTheLedgerIsNeverCharged)
{
    run(give(cash("50000000000000000")));
    EXPECT_EQ(errorFrom(give(card("50000000000000000"))).code(), "overflow");
    EXPECT_EQ(gateway.calls, 0);
}

TEST_F(GivingTest, CashCannotUseUpTheRoomThatAPendingChargeNeeds)
{
    cutGatewayOff();
    run(give(card("50000000000000000")));
    EXPECT_EQ(errorFrom(give(cash("50000000000000000"))).code(), "overflow");
    cutGatewayOff(false);
    run(institution->recover());
    run(give(cash("40000000000000000")));
    EXPECT_EQ(donated(), "90000000000000000.00 USD");
}

TEST_F(GivingTest, ReceiptsHaveNoGapsWhenGiftsAndDeclinesRace)
{
    std::vector<Started<Receipt>> calls;
    for (int index = 0; index < 300; ++index) {
        DonationRequest request = index % 3 == 0 ? cash("1") : card("1");
        request.card = index % 3 == 1 ? QString("declined") : QString();
        request.date = index % 2 == 0 ? "2025-12-31" : "2026-01-01";
        calls.push_back(start(give(request)));
    }
    for (const Started<Receipt>& call : calls)
        call.outcome.wait();
    EXPECT_EQ(
        rowsOf("SELECT receipt_year, COUNT(*), MIN(receipt_number), MAX(receipt_number) FROM donation GROUP BY 1"),
        (QStringList{"2025|100|1|100", "2026|100|1|100"}));
    EXPECT_EQ(textOf(gateway.taken()), "100.00 USD");
    EXPECT_EQ(rowsOf("SELECT amount FROM ledger_reserve"), QStringList{"0"});
}

TEST_F(GivingTest, ARealBookRefusesCardsAndSimulatesNothing)
{
    path = folder.filePath("real.diwan");
    Institution::createBook(path, {"Olive Trust", "USD"}, clock);
    outside.reset();
    reopen();
    EXPECT_THAT(errorFrom(give(card("10"))).message(), mentions("gateway"));
    run(give({.donor = {"Amina Salih", "amina@example.org"}, .amount = "10"}));
    EXPECT_EQ(rowsOf("SELECT status FROM notice"), QStringList{"skipped"});
    EXPECT_EQ(errorFrom(services().payments.sandboxCharges()).code(), "not-a-sandbox");
    EXPECT_EQ(errorFrom(services().prices.fetch()).code(), "no-feed");
}

TEST_F(GivingTest, TheRegisterFiltersByFundDayNameAndReceipt)
{
    run(give({.donor = {"Amina Salih"}, .amount = "1", .date = "2026-03-01"}));
    run(give({.donor = {"100% Halal Ltd"}, .amount = "2", .fund = "waqf", .date = "2026-02-01"}));
    run(give({.donor = {"Anonymous"}, .amount = "4", .date = "2026-01-01"}));
    const auto sum = [this](const DonationFilter& filter) {
        return textOf(run(services().donationRegister.totals(filter)).totals);
    };
    EXPECT_EQ(sum({.fund = "sadaqah"}), "5.00 USD");
    EXPECT_EQ(sum({.from = "2026-02-01", .to = "2026-03-01"}), "3.00 USD");
    EXPECT_EQ(sum({.text = "%"}), "2.00 USD");
    EXPECT_EQ(sum({.text = "2026-000003"}), "4.00 USD");
    EXPECT_EQ(run(services().donationRegister.list({}, {})).rows.first().donor, "");
}

} // namespace
} // namespace diwan
