#include "services/exports/page_walk.h"
#include "services/exports/table_export_service.h"
#include "tests/services/donations/desk_fixture.h"

namespace diwan {
namespace {

/// Walks the list in pages of 300, and lets it be changed before each but the first.
QList<int> walked(QList<int> list, const std::function<void(QList<int>&)>& change, qint64 most = 100'000)
{
    QList<int> taken;
    for (PageWalk walk({}, most, 300); !walk.isDone(); change(list)) {
        const QList<int> page = list.mid(walk.request().offset, walk.request().limit);
        const auto [first, end] = walk.take(page.size(), [&page](qsizetype row) { return QString::number(page[row]); });
        taken += page.sliced(first, end - first);
    }
    return taken;
}

QList<int> countingTo(int count)
{
    QList<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 1);
    return numbers;
}

TEST(PageWalking, EachRowComesOnceThoughRowsAboveComeAndGo)
{
    for (const int count : {0, 299, 300, 600, 1'001}) {
        const QList<int> all = countingTo(count);
        EXPECT_EQ(walked(all, [](QList<int>&) {}), all);
        EXPECT_EQ(walked(all, [](QList<int>& list) { list.insert(0, 50, 0); }), all);
        EXPECT_EQ(walked(all, [](QList<int>& list) { list = list.mid(50); }), all);
    }
    EXPECT_EQ(walked(countingTo(1'001), [](QList<int>&) {}, 450), countingTo(450));
}

TEST(PageWalking, AListThatHasMovedTooFarIsRefused)
{
    EXPECT_EQ(errorOf([] { walked(countingTo(2'000), [](QList<int>& list) { list = list.mid(250); }); }).code(),
              "changed");
}

using ExportsTest = DonationDeskTest;

TEST_F(ExportsTest, DonationsComeBackInANewBookWithTheSameTotalsNamesAndBalances)
{
    run(services().funds.add({.name = "Wells, 2026", .kind = "restricted"}));
    const QStringList names{"=SUM(A1:A9)", "+1 \"Quote\"; Co", "-Dash", "@home", "عائشة", "007", "Total", "Anonymous"};
    for (const QString& name : names)
        receiptFor(
            {.donor = {name}, .amount = "1.000", .currency = "KWD", .fund = "Wells, 2026", .date = "2026-03-02"});
    receiptFor({.donor = {"Twice"}, .amount = "1500000", .currency = "JPY", .method = "transfer"});
    receiptFor({.donor = {"Twice"}, .amount = "1500000", .currency = "JPY", .method = "transfer"});
    run(refund(giveTo("zakat", "100"), "30.01"));
    run(refund(giveTo("zakat", "5")));
    const auto state = [this] { return balances() << donated() << rowsOf("SELECT name FROM party ORDER BY name"); };
    const QStringList original = state();
    const QStringList files{folder.filePath("gifts.csv"), folder.filePath("gifts.xlsx")};
    for (const QString& file : files)
        run(services().donationRegister.save({}, file));
    EXPECT_EQ(run(services().donationImports.import({{files.first()}})).imported, 0);

    for (const QString& file : files) {
        institution.reset();
        path = file + ".diwan";
        Institution::createBook(path, {"Another", "USD", true}, clock);
        reopen();
        run(services().donationImports.import({{file}}));
        EXPECT_EQ(state(), original) << file.toStdString();
    }
}

TEST_F(ExportsTest, ADonorCalledTotalIsNoTotalIfTheRowHasAReceipt)
{
    const QString file = writeFile(
        "gifts.csv", "donor,amount,date,receipt\nA,10,2026-03-01,1\nB,10,2026-03-01,2\nJumlah,20,2026-03-01,3\n");
    EXPECT_EQ(textOf(run(services().donationImports.import({{file}})).totals), "40.00 USD");
}

TEST_F(ExportsTest, AnExportFollowsItsFilterKeepsAFormulaAsTextAndIsAudited)
{
    receiptFor({.donor = {"=1+1"}, .amount = "5", .fund = "zakat"});
    giveTo("waqf", "7");
    QFile file(folder.filePath("zakat.csv"));
    EXPECT_EQ(run(services().donationRegister.save({.fund = "zakat"}, file.fileName())), 1);
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_THAT(QString::fromUtf8(file.readAll()), AllOf(mentions("'=1+1"), Not(mentions("Amina"))));
    EXPECT_THAT(rowsOf("SELECT arguments FROM audit_entry WHERE operation = 'tables.export'"),
                ElementsAre(mentions("\"count\":1")));
}

TEST_F(ExportsTest, AnExportThatFailsLeavesTheOldFileAndNeverTakesTheBooksPlace)
{
    const QString file = writeFile("old.csv", "precious");
    const auto failing = [](TableFile* table, JobBoard::Job*) {
        return taskOf([table] {
            table->begin("Gifts", {{"Donor", 10}});
            throw Error::failed("broken", "It broke");
        });
    };
    EXPECT_EQ(errorFrom(services().tableExports.save("gifts", file, failing)).code(), "broken");
    EXPECT_EQ(QFile(file).size(), 8);
    EXPECT_THAT(errorFrom(services().donationRegister.save({}, path)).message(), mentions(".xlsx"));
}

} // namespace
} // namespace diwan
