#include "tests/services/ledger/ledger_fixture.h"

#include "services/donations/refund_service.h"
#include "services/payments/unsettled_service.h"
#include "services/zakat/payout_service.h"
#include "tests/support/hledger.h"

namespace diwan {
namespace {

TEST_F(LedgerTest, ATrialBalanceCountsWhatWasDatedUpToItsDayWheneverItWasPosted)
{
    run(gift("30", "2026-06-10", "zakat", "transfer"));
    run(gift("5", "2026-06-01"));
    const LedgerBalances first = run(services().ledger.balances("2026-06-09"));
    EXPECT_THAT(nonZeroBalances(first), ElementsAre(u"assets:cash 5.00 USD", u"income:donations:sadaqah -5.00 USD"));
    EXPECT_EQ(first.accounts.size(), 2);
    EXPECT_EQ(textOf(first.funds.first().held), "5.00 USD");
    const LedgerBalances second = run(services().ledger.balances("2026-06-10"));
    EXPECT_TRUE(second.isBalanced);
    EXPECT_EQ(textOf(second.credits), "35.00 USD");
    EXPECT_THAT(run(services().ledger.balances("2026-05-31")).accounts, IsEmpty());
    EXPECT_THAT(fieldsOf(errorFrom(services().ledger.balances("June"))), ElementsAre(u"date"));
}

TEST_F(LedgerTest, EachEntryTellsOfItsRecordAndLeadsToItsAuditEntry)
{
    const QString receipt = run(gift("100", "2026-06-01", "zakat")).number;
    run(services().payouts.payOut(
        {.recipient = "Huda", .recipientClass = "fuqara", .amount = "40", .date = "2026-06-02"}));
    run(services().funds.move(
        {.kind = MovementKind::Return, .fund = "waqf", .amount = "7", .date = "2026-06-03", .note = "Rent"}));
    run(services().refunds.refund({.donation = receipt, .amount = "10", .reason = "Too much"}));
    cutGatewayOff();
    run(gift("9", {}, {}, "card"));
    std::ignore = rowsOf("UPDATE payment_intent SET purpose = 'lost'");
    cutGatewayOff(false);
    run(services().payments.recover());
    run(services().unsettled.giveBack({1}));
    EXPECT_THAT(journal(),
                ElementsAre(u"2026-06-01 Gift from Amina, receipt 2026-000001", u"2026-06-02 Zakat paid to Huda",
                            u"2026-06-03 Return: Rent", u"2026-06-15 Refund to Amina, receipt 2026-000001: Too much",
                            u"2026-06-15 Card payment 1 held in suspense",
                            u"2026-06-15 Card payment 1 returned from suspense"));

    const EntryDetails payout = run(services().ledger.entry({2}));
    EXPECT_EQ(payout.entry.record.page, "zakat");
    EXPECT_EQ(payout.entry.record.focus["payout"], "1");
    EXPECT_THAT(rowsOf("SELECT trace FROM audit_entry WHERE arguments LIKE '%\"payout\":1%' AND id = "
                       + QString::number(payout.audit.id)),
                ElementsAre(payout.audit.trace));
    EXPECT_EQ(errorFrom(services().ledger.entry({7})).code(), "unknown-entry");

    EXPECT_EQ(journal({.text = receipt}).size(), 2);
    EXPECT_THAT(journal({.text = "huda"}), ElementsAre(mentions("Huda")));
    EXPECT_THAT(journal({.text = "#3"}), ElementsAre(mentions("Rent")));
    EXPECT_THAT(journal({.text = "%"}), IsEmpty());
    EXPECT_THAT(journal({.from = "2026-06-02", .to = "2026-06-03", .account = "Cash"}), ElementsAre(mentions("Huda")));
    EXPECT_THAT(journal({.source = "refund", .fund = "zakat"}), ElementsAre(mentions("Refund")));
    EXPECT_THAT(journal({}, {.offset = 1, .limit = 1, .sortBy = "amount", .descending = true}),
                ElementsAre(mentions("Huda")));
    EXPECT_THAT(
        fieldsOf(errorFrom(services().ledger.journal({"2026-06-02", "2026-06-01", "gifts", "safe", "none"}, {}))),
        ElementsAre(u"to", u"source", u"account", u"fund"));
}

TEST_F(LedgerTest, ARecordThatNobodyDescribesIsCalledByItsKindAndNumber)
{
    run(gift("1", {}));
    tamper("UPDATE journal_entry SET source = 'day_close'");
    EXPECT_THAT(journal({.text = "day"}), ElementsAre(u"2026-06-15 Day close no. 1"));
}

TEST_F(LedgerTest, AStatementsBalanceRunsOnFromAnyPageInEitherOrder)
{
    for (const auto& [amount, day] :
         {std::pair<QString, QString>{"1", "05"}, {"20", "01"}, {"300", "05"}, {"4000", "09"}, {"50000", "03"}})
        run(gift(amount, u"2026-06-"_qs + day));
    run(post({{"assets:bank", "20", {}, "sadaqah"}, {"assets:cash", {}, "20", "sadaqah"}}, "2026-06-04"));
    run(services().funds.move(
        {.fund = "sadaqah", .amount = "7", .date = "2026-06-06", .payee = "Shop", .note = "Tea"}));
    const auto running = [this](const StatementQuery& query, const PageRequest& page) {
        QStringList figures;
        for (const StatementLine& line : run(services().ledger.statementLines(query, page)).rows)
            figures += line.balance ? line.balance->toString() : u"none"_qs;
        return figures.join(u' ');
    };
    const auto summary = [this](const StatementQuery& query) {
        const LedgerStatement read = run(services().ledger.statement(query, {.limit = 0})).first;
        return QStringList{read.opening.toString(), read.debits.toString(), read.credits.toString(),
                           read.closing().toString()}
            .join(u' ');
    };
    const StatementQuery cash{.account = "assets:cash", .from = "2026-06-02", .to = "2026-06-08"};
    EXPECT_EQ(summary(cash), "20.00 50301.00 20.00 50301.00");
    EXPECT_EQ(running(cash, {}), "50020.00 50000.00 50001.00 50301.00");
    EXPECT_EQ(running(cash, {.offset = 3}), "50301.00");
    EXPECT_EQ(running(cash, {.offset = 1, .limit = 2, .sortBy = "date", .descending = true}), "50001.00 50000.00");
    EXPECT_EQ(running(cash, {.limit = 1, .sortBy = "amount"}), "none");

    const StatementQuery fund{.fund = "sadaqah", .from = "2026-06-04"};
    EXPECT_EQ(summary(fund), "50020.00 4301.00 7.00 54314.00");
    EXPECT_EQ(running(fund, {}), "50021.00 50321.00 50314.00 54314.00");
    EXPECT_EQ(summary({"assets:cash", ownMoney}), "0.00 0.00 0.00 0.00");
    EXPECT_THAT(fieldsOf(errorFrom(services().ledger.statement({}, {}))), ElementsAre(u"account"));
}

} // namespace
} // namespace diwan
