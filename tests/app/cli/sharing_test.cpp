#include "tests/app/cli/program_fixture.h"
#include "tests/support/test_server.h"

namespace diwan {
namespace {

TEST_F(ProgramTest, ABookIsCopiedToAServerWorkedInThereAndCopiedBack)
{
    TestServer server;
    const QString shared = server.newDatabase();
    const QString back = folder.filePath("back.diwan");
    cli("donations add --donor Amina --amount 10");
    EXPECT_EQ(json("desks")["shared"], false);
    EXPECT_EQ(json("book copy", {book, shared})["ok"], true);
    EXPECT_EQ(json("book copy", {book, shared})["error"]["code"], "book-exists");

    qputenv("DIWAN_BOOK", shared.toUtf8());
    EXPECT_EQ(json("donations add --donor Yusuf --amount 5 --by card")["receipt"], "2026-000002");
    EXPECT_EQ(json("desks")["desks"][0]["executors"].toArray().size(), 5);
    EXPECT_EQ(cli("backup").status, 0);
    EXPECT_EQ(json("backups")["backups"].toArray().size(), 1);
    EXPECT_EQ(json("book copy", {shared, back})["ok"], true);
    EXPECT_EQ(json("donations list", {"--book", back})["donations"], json("donations list")["donations"]);
}

TEST_F(ProgramTest, APasswordInAnAddressIsRefusedAndNeverPrinted)
{
    const QString address = "postgresql://desk:hunter2@127.0.0.1/diwan";
    for (const QString& line : QStringList{"check --book %1", "demo --book %1", "book copy %2 %1", "book copy %1 %2",
                                           "book password --book %1", "check %1", "backup %1", "restore %1",
                                           "check --bok=%1", "donations import %1"}) {
        const ProgramResult result = cli(QString(line).replace("%1", address).replace("%2", book));
        EXPECT_NE(result.status, 0) << line.toStdString();
        EXPECT_FALSE(QString(result.output + result.errors).contains("hunter2")) << line.toStdString();
    }
    EXPECT_FALSE(cli("audit list --json").output.contains("hunter2"));
}

TEST_F(ProgramTest, AnEditCanBeHeldToWhatAFieldWas)
{
    cli("donations add --donor Amina --email amina@example.org --amount 10");
    EXPECT_EQ(cli("donors edit 1 --email salih@example.org --was email=amina@example.org").status, 0);
    const ProgramResult stale = cli("donors edit 1 --email late@example.org --was email=amina@example.org");
    EXPECT_EQ(stale.status, 1);
    EXPECT_TRUE(stale.errors.contains("salih@example.org"));
    EXPECT_TRUE(cli("donors edit 1 --name A --was mail=x").errors.contains("fields are"));
}

} // namespace
} // namespace diwan
