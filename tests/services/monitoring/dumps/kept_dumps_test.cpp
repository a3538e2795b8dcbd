#include "services/monitoring/dumps/dump_json.h"
#include "services/monitoring/dumps/dump_text.h"
#include "services/monitoring/dumps/dumps.h"
#include "tests/support/book_fixture.h"

#include <QFile>
#include <QScopeGuard>

namespace diwan {

namespace {

class KeptDumpsTest : public BookTest {
protected:
    template <typename T>
    T onMonitor(Task<T> task)
    {
        return services().monitor.blockingRun("test", std::move(task));
    }
    [[nodiscard]] Dumps& dumps() const { return services().dumps; }
};

TEST_F(KeptDumpsTest, ADumpIsTakenKeptAndReadWhileEveryPoolIsStuckAndOpensWholeAfterARestart)
{
    QString key;
    QJsonObject asTaken;
    int held = 0;
    {
        const auto release = qScopeGuard([this] { gate.open(); });
        for (Executor* executor : services().runtime.executors()) {
            // One more than it has threads, so that one is left in line. The book's writer takes no such task.
            for (int task = 0; task <= executor->options().threads.core; ++task)
                executor->spawn("stuck", taskOf([this] { gate.pass(); }));
            ASSERT_TRUE(
                eventually([&] { return executor->meters().active.value() >= executor->options().threads.core - 1; }));
            held += executor->options().threads.core - 1;
        }
        ASSERT_TRUE(gate.isReachedBy(held));
        const ThreadDump taken = onMonitor(dumps().takeForOperator());
        EXPECT_GE(std::ranges::count(taken.tasks, QString("stuck"), &DumpedTask::name), held + 10);
        EXPECT_GE(taken.queuedCount(), 5);
        key = taken.key;
        asTaken = dumpJson(taken);
        EXPECT_EQ(dumpText(onMonitor(dumps().open(key))), dumpText(taken));
    }
    reopen();
    clock.advance(std::chrono::seconds(1));
    const QString later = onMonitor(dumps().takeAndKeep("The queue is full."));

    const QList<KeptDump> kept = onMonitor(dumps().list());
    ASSERT_EQ(kept.size(), 2);
    EXPECT_EQ(kept.first().key, later);
    EXPECT_EQ(kept.first().reason, "The queue is full.");
    EXPECT_GE(kept.last().queued, 5);
    const ThreadDump reopened = onMonitor(dumps().open(key));
    EXPECT_EQ(dumpJson(reopened), asTaken);
    EXPECT_THAT(errorFrom(dumps().compare(reopened, later)).message(), mentions("different runs"));
}

TEST_F(KeptDumpsTest, AnUnknownOrDamagedDumpIsNamed)
{
    EXPECT_THAT(errorFrom(dumps().open("nothing")).message(), mentions("No dump or crash is kept as nothing"));
    for (const QString& body : QStringList{"", "plain words", "/////wAAAAA="}) {
        services().recorder.keep({.kind = RecordKind::Dump, .key = "torn", .at = clock.wallTime(), .body = body});
        EXPECT_THAT(errorFrom(dumps().open("torn")).message(), mentions("Dump torn is damaged"));
    }
}

TEST_F(KeptDumpsTest, ADumpIsNeverSavedOverAnyBookOrAFileThatOneMayNeed)
{
    const QString other = folder.filePath("other.diwan");
    Institution::createBook(other, {"Other", "USD", false}, clock);
    ASSERT_TRUE(QFile::link(other, folder.filePath("link.txt")));
    for (const QString& target : QStringList{path, path + "-recorder", path + "-lock", path + "-crash", other,
                                             other + "-lock", other + "-recorder-wal", folder.filePath("link.txt")})
        EXPECT_THAT(errorFrom(Dumps::save({}, target, path)).message(), mentions("is part of a book"))
            << qPrintable(target);
    run(Dumps::save({}, folder.filePath("last-crash"), path));
    EXPECT_TRUE(QFile::exists(folder.filePath("last-crash")));
}

} // namespace

} // namespace diwan
