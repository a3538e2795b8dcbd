#include "tests/services/monitoring/traces/traces_fixture.h"

namespace diwan {
namespace {

class BookTrailTest : public TracesTest {
protected:
    BookTrail trail(const TraceQuery& query) { return run(traces().trail(query)); }

    static QStringList journalOf(const BookTrail& trail)
    {
        QStringList lines;
        for (const TrailPosting& posting : trail.postings) {
            for (const JournalLine& line : posting.lines)
                lines += line.account + u' ' + line.amount.toString();
        }
        return lines;
    }
    static QStringList linksOf(const BookTrail& trail)
    {
        QStringList links;
        for (const TrailLink& link : trail.links)
            links += link.operation + u' ' + codeOf(link.outcome);
        return links;
    }
};

TEST_F(BookTrailTest, EveryReceiptLeadsToItsOwnTraceAndBack)
{
    QMap<QString, QString> traceOfReceipt;
    for (int gift = 0; gift < 12; ++gift) {
        const QString receipt = run(giveCash()).number;
        traceOfReceipt[receipt] = lastAuditedTrace();
        // Entries that seal nothing lie between, in runs of different lengths.
        for (int refusal = 0; refusal < gift % 3; ++refusal)
            errorFrom(services().donations.give({}));
    }
    for (const auto& [receipt, id] : traceOfReceipt.asKeyValueRange()) {
        EXPECT_EQ(trail({.receipt = receipt}).trace, id);
        const BookTrail back = trail({.trace = id});
        ASSERT_EQ(back.receipts.size(), 1);
        EXPECT_EQ(back.receipts[0].number, receipt);
        EXPECT_EQ(journalOf(back), (QStringList{"assets:cash 5.00", "income:donations:sadaqah -5.00"}));
    }
}

TEST_F(BookTrailTest, AnImportedGiftShowsItsOwnRecordsAndTheImportOnlyItsFirst)
{
    QString rows = "donor,amount\n";
    for (int row = 1; row <= 30; ++row)
        rows += QString("Donor %1,%1\n").arg(row);
    run(services().donationImports.import({{writeFile("gifts.csv", rows)}}));

    const BookTrail one = trail({.receipt = "2026-000027"});
    ASSERT_EQ(one.receipts.size(), 1);
    EXPECT_EQ(one.receipts[0].amount.toString(), "27.00");
    EXPECT_THAT(journalOf(one), ElementsAre(mentions(" 27.00"), mentions(" -27.00")));
    EXPECT_FALSE(one.hasMoreRecords);

    const BookTrail all = trail({.trace = one.trace});
    EXPECT_EQ(all.receipts.size(), BookTrail::mostRecords);
    EXPECT_EQ(journalOf(all).size(), 2 * BookTrail::mostRecords);
    EXPECT_TRUE(all.hasMoreRecords);
}

TEST_F(BookTrailTest, AGiftThatRecoveryFinishedHasBothItsTraces)
{
    cutGatewayOff();
    ASSERT_TRUE(run(giveByCard()).isPending());
    cutGatewayOff(false);
    reopen();
    run(institution->recover());

    const BookTrail finished = trail({.receipt = "2026-000001"});
    ASSERT_EQ(linksOf(finished), (QStringList{"donations.add error", "donations.add success"}));
    EXPECT_EQ(outlineOf(waterfallOf(finished.trace)),
              (QStringList{"Settle a pending payment", "-Ask the gateway what it took", "--Attempt 1",
                           "-Save the gift and its journal entry"}));
    const BookTrail first = trail({finished.links[0].trace, "2026-000001"});
    EXPECT_THAT(first.postings, IsEmpty());
    EXPECT_EQ(waterfallOf(first.trace).summary.outcome, TraceOutcome::PartlyFailed);
}

TEST_F(BookTrailTest, AContractHasATraceForEachStepAndEachDecline)
{
    ContractService& contracts = services().contracts;
    run(contracts.create(
        {.number = "M-1",
         .customer = {"Omar Farouk"},
         .supplier = "Gulf Motors",
         .asset = "Van",
         .terms = {.cost = "12000", .downPayment = "2000", .rate = "6", .months = "12", .start = "2026-06-15"}}));
    run(contracts.record({EventKind::Purchase, "M-1"}));
    run(contracts.record({EventKind::Possession, "M-1"}));
    errorFrom(contracts.record({EventKind::Sale, "M-1", {}, "card", "declined"}));
    run(contracts.record({EventKind::Sale, "M-1", {}, "card"}));

    const BookTrail sale = trail({.contract = "M-1"});
    ASSERT_EQ(linksOf(sale),
              (QStringList{"contracts.create success", "contracts.purchase success", "contracts.possess success",
                           "contracts.activate error", "contracts.activate success"}));
    EXPECT_EQ(sale.trace, lastAuditedTrace());
    EXPECT_EQ(sale.contract, "M-1");
    EXPECT_THAT(journalOf(sale), Contains(u"assets:card 2000.00"));
    EXPECT_EQ(journalOf(trail({.trace = sale.links[1].trace})),
              (QStringList{"assets:murabaha:inventory 12000.00", "assets:bank -12000.00"}));
}

TEST_F(BookTrailTest, WhatTheBookDoesNotHaveIsRefusedByName)
{
    EXPECT_THAT(errorFrom(traces().trail({.receipt = "2026-9"})).message(), mentions("no receipt 2026-9"));
    EXPECT_EQ(errorFrom(traces().trail({.receipt = "'; --"})).code(), "unknown-receipt");
    EXPECT_EQ(errorFrom(traces().trail({.contract = "M-9"})).code(), "unknown-contract");
    EXPECT_THAT(errorFrom(traces().trail({.trace = "xyz"})).message(), mentions("16 hexadecimal digits"));
    EXPECT_THAT(trail({.trace = "0123456789abcdef"}).entries, IsEmpty());
    EXPECT_EQ(errorFrom(traces().review(TraceList::Recent, {}), "stranger").kind(), Error::Kind::Denied);
}

} // namespace
} // namespace diwan
