#include "tests/services/ledger/ledger_fixture.h"

#include "services/oversight/check_service.h"
#include "services/zakat/payout_service.h"

namespace diwan {
namespace {

class PeriodTest : public LedgerTest {
protected:
    Task<PeriodClosing> close(const QString& day) { return services().periods.close(day); }
    Task<ListedPayout> payOut(const QString& date)
    {
        return services().payouts.payOut(
            {.recipient = "Huda", .recipientClass = "fuqara", .amount = "4", .date = date});
    }
};

TEST_F(PeriodTest, OnlyDaysThatAreOverAndStillOpenCanBeClosed)
{
    EXPECT_THAT(errorFrom(close("2026-06-15")).message(), mentions("2026-06-14"));
    run(close("2026-05-31"));
    EXPECT_THAT(errorFrom(close("2026-05-31")).message(), mentions("closed already"));
    run(close("2026-06-14"));
    const ClosedPeriod last = run(services().periods.list({})).rows.last();
    EXPECT_EQ(last.firstDay, QDate(2026, 6, 1));
    EXPECT_EQ(last.audit.operation, "period.close");
    run(gift("1", {}));
}

TEST_F(PeriodTest, WhatFinishesAPeriodRunsWhileItIsOpenAndItsFailureLeavesItSo)
{
    institution.reset();
    Runtime runtime(RuntimeOptions::forThisMachine(), clock);
    Book book(path, runtime.database, clock);
    const AccessControl access(book);
    OperationChain chain(runtime, book, access);
    int calls = 0;
    PeriodService periods(chain, book, [&](QDate day) {
        return book.read("finish", [&calls, day](const Reader& reader) {
            if (++calls == 1)
                throw Error::failed("unfinished", "It could not be finished.");
            return day.day() + reader.integer("SELECT COUNT(*) FROM closed_period");
        });
    });
    const auto closing = [&] { return runtime.io.blockingRun("test", periods.close("2026-05-31")); };
    EXPECT_EQ(errorOf(closing).code(), "unfinished");
    EXPECT_EQ(closing().entries, 31);
    EXPECT_EQ(errorOf(closing).code(), "period-closed");
    EXPECT_EQ(calls, 2);
    runtime.shutDown();
    reopen();
}

TEST_F(PeriodTest, ItRefusesEveryPostingAndChargesNoCard)
{
    run(gift("100", "2026-05-01", "zakat"));
    const EntryId posted = run(post(capital("9"), "2026-05-02", "once")).id;
    run(close("2026-05-31"));
    const QString day = "2026-05-31";
    for (const Error& error :
         {errorFrom(gift("1", day)), errorFrom(gift("1", day, {}, "card")), errorFrom(payOut(day)),
          errorFrom(post(capital("1"), day)),
          errorFrom(services().funds.move(
              {.kind = MovementKind::Return, .fund = "waqf", .amount = "1", .date = day, .note = "Rent"}))})
        EXPECT_THAT(error.message(), AllOf(mentions("is closed"), mentions("2026-06-01")));
    EXPECT_EQ(gateway.attempts, 0);
    EXPECT_EQ(run(post(capital("9"), "2026-05-02", "once")).id, posted);
    EXPECT_EQ(run(gift("1", "2026-06-01")).number, "2026-000002");

    tamper("UPDATE journal_entry SET date = '2026-05-31' WHERE id = 3");
    EXPECT_THAT(run(services().checks.check()), Contains(mentions("entry 3 is dated 2026-05-31")));
}

TEST_F(PeriodTest, CorrectionsAndMoneyAlreadyTakenGoIntoTheOpenPeriod)
{
    run(gift("100", "2026-05-01", "zakat"));
    const PayoutId payout = run(payOut("2026-05-02")).id;
    const EntryId entry = run(post(capital("9"), "2026-05-03")).id;
    cutGatewayOff();
    EXPECT_TRUE(run(gift("20", "2026-05-04", {}, "card")).isPending());
    cutGatewayOff(false);
    holdCharges();
    Started<Receipt> underWay = start(gift("30", "2026-05-05", {}, "card"));
    ASSERT_TRUE(gate.isReachedBy(1));
    run(close("2026-05-31"));
    gate.open();

    EXPECT_EQ(underWay.take().number, "2026-000002");
    EXPECT_EQ(run(services().payments.recover()).suspense.count, 0);
    run(services().payouts.reverse(payout, "Wrong"));
    run(services().manualEntries.reverse(entry, "Wrong"));
    EXPECT_EQ(journal({.to = "2026-05-31"}).size(), 3);
    EXPECT_EQ(journal({"2026-06-01", "2026-06-01"}).size(), 4);
    EXPECT_EQ(donated(), "150.00 USD");
}

TEST_F(PeriodTest, AnImportNamesItsNewRowsThatAreClosedAndStillKnowsOldOnes)
{
    const ImportRequest old{writeFile("old.csv", "donor,amount,date\nAmina,1,2026-05-01\n")};
    run(services().donationImports.import({old}));
    run(close("2026-05-31"));
    EXPECT_EQ(run(services().donationImports.import({old})).duplicates, 1);

    DonationImportRequest mixed{
        .file = {writeFile("new.csv", "donor,amount,Gift date\nOmar,20,2026-06-01\nHuda,300,2026-05-31\n")},
        .chargesCards = true};
    const Error refusal = errorFrom(services().donationImports.import(mixed));
    EXPECT_THAT(refusal.message(), AllOf(mentions("Row 3, Gift date"), mentions("is closed")));
    EXPECT_EQ(gateway.attempts, 0);
    mixed.file.skipsBadRows = true;
    EXPECT_EQ(run(services().donationImports.import(mixed)).rejected, 1);
    EXPECT_EQ(textOf(gateway.taken()), "20.00 USD");
}

} // namespace
} // namespace diwan
