#include "tests/ui/console/console_fixture.h"

#include <QTabWidget>

namespace diwan {

class LedgerPageTest : public ConsoleTest {
protected:
    void showTab(const QString& name) const
    {
        driver.find<QTabWidget>("ledgerTabs").setCurrentWidget(&driver.find(name + "Tab"));
    }
    void clickOnceEnabled(const QString& name)
    {
        ASSERT_TRUE(soon([&] { return driver.shows(name) && driver.find(name).isEnabled(); })) << name.toStdString();
        driver.click(name);
    }
};

TEST_F(LedgerPageTest, ABalanceLeadsToItsLinesTheirRecordAndTheirAuditEntry)
{
    openSandbox();
    cli({"donations", "add", "--donor", "Amina", "--amount", "50", "--date", "2026-06-01"});
    cli({"donations", "add", "--donor", "Omar", "--amount", "7"});
    go("ledger");
    ASSERT_TRUE(says("balanceTotals", "57.00 USD"));
    driver.type("balanceDate", "2026-06-01");
    ASSERT_TRUE(says("balanceTotals", "50.00 USD"));
    driver.clickRow("balanceTable", 1);
    driver.click("balanceStatement");
    ASSERT_TRUE(says("closingTile", "50.00 Cr"));
    ASSERT_TRUE(hasRows("accountLines", 1));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
    driver.clickRow("accountLines", 0);
    driver.click("openLineEntry");
    ASSERT_TRUE(says("journalEntry", "Gift from Amina"));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
    clickOnceEnabled("openAuditEntry");
    EXPECT_TRUE(says("entryCard", "receipt 2026-000001"));
    go("ledger");
    clickOnceEnabled("openRecord");
    EXPECT_TRUE(hasRows("donationTable", 1));

    go("ledger");
    driver.click("exportJournal");
    driver.type("file", bookPath);
    driver.click("submit");
    ASSERT_TRUE(announces("part of a book"));
    driver.click("exportAgain");
    driver.type("file", folder.filePath("one.xlsx"));
    driver.choose("format", "hledger");
    driver.click("submit");
    ASSERT_TRUE(announces("Saved as"));
    EXPECT_TRUE(QFile::exists(folder.filePath("one.journal")));
}

TEST_F(LedgerPageTest, AnOperatorAddsAnAccountPostsToItClosesThePeriodAndCorrectsIt)
{
    openSandbox();
    go("ledger");
    showTab("chart");
    driver.click("addAccount");
    driver.type("title", "Rent");
    driver.click("submit");
    ASSERT_TRUE(announces("expenses:rent"));

    driver.click("newEntry");
    ASSERT_TRUE(appears("entryForm"));
    driver.click("addEntryLine");
    driver.choose("account1", "expenses:rent");
    fill({{"memo", "May"}, {"date", "2026-05-01"}, {"debit1", "900"}, {"credit3", "899"}});
    EXPECT_TRUE(says("summary", "Still to credit: 1.00 USD"));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
    driver.click("submit");
    ASSERT_TRUE(says("lineProblem3", "Choose an account"));
    driver.choose("account3", "assets:bank");
    driver.type("credit3", "900");
    driver.click("submit");
    ASSERT_TRUE(announces("Entry 1 was posted"));

    showTab("periods");
    driver.click("closePeriod");
    driver.click("submit");
    ASSERT_TRUE(says("closedThrough", "31 May 2026"));
    showTab("journal");
    clickOnceEnabled("reverseEntry");
    driver.type("reason", "Paid by the landlord");
    driver.click("submit");
    ASSERT_TRUE(says("journalEntry", "By entry 2"));
    EXPECT_FALSE(driver.find("reverseEntry").isEnabled());
    EXPECT_TRUE(soon([this] { return driver.cell("journalTable", 0, 1) == u"1 Jun 2026"; }));
}

} // namespace diwan
