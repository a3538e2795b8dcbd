#include "services/contracts/contract_import_service.h"
#include "services/contracts/portfolio_service.h"
#include "services/donations/receipt_service.h"
#include "services/donations/refund_service.h"
#include "services/funds/fund_service.h"
#include "services/ledger/period_service.h"
#include "services/zakat/assessment_service.h"
#include "services/zakat/payout_service.h"
#include "services/zakat/run_service.h"
#include "tests/services/banking/bank_fixture.h"
#include "tests/services/operations/staff_fixture.h"

namespace diwan {
namespace {

class UndoTest : public BankFixture {
protected:
    ImportReport importGifts(const QString& rows, bool chargesCards = false)
    {
        const QString file = writeFile("gifts.csv", "donor,amount,date,method,reference\n" + rows);
        return run(services().donationImports.import({.file = {file}, .chargesCards = chargesCards}));
    }
    JobId importBalances(const QString& rows)
    {
        return run(services().accounts.import({writeFile("accounts.csv", "account,balance,currency,date\n" + rows)}))
            .job;
    }
    JobId importContract(const QString& cost)
    {
        const QString rows = "id,customer,supplier,asset,cost,profit,months,start,paid\n"
                             "M-1,Omar,Gulf,Van,%1,1200,12,2026-01-01,2200\n";
        return run(services().contractImports.import({writeFile("contracts.csv", rows.arg(cost))}, {})).job;
    }

    Task<UndoneImport> undoing(JobId job)
    {
        return services().imports.undo({QString::number(job.value), "Wrong file"});
    }
    qint64 undo(JobId job) { return run(undoing(job)).rows; }
    /// Gives the cautions, and undoes it all the same.
    QString undoPastCautions(JobId job)
    {
        const Error cautions = errorFrom(undoing(job));
        EXPECT_EQ(cautions.code(), undoCautionsCode);
        run(services().imports.undo({QString::number(job.value), "Wrong file", "true"}));
        return cautions.message();
    }
    /// It must leave the ledger as it was.
    QString refusalToUndo(JobId job)
    {
        const QStringList before = balances();
        const Error error = errorFrom(undoing(job));
        EXPECT_EQ(balances(), before);
        return error.message();
    }

