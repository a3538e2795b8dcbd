#include "services/zakat/account_service.h"
#include "services/zakat/price_service.h"
#include "services/zakat/run_service.h"
#include "tests/support/pdf_text.h"
#include "tests/ui/console/console_fixture.h"
#include "ui/desk/desk_page.h"

namespace diwan {
namespace {

class ZakatFlow : public ConsoleTest {
protected:
    void openTab(const QString& tab) const { driver.find<DeskPage>("zakat").focusOn({{"tab", tab}}); }

    /// Clicks the button, and waits for the form that it opens.
    void openForm(const QString& button, const QString& form)
    {
        ASSERT_TRUE(soon([&] { return driver.shows(button) && driver.find(button).isEnabled(); }));
        driver.click(button);
        ASSERT_TRUE(appears(form));
    }

    void openWithAccounts()
    {
        openRealBook();
        finish(services().prices.set({"gold", "100", "USD", "gram"}));
        finish(services().accounts.import(
            {write("accounts.csv", "account,holder,holder_id,balance,date\nA-1,Maryam Idris,H1,10000,2026-05-31\n")}));
        go("zakat");
    }
};

TEST_F(ZakatFlow, AccountsAndAMissingPriceLeadToADraftAndItsWorking)
{
    openRealBook();
    go("zakat");
    driver.click("importAccounts");
    driver.type("file",
                write("accounts.csv",
                      "account,holder,holder_id,currency,balance,date\nA-1,Maryam Idris,H1,MYR,9000,2026-05-31\n"
                      "A-2,Maryam Idris,H1,MYR,-500,2026-05-31\nA-3,Yusuf Rahman,H2,MYR,8499.99,2026-05-31\n"));
    importOncePreviewSays("Will import 3 of 3 rows");
    ASSERT_TRUE(announces("Imported 3 of 3 rows"));

    openForm("runZakat", "runForm");
    driver.type("date", "1447-12-20");
    EXPECT_TRUE(says("dateNote", "6 Jun 2026 (20 Dhu al-Hijjah 1447 AH)"));
    driver.click("submit");
    openForm("setMissingPrice", "priceForm");
    EXPECT_EQ((QStringList{driver.text("currency"), driver.text("date")}), (QStringList{"MYR", "2026-06-06"}));
    driver.type("price", "100");
    ASSERT_TRUE(says("summary", "The nisab will be 8,500.00 MYR."));
    driver.click("submit");
    ASSERT_TRUE(announces("100.00 MYR a gram"));

    openForm("runZakat", "runForm");
    driver.type("date", "2026-06-06");
    driver.click("submit");
    ASSERT_TRUE(announces("Holders who owe zakat: 1 of 2."));
    ASSERT_TRUE(says("reviewPanel", "212.50"));
    driver.click("overdrawn");
    ASSERT_TRUE(hasRows("resultTable", 1));
    driver.clickRow("resultTable", 0);
    openForm("showWorking", "workingDialog");
    EXPECT_TRUE(says("workingSteps", "2.5 % of 8,500.00 MYR"));
}

TEST_F(ZakatFlow, AnApprovedRunIsCollectedAndPaidOut)
{
    openWithAccounts();
    finish(services().runs.run({}));
    ASSERT_TRUE(says("reviewPanel", "1 of 1 owe zakat"));
    openForm("approveRun", "approveForm");
    driver.click("submit");
    ASSERT_TRUE(announces("Run 1 is approved."));
    ASSERT_TRUE(says("outstandingTile", "250.00 USD"));

    driver.click("outstandingTile");
    ASSERT_TRUE(hasRows("dueTable", 1));
    driver.clickRow("dueTable", 0);
    openForm("takePayment", "donationForm");
    EXPECT_EQ(driver.text("amount"), "250.00");
    driver.type("amount", "200");
    driver.click("submit");
    ASSERT_TRUE(says("outstandingTile", "\n50.00 USD"));

    openTab("payouts");
    openForm("payOut", "payoutForm");
    fill({{"recipient", "Office"}, {"amount", "30"}});
    driver.choose("class", "amil");
    EXPECT_TRUE(says("summary", "The amil cap of 12.5 % leaves 25.00 USD."));
    driver.type("amount", "25");
    driver.click("submit");
    ASSERT_TRUE(announces("25.00 USD was paid to Office."));
    openForm("sourcesAndUses", "fundStatementForm");
    ASSERT_TRUE(says("fundStatement", "175.00 USD"));
    driver.type("file", folder.filePath("fund.pdf"));
    driver.click("submit");
    ASSERT_TRUE(announces("Saved as"));
    EXPECT_THAT(textOfPdf(folder.filePath("fund.pdf")), mentions("Amil (administrators) 25.00 USD"));
}

TEST_F(ZakatFlow, AnExemptionOutdatesADraftWhichIsThenApprovedOnlyKnowingly)
{
    openWithAccounts();
    finish(services().runs.run({}));
    openTab("accounts");
    ASSERT_TRUE(hasRows("accountTable", 1));
    driver.clickRow("accountTable", 0);
    openForm("exemptAccount", "exemptionForm");
    driver.type("reason", "Held in trust");
    driver.click("submit");
    ASSERT_TRUE(announces("Account A-1: Exempt."));

    openTab("runs");
    ASSERT_TRUE(says("reviewNote", "have changed since"));
    openForm("approveRun", "approveForm");
    EXPECT_FALSE(driver.find("submit").isEnabled());
    driver.click("cancel");
    openForm("discardRun", "discardForm");
    driver.click("submit");
    EXPECT_TRUE(announces("Run 1 is discarded."));
}

TEST_F(ZakatFlow, APolicyAndASightingAreEditedAndThenUsed)
{
    openWithAccounts();
    openTab("policies");
    openForm("editPolicy", "policyForm");
    driver.choose("nisab_metal", "silver");
    EXPECT_EQ(driver.text("nisab_grams"), "595");
    driver.choose("hawl", "continuous");
    driver.type("nisab_amount", "4000");
    driver.click("submit");
    ASSERT_TRUE(announces("standard is at version 2."));
    EXPECT_TRUE(says("nisabTile", "4,000.00 USD"));

    openTab("anniversaries");
    driver.choose("anniversaryDays", "366");
    ASSERT_TRUE(hasRows("anniversaryTable", 1));
    EXPECT_EQ(driver.cell("anniversaryTable", 0, 1), "14 Dhu al-Hijjah 1448 AH");

    openTab("calendar");
    ASSERT_TRUE(hasRows("monthTable", 12));
    driver.clickRow("monthTable", 11);
    openForm("recordSighting", "sightingForm");
    driver.choose("first_day", "2026-05-19");
    driver.click("submit");
    ASSERT_TRUE(announces("Dhu al-Hijjah 1447 begins on 19 May 2026."));
    openTab("anniversaries");
    EXPECT_TRUE(soon([this] { return driver.cell("anniversaryTable", 0, 1) == "13 Dhu al-Hijjah 1448 AH"; }));
}

TEST_F(ZakatFlow, TheCalculatorFollowsTheTypingAndLeadsOnToThePayment)
{
    openWithAccounts();
    openForm("openCalculator", "calculator");
    fill({{"payer", "Omar Farouk"}, {"line1.amount", "4000"}, {"line2.weight", "100"}, {"line2.karat", "25"}});
    EXPECT_TRUE(says("line2.problem", "24 karat"));
    EXPECT_FALSE(driver.find("takeZakat").isEnabled());
    fill({{"line2.karat", "18"}, {"line4.amount", "1500"}});
    ASSERT_TRUE(says("calculatedDue", "250.00 USD"));
    driver.choose("calculatorPolicy", "year-continuous@1");
    trigger("add-fitr");
    ASSERT_TRUE(appears("line5.people"));
    fill({{"line5.people", "4"}, {"line5.kg_each", "2.5"}, {"line5.price_per_kg", "3"}});
    ASSERT_TRUE(says("calculatedDue", "317.50 USD"));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());

