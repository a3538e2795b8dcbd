#include "tests/models/contracts/life_fixture.h"
#include "tests/support/contract_lives.h"
#include "tests/support/printers.h"

namespace diwan {
namespace {

constexpr QDate firstDay = QDate::fromJulianDay(2'460'341); // 31 January 2024

Life randomLife(RandomLives& random)
{
    const TermsRequest terms = random.terms(firstDay);
    const auto regime = random.any<Regime>();
    return Life(terms, regime, Decimal(random.below(3) * qint64{4}));
}

void expectLedgerToAgree(const Life& life, QDate day)
{
    const Standing standing = life.contract.standingOn(day);
    const bool holdsAsset = standing.isUnderWay() && standing.status != ContractStatus::Promised;
    EXPECT_EQ(life.balance(account::receivable, day), standing.outstanding);
    EXPECT_EQ(life.balance(account::inventory, day), holdsAsset ? standing.cost : standing.zero());
    EXPECT_EQ(-life.balance(account::customerCredit, day), standing.credit);
    EXPECT_EQ(-life.balance(account::deposits, day), standing.deposit);
    EXPECT_EQ(-life.balance(account::suppliers, day), standing.owedToSupplier);
    EXPECT_EQ(-life.balance(account::charityPayable, day), standing.givenToCharity);
    EXPECT_EQ(-life.balance(account::deferredProfit, day), standing.unearnedProfit);
}

void expectRowsToAddUp(const Life& life, const Standing& standing)
{
    Money profit = standing.zero();
    Money rows = standing.zero();
    for (const Due& row : standing.schedule) {
        EXPECT_FALSE(row.principal.isNegative() || row.profit.isNegative() || row.unpaid.isNegative());
        profit += row.profit;
        rows += row.amount();
    }
    EXPECT_EQ(profit, standing.profit);
    EXPECT_EQ(standing.dueBy({9999, 1, 1}), standing.outstanding);
    // A down payment that bounced joins the rows.
    if (life.contract.dateOf(EventKind::Reversal).isNull())
        EXPECT_EQ(rows + life.contract.terms.downPayment, standing.price());
    EXPECT_FALSE(standing.lateCharge.isNegative() || standing.unearnedProfit.isNegative());
}

/// All that was paid in and out, by the events alone.
Money cashOf(const Contract& contract)
{
    using enum EventKind;
    Money cash = Money::zero(contract.currency());
    for (const ContractEvent& event : contract.events) {
        if (!event.method || contract.reversalOf(event.number))
            continue;
        if (event.isPaidByCustomer() || isAmong(event.kind, {Discount, Cancellation, BrokenPromise}))
            cash += event.amount;
        if (isAmong(event.kind, {Purchase, SupplierPayment, Refund}))
            cash += -event.amount;
    }
    return cash;
}

TEST(LifeProperties, AnyLifeAddsUpNeverRaisesItsPriceAndAgreesWithItsLedgerAtEveryMonthsEnd)
{
    QSet<int> kindsSeen;
    int settled = 0;
    for (quint32 seed = 1; seed <= 400 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        RandomLives random(seed);
        Life life = randomLife(random);
        QDate today = firstDay;
        for (int step = 0; step < 30; ++step) {
            today = today.addDays(random.below(25));
            const Money price = life.contract.standingOn(today).price();
            if (random.below(3) == 0)
                life.closeDay(today);
            try {
                life.add(random.event(life.contract, today));
            } catch (const Error&) {
                continue;
            }
            kindsSeen << int(life.contract.events.last().kind);
            const Standing standing = life.contract.standingOn(today);
            EXPECT_LE(standing.price(), price);
            expectRowsToAddUp(life, standing);
            if (standing.status == ContractStatus::Settled) {
                EXPECT_EQ(standing.rebate - life.balance(account::profit), standing.profit);
                ++settled;
            }
        }
        life.closeDay(today);
        for (QDate month(2024, 2, 1); month <= today; month = month.addMonths(1))
            expectLedgerToAgree(life, month.addDays(-1));
        expectLedgerToAgree(life, today);
        EXPECT_FALSE(life.balance(account::waivers).isNegative());
        EXPECT_EQ(life.balance("assets:bank"), cashOf(life.contract));
    }
    EXPECT_EQ(kindsSeen.size(), codes<EventKind>.size() - 2); // All but the two that come first.
    EXPECT_GT(settled, 100);
}

TEST(LifeProperties, PaymentsLeaveTheSameStateAndBalancesInWhateverOrderTheyAreRecorded)
{
    for (quint32 seed = 1; seed <= 150 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        RandomLives random(seed);
        Life shuffled = randomLife(random).sold();
        Life inOrder = shuffled;
        QList<ContractEvent> payments;
        for (int count = 0; count < 6; ++count) {
            const Money amount(1 + (shuffled.contract.terms.price().minorUnits() * random.below(40) / 100),
                               shuffled.contract.currency());
            payments +=
                ContractEvent{EventKind::Payment, firstDay.addDays(random.below(400)), amount, PaymentMethod::Transfer};
            shuffled.add(payments.last());
        }
        std::ranges::sort(payments, {}, &ContractEvent::date);
        for (const ContractEvent& payment : payments)
            inOrder.add(payment);
        for (const ContractEvent& payment : payments) {
            EXPECT_EQ(shuffled.contract.standingOn(payment.date).wholeDebt(),
                      inOrder.contract.standingOn(payment.date).wholeDebt());
            for (const QString name :
                 {account::receivable, account::customerCredit, account::charityPayable, account::compensation})
                EXPECT_EQ(shuffled.balance(name, payment.date), inOrder.balance(name, payment.date));
        }
        EXPECT_EQ(shuffled.balance(account::profit), inOrder.balance(account::profit));
    }
}

} // namespace
} // namespace diwan
