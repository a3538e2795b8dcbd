#include "services/storage/book_location.h"
#include "tests/support/refusals.h"

namespace diwan {
namespace {

QString tlsModeOf(const QString& address)
{
    return BookLocation(address).connectionKeywords().value("sslmode");
}

TEST(BookLocationTest, AnAddressWithAPasswordIsRefusedAndNeverRepeated)
{
    for (const QString& address :
         QStringList{"postgresql://desk:hunter2@db/diwan", "postgres://desk@db/diwan?password=hunter2",
                     "postgresql://desk@db/diwan?pass%77ord=hunter2", "postgresql://desk:hun/ter2@db/diwan",
                     "postgresql://db/diwan?sslpassword=hunter2", "mysql://desk:hunter2@db/diwan",
                     "postgresql://db/diwan?pwd=hunter2", "host=db password=hunter2",
                     "postgresql:/desk:hunter2@db/diwan", "postgresql://desk:hun?ter2@db/diwan"}) {
        const Error error = errorOf([&] { const BookLocation location(address); });
        EXPECT_EQ(error.code(), "bad-address") << address.toStdString();
        EXPECT_FALSE(error.message().contains("ter2")) << address.toStdString();
    }
}

TEST(BookLocationTest, TlsIsVerifiedBeyondLoopbackUnlessTheAddressSaysOtherwise)
{
    for (const QString& host : QStringList{"db.example.org", "10.0.0.7", "127.0.0.1.example.org", "localhost,db",
                                           "localhost/d?hostaddr=10.0.0.7&dbname=", "/d?service=books&dbname="})
        EXPECT_EQ(tlsModeOf("postgresql://" + host + "/diwan"), "verify-full") << host.toStdString();
    for (const QString& host : QStringList{"localhost", "127.0.0.1:5433", "[::1]", "%2Frun%2Fpostgresql"})
        EXPECT_EQ(tlsModeOf("postgresql://" + host + "/diwan"), "") << host.toStdString();
    EXPECT_EQ(tlsModeOf("postgresql://db.example.org/diwan?sslmode=require"), "require");
}

TEST(BookLocationTest, AHostFromTheEnvironmentCountsAsOneInTheAddress)
{
    qputenv("PGHOST", "db.example.org");
    const auto restore = qScopeGuard([] { qunsetenv("PGHOST"); });
    EXPECT_EQ(tlsModeOf("postgresql:///diwan"), "verify-full");
}

TEST(BookLocationTest, AnAddressIsMadeOfAnyNamesAndReadBackTheSame)
{
    const QMap<QString, QString> keywords{{"host", "::1"},
                                          {"port", "5433"},
                                          {"user", "amina@trust:1"},
                                          {"dbname", "دفتر / 2?"},
                                          {"sslrootcert", "/etc/a b&c.pem"}};
    EXPECT_EQ(BookLocation::onServer(keywords).keywords(), keywords);
    EXPECT_EQ(BookLocation::onServer({{"host", "db"}, {"port", ""}, {"dbname", "diwan"}}).text(),
              "postgresql://db/diwan");
}

TEST(BookLocationTest, TheLocalFilesFollowTheDatabaseAndNotTheUser)
{
    const QString local = BookLocation(u"postgresql://desk@db/diwan"_qs).localPath();
    EXPECT_EQ(BookLocation(u"postgres://owner@db:5432/diwan?sslmode=require"_qs).localPath(), local);
    EXPECT_EQ(BookLocation(u"postgresql://localhost/diwan"_qs).localPath(),
              BookLocation(u"postgresql://127.0.0.1/diwan"_qs).localPath());
    EXPECT_NE(BookLocation(u"postgresql://desk@db2/diwan"_qs).localPath(), local);
    EXPECT_FALSE(BookLocation(u"postgresql://db/..%2F..%2Fx"_qs).localPath().contains(".."));
}

} // namespace
} // namespace diwan
