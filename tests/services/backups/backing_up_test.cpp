#include "services/storage/sqlite/write_lock.h"
#include "tests/services/backups/backup_fixture.h"

#include <QRegularExpression>

namespace diwan {
namespace {

using namespace std::chrono_literals;

TEST_F(BackupTest, ABackupIsOnePrivateFileThatOpensAsTheBookWas)
{
    give("10");
    const QString backup = backUp();
    give("5");
    EXPECT_TRUE(isPrivate(backup));
    EXPECT_TRUE(isPrivate(listing().folder));
    EXPECT_EQ(QDir(listing().folder).entryList(QDir::Files).size(), 1);
    EXPECT_THAT(rowsOf("SELECT outcome FROM audit_entry WHERE operation = 'book.backup'"), ElementsAre(u"success"));
    path = backup;
    reopen();
    EXPECT_EQ(donated(), "10.00 USD");
}

TEST_F(BackupTest, ABackupNeedsNoWriteLock)
{
    ONLY_FOR_A_FILE();
    const QString file = folder.filePath("copy");
    LockFile locks(path + "-lock");
    std::optional<WriteLock> lock(std::in_place, locks, 1s);
    Started<Backup> backingUp = start(services().backups.backUp(file));
    EXPECT_TRUE(eventually([&] { return QFileInfo::exists(file); }));
    lock.reset();
    EXPECT_GT(backingUp.take().bytes, 0);
}

TEST_F(BackupTest, ABackupReplacesNothing)
{
    ONLY_FOR_A_FILE();
    const QString notes = writeFile("notes", "mine");
    for (const QString& taken : QStringList{path, path + "-wal", notes, backUp(), folder.path()})
        EXPECT_EQ(errorFrom(services().backups.backUp(taken)).code(), "file-exists");
    EXPECT_EQ(errorFrom(services().backups.backUp(path + "-crash")).code(), "file-of-book");
    EXPECT_EQ(errorFrom(services().backups.backUp(path + "-journal")).code(), "file-of-book");
    EXPECT_EQ(errorFrom(services().backups.backUp(folder.filePath("no/such"))).code(), "no-folder");
    EXPECT_EQ(bytesOf(notes), "mine");
}

TEST_F(BackupTest, RetentionDeletesOnlyThisBooksOldScheduledBackupsAndOnlyAfterAGoodOne)
{
    ONLY_FOR_A_FILE();
    settings.backupsKept = 2;
    const auto onSchedule = [this] {
        clock.advance(1h);
        EXPECT_EQ(runSchedule("book.backup"), "");
        return listing().backups.first().file;
    };
    // Another book has had this name.
    reopen();
    const QString ofOtherBook = onSchedule();
    institution.reset();
    ASSERT_TRUE(QFile::remove(path));
    Institution::createBook(path, {"Fig Trust", "USD", true}, clock);
    reopen();

    const QString byHand = backUp();
    const QString workedIn = onSchedule();
    const QString book = std::exchange(path, workedIn);
    reopen();
    give("1");
    path = book;
    reopen();
    const QString oldest = onSchedule();
    const QStringList staying{ofOtherBook, byHand, workedIn, onSchedule(), onSchedule()};
    EXPECT_FALSE(QFileInfo::exists(oldest));

    tamper("UPDATE audit_entry SET operator = 'x' WHERE id = 1");
    EXPECT_THAT(runSchedule("book.backup"), mentions("No backup was made"));
    EXPECT_EQ(QDir(listing().folder).entryList(QDir::Files, QDir::Name).filter(QRegularExpression("diwan$|new")).size(),
              staying.size());
    for (const QString& file : staying)
        EXPECT_TRUE(QFileInfo::exists(file)) << file.toStdString();
}

TEST_F(BackupTest, AScratchBookMakesNoneOnASchedule)
{
    institution.emplace(path, Configuration(settings), clock, Surroundings{.isScratch = true});
    EXPECT_EQ(runSchedule("book.backup"), "");
    EXPECT_FALSE(QFileInfo::exists(listing().folder));
}

} // namespace
} // namespace diwan
