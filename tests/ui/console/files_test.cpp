#include "services/banking/bank_import_service.h"
#include "services/donations/donation_import_service.h"
#include "services/donations/donation_service.h"
#include "services/ledger/period_service.h"
#include "tests/ui/console/console_fixture.h"

#include <QApplication>
#include <QDropEvent>
#include <QJsonArray>
#include <QLineEdit>
#include <QMimeData>
#include <QTabWidget>

namespace diwan {
namespace {

class FileFlow : public ConsoleTest {
protected:
    void SetUp() override { openSandbox(); }

    void drop(const QString& file)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(file)});
        QWidget* page = &driver.find("overview");
        QDragEnterEvent enter({50, 50}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(page, &enter);
        QDropEvent dropped({50, 50}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(page, &dropped);
        EXPECT_EQ(dropped.dropAction(), Qt::CopyAction);
    }

    void transfer(const QString& donor, const QString& amount) const
    {
        finish(services().donations.give(
            {.donor = {donor}, .amount = amount, .method = "transfer", .date = "2026-03-01"}));
    }
};

TEST_F(FileFlow, ADroppedFileIsPreviewedAndItsMappingServesNextMonthAndItsImportIsUndone)
{
    drop(write("march.csv", "Donor;Amount;Date;Fund\nAmina;1.250,50;05/03/2026;zakat\n"));
    ASSERT_TRUE(appears("date-order"));
    driver.choose("date-order", "dmy");
    ASSERT_TRUE(appears("previewTable"));
    ASSERT_TRUE(hasRows("previewTable", 1));
    EXPECT_EQ(driver.cell("previewTable", 0, 3), "1,250.50 USD");
    EXPECT_THAT(driver.text("detected"), mentions("the separator \";\""));
    driver.type("save-mapping", "Portal");
    importOncePreviewSays("5 Mar 2026");
    ASSERT_TRUE(announces("Imported 1 of 1"));

    go("overview");
    drop(write("april.csv", "Donor;Amount;Date;Fund\nOmar;7,00;06/04/2026;zakat\n"));
    importOncePreviewSays("6 Apr 2026");
    ASSERT_TRUE(says("donationTotals", "1,257.50 USD"));

    go("jobs");
    ASSERT_TRUE(appears("undoImport"));
    driver.click("undoImport");
    driver.type("reason", "Wrong month");
    driver.click("submit");
    ASSERT_TRUE(announces("Job 2 is undone. Rows reversed: 1."));
    go("donations");
    EXPECT_TRUE(says("donationTotals", "1 gift: 1,250.50 USD"));
}

TEST_F(FileFlow, AnUndoWithCautionsWaitsForTheOperatorsTick)
{
    finish(services().donationImports.import({{write("gifts.csv", "donor,amount,date\nAmina,5,2026-03-01\n")}}));
    finish(services().periods.close("2026-03-31"));
    go("jobs");
    ASSERT_TRUE(hasRows("jobTable", 2));
    driver.clickRow("jobTable", 1);
    ASSERT_TRUE(appears("undoImport"));
    driver.click("undoImport");
    driver.type("reason", "Wrong month");
    driver.click("submit");
    ASSERT_TRUE(says("undoDialog", "closed period"));
    driver.click("anyway");
    driver.click("submit");
    EXPECT_TRUE(announces("Job 1 is undone"));
}

TEST_F(FileFlow, AStatementIsReconciledBySuggestionByHandAndByBooking)
{
    transfer("Amina Yusuf", "50");
    transfer("Omar Farouk", "20");
    transfer("Bilal Noor", "10");
    drop(write("march.sta", ":20:1\n:25:77\n:60F:C260301USD0,\n:61:260302C50,NTRFNONREF\n:86:AMINA YUSUF\n"
                            ":61:260303C30,NTRFNONREF\n:86:Deposit\n:61:260304C9,NTRFNONREF\n:86:/NAME/Sana Malik/\n"
                            ":62F:C260304USD89,\n"));
    importOncePreviewSays("3 of 3");
    ASSERT_TRUE(hasRows("entryTable", 3));
    EXPECT_TRUE(says("entryCard", "The entry names Amina Yusuf"));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
    driver.click("confirmAll");
    ASSERT_TRUE(says("summary", "will be matched: 1"));
    driver.click("submit");
    ASSERT_TRUE(hasRows("entryTable", 2));

    ASSERT_TRUE(says("entryCard", "Deposit"));
    driver.click("matchByHand");
    ASSERT_TRUE(hasRows("matchItems", 2));
    driver.clickRow("matchItems", 0);
    EXPECT_TRUE(says("summary", "They differ by"));
    EXPECT_FALSE(driver.find("submit").isEnabled());
    driver.clickRow("matchItems", 1);
    driver.click("submit");
    ASSERT_TRUE(hasRows("entryTable", 1));

    ASSERT_TRUE(says("entryCard", "Sana Malik"));
    driver.click("bookAsDonation");
    ASSERT_TRUE(appears("creditForm"));
    EXPECT_EQ(driver.text("donor.name"), "Sana Malik");
    driver.click("submit");
    ASSERT_TRUE(announces("9.00 USD is booked and matched"));

    driver.find<QTabWidget>("donationTabs").setCurrentWidget(&driver.find("bankTab"));
    EXPECT_TRUE(says("bankDifference", "Reconciled"));
    EXPECT_TRUE(says("atBank", "89.00 USD"));
}

TEST_F(FileFlow, ATableIsExportedAsItIsFilteredWithItsAmountsAsNumbers)
{
    finish(services().bankImports.import(
        {write("bank.csv", "date,amount,description\n2026-03-02,-1250.5,=Rent\n2026-03-03,7,Gift\n")}));
    go("donations");
    driver.find<QTabWidget>("donationTabs").setCurrentWidget(&driver.find("reconcileTab"));
    ASSERT_TRUE(hasRows("entryTable", 2));
    driver.type("entrySearch", "rent");
    ASSERT_TRUE(hasRows("entryTable", 1));
    trigger("entryTableExport");
    ASSERT_TRUE(appears("tableExportForm"));
    QFile file(folder.filePath("entries.csv"));
    driver.type("file", file.fileName());
    driver.click("submit");
    ASSERT_TRUE(announces("Rows: 1."));
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_THAT(QString::fromUtf8(file.readAll()), mentions("\r\n2026-03-02,'=Rent,-1250.50,USD,No match"));
}

TEST_F(FileFlow, AFormTakesArabicDigitsAndTheLocalesMarks)
{
    go("donations");
    driver.click("newDonation");
    ASSERT_TRUE(appears("amount"));
    driver.type("donor.name", "Amina");
    driver.find<QLineEdit>("amount").setText("١٬٢٥٠٫٥٠");
    driver.find<QLineEdit>("date").setText("٢٠٢٦/٠٣/٠٥");
    driver.click("submit");
    ASSERT_TRUE(announces("1,250.50 USD"));
    EXPECT_EQ(cli({"donations", "list"})["donations"].toArray()[0].toObject()["date"], "2026-03-05");
}

} // namespace
} // namespace diwan
