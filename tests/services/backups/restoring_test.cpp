#include "services/donations/recurring_service.h"
#include "services/donations/refund_service.h"
#include "services/payments/unsettled_service.h"
#include "services/storage/sqlite/sqlite_connection.h"
#include "tests/services/backups/backup_fixture.h"

#include <QProcess>

namespace diwan {
namespace {

class RestoreTest : public BackupTest {
protected:
    QString takenByGateway() { return textOf(run(services().payments.sandboxCharges()).totals); }
    QList<UnsettledPayment> unsettled() { return run(services().unsettled.list({})).rows; }
    Collections collect() { return run(services().recurring.collect()); }

    QString backUpBeforeACollection()
    {
        run(services().recurring.add({.donor = {"Amina"}, .amount = "10"}));
        QString backup = backUp();
        EXPECT_EQ(collect().collected, 1);
        return backup;
    }
};

TEST_F(RestoreTest, WhatWasThereIsKeptWithItsLog)
{
    ONLY_FOR_A_FILE();
    give("10");
    const QString backup = backUp();
    give("5");
    // As a crash leaves it: the last gift is only in the log.
    const QString crashed = folder.filePath("crashed");
    // By another process, since to close the file in this one would drop SQLite's locks.
    ASSERT_EQ(QProcess::execute("cp", {path, crashed}), 0);
    ASSERT_TRUE(QFile::copy(path + "-wal", crashed + "-wal"));
    path = crashed;
    restore(backup);

    EXPECT_EQ(donated(), "10.00 USD");
    EXPECT_TRUE(isPrivate(path));
    EXPECT_THAT(rowsOf("SELECT operator FROM audit_entry WHERE operation = 'book.restore'"), ElementsAre(u"admin"));
    const QString kept = restoration().kept;
    EXPECT_TRUE(QFileInfo::exists(kept + "-wal"));
    restore(kept);
    EXPECT_EQ(donated(), "15.00 USD");
}

TEST_F(RestoreTest, ARefusalLeavesTheBookAsItWas)
{
    ONLY_FOR_A_FILE();
    const QString backup = backUp();
    EXPECT_EQ(refusalToRestore(backup).code(), "book-open");
    EXPECT_EQ(errorOf([&] { Institution::restoreBook(path + "-wal", backup, {}, clock); }).code(), "file-of-book");
    institution.reset();
    {
        const SqliteConnection ofAnotherProgram(path, Connection::Access::Write);
        EXPECT_EQ(refusalToRestore(backup).code(), "book-open");
    }
    const QByteArray before = bytesOf(path);
    const QString cut = folder.filePath("cut");
    ASSERT_TRUE(QFile::copy(backup, cut) && QFile::resize(cut, QFileInfo(cut).size() / 2));
    for (const QString& bad : {cut, writeFile("empty", ""), writeFile("text", "Dear Amina")})
        EXPECT_EQ(refusalToRestore(bad).code(), "bad-backup");
    const QString other = folder.filePath("other");
    Institution::createBook(other, {"Fig Trust", "USD", true}, clock);
    EXPECT_EQ(refusalToRestore(other).code(), "other-book");
    EXPECT_EQ(refusalToRestore(path).code(), "file-of-book");
    EXPECT_EQ(refusalToRestore(folder.filePath("none")).code(), "no-backup");
    EXPECT_TRUE(bytesOf(path) == before);
    EXPECT_EQ(refusalToRestore(backup, "mallory").kind(), Error::Kind::Denied);
    EXPECT_EQ(rowsOf("SELECT operator FROM audit_entry WHERE outcome = 'denied'"), QStringList{"mallory"});
    EXPECT_THAT(QDir(folder.path()).entryList({"*restore*", "diwan-new*"}), IsEmpty());
    reopen();
}

TEST_F(RestoreTest, ABookThatIsCutOrGoneNamesItsLastBackup)
{
    ONLY_FOR_A_FILE();
    backUp();
    clock.advance(std::chrono::hours(1));
    const QString last = backUp();
    institution.reset();
    for (const qint64 size : {QFileInfo(path).size() - 1, qint64{8'192}, qint64{0}}) {
        ASSERT_TRUE(QFile::resize(path, size));
        EXPECT_TRUE(errorOf([this] { reopen(); }).summary().contains(last)) << size;
    }
    ASSERT_TRUE(QFile::remove(path));
    EXPECT_TRUE(errorOf([this] { reopen(); }).summary().contains(last));
    restore(last);
    EXPECT_EQ(restoration().kept, "");
}

TEST_F(RestoreTest, NoticesThatWereWaitingAreNotSentAgain)
{
    outside = OutsideServices{&gateway, &mailer, &sms};
    reopen();
    mailer.beforeSending = [this] { gate.pass(); };
    run(services().donations.give({{"Amina", "amina@example.org"}, "10"}));
    ASSERT_TRUE(gate.isReachedBy(1));
    std::ignore = rowsOf("UPDATE notice SET status = 'queued'");
    const QString backup = backUp();
    gate.open();
    restore(backup);
    runSchedule("notices.resend");
    EXPECT_THAT(rowsOf("SELECT status, claim = '' FROM notice"), ElementsAre(u"unknown|1"));
    EXPECT_EQ(mailer.sent.events().size(), 1);
}

TEST_F(RestoreTest, WhatTheGatewayDidSinceIsFoundOnceAndEnteredAgainWithoutMovingMoney)
{
    const RefundRequest refund{.donation = give("100", "card").number, .amount = "30", .reason = "Asked"};
    const QString backup = backUp();
    give("25", "card");
    run(services().refunds.refund(refund));
    restore(backup);
    run(institution->recover());
    run(institution->recover());
    EXPECT_EQ(restoration().inSuspense, 2);
    EXPECT_EQ(donated(), "100.00 USD");

    give("25", "card");
    run(services().refunds.refund(refund));
    EXPECT_THAT(unsettled(), IsEmpty());
    EXPECT_EQ(donated(), "95.00 USD");
    EXPECT_EQ(takenByGateway(), "95.00 USD");
    give("25", "card");
    EXPECT_EQ(takenByGateway(), "120.00 USD");
}

TEST_F(RestoreTest, TheAskingStaysOwedThroughAnOutageAndACollectionIsBookedOnce)
{
    const QString backup = backUpBeforeACollection();
    settings.sandbox.failurePercent = 100;
    restore(backup);
    EXPECT_NE(runSchedule("payments.resolve"), "");
    settings.sandbox.failurePercent = 0;
    reopen();
    EXPECT_TRUE(restoration().isAskingOwed);
    EXPECT_EQ(collect().notCharged, 1);

    EXPECT_EQ(runSchedule("payments.resolve"), "");
    EXPECT_FALSE(restoration().isAskingOwed);
    EXPECT_EQ(unsettled().size(), 1);
    EXPECT_EQ(collect().collected, 1);
    EXPECT_THAT(unsettled(), IsEmpty());
    EXPECT_EQ(donated(), "10.00 USD");
    EXPECT_EQ(takenByGateway(), "10.00 USD");
}

TEST_F(RestoreTest, ACollectionWhoseMoneyWasReturnedIsNotBooked)
{
    restore(backUpBeforeACollection());
    run(institution->recover());
    run(services().unsettled.giveBack(unsettled().first().id));
    EXPECT_EQ(collect().declined, 1);
    EXPECT_EQ(run(services().donationRegister.totals({})).count, 0);
}

TEST_F(RestoreTest, ACardWithFoundMoneyIsNotCollectedFromUnderAnotherKey)
{
    run(services().recurring.add({.donor = {"Amina"}, .amount = "10"}));
    const QString backup = backUp();
    give("7", "card");
    restore(backup);
    run(institution->recover());
    EXPECT_EQ(collect().notCharged, 1);
    run(services().unsettled.giveBack(unsettled().first().id));
    EXPECT_EQ(collect().collected, 1);
    EXPECT_EQ(takenByGateway(), "10.00 USD");
}

} // namespace
} // namespace diwan
