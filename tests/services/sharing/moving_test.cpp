#include "app/assembly/server_password.h"
#include "services/backups/backup_service.h"
#include "services/backups/copy_service.h"
#include "services/donations/donor_service.h"
#include "services/donations/refund_service.h"
#include "services/oversight/check_service.h"
#include "services/storage/postgres/postgres_errors.h"
#include "tests/services/sharing/two_desks.h"

#include <QProcess>

namespace diwan {
namespace {

class SharedMovingTest : public WithSecondDesk<BookTest> {
protected:
    void SetUp() override
    {
        ONLY_ON_A_SERVER();
        outside.reset();
        reopen();
    }

    void give(const QString& name, const QString& method = "cash")
    {
        run(services().donations.give({.donor = {name}, .amount = "10", .method = method}));
    }
    /// Copies the open book, and goes on in the copy.
    void moveTo(const QString& target)
    {
        EXPECT_EQ(run(services().copies.copyTo(target)).entriesSince, 0);
        path = target;
        reopen();
        EXPECT_THAT(run(services().checks.check()), IsEmpty());
    }
};

TEST_F(SharedMovingTest, ABookGoesToAFileAndBackWithAllThatItHolds)
{
    give(u"عائشة \\ 'O' 🌙"_qs, "card");
    give("Amina");
    // The first now refers to a row that comes after it.
    run(services().donors.merge({1}, {2}));
    const QString everyone = "SELECT * FROM party ORDER BY id";
    const QStringList people = rowsOf(everyone);
    const QStringList ledger = balances();

    for (const QString& target : {folder.filePath("moved.diwan"), server->newDatabase()}) {
        moveTo(target);
        EXPECT_EQ(rowsOf(everyone), people);
        EXPECT_EQ(balances(), ledger);
    }
    run(services().refunds.refund({.donation = "2026-000001", .reason = "Asked"}));
    EXPECT_EQ(run(services().donations.give({.donor = {"Amina"}, .amount = "1"})).number, "2026-000003");
    EXPECT_EQ(textOf(run(services().payments.sandboxCharges()).totals), "0.00 USD");
}

TEST_F(SharedMovingTest, ACopyReplacesNothingAndWashesNoRewrittenLogClean)
{
    give("Amina");
    EXPECT_EQ(errorFrom(services().copies.copyTo(path)).code(), "book-exists");
    EXPECT_EQ(errorFrom(services().copies.copyTo(writeFile("letter", "Salaam"))).code(), "file-exists");
    reopen();
    const QString empty = server->newDatabase();
    tamper("DELETE FROM audit_entry WHERE id = (SELECT MAX(id) FROM audit_entry)");
    EXPECT_EQ(errorFrom(services().copies.copyTo(empty)).code(), "check-failed");
    EXPECT_EQ(Book::isSandbox(empty), std::nullopt);
}

TEST_F(SharedMovingTest, ARestoreWaitsForEveryDeskKeepsWhatWasThereAndTurnsAwayOneThatWasCutOff)
{
    give("Amina");
    const QString backup = run(services().backups.backUp({})).file;
    give("Yusuf");
    Relay relay(path);
    const Services& there = openSecond(relay.address());
    institution.reset();
    EXPECT_EQ(errorOf([&] { Institution::restoreBook(path, backup, {}, clock); }).code(), "book-open");

    cutOff(relay);
    Institution::restoreBook(path, backup, {}, clock);
    reopen();
    EXPECT_EQ(donated(), "10.00 USD");
    const QString kept = run(services().backups.list()).restoration.value_or(Restoration()).kept;
    EXPECT_THAT(rowsIn(kept, "SELECT COUNT(*) FROM donation"), ElementsAre(u"2"));
    relay.mend();
    EXPECT_EQ(errorOf([&] { runThere(there.donations.give({.donor = {"Amina"}, .amount = "1"})); }).code(),
              "book-replaced");
}

TEST_F(SharedMovingTest, ABookThatHasLostATableIsFoundUnsoundAndRestoredElsewhere)
{
    give("Amina");
    const QString backup = run(services().backups.backUp({})).file;
    tamper("DROP TABLE job_skip");
    EXPECT_THAT(run(services().checks.check()), ElementsAre(mentions("job_skip is missing")));
    institution.reset();
    EXPECT_EQ(errorOf([&] { Institution::restoreBook(path, backup, {}, clock); }).code(), "cannot-keep");
    path = server->newDatabase();
    Institution::restoreBook(path, backup, {}, clock);
    reopen();
    EXPECT_EQ(donated(), "10.00 USD");
}

TEST_F(SharedMovingTest, APasswordIsLookedForInTheKeychainBeforeItIsAskedFor)
{
    const QString user = BookLocation(path).keywords()["dbname"] + "_desk";
    std::ignore = rowsOf("CREATE ROLE " + user + " LOGIN PASSWORD 'the right one'");
    const BookLocation book = server->addressFor(user, "postgres");
    int asked = 0;
    const auto ask = [&asked] { return asked++ == 0 ? u"a wrong one"_qs : u"the right one"_qs; };
    EXPECT_EQ(errorOf([&] { unlocked(book, keychain); }).code(), serverPasswordCode);
    EXPECT_THAT(refusalOf([&] { unlocked(book, keychain, ask); }), mentions("did not accept"));
    rememberPassword(unlocked(book, keychain, ask), keychain);
    EXPECT_EQ(unlocked(book, keychain, ask).password(), "the right one");
    EXPECT_EQ(unlocked(path, keychain, ask).password(), "");
    EXPECT_EQ(asked, 2);
}

TEST_F(SharedMovingTest, TheManualsDeskRoleWorksInTheBookAndCannotRewriteIt)
{
    QFile manual(DIWAN_DOCS "/shared-book.md");
    ASSERT_TRUE(manual.open(QIODevice::ReadOnly));
    QString script = QString::fromUtf8(manual.readAll()).section("```sql\n", 1).section("```", 0, 0);
    script.replace(QRegularExpression(R"(\\password (\w+))"), "ALTER ROLE \\1 PASSWORD 'open sesame';");
    const TestServer own{"max_connections=50"};
    ASSERT_EQ(QProcess::execute("psql",
                                {"-Xq", "-v", "ON_ERROR_STOP=1", "-f", writeFile("set-up.sql", script), own.address()}),
              0);
    const auto as = [&own](const QString& user) {
        return BookLocation(own.addressFor(user, "diwan")).withPassword("open sesame");
    };
    EXPECT_EQ(errorFrom(services().copies.copyTo(as("diwan_desk"))).code(), "server-denied");
    run(services().copies.copyTo(as("diwan_owner")));

    Institution desk(as("diwan_desk"), Configuration(settings), clock);
    const Services& there = desk.services();
    startOn(there, there.donations.give({.donor = {"Amina", "amina@example.org"}, .amount = "10", .method = "card"}))
        .take();
    startOn(there, there.donors.erase({1})).take();
    EXPECT_THAT(startOn(there, there.checks.check()).take(), IsEmpty());
    EXPECT_GT(startOn(there, there.backups.backUp({})).take().bytes, 0);
    desk.stop();

    const auto outsider = Store::visit(as("diwan_desk"), bookSchema(), Connection::Access::Write);
    for (const QString& sql : QStringList{"UPDATE donation SET amount = 1", "DELETE FROM audit_entry", "TRUNCATE party",
                                          "ALTER TABLE donation DISABLE TRIGGER ALL", "DROP TABLE notice",
                                          "SET session_replication_role = replica", "CREATE TABLE own (id INT)",
                                          "UPDATE diwan_format SET version = 9"})
        EXPECT_EQ(errorOf([&] { outsider->run(sql); }).code(), "server-denied") << sql.toStdString();
}

} // namespace
} // namespace diwan
