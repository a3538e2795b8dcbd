#include "tests/support/book_fixture.h"

namespace diwan {
namespace {

class ImportsTest : public BookTest {
protected:
    /// With `options` as they stand.
    Task<ImportReport> importing(const QString& text, const QString& name = "gifts.csv")
    {
        options.file.path = writeFile(name, text);
        return services().donationImports.import(options);
    }

    QString countsOf(const QString& text)
    {
        report = run(importing(text));
        EXPECT_EQ(report.imported + report.duplicates + report.skipped + report.rejected + report.pending,
                  report.layout.rows);
        QStringList counts;
        for (const auto& [count, word] : {std::pair(report.imported, "imported"),
                                          {report.duplicates, "duplicates"},
                                          {report.skipped, "skipped"},
                                          {report.rejected, "rejected"},
                                          {report.pending, "pending"}}) {
            if (count != 0)
                counts += QString::number(count) + u' ' + QLatin1String(word);
        }
        return counts.join(", ");
    }

    const QString header = "donor,amount,date\n";
    const QString gift = "Amina,10,2026-01-05\n";
    DonationImportRequest options;
    ImportReport report;
};

TEST_F(ImportsTest, IdenticalRowsAreAllRealAndTheSameFileAgainAddsNothing)
{
    const QString file = header + gift.repeated(2'100) + "Omar,0.01,2025-03-01\n";
    EXPECT_EQ(countsOf(file), "2101 imported");
    EXPECT_EQ(textOf(report.totals), "21000.01 USD");
    EXPECT_EQ(report.firstDate, QDate(2025, 3, 1));
    EXPECT_EQ(report.lastDate, QDate(2026, 1, 5));
    EXPECT_EQ(countsOf(file), "2101 duplicates");
    EXPECT_EQ(donated(), "21000.01 USD");
}

TEST_F(ImportsTest, TheSameFileTwiceAtOnceIsTakenOnce)
{
    holdCharges();
    options.chargesCards = true;
    const QString file = header + gift.repeated(15);
    auto first = start(importing(file, "one.csv"));
    ASSERT_TRUE(gate.isReachedBy(1));
    EXPECT_EQ(errorFrom(importing(file, "two.csv")).code(), "job-running");
    // Without the charge it is another job, which finds the rows taken.
    options.chargesCards = false;
    EXPECT_EQ(run(importing(file, "two.csv")).imported, 0);
    gate.open();
    EXPECT_EQ(first.take().imported, 15);
    EXPECT_EQ(donated(), "150.00 USD");
}

TEST_F(ImportsTest, AReferenceThatTheBookHasIsADuplicate)
{
    EXPECT_EQ(countsOf("donor,amount,reference\nAmina,10,T1\nOmar,20,T2\n"), "2 imported");
    EXPECT_EQ(countsOf("donor,amount,reference\nOmar,20,T2\nOmar,20,T3\nSana,99,T1\n"), "1 imported, 2 duplicates");
    EXPECT_THAT(report.notes.last().reason, mentions("another donor, amount or date"));
}

TEST_F(ImportsTest, AnExportThatHasGainedAReferenceColumnIsNotTakenAgainUnasked)
{
    EXPECT_EQ(countsOf(header + gift), "1 imported");
    const QString later = "donor,amount,date,reference\nAmina,10,2026-01-05,T1\nAmina,10,2026-01-05,T2\n";
    EXPECT_EQ(errorOf([&] { countsOf(later); }).code(), "matches");
    options.file.matches = "skip";
    EXPECT_EQ(countsOf(later), "1 imported, 1 duplicates");
}

TEST_F(ImportsTest, RejectsReplaceOnlyEarlierRejects)
{
    const QString file = header + "Amina,ten,2026-01-05\n";
    options.file.rejectsPath = writeFile("precious.txt", "Minutes of the board");
    EXPECT_EQ(errorOf([&] { countsOf(file); }).code(), "file-exists");
    EXPECT_EQ(QFile(options.file.rejectsPath).size(), 20);
    options.file.rejectsPath += ".csv";
    EXPECT_EQ(errorOf([&] { countsOf(file); }).code(), "bad-rows");
    EXPECT_EQ(errorOf([&] { countsOf(file); }).code(), "bad-rows");
}

TEST_F(ImportsTest, AFundIsFoundByItsUsualNames)
{
    EXPECT_EQ(countsOf("amount,fund\n1,Zakat al-fitr\n2,ZAKAH\n4,صدقة\n8,Wakaf\n"), "4 imported");
    EXPECT_EQ(textOf(run(services().donationRegister.totals({.fund = "fitr"})).totals), "1.00 USD");
    EXPECT_EQ(textOf(run(services().donationRegister.totals({.fund = "zakat"})).totals), "2.00 USD");
}

TEST_F(ImportsTest, APaymentSplitBetweenFundsKeepsEachPartOnce)
{
    EXPECT_EQ(
        countsOf(
            "donor,amount,fund,reference\nAmina,50,zakat,T1\nAmina,50,waqf,T1\nAmina,7,fitr,T1\nAmina,7,fitr,T1\n"),
        "3 imported, 1 duplicates");
    EXPECT_EQ(donated(), "107.00 USD");
}

TEST_F(ImportsTest, AFillerInPlaceOfAReferenceMakesNoDuplicate)
{
    EXPECT_EQ(countsOf("donor,amount,reference\nAmina,1,NA\nAmina,1,NA\nOmar,2,#N/A\n"), "3 imported");
    EXPECT_EQ(countsOf("donor,amount,reference\nSana,4,NA\nHuda,8,#N/A\n"), "2 imported");
}

TEST_F(ImportsTest, RowsLikeThoseOfAnotherFileAreAskedAboutAndMatchedOneForOne)
{
    countsOf(header + gift.repeated(2));
    EXPECT_THAT(errorFrom(importing(header + gift.repeated(3))).message(),
                AllOf(mentions("Nothing was imported"), mentions("--matches")));
    options.file.matches = "skip";
    EXPECT_EQ(countsOf(header + gift.repeated(3)), "1 imported, 2 duplicates");
    options.file.matches = "import";
    EXPECT_EQ(countsOf(header + gift), "1 imported");
    options.file.matches.clear();
    EXPECT_EQ(countsOf(header + gift.repeated(3)), "3 duplicates");
    EXPECT_EQ(donated(), "40.00 USD");
}

TEST_F(ImportsTest, ARowLikeOneThatAnotherImportStoredMeanwhileIsAskedAboutAndNotDropped)
{
    holdCharges();
    options.chargesCards = true;
    const QString slowFile = header + QString("Omar,1,2026-01-01\n").repeated(1'000) + gift;
    auto slow = start(importing(slowFile, "slow.csv"));
    ASSERT_TRUE(gate.isReachedBy(1));
    options.chargesCards = false;
    countsOf(header + gift);
    gate.open();
    EXPECT_THAT(refusalOf([&slow] { slow.take(); }), AllOf(mentions("--matches"), mentions("before that: 1000")));
    options.file.matches = "import";
    EXPECT_EQ(countsOf(slowFile), "1 imported, 1000 duplicates");
}

TEST_F(ImportsTest, OneBadRowLateInTheFileStopsAllAndEachIsListed)
{
    const Error error =
        errorFrom(importing(header + gift.repeated(1'200) + "Omar,ten,2026-01-05\nSana,5,2026-02-30\n"));
    EXPECT_THAT(error.message(),
                AllOf(mentions("Row 1202, amount \"ten\""), mentions("Row 1203, date \"2026-02-30\"")));
    EXPECT_EQ(donated(), "");
}

TEST_F(ImportsTest, BadRowsCanBeSkippedAndSavedToMend)
{
    options.file.skipsBadRows = true;
    options.file.rejectsPath = folder.filePath("rejects.csv");
    EXPECT_EQ(countsOf(header + gift + "Omar,ten,2026-01-05\n"), "1 imported, 1 rejected");
    QFile rejects(std::exchange(options.file.rejectsPath, {}));
    ASSERT_TRUE(rejects.open(QIODevice::ReadOnly));
    EXPECT_EQ(countsOf(QString::fromUtf8(rejects.readAll()).replace("Omar,ten", "Omar,12")), "1 imported");
    EXPECT_EQ(donated(), "22.00 USD");
}

TEST_F(ImportsTest, RejectsNeverOverwriteTheFileOrTheBook)
{
    ONLY_FOR_A_FILE();
    for (const QString& target : QStringList{folder.filePath("gifts.csv"), path, path + "-wal"}) {
        options.file.rejectsPath = target;
        EXPECT_EQ(fieldsOf(errorFrom(importing(header + gift))), QStringList{"rejects"});
    }
}

TEST_F(ImportsTest, WhatIsNotACompletedGiftIsSkippedAndABadContactOnlyDropped)
{
    EXPECT_EQ(countsOf("donor,amount,status,email\nAmina,10,Completed,nowhere\nOmar,5,Refunded,\nSana,0,Paid,"
                       "\nAnonymous,2,Paid,\n"),
              "2 imported, 2 skipped");
    EXPECT_EQ(rowsOf("SELECT name, email FROM party"), QStringList{"Amina|"});
}

TEST_F(ImportsTest, ADryRunReportsTheSameAndStoresNothing)
{
    const QStringList revision = rowsOf("SELECT revision FROM book_revision");
    options.file.isDryRun = options.chargesCards = true;
    EXPECT_EQ(countsOf(header + gift + gift), "2 imported");
    EXPECT_EQ(errorFrom(importing(header + gift + "Omar,ten,2026-01-05\n")).code(), "bad-rows");
    EXPECT_EQ(rowsOf("SELECT revision FROM book_revision"), revision);
    EXPECT_EQ(gateway.calls, 0);
}

TEST_F(ImportsTest, ChargingAgainTriesOnlyTheRowsThatBroughtNothing)
{
    options.chargesCards = true;
    const QString file = "donor,amount,card\nAmina,10,ok\nOmar,20,declined\n";
    EXPECT_EQ(countsOf(file), "1 imported, 1 rejected");
    EXPECT_EQ(countsOf(file), "1 duplicates, 1 rejected");
    EXPECT_EQ(textOf(gateway.taken()), "10.00 USD");
    EXPECT_EQ(donated(), "10.00 USD");
}

TEST_F(ImportsTest, ARowWhoseChargeIsPendingIsNotChargedAgain)
{
    options.chargesCards = true;
    cutGatewayOff();
    EXPECT_THAT(errorFrom(importing(header + gift)).summary(), mentions("not known yet: 1"));
    EXPECT_THAT(errorFrom(importing(header + gift)).summary(), mentions("not known yet: 1"));
    cutGatewayOff(false);
    EXPECT_EQ(countsOf(header + gift), "1 imported");
    EXPECT_EQ(donated(), "10.00 USD");
    EXPECT_EQ(gateway.calls, 1);
}

TEST_F(ImportsTest, ACancelledImportFinishesItsChunkAndIsResumedByImportingAgain)
{
    holdCharges();
    options.chargesCards = true;
    const QString file = header + gift.repeated(1'003);
    auto call = start(importing(file));
    ASSERT_TRUE(gate.isReachedBy(1));
    services().jobs.cancel(services().jobs.running().at(0).id);
    gate.open();
    EXPECT_THAT(refusalOf([&call] { call.take(); }), mentions("before that: 1000"));
    EXPECT_EQ(countsOf(file), "1003 imported");
    EXPECT_EQ(report.resumedAfter, 1'000);
    EXPECT_EQ(textOf(gateway.taken()), "10030.00 USD");
    EXPECT_EQ(donated(), "10030.00 USD");
}

TEST_F(ImportsTest, AFileWhoseTotalWouldOverflowIsRefusedWhole)
{
    run(services().donations.give({.donor = {"A"}, .amount = "50000000000000000"}));
    EXPECT_EQ(errorFrom(importing(header + gift.repeated(1'000) + "Omar,50000000000000000,2026-01-05\n")).code(),
              "overflow");
    EXPECT_EQ(donated(), "50000000000000000.00 USD");
}

TEST_F(ImportsTest, ARefusedFileLeavesNoNameInTheAuditLog)
{
    for (const QString& file : QStringList{
             gift + gift, header + "Omar,Amina,2026-01-05\n" + gift, header + gift + "Amina, Omar,10,2026-01-05\n",
             header + gift + "\"Amina,10,2026-01-05\n", "donor,amount,fund\nOmar,5,Amina\n"})
        errorFrom(importing(file));
    const QStringList entries = rowsOf("SELECT arguments, message FROM audit_entry WHERE outcome = 'error'");
    EXPECT_EQ(entries.size(), 5);
    EXPECT_THAT(entries, Not(Contains(mentions("Amina"))));
}

} // namespace
} // namespace diwan
