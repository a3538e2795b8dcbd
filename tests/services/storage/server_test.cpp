#include "services/storage/postgres/postgres_errors.h"
#include "tests/services/storage/database_fixture.h"
#include "tests/support/relay.h"

#include <QProcess>

namespace diwan {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class ServerTest : public DatabaseFixture {
protected:
    void SetUp() override
    {
        ONLY_ON_A_SERVER();
        DatabaseFixture::SetUp();
    }

    [[nodiscard]] QString codeOfVisit(const BookLocation& location) const
    {
        return errorOf([&] { Store::visit(location, schema, Connection::Access::Read); }).code();
    }
};

TEST_F(ServerTest, ACommitWhoseAnswerIsLostIsLookedUpAndReportedAsDone)
{
    Relay relay(path);
    Database& database = open(relay.address(), schema);
    relay.loss = Relay::Loss::OfNextCommitsAnswer;
    EXPECT_EQ(run(addNote(database, "once")), 1);
    EXPECT_EQ(relay.loss, Relay::Loss::None);
    EXPECT_THAT(textsIn(database), ElementsAre("once"));
}

TEST_F(ServerTest, ACommitThatNeverArrivedIsLookedUpAndReportedAsNotSaved)
{
    Relay relay(path);
    Database& database = open(relay.address(), schema);
    run(addNote(database, "before"));
    relay.loss = Relay::Loss::OfNextCommit;
    EXPECT_EQ(errorOf([&] { run(addNote(database, "lost")); }).code(), noConnectionCode);
    run(addNote(database, "after"));
    EXPECT_THAT(textsIn(database), ElementsAre("before", "after"));
}

TEST_F(ServerTest, ACommitThatCannotBeLookedUpIsCalledUnsureAndTheLinkMendsItselfLater)
{
    Relay relay(path);
    Database& database = open(relay.address(), schema);
    relay.staysCutAfterLoss = true;
    relay.loss = Relay::Loss::OfNextCommitsAnswer;
    EXPECT_EQ(errorOf([&] { run(addNote(database, "unsure")); }).code(), unsureCommitCode);
    EXPECT_FALSE(database.store().link().isUp);
    EXPECT_EQ(errorOf([&] { textsIn(database); }).code(), noConnectionCode);

    relay.staysCutAfterLoss = false;
    relay.mend();
    ASSERT_TRUE(eventually([&] { return database.store().link().isUp; }));
    EXPECT_THAT(textsIn(database), ElementsAre("unsure"));
}

TEST_F(ServerTest, ACrashOfTheServerIsToldOfAndWaitedOutAndTakesNobodysClaims)
{
    TestServer own{"max_connections=50"};
    const QString address = own.newDatabase();
    Store::create(address, schema);
    Database& database = open(address, schema);
    Relay relay(address);
    Database& slowToReturn = open(relay.address(), schema);
    const Claim claim = slowToReturn.claims().take();
    const auto hearing = database.events().subscribe<LinkChanged>(
        [this](const LinkChanged& change) { recorder.note(change.state.isUp ? "up" : "down"); });
    run(addNote(database, "before"));

    own.crash();
    relay.cut();
    EXPECT_EQ(eventsOnceThereAre(1).front(), "down");
    start(runtime.io, "write", addNote(database, "during"));
    own.resume();
    EXPECT_TRUE(
        eventually([&] { return testing::Value(recorder.events(), testing::IsSupersetOf({"up", "write done"})); }));
    EXPECT_THAT(textsIn(database), ElementsAre("before", "during"));
    database.readNow([&](const Reader& reader) { EXPECT_TRUE(database.claims().isLive(reader, *claim)); });
}

TEST_F(ServerTest, ADeskThatIsOpenDuringAMigrationIsRefusedByVersionFromThenOn)
{
    Database& older = open();
    run(addNote(older, "old"));
    Schema later = schema;
    later.migrations.append({"UPDATE note SET body = body || ' and new'"});
    {
        const auto migrate = [&] { Store::open(path, later, EventBus()); };
        const std::array racers{std::jthread(migrate), std::jthread(migrate), std::jthread(migrate)};
    }
    EXPECT_THAT(textsIn(open(path, later)), ElementsAre("old and new"));
    EXPECT_THAT(refusalOf([&] { run(addNote(older, "stale")); }), mentions("version 2"));
    EXPECT_EQ(errorOf([&] { textsIn(older); }).code(), "newer-book");
}

TEST_F(ServerTest, TheClaimsOfADeskThatHasBeenSilentForMinutesLapse)
{
    const Claim claim = open().claims().take();
    const auto other = Store::visit(path, schema, Connection::Access::Write);
    other->inTransaction([&] {
        other->run("UPDATE diwan_desk SET seen = now() - interval '3 min'");
        EXPECT_FALSE(Claims(0).isLive(Reader(*other), *claim));
    });
}

TEST_F(ServerTest, EachWayOfNotReachingABookHasItsOwnCause)
{
    EXPECT_EQ(errorOf([&] { open(server->newDatabase(), schema); }).code(), "no-book");
    EXPECT_EQ(errorOf([&] { Store::create(path, schema); }).code(), "book-exists");
    EXPECT_EQ(codeOfVisit(server->addressFor("postgres", "postgres")), serverPasswordCode);
    EXPECT_EQ(codeOfVisit(BookLocation(path).withPassword("a wrong 'one' \\;")), serverPasswordCode);
    EXPECT_EQ(codeOfVisit(QString(path).replace("/book_", "/absent_")), "server-refused");
    EXPECT_EQ(codeOfVisit(QString(path + "&sslmode=verify-full")), "server-tls");
    Relay relay(path);
    relay.cut();
    EXPECT_EQ(codeOfVisit(relay.address()), noConnectionCode);
}

TEST_F(ServerTest, ACreationThatFailsLeavesTheDatabaseEmpty)
{
    const QString empty = server->newDatabase();
    EXPECT_THROW(Store::create(empty, schema, [](Connection& made) { made.run("NOT SQL"); }), Error);
    EXPECT_THAT(rowsIn(empty, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'"), IsEmpty());
}

TEST_F(ServerTest, ACertificateMustBeTrustedAndOfTheServersName)
{
    TestServer own{"max_connections=50"};
    QProcess openssl;
    openssl.setWorkingDirectory(own.folder() + "/data");
    openssl.start("sh",
                  {"-c", "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout server.key "
                         "-out server.crt -subj /CN=test -addext subjectAltName=DNS:localhost && "
                         "chown --reference=. server.* && echo ssl=on >>postgresql.conf"});
    ASSERT_TRUE(openssl.waitForFinished() && openssl.exitCode() == 0);
    own.crash();
    own.resume();

    const QString byNumber = own.address() + "&sslmode=verify-full";
    const QString byName = QString(byNumber).replace("127.0.0.1", "localhost");
    const QString trust = "&sslrootcert=" + own.folder() + "/data/server.crt";
    EXPECT_EQ(codeOfVisit(byName), "server-tls");
    EXPECT_EQ(codeOfVisit(QString(byNumber + trust)), "server-tls");
    const auto verified = Store::visit(QString(byName + trust), schema, Connection::Access::Read);
    EXPECT_EQ(Reader(*verified).integer("SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()"), 1);
}

} // namespace
} // namespace diwan
