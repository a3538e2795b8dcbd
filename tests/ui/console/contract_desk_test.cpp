#include "tests/support/pdf_text.h"
#include "tests/support/printers.h"
#include "tests/ui/console/console_fixture.h"

#include <QTabWidget>

namespace diwan {

class ContractFlow : public ConsoleTest {
protected:
    void showDetail(int tab) { driver.find<QTabWidget>("contractDetailTabs").setCurrentIndex(tab); }
    void showTab(int tab) { driver.find<QTabWidget>("contractTabs").setCurrentIndex(tab); }

    /// M-1 is 14 days late with one instalment of 1,100, and M-2 134 days with five.
    void moveIn()
    {
        openSandbox();
        go("contracts");
        driver.click("importContracts");
        fill({{"date", "2026-06-01"},
              {"file",
               write("contracts.csv",
                     "id,customer,supplier,asset,cost,profit,months,start,recognition,regime,late charge rate,paid\n"
                     "M-2,Sana,Gulf,Van,12000,1200,12,2026-01-01,straight-line,aaoifi,36.5,0\n"
                     "M-1,Omar,Gulf,Van,12000,1200,12,2026-01-01,straight-line,malaysia,0,4400\n")}});
        importOncePreviewSays("22,000.00 USD");
        ASSERT_TRUE(says("contractPanel", "Omar"));
    }
};

TEST_F(ContractFlow, TheChosenContractStaysAndIsKeptFreshWhenItLeavesTheList)
{
    openRealBook();
    for (const QString& number : QStringList{"M-1", "M-2"}) {
        cli({"contracts", "create", number, "--customer", "Omar", "--supplier", "Gulf", "--asset", "Van", "--cost",
             "100", "--rate", "0", "--months", "1", "--start", "2026-06-01", "--date", "2026-06-01"});
    }
    ASSERT_TRUE(says("attention", "awaiting a step: 2"));
    driver.click("underWayAction");
    ASSERT_TRUE(says("contractPanel", "M-2"));
    for (const QString& step : QStringList{"purchase", "possess", "activate"})
        cli({"contracts", step, "M-2", "--date", "2026-06-01"});
    ASSERT_TRUE(hasRows("contractTable", 1));
    EXPECT_TRUE(says("contractPanel", "Outstanding"));
    EXPECT_TRUE(says("contractPanel", "M-2"));
}

TEST_F(ContractFlow, AQuoteFollowsTheTypingAndBecomesAContractWithItsDisclosure)
{
    openRealBook();
    go("contracts");
    driver.click("newQuote");
    fill({{"terms.cost", "900"}, {"terms.direct-costs", "100"}, {"terms.rate", "12"}, {"terms.months", "3"}});
    EXPECT_TRUE(says("quotedRate", "17.91 %"));
    driver.choose("terms.method", "annuity");
    EXPECT_TRUE(says("quotedInstalment", "340.02 USD"));
    EXPECT_TRUE(hasRows("quotedSchedule", 3));
    driver.click("submit");

    ASSERT_TRUE(appears("contractForm"));
    fill({{"id", "M-1"}, {"customer.name", "Omar Farouk"}, {"supplier", "Gulf Motors"}, {"asset", "Van"}});
    driver.click("submit");
    ASSERT_TRUE(hasRows("contractTable", 1));
    ASSERT_TRUE(says("contractPanel", "Annuity, in effect 12.00 % a year"));
    trigger("saveDisclosure");
    driver.type("file", folder.filePath("disclosure.pdf"));
    driver.click("submit");
    ASSERT_TRUE(announces("Saved as"));
    EXPECT_THAT(textOfPdf(folder.filePath("disclosure.pdf")),
                testing::AllOf(mentions("Omar Farouk"), mentions("1,020.07 USD"), mentions("100.00 is direct costs")));
}

TEST_F(ContractFlow, AContractGoesFromPromiseToActivation)
{
    openSandbox();
    go("contracts");
    driver.click("newContract");
    fill({{"id", "M-1"},
          {"customer.name", "Omar Farouk"},
          {"supplier", "omar farouk"},
          {"asset", "Van"},
          {"terms.cost", "12000"},
          {"terms.down-payment", "2000"},
          {"terms.rate", "6"},
          {"terms.months", "12"}});
    ASSERT_TRUE(says("summary", "price 12,600.00 USD"));
    driver.click("submit");
    ASSERT_TRUE(says("supplierNote", "cannot be the customer"));
    driver.type("supplier", "Gulf Motors");
    driver.click("submit");
    ASSERT_TRUE(announces("M-1 is promised."));

    for (const QString& step : QStringList{"Record purchase", "Record possession"}) {
        ASSERT_TRUE(says("nextStep", step));
        driver.click("nextStep");
        driver.click("submit");
    }
    ASSERT_TRUE(says("nextStep", "Conclude sale"));
    showDetail(1);
    EXPECT_TRUE(hasRows("scheduleTable", 12));
    EXPECT_EQ(driver.cell("scheduleTable", 11, 2), "883.37");
    driver.click("nextStep");
    driver.choose("by", "card");
    ASSERT_TRUE(says("summary", "The card will be charged 2,000.00 USD."));
    driver.click("submit");

    ASSERT_TRUE(announces("M-1 is active."));
    showDetail(0);
    EXPECT_TRUE(says("contractDetails", "10,600.00 USD"));
    EXPECT_TRUE(says("nextStep", "Take payment"));
    EXPECT_EQ(cli({"sandbox", "charges"})["totals"].toObject()["USD"], "2000.00");
    EXPECT_EQ(cli({"check"})["ok"], true);
}

TEST_F(ContractFlow, APaymentIsTakenAndReversedAndTheContractSettledWithItsLetter)
{
    moveIn();
    driver.click("nextStep");
    ASSERT_TRUE(says("summary", "A payment of 1,100.00 USD will be recorded. The customer will owe 7,700.00 USD."));
    driver.type("amount", "8500");
    EXPECT_TRUE(says("summary", "Settling instead takes only 8146.67 USD"));
    driver.type("amount", "1000");
    driver.click("submit");
    ASSERT_TRUE(announces("Payment, 1,000.00 USD"));

    showDetail(3);
    ASSERT_TRUE(hasRows("historyTable", 2));
    driver.clickRow("historyTable", 0);
    driver.click("reverseEntry");
    driver.type("reason", "Counted twice");
    driver.click("submit");
    ASSERT_TRUE(announces("Reversal"));

    trigger("settlement");
    driver.type("rebate", "1");
    EXPECT_TRUE(says("summary", "at least 653.33 USD"));
    driver.type("rebate", {});
    driver.type("date", "2026-07-01");
    EXPECT_TRUE(says("summary", "it would take 8,200.00 USD"));
    driver.type("date", "2026-06-15");
    ASSERT_TRUE(says("summary", "8,146.67 USD"));
    driver.click("submit");
    ASSERT_TRUE(announces("M-1 is settled, for 8,146.67 USD."));
    EXPECT_FALSE(driver.shows("nextStep"));

    trigger("saveFinalLetter");
    driver.type("file", folder.filePath("letter.pdf"));
    driver.click("submit");
    ASSERT_TRUE(announces("Saved as"));
    EXPECT_THAT(textOfPdf(folder.filePath("letter.pdf")), testing::AllOf(mentions("paid in full"), mentions("653.33")));
    EXPECT_EQ(cli({"check"})["ok"], true);
}

TEST_F(ContractFlow, ThePortfolioOpensItsContractsAndALateChargeGoesOnToCharity)
{
    moveIn();
    showTab(1);
    ASSERT_TRUE(says("atRisk90", "60.0 %"));
    EXPECT_TRUE(hasRows("expectedTable", 7));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
    driver.click("atRisk90");
    ASSERT_TRUE(hasRows("contractTable", 1));
    ASSERT_TRUE(says("contractPanel", "Sana"));

    trigger("late-charge-payment");
    driver.click("submit");
    ASSERT_TRUE(announces("77.00 USD"));
    showTab(2);
    ASSERT_TRUE(says("heldForCharity", "77.00 USD"));
    driver.click("payCharity");
    fill({{"payee", "Orphans' Home"}, {"amount", "77"}});
    driver.click("submit");
    EXPECT_TRUE(hasRows("charityTable", 1));
}

TEST_F(ContractFlow, ADayIsClosedAndItsEntryLeadsToEachContractsShare)
{
    moveIn();
    go("ledger");
    driver.click("closeDay");
    driver.type("date", "2026-06-10");
    driver.click("submit");
    ASSERT_TRUE(announces("Profit earned: 60.00 USD"));
    driver.find<QTabWidget>("ledgerTabs").setCurrentIndex(1);
    ASSERT_TRUE(says("journalEntryDetails", "Contracts: 2"));
    driver.click("openRecord");
    ASSERT_TRUE(hasRows("shareTable", 2));
    EXPECT_EQ(driver.cell("shareTable", 0, 2), "30.00 USD");
}

} // namespace diwan
