#include "tests/services/providers/faulty_stripe.h"
#include "tests/support/conditions.h"
#include "tests/support/printers.h"

#include <QJsonDocument>
#include <QProcess>
#include <QRandomGenerator>
#include <QTemporaryDir>

#include <gtest/gtest.h>

namespace diwan {
namespace {

class KilledImportTest : public testing::Test {
protected:
    KilledImportTest()
    {
        qputenv("XDG_CONFIG_HOME", folder.path().toUtf8());
        qputenv("DIWAN_BOOK", folder.filePath("real.diwan").toUtf8());
        qputenv("DIWAN_STRIPE_KEY", QString(FaultyStripe::key).toUtf8());
    }

    void TearDown() override { qunsetenv("DIWAN_STRIPE_KEY"); }

    static void launch(QProcess& child, const QStringList& words)
    {
        child.start(DIWAN_CLI_PATH, QStringList{"--json", "--set", "services.gateway.rate_limit.calls=100000"} + words);
        EXPECT_TRUE(child.waitForStarted());
    }

    static QJsonValue resultOf(const QStringList& words)
    {
        QProcess child;
        launch(child, words);
        EXPECT_TRUE(child.waitForFinished(240'000));
        EXPECT_EQ(child.exitCode(), 0) << child.readAllStandardError().toStdString();
        return QJsonDocument::fromJson(child.readAllStandardOutput()).object();
    }

    QTemporaryDir folder;
    FaultyStripe stripe;
};

TEST_F(KilledImportTest, CardGiftsThatAreKilledInFlightAndRepeatedLeaveStripeAndTheBookEqual)
{
    constexpr int gifts = DIWAN_KILLED_GIFTS;
    constexpr int kills = 6;
    resultOf({"init", "--name", "Test", "--currency", "USD"});
    resultOf({"providers", "set", "stripe", "--address", stripe.address()});
    QRandomGenerator random(1'447);
    qint64 cents = 0;
    const auto asText = [](qint64 amount) {
        return QString("%1.%2").arg(amount / 100).arg(amount % 100, 2, 10, QChar(u'0'));
    };
    QFile file(folder.filePath("gifts.csv"));
    ASSERT_TRUE(file.open(QIODevice::WriteOnly));
    file.write("donor,amount,card token\n");
    for (int row = 0; row < gifts; ++row) {
        const int amount = random.bounded(50, 50'000);
        cents += amount;
        file.write(QString("Donor %1,%2,cus_%1/pm_ok\n").arg(QString::number(row), asText(amount)).toUtf8());
    }
    file.close();

    const QStringList import{"donations", "import", file.fileName(), "--charge"};
    for (int kill = 0; kill < kills; ++kill) {
        const qint64 point = stripe.charges() + random.bounded(gifts / 100, gifts / 10);
        QProcess child;
        launch(child, import);
        ASSERT_TRUE(eventually([&] { return stripe.charges() >= point; }))
            << child.readAllStandardError().toStdString();
        child.kill();
        child.waitForFinished();
        EXPECT_EQ(child.exitStatus(), QProcess::CrashExit);
    }
    resultOf(import);

    const QJsonValue totals = resultOf({"donations", "totals"});
    EXPECT_EQ(stripe.charges(), gifts);
    EXPECT_EQ(stripe.taken(), cents);
    EXPECT_EQ(totals["count"], gifts);
    EXPECT_EQ(totals["totals"]["USD"], asText(cents));
    EXPECT_EQ(resultOf({"check"})["ok"], true);
}

} // namespace
} // namespace diwan
