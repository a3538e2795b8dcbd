#include "services/donations/donation_service.h"
#include "tests/ui/console/console_fixture.h"
#include "ui/shell/appearance.h"

#include <QComboBox>
#include <QMenu>
#include <QScreen>
#include <QTableView>

namespace diwan {
namespace {

class PreferencesTest : public ConsoleTest {
protected:
    void SetUp() override
    {
        openSandbox();
        finish(services().donations.give({.donor = {"Amina"}, .amount = "1250.5", .fund = "zakat"}));
        finish(services().donations.give({.donor = {"Omar"}, .amount = "7", .fund = "zakat"}));
        finish(services().donations.give({.donor = {"Sana"}, .amount = "20"}));
        go("donations");
        ASSERT_TRUE(hasRows("donationTable", 3));
    }

    void pick(const QString& menuName, const QString& text) const
    {
        auto& menu = driver.find<QMenu>(menuName);
        Q_EMIT menu.aboutToShow();
        const QList<QAction*> actions = menu.actions();
        (*std::ranges::find(actions, text, &QAction::text))->trigger();
    }
};

TEST_F(PreferencesTest, AWindowFillsAScreenThatIsTooSmallForIt)
{
    MainWindow first(books, "overview");
    ASSERT_LE(first.screen()->availableSize().height(), first.height());
    first.showWithinScreen();
    EXPECT_TRUE(first.isMaximized());
}

TEST_F(PreferencesTest, TheSizeAFilterTheOrderAndTheColumnsAreAsTheyWereLeft)
{
    ASSERT_TRUE(soon([this] { return driver.find<QComboBox>("fundFilter").findData("zakat") > 0; }));
    while (driver.text("fundFilter") != u"Zakat")
        driver.press("fundFilter", Qt::Key_Down);
    pick("donationTableSorting", "Amount");
    pick("donationTableColumns", "Receipt");
    window.resize(1'100, 650);
    ASSERT_TRUE(closeWindow());
    ASSERT_TRUE(eventuallyOnScreen([this] { return books.preferences().contains("geometry"); }));

    MainWindow next(books, "donations", books.preferences());
    const WindowDriver again(next);
    next.show();
    next.openBook(bookPath);
    ASSERT_TRUE(eventuallyOnScreen([&] {
        return again.shows("donationTableView") && again.rowCount("donationTable") == 2
               && again.cell("donationTable", 0, 2) == u"Omar";
    }));
    EXPECT_EQ(again.text("fundFilter"), "Zakat");
    EXPECT_TRUE(again.find<QTableView>("donationTableView").isColumnHidden(1));
    EXPECT_EQ(next.size(), QSize(1'100, 650));
    next.close();
    EXPECT_TRUE(eventuallyOnScreen([&] { return !next.isVisible(); }));
}

TEST_F(PreferencesTest, AFigureThatIsClickedOutranksARememberedFilter)
{
    window.remember("filters/fundFilter", "sadaqah");
    switchTo(Language::Indonesian);
    go("overview");
    ASSERT_TRUE(says("zakatHeldTile", "1.257,50 USD"));
    driver.click("zakatHeldTile");
    EXPECT_TRUE(says("donationTotals", "2 donasi: 1.257,50 USD"));
}

TEST_F(PreferencesTest, ANewGiftIsNeverHiddenByAFilter)
{
    driver.type("donationSearch", "Omar");
    ASSERT_TRUE(hasRows("donationTable", 1));
    driver.click("newDonation");
    ASSERT_TRUE(appears("donationForm"));
    fill({{"donor.name", "Siti"}, {"amount", "5"}});
    driver.click("submit");
    EXPECT_TRUE(hasRows("donationTable", 4));
}

TEST_F(PreferencesTest, TheLanguageChangesInPlaceAndAmountsAreThenTypedItsWay)
{
    switchTo(Language::Arabic);
    EXPECT_TRUE(driver.shows("donations"));
    EXPECT_GT(driver.find("sidebar").x(), driver.find("pages").x());
    EXPECT_TRUE(says("donationTotals", "3 تبرعات"));

    switchTo(Language::Indonesian);
    driver.click("newDonation");
    ASSERT_TRUE(appears("donationForm"));
    fill({{"donor.name", "Siti"}, {"amount", "1.250,75"}});
    driver.click("submit");
    ASSERT_TRUE(announces("1.250,75 USD"));
    EXPECT_EQ(cli({"donations", "totals"})["totals"].toObject()["USD"], "2528.25");

    ASSERT_TRUE(eventuallyOnScreen([this] { return books.preferences().value(languagePreference) == "id"; }));
    applyAppearance({}, Theme::Mode::Light, Language::English);
    applyAppearance(books.preferences(), {}, {});
    EXPECT_EQ(currentLanguage(), Language::Indonesian);
}

TEST_F(PreferencesTest, TheWordingFormShowsEachLanguageAndLosesNothingTyped)
{
    driver.runCommand("Wording");
    ASSERT_TRUE(appears("wordingForm"));
    driver.choose("in", "id");
    ASSERT_TRUE(soon([this] { return driver.text("subject") == u"Kuitansi {receipt}"; }));
    driver.type("subject", "Tanda terima {receipt}");
    driver.choose("in", "ar");
    EXPECT_TRUE(says("wordingForm", "Save these words before"));
    driver.click("submit");
    ASSERT_TRUE(announces("The new wording is in use."));
    EXPECT_EQ(cli({"receipts", "wording", "--in", "id"})["subject"], "Tanda terima {receipt}");
    EXPECT_EQ(cli({"receipts", "wording"})["subject"], "Receipt {receipt}");
}

} // namespace
} // namespace diwan
