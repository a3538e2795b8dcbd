#include "services/jobs/job_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {
namespace {

class ResumingImportsTest : public BookTest {
protected:
    Task<ImportReport> importing() { return services().donationImports.import(options); }

    void writeGifts(const QString& rows, const QString& header = "donor,amount,date,reference,card\n")
    {
        options.file.path = writeFile("gifts.csv", header + rows);
    }

    /// Fails the import at the checkpoint of its second chunk.
    void cutShort(Task<ImportReport> import)
    {
        failAt("UPDATE ON job_step", "NEW.reached > 1000");
        EXPECT_THAT(errorFrom(std::move(import)).message(), mentions("resume job"));
        stopFailing();
    }

    static QStringList notesOf(const ImportReport& report)
    {
        QStringList notes;
        for (const RowNote& note : report.notes)
            notes += QString("%1 %2").arg(note.row).arg(note.reason);
        return notes;
    }

    JobService& jobs() { return services().jobHistory; }

    const QString gift = "Amina,10,2026-01-05,,ok\n";
    const QString badGift = "Omar,Zubayr,2026-01-05,,ok\n";
    DonationImportRequest options;
};

TEST_F(ResumingImportsTest, TheReportOfAResumedImportSaysSoAndIsThatOfAWholeOne)
{
    writeGifts("Sana,7,2025-02-01,T1,ok\n" + badGift + "Huda,0,2026-01-05,,ok\n" + gift.repeated(1'200)
               + "Sana,7,2025-02-01,T1,ok\n" + badGift);
    options.file.skipsBadRows = options.file.isDryRun = true;
    const ImportReport whole = run(importing());
    options.file.isDryRun = false;
    cutShort(importing());

    const ImportReport resumed = run(importing());
    EXPECT_EQ(resumed.resumedAfter, 1'000);
    EXPECT_EQ(resumed.job, JobId{1});
    EXPECT_EQ(describeCounts(resumed),
              "Rows imported: 1201 of 1205. Total: 12007.00 USD. Already in the book: 1. Skipped: 1. Rejected: 2.");
    EXPECT_EQ(resumed.firstDate, QDate(2025, 2, 1));
    EXPECT_EQ(notesOf(resumed), notesOf(whole));
    EXPECT_EQ(donated(), "12007.00 USD");
}

TEST_F(ResumingImportsTest, CardsChargedAfterTheLastCheckpointAreCountedAndNotChargedAgain)
{
    writeGifts("Omar,5,2026-01-05,,declined\n" + gift.repeated(1'004));
    options.chargesCards = true;
    cutShort(importing());
    EXPECT_EQ(gateway.calls, 1'005);

    const ImportReport resumed = run(importing());
    EXPECT_EQ(describeCounts(resumed), "Rows imported: 1004 of 1005. Total: 10040.00 USD. Rejected: 1.");
    EXPECT_THAT(notesOf(resumed), ElementsAre(mentions("2 The card was declined")));
    EXPECT_EQ(gateway.calls, 1'005);
    EXPECT_EQ(donated(), "10040.00 USD");
}

TEST_F(ResumingImportsTest, ResumingByNumberKeepsTheOptionsAndTheDayOfTheStart)
{
    writeGifts(QString("Amina;1,5\n").repeated(1'001), "who;sum paid\n");
    options.file.reading = {.mapping = {{"amount", "sum paid"}}, .currency = "EUR", .decimalMark = ","};
    options.fund = "waqf";
    cutShort(importing());
    clock.advance(std::chrono::hours(48));
    EXPECT_EQ(run(jobs().resume({1})).state, JobState::Completed);
    EXPECT_EQ(rowsOf("SELECT date, fund, currency, SUM(amount) FROM donation GROUP BY 1, 2, 3"),
              QStringList{"2026-06-15|waqf|EUR|150150"});
}

TEST_F(ResumingImportsTest, AFileThatHasChangedIsNotResumed)
{
    writeGifts(gift.repeated(1'001));
    cutShort(importing());
    writeGifts(gift.repeated(1'002));
    EXPECT_THAT(errorFrom(jobs().resume({1})).message(), mentions("changed since job 1 began"));
    EXPECT_EQ(errorFrom(importing()).code(), "matches");

    options.file.matches = "skip";
    const ImportReport report = run(importing());
    EXPECT_FALSE(report.resumedAfter);
    EXPECT_THAT(report.warnings, Contains(mentions("does not resume job 1")));
    EXPECT_EQ(donated(), "10020.00 USD");
}

TEST_F(ResumingImportsTest, AFileThatIsGoneIsNamedAndCanBeResumedFromItsNewPlace)
{
    writeGifts(gift.repeated(1'001));
    cutShort(importing());
    ASSERT_TRUE(QFile::rename(options.file.path, folder.filePath("moved.csv")));
    const Error error = errorFrom(jobs().resume({1}));
    EXPECT_EQ(error.code(), "file-missing");
    EXPECT_EQ(error.violations().at(0).value, options.file.path);
    options.file.path = folder.filePath("moved.csv");
    EXPECT_EQ(run(importing()).resumedAfter, 1'000);
}

TEST_F(ResumingImportsTest, ASkipLimitToleratesThatManyBadRowsAndOneMoreImportsNothing)
{
    writeGifts(badGift + gift.repeated(1'000) + badGift);
    options.file.skipLimit = "1";
    EXPECT_THAT(errorFrom(importing()).message(), AllOf(mentions("Nothing was imported"), mentions("limit is 1")));
    EXPECT_EQ(donated(), "");
    EXPECT_EQ(run(jobs().list(JobFilter::LeftUndone, {})).total, 0);
    options.file.skipLimit = "many";
    EXPECT_EQ(fieldsOf(errorFrom(importing())), QStringList{"skip-limit"});
    options.file.skipLimit = "2";
    EXPECT_EQ(run(importing()).rejected, 2);
}

TEST_F(ResumingImportsTest, ResumingWithALowerSkipLimitChecksTheFileAgain)
{
    writeGifts(gift.repeated(2'000) + badGift);
    options.file.skipsBadRows = true;
    cutShort(importing());
    options.file.skipsBadRows = false;
    EXPECT_THAT(errorFrom(importing()).message(), mentions("Nothing more was imported"));
    EXPECT_EQ(donated(), "10000.00 USD");
}

TEST_F(ResumingImportsTest, TheHistoryListsSkippedRowsAndQuotesNoneOfThem)
{
    writeGifts("Omar,Zubayr,due,ok\nOmar,5,Zubayr,ok\nOmar,5,due,declined\nAmina,1,due,ok\n",
               "donor,amount,status,card\n");
    options.chargesCards = true;
    errorFrom(importing());
    EXPECT_THAT(rowsOf("SELECT message FROM job"), ElementsAre(AllOf(mentions("Row 2"), Not(mentions("Zubayr")))));
    options.file.skipsBadRows = true;
    run(importing());
    EXPECT_EQ(rowsOf("SELECT source_row FROM job_skip ORDER BY id"), (QStringList{"2", "3", "4"}));
    const QString kept = (rowsOf("SELECT * FROM job") + rowsOf("SELECT * FROM job_skip")).join(u' ');
    EXPECT_THAT(kept, AllOf(Not(mentions("Omar")), Not(mentions("Zubayr")), Not(mentions("Amina"))));
}

TEST_F(ResumingImportsTest, TheHistoryKeepsTenThousandSkippedRowsAndCountsTheRest)
{
    writeGifts(QString("0\n").repeated(10'500), "amount\n");
    run(importing());
    EXPECT_EQ(run(jobs().find({1})).sum(&StepRecord::skipped), 10'500);
    EXPECT_EQ(run(jobs().skippedRows({1}, {})).total, 10'000);
}

TEST_F(ResumingImportsTest, AResumedAccountImportStillJudgesARowByThoseAboveIt)
{
    QString rows = "account,balance,date\n";
    for (int number = 0; number < 1'001; ++number)
        rows += QString("A-%1,100,2026-05-31\n").arg(number);
    cutShort(services().accounts.import(
        {.path = writeFile("accounts.csv", rows + "A-0,999,2026-05-31\n"), .skipsBadRows = true}));
    EXPECT_EQ(run(jobs().resume({1})).message, "Rows imported: 1001 of 1002. Rejected: 1.");
    EXPECT_EQ(rowsOf("SELECT COUNT(*), MAX(amount) FROM account_balance"), QStringList{"1001|10000"});
}

TEST_F(ResumingImportsTest, AnImportNeverSilentlyUndoesACorrectionMadeSinceItBegan)
{
    const QString header = "account,balance,date\n";
    QString rows = header;
    for (int number = 0; number <= 1'000; ++number)
        rows += QString("A-%1,100,2026-05-31\n").arg(number);
    const ImportRequest first{.path = writeFile("accounts.csv", rows)};
    cutShort(services().accounts.import(first));
    run(services().accounts.import({.path = writeFile("mended.csv", header + "A-1000,5,2026-05-31\n")}));

    EXPECT_EQ(errorFrom(jobs().resume({1})).code(), "later-import");
    EXPECT_THAT(run(services().accounts.import(first)).warnings, Contains(mentions("Job 2 imported another file")));
}

TEST_F(ResumingImportsTest, APriceImportIsResumedWithItsMetalAndUnit)
{
    QString rows = "date,price\n";
    for (int day = 0; day < 1'001; ++day)
        rows += QDate(2020, 1, 1).addDays(day).toString(Qt::ISODate) + ",30\n";
    cutShort(services().prices.import({{writeFile("silver.csv", rows)}, "silver", "troy-ounce"}));
    run(jobs().resume({1}));
    EXPECT_EQ(rowsOf("SELECT metal, unit, COUNT(*) FROM price GROUP BY 1, 2"), QStringList{"silver|troy-ounce|1001"});
}

} // namespace
} // namespace diwan
