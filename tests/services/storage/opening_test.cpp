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

    bool isLiveIn(Database& database, const QString& claim)
    {
        return run(
            database.read("test", [&](const Reader& reader) { return database.claims().isLive(reader, claim); }));
    }

    [[nodiscard]] QStringList filesInFolder() const { return QDir(folder.path()).entryList(QDir::Files); }
};

TEST_F(OpeningTest, ANewDatabaseIsOneFileThatOnlyItsOwnerCanRead)
{
    ONLY_FOR_A_FILE();
    EXPECT_EQ(filesInFolder(), QStringList{"test.db"});
    EXPECT_FALSE(QFile::permissions(path).testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
    EXPECT_THAT(textsIn(open(), "PRAGMA journal_mode"), ElementsAre("wal"));
}

TEST_F(OpeningTest, CreatingRefusesAPathThatIsTakenOrHasNoFolder)
{
    ONLY_FOR_A_FILE();
    const QString taken = fileOf("letter.txt", "Dear Amina");
    EXPECT_EQ(errorOf([&] { createDatabaseFile(taken, schema); }).code(), "file-exists");
    EXPECT_EQ(bytesOf(taken), "Dear Amina");
    EXPECT_EQ(errorOf([&] { createDatabaseFile(folder.filePath("absent/new.db"), schema); }).code(), "no-folder");
}

TEST_F(OpeningTest, ACreationThatFailsLeavesNothingBehind)
{
    ONLY_FOR_A_FILE();
    EXPECT_THROW(createDatabaseFile(folder.filePath("new.db"), schemaAfter("NOT SQL")), Error);
    EXPECT_EQ(filesInFolder(), QStringList{"test.db"});
}

TEST_F(OpeningTest, AMissingFileIsRefusedAndNotMade)
{
    ONLY_FOR_A_FILE();
    EXPECT_THAT(refusalOf([&] { open(folder.filePath("absent.db"), schema); }), mentions("does not exist"));
    EXPECT_THAT(refusalOf([&] { open(folder.path(), schema); }), mentions("not a file"));
    EXPECT_EQ(filesInFolder(), QStringList{"test.db"});
}

TEST_F(OpeningTest, AFileOfAnotherKindIsRefusedAndLeftAsItWas)
{
    ONLY_FOR_A_FILE();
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
    ONLY_FOR_A_FILE();
    const QString cut = fileOf("cut.db", bytesOf(path).left(5000));
    EXPECT_EQ(errorOf([&] { open(cut, schema); }).code(), "damaged");
}

TEST_F(OpeningTest, AnOlderDatabaseIsCopiedAndThenMigrated)
{
    run(addNote(open(), "old"));
    Database& migrated = open(path, schemaAfter("UPDATE note SET body = 'new'"));
    EXPECT_THAT(textsIn(migrated), ElementsAre("new"));
    EXPECT_EQ(errorOf([&] { open(); }).code(), "newer-book");
    const QString copy = migrated.path() + ".v1.bak";
    EXPECT_FALSE(QFile::permissions(copy).testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
    EXPECT_THAT(textsIn(open(copy, schema)), ElementsAre("old"));
}

TEST_F(OpeningTest, AnEarlierCopyIsNotOverwritten)
{
    ONLY_FOR_A_FILE();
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
    ONLY_FOR_A_FILE();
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
    Database& database = open();
    Claim claim = database.claims().take();
    Claim copy = claim;
    const QString text = *claim;
    claim.reset();
    EXPECT_TRUE(isLiveIn(database, text));
    copy.reset();
    EXPECT_FALSE(isLiveIn(database, text));
    EXPECT_FALSE(isLiveIn(database, ""));
}

TEST_F(OpeningTest, AnotherHoldersClaimLapsesWhenThatHolderIsGone)
{
    Database& database = open();
    QString text;
    {
        const EventBus events;
        const std::unique_ptr<Store> other = Store::open(path, schema, events);
        text = *Claims(other->process()).take();
        EXPECT_TRUE(isLiveIn(database, text));
    }
    EXPECT_FALSE(isLiveIn(database, text));
}

} // namespace
} // namespace diwan
