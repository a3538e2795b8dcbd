#include "tests/ui/console/console_fixture.h"

#include "tests/support/pdf_text.h"
#include "ui/widgets/form_dialog.h"

#include <QApplication>
#include <QTabWidget>
#include <QWheelEvent>

namespace diwan {

using DonationFlow = ConsoleTest;

TEST_F(DonationFlow, ACardGiftIsChargedOnceListedAndReceipted)
{
    openSandbox();
    driver.click("overviewNewDonation");
    ASSERT_TRUE(appears("donationForm"));
    fill({{"donor.name", "<b>Amina</b> Salih"}, {"amount", "19.99"}, {"donor.email", "amina@example.org"}});
    driver.choose("by", "card");
    ASSERT_TRUE(says("summary", "The card will be charged 19.99 USD for the Sadaqah fund."));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
    auto& submit = driver.find<QPushButton>("submit");
    submit.click();
    submit.click();

    ASSERT_TRUE(announces("19.99 USD was recorded. Its receipt is 2026-000001."));
    ASSERT_TRUE(hasRows("donationTable", 1));
    EXPECT_EQ(driver.cell("donationTable", 0, 2), "<b>Amina</b> Salih");
    EXPECT_TRUE(soon([this] { return driver.cell("donationTable", 0, 7) == "Sent"; }));
    EXPECT_EQ(cli({"sandbox", "charges"})["count"], 1);
    go("overview");
    EXPECT_TRUE(says("todayTile", "19.99 USD"));
}

TEST_F(DonationFlow, TheFormShowsEveryErrorAndKeepsWhatWasTyped)
{
    openSandbox();
    go("donations");
    driver.click("newDonation");
    ASSERT_TRUE(appears("donationForm"));
    fill({{"amount", "10.005"}, {"donor.email", "nobody"}, {"date", "2031-01-01"}});
    driver.click("submit");
    ASSERT_TRUE(says("amountNote", "2 decimals"));
    EXPECT_TRUE(says("donor.nameNote", "required"));
    EXPECT_TRUE(says("donor.emailNote", "not an e-mail address"));
    EXPECT_TRUE(says("dateNote", "future"));
    EXPECT_EQ(driver.text("amount"), "10.005");

    fill({{"donor.name", "Omar Farouk"}, {"amount", "10"}, {"donor.email", ""}, {"date", "2026-06-01"}});
    driver.choose("by", "card");
    driver.choose("card", "declined");
    driver.click("submit");
    ASSERT_TRUE(says("donationForm", "The card was declined."));
    EXPECT_EQ(cli({"donations", "totals"})["count"], 0);
}

TEST_F(DonationFlow, ARealBookOffersNoCardsAndNoDemoBadge)
{
    openRealBook();
    EXPECT_FALSE(driver.shows("demoBadge"));
    driver.click("overviewNewDonation");
    ASSERT_TRUE(appears("donationForm"));
    EXPECT_EQ(driver.find<QComboBox>("by").findData("card"), -1);
}

TEST_F(DonationFlow, ScrollingOverAChoiceLeavesItAsItIs)
{
    openRealBook();
    driver.click("overviewNewDonation");
    ASSERT_TRUE(appears("donationForm"));
    QWheelEvent notch({}, {}, {}, {0, -120}, Qt::NoButton, Qt::NoModifier, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&driver.find("currency"), &notch);
    EXPECT_EQ(driver.text("currency"), "USD");
}

TEST_F(DonationFlow, AnImportAsksOnlyWhatTheFileLeavesOpen)
{
    openSandbox();
    go("donations");
    driver.click("importDonations");
    ASSERT_TRUE(appears("importDialog"));
    EXPECT_FALSE(driver.shows("date-order"));
    driver.type("file", write("gifts.csv",
                              "donor,brutto,date\nAmina,10.50,05/03/2026\nOmar,ten,06/03/2026\nSana,4,07/03/2026\n"));

    ASSERT_TRUE(says("importDialog", "Choose it below"));
    ASSERT_TRUE(appears("amountColumn"));
    EXPECT_FALSE(driver.find("submit").isEnabled());
    driver.choose("amountColumn", "#2");
    ASSERT_TRUE(appears("date-order"));
    driver.choose("date-order", "dmy");
    ASSERT_TRUE(appears("skip-bad-rows"));
    EXPECT_TRUE(says("summary", "Bad rows: 1 of 3."));
    driver.find<QTabWidget>("importViews").setCurrentIndex(0);
    EXPECT_TRUE(says("rowCause", "Row 3: This is not a number."));
    driver.click("skip-bad-rows");
    driver.type("rejects", folder.filePath("bad.csv"));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
    EXPECT_EQ(cli({"donations", "totals"})["count"], 0);
    importOncePreviewSays("Will import 2 of 3 rows, for 14.50 USD, from 5 Mar 2026 to 7 Mar 2026. Rejected: 1.");

    ASSERT_TRUE(announces("Imported 2 of 3 rows"));
    EXPECT_TRUE(hasRows("donationTable", 2));
    EXPECT_TRUE(says("donationTotals", "2 gifts: 14.50 USD"));
    EXPECT_TRUE(QFile::exists(folder.filePath("bad.csv")));
    driver.type("donationSearch", "sana");
    EXPECT_TRUE(says("donationTotals", "1 gift: 4.00 USD"));

    go("overview");
    ASSERT_TRUE(says("attention", "Rows that an import did not take: 1"));
    driver.click("lastImportAction");
    ASSERT_TRUE(hasRows("notes", 1));
    EXPECT_THAT(driver.cell("notes", 0, 1), mentions("ten"));
    EXPECT_FALSE(driver.shows("lastImport"));
}

TEST_F(DonationFlow, AFileThatChangesAfterItsPreviewIsNotImported)
{
    openSandbox();
    go("donations");
    driver.click("importDonations");
    ASSERT_TRUE(appears("importDialog"));
    driver.type("file", write("gifts.csv", "donor,amount\nAmina,10\n"));
    ASSERT_TRUE(says("summary", "No currency column was found, so an amount that names none is in USD."));
    write("gifts.csv", "donor,amount\nAmina,9000\n");
    driver.click("submit");
    EXPECT_TRUE(announces("The file has changed since it was previewed."));
    EXPECT_EQ(cli({"donations", "totals"})["count"], 0);
}

TEST_F(DonationFlow, AGiftAddedFromTheCommandLineAppears)
{
    openSandbox();
    go("donations");
    ASSERT_TRUE(says("donationTotals", "0 gifts"));
    ASSERT_EQ(cli({"donations", "add", "--donor", "Bilal Noor", "--amount", "7", "--date", "2026-01-05"})["status"],
              "completed");
    ASSERT_TRUE(hasRows("donationTable", 1));
    EXPECT_EQ(driver.cell("donationTable", 0, 2), "Bilal Noor");
    EXPECT_EQ(driver.cell("donationTable", 0, 5), "7.00 USD");
}

} // namespace diwan
