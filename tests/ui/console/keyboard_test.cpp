#include "services/donations/donation_service.h"
#include "tests/ui/console/console_fixture.h"
#include "ui/shell/shortcuts_sheet.h"
#include "ui/widgets/tab_order.h"

#include <QApplication>
#include <QShortcut>
#include <QTest>
#include <QTreeWidget>

namespace diwan {
namespace {

using testing::Contains;

class KeyboardTest : public ConsoleTest {
protected:
    void SetUp() override
    {
        openSandbox();
        finish(services().donations.give({{"Amina Salih", "amina@example.org"}, "10"}));
        finish(services().donations.give({{"Omar Farouk"}, "20"}));
        window.activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    }

    [[nodiscard]] QStringList offered() const
    {
        QStringList titles;
        const auto& list = driver.find<QTreeWidget>("paletteList");
        for (int row = 0; row < list.topLevelItemCount(); ++row)
            titles += list.topLevelItem(row)->text(0);
        return titles;
    }

    void open(const QString& typed, const QString& found)
    {
        driver.click("openPalette");
        driver.type("paletteText", typed);
        ASSERT_TRUE(soon([&] { return offered().value(0) == found; }));
        driver.press("paletteText", Qt::Key_Return);
    }
};

TEST_F(KeyboardTest, CtrlKFindsADonorAReceiptAContractAndATrace)
{
    cli({"contracts", "create", "M-7", "--customer", "Bilal", "--supplier", "Gulf", "--asset", "Van", "--cost", "100",
         "--rate", "0", "--months", "1", "--start", "2026-06-01", "--date", "2026-06-01"});
    QTest::keyClick(&window, Qt::Key_K, Qt::ControlModifier);
    ASSERT_TRUE(appears("palette"));
    driver.type("paletteText", "zzyzx");
    EXPECT_TRUE(says("paletteNote", "Nothing matches"));
    driver.press("paletteText", Qt::Key_Escape);

    open("salih", "Amina Salih");
    EXPECT_TRUE(says("donorDetails", "amina@example.org"));
    open("2026-000002", "Receipt 2026-000002");
    EXPECT_TRUE(says("donationTotals", "1 gift: 20.00 USD"));
    open("bilal", "Contract M-7");
    EXPECT_TRUE(says("contractPanel", "M-7"));
    const QString trace =
        cli({"audit", "list", "--operation", "donations.add"})["entries"].toArray()[0].toObject()["trace"].toString();
    open(trace, "Trace " + trace);
    EXPECT_TRUE(appears("trailPanel"));
}

TEST_F(KeyboardTest, CtrlKRunsACommandOnAnotherPageButNoneOnARowThatIsOutOfView)
{
    go("donations");
    ASSERT_TRUE(hasRows("donationTable", 2));
    driver.clickRow("donationTable", 0);
    driver.click("openPalette");
    EXPECT_THAT(offered(), Contains(u"Refund…"_qs));
    driver.press("paletteText", Qt::Key_Escape);

    go("overview");
    driver.click("openPalette");
    EXPECT_THAT(offered(), testing::Not(Contains(u"Refund…"_qs)));
    driver.press("paletteText", Qt::Key_Escape);
    driver.runCommand("close the day");
    EXPECT_TRUE(appears("dayForm"));
    EXPECT_TRUE(driver.shows("ledger"));
}

TEST_F(KeyboardTest, CtrlKReachesPartsOfSettingsThatHaveNeverBeenOpened)
{
    driver.runCommand("settings sandbox");
    EXPECT_TRUE(appears("sandbox.latency_ms"));
    go("overview");
    driver.runCommand("add operator");
    EXPECT_TRUE(appears("new-password"));
}

TEST_F(KeyboardTest, TheSidebarsFocusFollowsThePageThatCtrlKOpens)
{
    driver.find("overviewEntry").setFocus();
    QTest::keyClick(&window, Qt::Key_K, Qt::ControlModifier);
    ASSERT_TRUE(appears("palette"));
    ASSERT_TRUE(QTest::qWaitForWindowActive(&driver.find("palette")));
    driver.type("paletteText", "ledger");
    driver.press("paletteText", Qt::Key_Return);
    EXPECT_EQ(window.focusWidget(), &driver.find("ledgerEntry"));
}

TEST_F(KeyboardTest, TabGoesThroughAPageAsItIsRead)
{
    go("donations");
    ASSERT_TRUE(hasRows("donationTable", 2));
    driver.find("importDonations").setFocus();
    QStringList stops;
    for (int press = 0; press < 7; ++press) {
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        stops += QApplication::focusWidget()->objectName();
    }
    EXPECT_EQ(stops, (QStringList{"newBatch", "newDonation", "donationTabsBar", "donationSearch", "fundFilter",
                                  "periodFilter", "donationTableView"}));
}

TEST_F(KeyboardTest, TabGoesThroughAFormsFieldsBeforeItsButtons)
{
    driver.runCommand("New donation");
    ASSERT_TRUE(appears("donationForm"));
    QStringList stops;
    for (const QWidget* stop : tabStopsOf(driver.find("donationForm")))
        stops += stop->objectName();
    EXPECT_EQ(stops, (QStringList{"donor.name", "amount", "currency", "fund", "by", "date", "donor.email",
                                  "donor.phone", "donor.letters", "cancel", "submit"}));
}

TEST_F(KeyboardTest, EnterOnAChartGivesItsNumbersAsATable)
{
    ASSERT_TRUE(says("todayTile", "30.00 USD"));
    driver.press("donationsChart", Qt::Key_Return);
    ASSERT_TRUE(appears("chartNumbers"));
    ASSERT_TRUE(hasRows("donationsChartTable", 30));
    EXPECT_EQ(driver.cell("donationsChartTable", 29, 0), "15 Jun");
    EXPECT_EQ(driver.cell("donationsChartTable", 29, 1), "30.00 USD");
}

TEST_F(KeyboardTest, TheListOfShortcutsHasEveryKeyOfTheWindow)
{
    QList<QKeySequence> listed;
    for (const ShortcutsSheet::Section& section : ShortcutsSheet::sections()) {
        for (const ShortcutsSheet::Shortcut& shortcut : section.shortcuts)
            listed += shortcut.keys;
    }
    int keys = 0;
    for (const QObject* object : window.findChildren<QObject*>()) {
        const auto key = object->property(object->inherits("QShortcut") ? "key" : "shortcut").value<QKeySequence>();
        keys += key.isEmpty() ? 0 : 1;
        EXPECT_TRUE(key.isEmpty() || listed.contains(key)) << key.toString().toStdString();
    }
    EXPECT_GT(keys, 20);
    QTest::keyClick(&window, Qt::Key_Slash, Qt::ControlModifier);
    EXPECT_TRUE(says("shortcutsSheet", "Ctrl+K"));
}

} // namespace
} // namespace diwan
