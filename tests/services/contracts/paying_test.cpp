#include "services/contracts/charity_service.h"
#include "services/contracts/collection_service.h"
#include "services/contracts/portfolio_service.h"
#include "services/oversight/check_service.h"
#include "tests/services/contracts/contract_fixture.h"

namespace diwan {
namespace {

using PayingTest = ContractFixture;

TEST_F(PayingTest, AKeyGivesItsFirstResultAndIsRefusedWithOtherContents)
{
    sell();
    for (const QString& method : QStringList{"cash", "card"}) {
        const Money first = record(payment("1000", method, method)).outstanding;
        record(payment("50"));
        EXPECT_EQ(record(payment("1000.00", method, method)).outstanding, first);
        EXPECT_EQ(refusal(payment("1001", method, method)).code(), "key-reused");
    }
    EXPECT_EQ(today().outstanding.toString(), "11100.00");
    EXPECT_EQ(textOf(gateway.taken()), "1000.00 USD");
}

TEST_F(PayingTest, BadValuesAreRefusedByField)
{
    sell();
    EXPECT_EQ(fieldsOf(refusal(payment("-5", "barter", {}, "2026-06-16"))), (QStringList{"date", "amount", "by"}));
    EXPECT_EQ(fieldsOf(refusal({.number = "M-1", .amount = "1.005", .currency = "EUR"})),
              (QStringList{"currency", "amount"}));
    EXPECT_EQ(fieldsOf(refusal({.kind = EventKind::Rescheduling, .number = "M-1", .months = "0"})),
              (QStringList{"months", "first-due"}));
    EXPECT_EQ(refusal(reversal("nothing")).code(), "unknown-payment");
}

TEST_F(PayingTest, ManyPaymentsAtOnceAreAllKept)
{
    sell();
    std::vector<Started<ContractView>> calls;
    calls.reserve(30);
    for (int count = 0; count < 30; ++count)
        calls.push_back(start(contracts().record(payment("500", "transfer"))));
    for (auto& call : calls)
        call.take();
    EXPECT_EQ(today().credit.toString(), "1800.00");
}

TEST_F(PayingTest, WhileACardIsChargedCashIsTakenAnotherCardWaitsAndNothingIsDecided)
{
    sell();
    holdCharges();
    auto first = start(contracts().record(payment("13000", "card")));
    ASSERT_TRUE(gate.isReachedBy(1));
    record(payment("100"));
    EXPECT_EQ(refusal({EventKind::Settlement, "M-1"}).code(), "payment-pending");
    auto second = start(contracts().record(payment("300", "card")));
    gate.open();
    first.take();
    ASSERT_TRUE(asTimePasses([&] { return second.hasEnded(); }, std::chrono::milliseconds(10)));
    EXPECT_EQ(second.take().standing.credit.toString(), "200.00");
    EXPECT_EQ(textOf(gateway.taken()), "13300.00 USD");
}

TEST_F(PayingTest, ASettlementWhoseAnswerWasLostIsRecordedOnceWithItsRebate)
{
    ContractRequest request = oneYear();
    request.regime = "malaysia";
    sell(request);
    const Money payable = run(contracts().settlement("M-1", {}, {})).quote.payable;
    cutGatewayOff();
    EXPECT_EQ(refusal({EventKind::Settlement, "M-1", {}, "card"}).code(), "pending");
    reopen();
    cutGatewayOff(false);
    run(institution->recover());
    EXPECT_EQ(today().wholeDebt().toString(), "0.00");
    EXPECT_EQ(today().rebate.toString(), "653.33");
    EXPECT_EQ(textOf(gateway.taken()), payable.toStringWithCode());
}

TEST_F(PayingTest, AFormThatShowedAnOlderContractDecidesNothing)
{
    sell();
    record(payment("100"));
    EXPECT_EQ(refusal({.kind = EventKind::Settlement, .number = "M-1", .entriesSeen = 4}).code(), "changed");
}

TEST_F(PayingTest, MoneyThatCameByCardGoesBackToItUnlessItWasChargedBack)
{
    sell();
    record(payment("1000", "card", "6"));
    record(payment("13000", "card"));
    EXPECT_EQ(record({EventKind::Refund, "M-1", {}, "card"}).credit.toString(), "0.00");
    EXPECT_EQ(refusal(reversal("#6")).code(), "partly-refunded");
    EXPECT_EQ(record(reversal("6")).outstanding.toString(), "1000.00");
    EXPECT_EQ(textOf(gateway.taken()), "12200.00 USD");
    EventRequest chargeback = reversal("#6");
    chargeback.isChargedBack = true;
    EXPECT_EQ(record(chargeback).wholeDebt().toString(), "14000.00");
    EXPECT_EQ(textOf(gateway.taken()), "12200.00 USD");
}

TEST_F(PayingTest, ACardGetsNothingBackThatWasRefundedInCashNorForAnotherPaymentsKey)
{
    sell();
    EXPECT_EQ(refusal({.number = "M-1", .method = "card", .card = "declined", .amount = "50", .key = "5"}).code(),
              "declined");
    record(payment("14000", "card"));
    EXPECT_EQ(refusal(reversal("5")).code(), "unknown-payment");
    record({EventKind::Refund, "M-1"});
    EXPECT_EQ(refusal(reversal("#5")).code(), "partly-refunded");
    EXPECT_EQ(textOf(gateway.taken()), "14000.00 USD");
}

TEST_F(PayingTest, ASavedCardIsChargedWhatIsDueOnceHoweverManyCollect)
{
    sell();
    sell(oneYear("M-2"));
    for (const QString& number : QStringList{"M-1", "M-2"})
        run(services().collections.saveCard(number, "ok"));
    record({.kind = EventKind::HardshipStart, .number = "M-2", .reason = "Illness"});
    record(payment("500"));
    holdCharges();
    auto first = start(services().collections.collect());
    ASSERT_TRUE(gate.isReachedBy(1));
    EXPECT_EQ(run(services().collections.collect()).collected, 0);
    gate.open();
    EXPECT_EQ(textOf(first.take().totals), "5000.00 USD");
    EXPECT_EQ(run(services().collections.collect()).collected, 0);
    EXPECT_EQ(gateway.calls, 1);

    record(reversal("6"));
    EXPECT_EQ(run(contracts().show("M-1", {})).card.state, CardState::None);
}

TEST_F(PayingTest, ADeclinedCardIsLeftAloneUntilOneIsSavedAgain)
{
    sell();
    run(services().collections.saveCard("M-1", "declined"));
    EXPECT_EQ(run(services().collections.collect()).declined, 1);
    EXPECT_EQ(run(services().collections.collect()).declined, 0);
    EXPECT_EQ(run(services().portfolio.summary()).stoppedCards, 1);
    EXPECT_THAT(run(contracts().show("M-1", {})).card.problem, mentions("declined"));
    run(services().collections.saveCard("M-1", "ok"));
    EXPECT_EQ(run(services().collections.collect()).collected, 1);
    EXPECT_EQ(today().arrears.toString(), "0.00");
}

TEST_F(PayingTest, ACustomerIsRemindedOnceBeforeAnInstalmentAndOnceAfter)
{
    ContractRequest request = oneYear();
    request.customer.email = "omar@example.org";
    request.terms.start = "2026-05-17";
    sell(request);
    const auto remindAfter = [this](int days) {
        clock.advance(std::chrono::days(days));
        return run(services().collections.remind());
    };
    EXPECT_EQ((QList{remindAfter(0), remindAfter(2), remindAfter(1), remindAfter(5)}), (QList<qint64>{1, 0, 1, 0}));
    reopen();
    EXPECT_THAT(mailer.sent.events(), AllOf(Contains(testing::ContainsRegex("1100.00 USD.*is due on 2026-06-17")),
                                            Contains(testing::ContainsRegex("overdue, since 2026-06-17"))));
}

TEST_F(PayingTest, NoMoreIsPaidToCharityThanLateChargesBroughtIn)
{
    ContractRequest request = oneYear();
    request.lateChargeRate = "36.5";
    sell(request);
    record({EventKind::LateChargePayment, "M-1", "2026-02-11"});
    EXPECT_THAT(errorFrom(services().charity.pay({"Orphans' Home", "11.01"})).message(), mentions("11.00 USD"));
    EXPECT_THAT(errorFrom(services().charity.pay({.payee = "Home", .amount = "1", .date = "2026-02-10"})).message(),
                mentions("Only 0.00 USD"));
    const CharityPayment paid = run(services().charity.pay({"Orphans' Home", "11"}));
    EXPECT_TRUE(run(services().charity.held()).isEmpty());
    run(services().charity.reverse(paid.id, "Entered twice"));
    EXPECT_EQ(errorFrom(services().charity.reverse(paid.id, "Again")).code(), "already-reversed");
    EXPECT_EQ(textOf(run(services().charity.held())), "11.00 USD");
}

TEST_F(PayingTest, TheCheckFindsAStandingThatItsEntriesDoNotGive)
{
    sell();
    tamper("UPDATE contract_due SET unpaid = 1 WHERE due = '2026-03-01'");
    EXPECT_THAT(run(services().checks.check()), ElementsAre(mentions("standing of contract M-1")));
    tamper("UPDATE contract_standing SET earned_through = '2026-03-01'");
    EXPECT_THAT(run(services().checks.check()), Contains(mentions("deferred-profit")));
}

} // namespace
} // namespace diwan
