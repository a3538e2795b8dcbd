#include "tests/services/storage/database_fixture.h"

#include <QDir>

namespace diwan {
namespace {

using testing::ElementsAre;

class OpeningTest : public DatabaseFixture {
protected:
    [[nodiscard]] Schema schemaAfter(const QString& sql) const
    {
        Schema later = schema;
        later.migrations.append({sql});
        return later;
    }

    [[nodiscard]] QString fileOf(const QString& name, const QByteArray& bytes) const
    {
        QFile file(folder.filePath(name));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(bytes);
        return file.fileName();
    }

    [[nodiscard]] QStringList filesInFolder() const { return QDir(folder.path()).entryList(QDir::Files); }
};

TEST_F(OpeningTest, ANewDatabaseIsOneFileThatOnlyItsOwnerCanRead)
{
    EXPECT_EQ(filesInFolder(), QStringList{"test.db"});
    EXPECT_FALSE(QFile::permissions(path).testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
    EXPECT_THAT(textsIn(open(), "PRAGMA journal_mode"), ElementsAre("wal"));
}

TEST_F(OpeningTest, CreatingRefusesAPathThatIsTakenOrHasNoFolder)
{
    const QString taken = fileOf("letter.txt", "Dear Amina");
    EXPECT_EQ(errorOf([&] { createDatabaseFile(taken, schema); }).code(), "file-exists");
    EXPECT_EQ(bytesOf(taken), "Dear Amina");
    EXPECT_EQ(errorOf([&] { createDatabaseFile(folder.filePath("absent/new.db"), schema); }).code(), "no-folder");
}

TEST_F(OpeningTest, ACreationThatFailsLeavesNothingBehind)
{
    EXPECT_THROW(createDatabaseFile(folder.filePath("new.db"), schemaAfter("NOT SQL")), Error);
    EXPECT_EQ(filesInFolder(), QStringList{"test.db"});
}

TEST_F(OpeningTest, AMissingFileIsRefusedAndNotMade)
{
    EXPECT_THAT(refusalOf([&] { open(folder.filePath("absent.db"), schema); }), mentions("does not exist"));
    EXPECT_THAT(refusalOf([&] { open(folder.path(), schema); }), mentions("not a file"));
    EXPECT_EQ(filesInFolder(), QStringList{"test.db"});
}

TEST_F(OpeningTest, AFileOfAnotherKindIsRefusedAndLeftAsItWas)
{
    const QString foreign = folder.filePath("foreign.db");
    createDatabaseFile(foreign, {.applicationId = 7, .migrations = schema.migrations});
    for (const QString& file : {fileOf("empty.db", ""), fileOf("text.db", QByteArray(5000, 'x')), foreign}) {
        const QByteArray bytes = bytesOf(file);
        const QStringList files = filesInFolder();
        EXPECT_THAT(refusalOf([&] { open(file, schema); }), mentions(file.toStdString() + " is not a Diwan book"));
        EXPECT_EQ(bytesOf(file), bytes);
        EXPECT_EQ(filesInFolder(), files);
    }
}

TEST_F(OpeningTest, AFileThatWasCutShortIsCalledDamaged)
{
    const QString cut = fileOf("cut.db", bytesOf(path).left(5000));
    EXPECT_EQ(errorOf([&] { open(cut, schema); }).code(), "damaged");
}

TEST_F(OpeningTest, AnOlderFileIsCopiedAndThenMigrated)
{
    run(addNote(open(), "old"));
    Database& migrated = open(path, schemaAfter("UPDATE note SET body = 'new'"));
    EXPECT_THAT(textsIn(migrated), ElementsAre("new"));
    EXPECT_EQ(integerIn(migrated, "PRAGMA user_version"), 2);

    EXPECT_EQ(QFile::permissions(path + ".v1.bak"), QFile::permissions(path));
    EXPECT_THAT(textsIn(open(path + ".v1.bak", schema)), ElementsAre("old"));
}

TEST_F(OpeningTest, AnEarlierCopyIsNotOverwritten)
{
    const QString earlier = fileOf("test.db.v1.bak", "earlier");
    open(path, schemaAfter("CREATE TABLE more (id $KEY)"));
    EXPECT_EQ(bytesOf(earlier), "earlier");
    EXPECT_TRUE(QFile::exists(path + ".v1-2.bak"));
}

TEST_F(OpeningTest, AFailedMigrationChangesNothing)
{
    const QByteArray bytes = bytesOf(path);
    EXPECT_THROW(open(path, schemaAfter("DROP TABLE commits; NOT SQL")), Error);
    EXPECT_EQ(bytesOf(path), bytes);
    EXPECT_EQ(run(addNote(open(), "still works")), 1);
}

TEST_F(OpeningTest, ANewerFileIsRefusedByName)
{
    const QString newer = folder.filePath("newer.db");
    createDatabaseFile(newer, schemaAfter("CREATE TABLE more (id $KEY)"));
    const QByteArray bytes = bytesOf(newer);

    const Error error = errorOf([&] { open(newer, schema); });
    EXPECT_EQ(error.code(), "newer-book");
    EXPECT_THAT(error.message(), testing::AllOf(mentions("newer.db"), mentions("version 2")));
    EXPECT_EQ(bytesOf(newer), bytes);
}

TEST_F(OpeningTest, AClaimLapsesWithItsLastCopy)
{
    Claims& claims = open().claims();
    Claim claim = claims.take();
    Claim copy = claim;
    const QString text = *claim;

    claim.reset();
    EXPECT_TRUE(claims.isLive(text));
    copy.reset();
    EXPECT_FALSE(claims.isLive(text));
    EXPECT_FALSE(claims.isLive(""));
}

TEST_F(OpeningTest, AnotherHoldersClaimLapsesWhenThatHolderIsGone)
{
    const Claims& claims = open().claims();
    QString text;
    {
        LockFile file(path + "-lock");
        Claims others(file);
        text = *others.take();
        EXPECT_TRUE(claims.isLive(text));
    }
    EXPECT_FALSE(claims.isLive(text));
}

} // namespace
} // namespace diwan
