#include "app/assembly/demo_book.h"
#include "models/calendar/dates.h"
#include "services/bookkeeping/ledger_export_service.h"
#include "services/contracts/portfolio_service.h"
#include "services/demo/demo.h"
#include "services/ledger/ledger_service.h"
#include "tests/support/book_fixture.h"
#include "tests/support/hledger.h"

namespace diwan {
namespace {

using DemoTest = BookTest;

TEST_F(DemoTest, ItFillsASoundBookOnceAndKeepsEveryExecutorWorking)
{
    outside.reset();
    reopen();
    Demo demo(services(), 1);
    run(demo.fillBook());
    const QString history = donated();
    run(demo.fillBook());
    EXPECT_EQ(donated(), history);
    EXPECT_GT(run(services().donationRegister.totals({})).count, 5'000);
    EXPECT_GT(run(services().portfolio.summary()).active, 200);

    run(demo.driveTraffic(Duration::zero()));
    for (Executor* executor : services().runtime.executors())
        EXPECT_GT(executor->meters().completed, 0) << executor->name().toStdString();
    EXPECT_GT(demo.assessed(), 5'000);
    EXPECT_EQ(rowsOf("SELECT COUNT(*) FROM payment_intent WHERE status = 'completed'").at(0).toLongLong(),
              run(services().payments.sandboxCharges()).count);

    const QString journal = folder.filePath("demo.journal");
    EXPECT_GT(run(services().ledgerExports.save({journal})).count, 5'000);
    const LedgerBalances ledger = run(services().ledger.balances());
    EXPECT_EQ(balancesByHledger(journal), nonZeroBalances(ledger));
    const QDate earlier = clock.today().addDays(-100);
    EXPECT_EQ(balancesByHledger(journal, {"--end", isoText(earlier.addDays(1))}),
              nonZeroBalances(run(services().ledger.balances(isoText(earlier)))));
    for (const Currency currency : ledger.currencies()) {
        const auto bank =
            run(services().ledger.statement({"assets:bank", ownMoney, currency.code()}, {.limit = 10'000}));
        EXPECT_TRUE(std::ranges::all_of(bank.second.rows,
                                        [](const StatementLine& line) { return line.balance->isPositive(); }));
    }
}

TEST_F(DemoTest, ItNeverTouchesARealBook)
{
    path = folder.filePath("real.diwan");
    Institution::createBook(path, {"Olive Trust", "USD"}, clock);
    reopen();
    EXPECT_EQ(errorOf([this] { const Demo demo(services(), 1); }).code(), "not-a-sandbox");
    const DemoBook book(path, clock);
    EXPECT_TRUE(book.isScratch());
    EXPECT_NE(book.location().text(), path);
    EXPECT_EQ(rowsOf("SELECT revision FROM book_revision"), QStringList{"1"});
}

TEST_F(DemoTest, ItUsesANamedSandboxOrMakesOneAndLeavesOtherFilesAlone)
{
    EXPECT_EQ(DemoBook(path, clock).location().text(), path);
    EXPECT_EQ(Book::isSandbox(DemoBook(folder.filePath("new.diwan"), clock).location()), true);
    const QString letter = writeFile("letter.txt", "Salaam");
    EXPECT_TRUE(DemoBook(letter, clock).isScratch());
    EXPECT_EQ(QFile(letter).size(), 6);
}

} // namespace
} // namespace diwan
