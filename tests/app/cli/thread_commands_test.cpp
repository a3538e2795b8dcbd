#include "app/assembly/institution.h"
#include "services/monitoring/dumps/dumps.h"
#include "services/runtime/runtime.h"
#include "tests/app/cli/program_fixture.h"
#include "tests/support/conditions.h"

#include <QScopeGuard>

namespace diwan {

class ThreadCommandsTest : public ProgramTest {
protected:
    /// Two dumps, a second apart, of a run in which one task holds a thread of `cpu`.
    QStringList keepTwoDumps()
    {
        Gate gate;
        const Institution open(book, Configuration(), clock);
        const auto release = qScopeGuard([&gate] { gate.open(); });
        const Services& services = open.services();
        services.runtime.cpu.spawn("stuck.task", taskOf([&gate] { gate.pass(); }));
        EXPECT_TRUE(gate.isReachedBy(1));
        QStringList keys;
        for (const QString& reason : QStringList{"The first.", "The second."}) {
            clock.advance(std::chrono::seconds(1));
            keys << services.monitor.blockingRun("test", services.dumps.takeAndKeep(reason));
        }
        return keys;
    }
};

TEST_F(ThreadCommandsTest, KeptDumpsAreListedShownFilteredComparedAndSaved)
{
    const QStringList keys = keepTwoDumps();
    const QJsonArray listed = json("threads list")["dumps"].toArray();
    ASSERT_EQ(listed.size(), 2);
    EXPECT_EQ(listed.first()["key"], keys.last());
    EXPECT_THAT(cli("threads list --limit 1").output,
                testing::AllOf(mentions("The second."), testing::Not(mentions("first"))));

    const QJsonValue shown = json("threads show latest --executor cpu --name STUCK");
    ASSERT_EQ(shown["threads"].toArray().size(), 1);
    EXPECT_EQ(shown["threads"][0]["task"], "stuck.task");
    EXPECT_EQ(shown["tasks"][0]["running_us"], 2'000'000);
    EXPECT_EQ(json("threads show latest --executor cpu --state queued")["threads"], QJsonArray());

    const QString unmoved = cli("threads compare", keys).output;
    EXPECT_THAT(unmoved, testing::AllOf(mentions("has not moved since"), mentions("\n  task \"stuck.task\""),
                                        mentions("Threads: 1\n")));

    const QString file = folder.filePath("dump.txt");
    ASSERT_EQ(cli("threads save", {keys.first(), file}).status, 0);
    QFile saved(file);
    ASSERT_TRUE(saved.open(QIODevice::ReadOnly));
    EXPECT_THAT(QString::fromUtf8(saved.readAll()), testing::AllOf(mentions("The first."), mentions("stuck.task")));
}

TEST_F(ThreadCommandsTest, ABadKeyFilterOrFileIsRefusedByName)
{
    const auto refusal = [this](const QString& line, const QStringList& more = {}) {
        const ProgramResult result = cli(line, more);
        EXPECT_EQ(result.status, 1) << line.toStdString();
        return result.errors;
    };
    EXPECT_THAT(refusal("threads show latest"), mentions("No dump or crash is kept beside this book"));
    keepTwoDumps();
    EXPECT_THAT(refusal("threads show abc"), mentions("No dump or crash is kept as abc"));
    EXPECT_THAT(refusal("threads show latest --state asleep"), mentions("running, blocked, queued"));
    EXPECT_THAT(refusal("threads show latest --executor gpu"), mentions("io, cpu, database"));
    EXPECT_THAT(refusal("threads compare latest latest"), mentions("with itself"));
    EXPECT_THAT(refusal("threads save latest", {book}), mentions("is part of a book"));
}

} // namespace diwan
