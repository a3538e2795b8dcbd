#include "app/cli/program.h"
#include "tests/support/conditions.h"
#include "tests/support/refusals.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QRandomGenerator>
#include <QTemporaryDir>

namespace diwan {
namespace {

/// Runs the real program as a child, and follows it from here through the book.
class JobCommandsTest : public testing::Test {
protected:
    void SetUp() override
    {
        qputenv("XDG_CONFIG_HOME", folder.path().toUtf8());
        qputenv("DIWAN_BOOK", folder.filePath("test.diwan").toUtf8());
        json({"init", "--name", "Test", "--currency", "USD", "--sandbox"});
    }

    QJsonValue json(const QStringList& words)
    {
        const ProgramResult result = runCommandLine(QStringList{"diwan-cli", "--json"} + words, clock);
        return QJsonDocument::fromJson(result.output.toUtf8()).object();
    }

    /// `row` has a place for each number from 1 to `count`.
    QString fileOf(const QString& header, const QString& row, int count)
    {
        QFile file(folder.filePath("input.csv"));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(header.toUtf8());
        for (int number = 1; number <= count; ++number)
            file.write(row.arg(number).toUtf8());
        return file.fileName();
    }

    QJsonValue lastJob() { return json({"jobs", "list", "--limit", "1"})["jobs"][0]; }

    /// False if the child ends before the condition holds.
    static bool startAndAwait(QProcess& child, const QStringList& words, const std::function<bool()>& condition)
    {
        child.start(DIWAN_CLI_PATH, words);
        EXPECT_TRUE(child.waitForStarted());
        EXPECT_TRUE(eventually([&] { return condition() || child.waitForFinished(1); }));
        return child.state() == QProcess::Running;
    }

    /// Kills the command each time that `progress` has risen by a random amount, and gives the last run's report.
    QJsonValue killAndRepeat(const QStringList& words, const std::function<qint64()>& progress, int longestStride)
    {
        int kills = 0;
        for (int round = 0; round < 3; ++round) {
            const qint64 point = progress() + random.bounded(1, longestStride);
            QProcess child;
            startAndAwait(child, words, [&] { return progress() >= point; });
            child.kill();
            child.waitForFinished();
            if (lastJob()["status"] == "completed")
                break;
            EXPECT_EQ(lastJob()["status"], "interrupted");
            ++kills;
        }
        EXPECT_GT(kills, 0);
        if (lastJob()["status"] != "completed")
            EXPECT_EQ(json(words)["resumed"], true);
        EXPECT_EQ(json({"check"})["ok"], true);
        return lastJob();
    }

    qint64 rowsRead() { return lastJob()["read"].toInteger(); }

    QTemporaryDir folder;
    SystemClock clock;
    QRandomGenerator random{20'260'615};
};

TEST_F(JobCommandsTest, AnImportThatIsKilledAndRepeatedEndsWithEveryRowOnce)
{
    const QStringList import{"donations", "import", fileOf("donor,amount\n", "Amina,%1\n", 16'000)};
    const QJsonValue job = killAndRepeat(import, [this] { return rowsRead(); }, 2'000);
    EXPECT_EQ(job["job"], 1);
    EXPECT_EQ(job["written"], 16'000);
    const QJsonValue totals = json({"donations", "totals"});
    EXPECT_EQ(totals["count"], 16'000);
    EXPECT_EQ(totals["totals"]["USD"], "128008000.00");
}

TEST_F(JobCommandsTest, AnImportByCardThatIsKilledAndRepeatedChargesEveryRowOnce)
{
    const QStringList import{"donations", "import", "--charge", fileOf("donor,amount\n", "Amina,%1\n", 2'100)};
    // By the gateway's count, so that the kills fall between a charge and its record.
    const auto charges = [this] { return json({"sandbox", "charges"})["count"].toInteger(); };
    EXPECT_EQ(killAndRepeat(import, charges, 700)["written"], 2'100);
    for (const QJsonValue& side : {json({"donations", "totals"}), json({"sandbox", "charges"})}) {
        EXPECT_EQ(side["count"], 2'100);
        EXPECT_EQ(side["totals"]["USD"], "2206050.00");
    }
}

TEST_F(JobCommandsTest, AJobIsStoppedFromAnotherProcessAndResumedByItsNumber)
{
    const QString file = fileOf("donor,amount\nOmar,ten\n", "Amina,%1\n", 1'100);
    QProcess child;
    // Slow charges hold it in its first chunk.
    const QStringList import{"donations",    "import", file,    "--charge",
                             "--skip-limit", "1",      "--set", "sandbox.latency_ms=1000"};
    ASSERT_TRUE(startAndAwait(child, import,
                              [this] { return json({"jobs", "show", "1"})["steps"][1]["status"] == "running"; }));
    EXPECT_EQ(json({"jobs", "stop", "1"})["stopping"], true);
    ASSERT_TRUE(child.waitForFinished());
    EXPECT_THAT(QString::fromUtf8(child.readAllStandardError()), mentions("Job 1 was stopped"));
    EXPECT_EQ(json({"jobs", "list", "--unfinished"})["jobs"][0]["status"], "stopped");

    EXPECT_EQ(json({"jobs", "resume", "1"})["status"], "completed");
    const QJsonValue job = json({"jobs", "show", "1"});
    EXPECT_EQ(job["attempts"], 2);
    EXPECT_EQ(job["steps"][1]["written"], 1'100);
    EXPECT_EQ(job["skipped_rows"][0]["row"], 2);
    EXPECT_EQ(json({"jobs", "abandon", "1"})["error"]["code"], "job-status");
}

} // namespace
} // namespace diwan
