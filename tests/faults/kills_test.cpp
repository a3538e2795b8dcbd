#include "tests/faults/fault_fixture.h"
#include "tests/faults/worker_words.h"

#include <QProcess>

#include <thread>

namespace diwan {
namespace {

constexpr int copiesInKilledPlan = 3;

class KillTest : public FaultTest {
protected:
    WorkerWords startAndKill(const QString& folder, quint32 planSeed, Tally& tally)
    {
        QStringList arguments{folder, QString::number(planSeed), QString::number(copiesInKilledPlan)};
        for (const qsizetype step : tally.nextSteps())
            arguments += QString::number(step);
        // One kill in five is aimed at the first two lines, which tell of opening the book and of recovery.
        const int lines = random.bounded(5) == 0 ? random.bounded(1, 3) : random.bounded(4, 40);
        const std::chrono::microseconds delay(random.bounded(lines == 1 ? 10'000 : 3'000));

        QProcess worker;
        worker.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        worker.start(DIWAN_WORKER_PATH, arguments);
        WorkerWords heard;
        while (heard.lines < lines && heard.stage != "idle" && worker.waitForReadyRead(120'000))
            heard.hear(worker, tally);
        EXPECT_TRUE(heard.lines >= lines || heard.stage == "idle") << "The worker died or hung by itself";
        // It only moves the kill off the edges of the steps. No verdict depends on where it lands.
        std::this_thread::sleep_for(delay);
        worker.kill();
        worker.waitForFinished(-1);
        EXPECT_EQ(worker.exitStatus(), QProcess::CrashExit);
        heard.hear(worker, tally);
        EXPECT_THAT(heard.failures, testing::IsEmpty());
        return heard;
    }

    /// On a copy, so that the next worker meets the files as the kill left them.
    void judgeCopyOf(const QString& folder, Tally tally)
    {
        const QTemporaryDir copy;
        for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files))
            ASSERT_TRUE(QFile::copy(file.filePath(), copy.filePath(file.fileName())));
        OpenBook book(copy.path(), clock);
        book.recover();
        ASSERT_TRUE(isSound(book, tally)) << "after the kill";
        ASSERT_TRUE(areDone(book, tally, tally.placesThatAre(Tally::Expected::OnceOrNotAtAll)));
        ASSERT_TRUE(isSound(book, tally)) << "after the repeats";
    }

    void count(const WorkerWords& heard)
    {
        ++figures[heard.inFlight.isEmpty() ? "kills while " + heard.stage + " with no call in flight"
                                           : u"kills with calls in flight"_qs];
        figures["kills during a backup"] += heard.inFlight.values().contains(Act::BackUp) ? 1 : 0;
        figures["calls cut off"] += int(heard.inFlight.size());
        figures["steps acknowledged"] += heard.acknowledged;
    }

    QMap<QString, int> figures;
};

TEST_F(KillTest, AKillAtAnyMomentLosesNothingThatWasAcknowledgedAndDoublesNothing)
{
    const int killsWanted = sized(3, 12, 1'000);
    for (int kills = 0; kills < killsWanted;) {
        const QTemporaryDir folder;
        OpenBook(folder.path(), clock).close();
        const quint32 planSeed = random.generate();
        Tally tally(planFor(planSeed, copiesInKilledPlan));
        ++figures["books"];
        // The last few steps are left, since a worker would be idle before its kill came.
        while (kills < killsWanted && tally.placesThatAre(Tally::Expected::Absent).size() > 12) {
            SCOPED_TRACE("Kill " + std::to_string(++kills));
            count(startAndKill(folder.path(), planSeed, tally));
            judgeCopyOf(folder.path(), tally);
            ASSERT_FALSE(HasFailure());
        }
    }
    for (const auto& [name, figure] : figures.asKeyValueRange())
        printFigures(QString("%1 %2").arg(figure).arg(name));
}

} // namespace
} // namespace diwan
