#include "tests/ui/console/console_fixture.h"

#include "services/donations/donation_service.h"

#include <QComboBox>
#include <QTabWidget>

namespace diwan {

class TraceFlow : public ConsoleTest {
protected:
    /// The row of the waterfall that has this step, or -1.
    [[nodiscard]] int rowOfStep(const QString& step) const
    {
        for (int row = 0; row < driver.rowCount("hopTable"); ++row) {
            if (driver.cell("hopTable", row, 0) == step)
                return row;
        }
        return -1;
    }
    [[nodiscard]] bool showsStep(const QString& step)
    {
        return appears("traceDialog") && soon([&] { return rowOfStep(step) >= 0; });
    }
};

TEST_F(TraceFlow, AGiftFromAnotherProcessOpensItsWaterfallJournalEntryAndLogLines)
{
    openSandbox();
    cli({"donations", "add", "--donor", "Amina", "--amount", "25", "--by", "card", "--date", "2026-06-15"});
    go("donations");
    ASSERT_TRUE(hasRows("donationTable", 1));
    driver.clickRow("donationTable", 0);
    driver.click("openDonationTrace");
    ASSERT_TRUE(showsStep("Charge the card"));
    EXPECT_EQ(driver.text("traceTitle"), "Take a donation");
    EXPECT_TRUE(says("trailRecord", "Receipt 2026-000001"));
    ASSERT_TRUE(hasRows("journalTable", 2));
    EXPECT_EQ(driver.cell("journalTable", 0, 1), "25.00");
    EXPECT_EQ(driver.cell("journalTable", 1, 2), "25.00");
    ASSERT_TRUE(hasRows("traceLog", 1));
    EXPECT_EQ(driver.cell("traceLog", 0, 1), "donations.add succeeded");
    driver.clickRow("hopTable", rowOfStep("Save the intent to charge"));
    EXPECT_TRUE(says("hopExplanation", "in the writer's queue"));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());

    driver.click("showEntries");
    ASSERT_TRUE(appears("auditTable"));
    EXPECT_FALSE(driver.shows("traceDialog"));
    ASSERT_TRUE(hasRows("auditTable", 1));
    EXPECT_EQ(driver.cell("auditTable", 0, 3), "donations.add");
}

TEST_F(TraceFlow, AnEntryWhoseTraceIsNotKeptSaysSoAndShowsTheBooksSide)
{
    openSandbox();
    go("audit");
    ASSERT_TRUE(hasRows("auditTable", 1));
    driver.clickRow("auditTable", 0);
    ASSERT_TRUE(appears("openEntryTrace"));
    driver.click("openEntryTrace");
    EXPECT_TRUE(says("hopTable", "The steps of this trace are not kept"));
    ASSERT_TRUE(hasRows("trailEntries", 1));
    EXPECT_EQ(driver.text("traceTitle"), "Create the book");
}

TEST_F(TraceFlow, AContractOffersTheTraceOfEachStep)
{
    openSandbox();
    cli({"contracts", "create",   "M-1",    "--customer", "Omar",       "--supplier", "Gulf",
         "--asset",   "Van",      "--cost", "1200",       "--currency", "USD",        "--rate",
         "5",         "--months", "6",      "--start",    "2026-01-15", "--date",     "2026-01-10"});
    cli({"contracts", "purchase", "M-1", "--date", "2026-01-11"});
    go("contracts");
    ASSERT_TRUE(appears("contractPanel"));
    trigger("openContractTrace");
    ASSERT_TRUE(showsStep("Purchase the asset"));
    EXPECT_TRUE(hasRows("journalTable", 2));
    ASSERT_EQ(driver.find<QComboBox>("otherTraces").count(), 2);
    driver.find<QComboBox>("otherTraces").setCurrentIndex(0);
    EXPECT_TRUE(showsStep("Save the contract"));
    EXPECT_FALSE(driver.shows("journalTable"));
}

TEST_F(TraceFlow, TheListOpensARefusalWithItsReason)
{
    openSandbox();
    EXPECT_THROW(finish(services().donations.give({.donor = {"Amina"}, .amount = "1.005"})), Error);
    go("audit");
    driver.find<QTabWidget>("auditTabs").setCurrentIndex(1);
    const auto rowOfGift = [this] {
        int row = driver.rowCount("traceTable") - 1;
        while (row >= 0 && driver.cell("traceTable", row, 1) != "Take a donation")
            --row;
        return row;
    };
    ASSERT_TRUE(soon([&] { return rowOfGift() >= 0; }));
    EXPECT_EQ(driver.cell("traceTable", rowOfGift(), 4), "Refused");
    driver.clickRow("traceTable", rowOfGift());
    driver.click("openListedTrace");
    EXPECT_TRUE(says("traceBanner", "2 decimals"));
    driver.click("closeTrace");
    driver.choose("traceFilter", "failed");
    EXPECT_TRUE(says("traceTable", "Nothing has failed"));
}

} // namespace diwan