    const QString amina = "Amina Yusuf,10,2026-03-02,transfer,T1\n";
};

TEST_F(UndoTest, GiftsAreReversedAsAWholeOnceAndTheirFileIsThenNewsAgain)
{
    for (const QString& method : QStringList{"cash", "transfer"})
        run(services().donations.give({.donor = {"Omar"}, .amount = "7", .method = method}));
    const QStringList before = balances();
    const QString rows = amina + QString("Sana,1,2026-03-03,cash,\n").repeated(1'200);
    const JobId job = importGifts(rows).job;
    EXPECT_EQ(undo(job), 1'201);
    EXPECT_EQ(balances(), before);
    EXPECT_EQ(run(services().donationRegister.list({}, {})).total, 2);
    EXPECT_THAT(rowsOf("SELECT COUNT(*) FROM donation"), ElementsAre(u"1203"_qs));
    EXPECT_EQ(run(services().bank.openItems({}, {})).total, 1);
    EXPECT_THAT(refusalToUndo(job), mentions("undone already"));

    EXPECT_EQ(importGifts(rows).imported, 1'201);
    EXPECT_EQ(importGifts(rows).imported, 0);
    EXPECT_EQ(donated(), "1224.00 USD");
}

TEST_F(UndoTest, UndoingOneImportLeavesTheRowsThatAnotherBrought)
{
    importGifts(amina);
    const ImportReport second = importGifts(amina + "Omar,5,2026-03-02,cash,T2\n");
    EXPECT_EQ(undo(second.job), 1);
    EXPECT_EQ(donated(), "10.00 USD");
    EXPECT_THAT(refusalToUndo(importGifts(amina).job), mentions("added nothing"));
}

TEST_F(UndoTest, AGiftOfAClosedPeriodIsReversedInTheOpenOne)
{
    const JobId job = importGifts(amina).job;
    run(services().periods.close("2026-03-31"));
    EXPECT_THAT(undoPastCautions(job), mentions("closed period"));
    EXPECT_THAT(rowsOf("SELECT date FROM journal_entry ORDER BY id"), ElementsAre(u"2026-03-02"_qs, u"2026-04-01"_qs));
}

TEST_F(UndoTest, GiftsThatWereChargedRefundedMatchedOrSpentStay)
{
    const JobId spent = importGifts("Sana,100,2026-03-01,cash,T0\n").job;
    run(services().funds.move({.fund = "sadaqah", .amount = "60", .payee = "Grocer", .note = "Rice"}));
    EXPECT_THAT(refusalToUndo(spent), mentions("short by 60.00 USD"));

    const JobId matched = importGifts(amina).job;
    importEntries("2026-03-02,10,Amina Yusuf,\n");
    run(services().reconciliation.confirm(run(services().bank.suggestions())));
    EXPECT_THAT(refusalToUndo(matched), mentions("Unmatch it first"));

    run(services().refunds.refund({.donation = "2026-000001", .amount = "1", .reason = "Asked for"}));
    EXPECT_THAT(refusalToUndo(spent), mentions("2026-000001"));
    EXPECT_THAT(refusalToUndo(importGifts("Omar,5,2026-06-15,,T3\n", true).job), mentions("charged cards"));
}

TEST_F(UndoTest, RowsThatALaterFileSharesAreWarnedOfAndComeBackWithIt)
{
    const JobId first = importGifts(amina).job;
    const QString fuller = amina + "Omar,5,2026-03-02,cash,T2\n";
    importGifts(fuller);
    EXPECT_THAT(undoPastCautions(first), mentions("again afterwards: 2."));
    EXPECT_EQ(importGifts(fuller).imported, 1);
    EXPECT_EQ(donated(), "15.00 USD");

    const JobId balances = importBalances("A-1,9,USD,2026-05-31\n");
    const QString more = "A-1,9,USD,2026-05-31\nA-2,1,USD,2026-05-31\n";
    importBalances(more);
    EXPECT_THAT(undoPastCautions(balances), mentions("again afterwards"));
    importBalances(more);
    EXPECT_EQ(run(services().accounts.list({}, {})).total, 2);
}

TEST_F(UndoTest, AnExemptionThatWouldGoAndAnApprovedRunThatWouldStayAreWarnedOf)
{
    run(services().prices.set({"gold", "100", {}, "gram"}));
    const JobId job = importBalances("A-1,9000,USD,2026-05-31\nA-2,9000,USD,2026-05-31\n");
    run(services().accounts.setExemption({"A-1", "exempt", "A trust"}));
    run(services().runs.approve(run(services().runs.run({}, {})).id));
    EXPECT_THAT(undoPastCautions(job), AllOf(mentions("exemptions"), mentions("run 1 was approved")));
}

TEST_F(UndoTest, AGiftThatWasUndoneHasNoRefundNoReceiptAndNoPlaceInTheZakatFundsStatement)
{
    undo(run(services().donationImports.import({{writeFile("zakat.csv", "amount,fund\n500,zakat\n")}})).job);
    run(services().donations.give({.donor = {"Omar"}, .amount = "700", .fund = "zakat"}));
    EXPECT_EQ(errorFrom(services().refunds.refund({.donation = "2026-000001", .reason = "Asked for"})).code(),
              "undone-donation");
    EXPECT_EQ(errorFrom(services().receipts.print("2026-000001", folder.filePath("receipt.pdf"))).code(),
              "undone-donation");
    const SourcesAndUses fund = run(services().payouts.sourcesAndUses({}));
    EXPECT_EQ(fund.received.toString(), "700.00");
    EXPECT_TRUE(fund.refunded.isZero());
}

TEST_F(UndoTest, APriceGivesWayToTheOneThatItReplaced)
{
    run(services().prices.set({"gold", "100", {}, "gram"}));
    const auto nisab = [this] { return run(services().assessments.nisab({}, {})).amount.toString(); };
    const JobId job =
        run(services().prices.import({{writeFile("gold.csv", "date,price\n2026-06-15,110\n")}, "gold", "gram"})).job;
    EXPECT_EQ(nisab(), "9350.00");
    undo(job);
    EXPECT_EQ(nisab(), "8500.00");
    EXPECT_EQ(run(services().prices.list({}, {}, {})).total, 1);
}

TEST_F(UndoTest, BalancesGiveWayToTheEarlierOnesAndARunMadeMeanwhileStillChecks)
{
    run(services().prices.set({"gold", "100", {}, "gram"}));
    importBalances("A-1,9000,USD,2026-05-31\n");
    const JobId job = importBalances("A-1,20000,USD,2026-05-31\nA-2,10000,USD,2026-05-31\n");
    const ZakatRun meanwhile = run(services().runs.run({}, {}));
    EXPECT_THAT(refusalToUndo(JobId{job.value + 1}), mentions("not an import"));
    EXPECT_EQ(undo(job), 2);

    const Page<ListedAccount> accounts = run(services().accounts.list({}, {}));
    ASSERT_EQ(accounts.total, 1);
    EXPECT_EQ(accounts.rows[0].balance.toString(), "9000.00");
    EXPECT_EQ(errorFrom(services().runs.approve(meanwhile.id)).kind(), Error::Kind::Refused);
    importBalances("A-2,10000,MYR,2026-05-31\n");
    EXPECT_EQ(run(services().accounts.list({"A-2"}, {})).rows.at(0).balance.toStringWithCode(), "10000.00 MYR");
}

TEST_F(UndoTest, AContractLeavesNothingInTheLedgerAndGivesUpItsNumberUnlessItWasPaidSince)
{
    undo(importContract("120000"));
    EXPECT_THAT(balances(), testing::Each(mentions(" 0.00")));
    const JobId mended = importContract("12000");
    EXPECT_EQ(today().wholeDebt().toString(), "11000.00");
    record(payment("100"));
    EXPECT_THAT(refusalToUndo(mended), mentions("Contract M-1"));
}

TEST_F(UndoTest, AStatementIsWithdrawnUnlessAMatchOrALaterStatementRestsOnIt)
{
    const QString first = "2026-03-02,10,Amina,\n";
    const JobId early = importEntries(first).job;
    const JobId late = importEntries(first + "2026-03-03,5,Omar,\n").job;
    EXPECT_THAT(refusalToUndo(early), mentions("Undo that first"));
    const MatchId match = run(services().reconciliation.bookAsDonation({2}, {"Omar"}, {})).match;
    EXPECT_THAT(refusalToUndo(late), mentions("Unmatch it first"));
    run(services().reconciliation.unmatch(match));
    EXPECT_EQ(undo(late), 1);
    EXPECT_EQ(undo(early), 1);
    EXPECT_THAT(entries(), IsEmpty());
    EXPECT_EQ(importEntries(first).imported, 1);
}

using StaffedUndoTest = StaffTest;

TEST_F(StaffedUndoTest, AnUndoWaitsForASecondPairOfEyes)
{
    run(services().donationImports.import({{writeFile("gifts.csv", "donor,amount\nAmina,10\n")}}));
    hireStaff();
    const ApprovalId asked = ask(services().imports.undo({"1", "Wrong file"}));
    EXPECT_EQ(countOf("refund"), 0);
    EXPECT_EQ(approve(asked).status, ApprovalStatus::Approved);
    EXPECT_EQ(countOf("refund"), 1);
}

} // namespace
} // namespace diwan