    openForm("takeZakat", "donationForm");
    EXPECT_EQ((QStringList{driver.text("donor.name"), driver.text("amount")}), (QStringList{"Omar Farouk", "287.50"}));
    driver.click("submit");
    EXPECT_TRUE(says("calculator", "287.50 USD was recorded."));
    driver.click("close");
}

TEST_F(ZakatFlow, PricesComeFromAFileTheFeedOrAnotherProcess)
{
    openSandbox();
    go("zakat");
    openTab("prices");
    driver.click("importPrices");
    driver.type("file", write("gold.csv", "date,price\n2026-06-10,80\n2026-06-11,90\n"));
    importOncePreviewSays("2 of 2 rows");
    EXPECT_TRUE(says("nisabTile", "7,650.00 USD"));

    cli({"prices", "set", "gold", "110", "USD", "--per", "gram", "--date", "2026-06-12"});
    EXPECT_TRUE(says("nisabTile", "3 days old"));
    ASSERT_TRUE(hasRows("priceTable", 3));
    EXPECT_EQ(driver.cell("priceTable", 0, 2), "Implausible");

    driver.click("fetchPrices");
    EXPECT_TRUE(announces("New prices from the feed: 1."));
    EXPECT_TRUE(says("nisabTile", "from today"));
}

TEST_F(ZakatFlow, TheOverviewAsksForAMissingPriceInItsOwnCurrency)
{
    openWithAccounts();
    go("overview");
    finish(services().accounts.import({write("more.csv", "account,currency,balance,date\nB-1,MYR,5,2026-05-31\n")}));
    ASSERT_TRUE(soon([this] { return driver.text("unpriced") == "No recent gold price in MYR"; }));
    openForm("unpricedAction", "priceForm");
    EXPECT_EQ(driver.text("currency"), "MYR");
}

} // namespace
} // namespace diwan
