#include "ui/widgets/paged_table.h"

#include "tests/support/runtime_fixture.h"
#include "tests/support/window_driver.h"

#include <QAbstractItemModelTester>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableView>

namespace diwan {

namespace {

/// A list of the numbers from `size` down to 1, so that new rows arrive at the top.
class PagedTableTest : public RuntimeTest {
protected:
    void SetUp() override { window.show({600, 400}); }

    Task<Page<qint64>> load(PageRequest request)
    {
        ++reads;
        if (isSlow)
            gate.pass();
        if (isBroken)
            throw Error::failed("storage", "The disk is gone.");
        Page<qint64> page{.total = size};
        const bool ascends = !request.sortBy.isEmpty() && !request.descending;
        for (qint64 row = request.offset; row < std::min(page.total, request.offset + request.limit); ++row)
            page.rows << (ascends ? row + 1 : page.total - row);
        co_return page;
    }

    void settle()
    {
        ASSERT_TRUE(eventuallyOnScreen([&] { return !table.model().isLoading(); }));
    }
    void refreshTo(qint64 rows)
    {
        size = rows;
        table.refresh();
        settle();
    }
    void scrollTo(int row)
    {
        table.view().doItemsLayout();
        table.view().verticalScrollBar()->setValue(row);
        settle();
    }
    QString topRow() { return window.cell("numbers", table.view().rowAt(0), 0); }
    static QString textOf(const qint64& row) { return QString::number(row); }

    std::atomic<qint64> size = 0;
    std::atomic<int> reads = 0;
    std::atomic<bool> isSlow = false;
    std::atomic<bool> isBroken = false;
    Caller caller{runtime.io};
    PagedTable<qint64> table{caller,
                             {.name = "numbers",
                              .accessibleName = "Numbers",
                              .columns = {{"Number", textOf, "number"}, {"Again", textOf, {}, CellKind::Amount}},
                              .key = textOf,
                              .load = [this](const PageRequest& request) { return load(request); },
                              .empty = {.title = "No numbers yet"}}};
    std::optional<QAbstractItemModelTester> tester{std::in_place, &table.model(),
                                                   QAbstractItemModelTester::FailureReportingMode::Fatal};
    WindowDriver window{table};
};

TEST_F(PagedTableTest, ReadsOnlyThePagesNearTheViewAndKeepsFewOfThem)
{
    tester.reset(); // It visits every row at each change.
    refreshTo(1'000'000);
    EXPECT_EQ(window.rowCount("numbers"), 1'000'000);
    EXPECT_EQ(reads, 1);
    window.clickRow("numbers", 2);
    for (int row = 30'000; row <= 900'000; row += 30'000) {
        scrollTo(row);
        ASSERT_EQ(topRow(), textOf(1'000'000 - row));
    }
    EXPECT_LE(table.model().pagesHeld(), PagedModel::mostPages);
}

TEST_F(PagedTableTest, HoldsItsPlaceAndItsSelectionWhileRowsArriveAtTheTop)
{
    refreshTo(1000);
    scrollTo(500);
    window.clickRow("numbers", 502);
    refreshTo(1007);
    EXPECT_EQ(topRow(), "500");
    EXPECT_EQ(*table.current(), 498);
    EXPECT_EQ(table.view().currentIndex().row(), 509);
}

TEST_F(PagedTableTest, HoldsItsPlaceWhenMoreRowsArriveThanAPageHolds)
{
    refreshTo(1000);
    scrollTo(500);
    window.clickRow("numbers", 502);
    refreshTo(6000);
    EXPECT_EQ(topRow(), "500");
    EXPECT_EQ(table.view().currentIndex().row(), 5502);
}

TEST_F(PagedTableTest, AtTheTopItShowsNewRowsAndNeverMovesTheSelectionToAnother)
{
    refreshTo(10);
    window.clickRow("numbers", 0);
    refreshTo(5000);
    EXPECT_EQ(topRow(), "5000");
    EXPECT_EQ(*table.current(), 10);
    EXPECT_FALSE(table.view().selectionModel()->hasSelection());
}

TEST_F(PagedTableTest, ASelectedRowThatLeavesTheListIsNoLongerCurrent)
{
    refreshTo(10);
    window.clickRow("numbers", 0);
    refreshTo(9);
    EXPECT_EQ(table.current(), nullptr);
}

TEST_F(PagedTableTest, ManyRefreshesDuringASlowReadCostOneMore)
{
    isSlow = true;
    for (int time = 0; time < 50; ++time)
        table.refresh();
    gate.open();
    settle();
    EXPECT_EQ(reads, 2);
}

TEST_F(PagedTableTest, AHiddenTableReadsOnlyOnceItIsShown)
{
    table.hide();
    refreshTo(3);
    EXPECT_EQ(reads, 0);
    table.show();
    EXPECT_TRUE(eventuallyOnScreen([&] { return table.model().total() == 3; }));
    EXPECT_EQ(topRow(), "3");
}

TEST_F(PagedTableTest, ARefreshJustAfterItIsShownCostsNoSecondRead)
{
    table.hide();
    size = 3;
    table.reload();
    table.show();
    table.refresh();
    ASSERT_TRUE(eventuallyOnScreen([&] { return table.model().total() == 3; }));
    settle();
    EXPECT_EQ(reads, 1);
}

TEST_F(PagedTableTest, TheExportButtonHidesNoHeadingAndGoesWithTheLastRow)
{
    refreshTo(3);
    QEvent enter(QEvent::Enter);
    QCoreApplication::sendEvent(&table, &enter);
    const QWidget& button = window.find("exportTable");
    const QHeaderView& header = *table.view().horizontalHeader();
    ASSERT_TRUE(button.isVisible());
    const QRect covered(header.mapFrom(&table, button.pos()), button.size());
    EXPECT_GE(covered.left(), header.sectionSizeHint(0));
    EXPECT_LT(covered.right(), header.sectionViewportPosition(1));
    refreshTo(0);
    EXPECT_FALSE(button.isVisible());
}

TEST_F(PagedTableTest, AHeadingSortsUpThenDownThenNotAtAll)
{
    refreshTo(1000);
    scrollTo(300);
    window.clickHeading("numbers", 0);
    settle();
    EXPECT_EQ(topRow(), "1");
    window.clickHeading("numbers", 1);
    window.clickHeading("numbers", 0);
    EXPECT_TRUE(table.model().order().descending);
    window.clickHeading("numbers", 0);
    settle();
    EXPECT_EQ(table.model().order().sortBy, "");
}

TEST_F(PagedTableTest, EnterActivatesTheSelectedRow)
{
    qint64 activated = 0;
    table.onActivated([&](const qint64& row) { activated = row; });
    refreshTo(10);
    window.clickRow("numbers", 3);
    window.press("numbersView", Qt::Key_Return);
    EXPECT_EQ(activated, 7);
}

TEST_F(PagedTableTest, SaysWhenItIsEmptyOrCannotBeReadAndOffersToTryAgain)
{
    refreshTo(0);
    EXPECT_EQ(window.find<EmptyState>("emptyState").title(), "No numbers yet");
    isBroken = true;
    refreshTo(2);
    EXPECT_EQ(window.find<EmptyState>("emptyState").text(), "The disk is gone.");
    isBroken = false;
    window.click("retry");
    settle();
    EXPECT_FALSE(window.shows("emptyState"));
    EXPECT_EQ(topRow(), "2");
}

} // namespace

} // namespace diwan
