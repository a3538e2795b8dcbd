#include "services/jobs/job.h"
#include "services/monitoring/history/history_table.h"
#include "services/settings/settings_service.h"
#include "services/storage/book_files.h"
#include "tests/services/monitoring/history/history_fixture.h"
#include "tests/support/refusals.h"

#include <QFile>

namespace diwan {

namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::IsEmpty;

class HistoryTest : public HistoryFixture {
protected:
    HistoryRange readLast(std::chrono::seconds range)
    {
        return process->run(process->history.read({clock.wallTime().addSecs(-range.count()), clock.wallTime()}));
    }

    static Stretch sumOf(const HistoryRange& range)
    {
        Stretch sum = range.stretches.at(0);
        for (const Stretch& stretch : std::span(range.stretches).subspan(1))
            sum += stretch;
        return sum;
    }

    qint64 count(const QString& sql)
    {
        return process->run(process->file.read("test", [&](const Reader& reader) { return reader.integer(sql); }));
    }

    QList<Marker> markers()
    {
        process->run(process->file.flush());
        return readLast(1h).markers.markers;
    }

    [[nodiscard]] qint64 nowMs() const { return clock.wallTime().toMSecsSinceEpoch(); }

    QDateTime began = clock.wallTime();
};

TEST_F(HistoryTest, ABurstOfTwentyMillisecondsKeepsItsPeaksAtEveryRange)
{
    pass(1s);
    burstBetweenTwoSamples();
    EXPECT_EQ(sampler.statuses().at(cpuIndex).sample.queued.value, 0);
    pass(1s);
    process->run(process->history.flush());
    for (const std::chrono::seconds range : {60s, 900s, 21'600s, 604'800s}) {
        const ExecutorLoad cpu = sumOf(readLast(range)).executors.at(cpuIndex);
        EXPECT_EQ(cpu.active, 2);
        EXPECT_GE(cpu.queued, 7);
        EXPECT_EQ(cpu.completed, 9);
        EXPECT_EQ(cpu.peakPerSecond, 36);
        EXPECT_EQ(cpu.timeQueued.longestUs, 20'000);
        EXPECT_EQ(cpu.timeRunning.longestUs, 20'000);
        EXPECT_EQ(cpu.queueCapacity, 100);
    }
}

TEST_F(HistoryTest, AFullTierDropsItsOldestAndACoarserOneAnswersWithTheSamePeak)
{
    burstBetweenTwoSamples();
    ageByTwoDays();
    EXPECT_EQ(count("SELECT COUNT(*) FROM sample WHERE step = 1000"), sampleTiers[0].mostRows());
    EXPECT_EQ(count("SELECT COUNT(*) FROM sample WHERE step = 10000"), sampleTiers[1].mostRows());

    const HistoryRange range = process->run(process->history.read({began, began.addSecs(60)}));
    EXPECT_EQ(range.stepMs, 120'000);
    EXPECT_GE(sumOf(range).executors.at(cpuIndex).queued, 7);
}

TEST_F(HistoryTest, ASampleIsCountedOnceBeforeDuringAndAfterItsSave)
{
    for (int tasks = 1; tasks <= 45; ++tasks) {
        runtime.cpu.blockingRun("test", doNothing());
        ASSERT_TRUE(eventually([&] { return runtime.cpu.meters().completed == tasks; }));
        pass(Sampler::interval);
        ASSERT_EQ(sumOf(readLast(1min)).executors.at(cpuIndex).completed, tasks);
    }
}

TEST_F(HistoryTest, ACrashLosesOnlyTheLastSecondsAndTheTimeAfterItIsAGap)
{
    const qint64 beganMs = nowMs();
    burstBetweenTwoSamples();
    pass(History::saveInterval - Sampler::interval);
    ASSERT_TRUE(eventually([&] { return count("SELECT COUNT(*) FROM sample_run") == 1; }));
    pass(2s);
    process.reset();
    jump(20s);
    startProcess();
    pass(3s);

    const HistoryRange range = readLast(30s);
    EXPECT_EQ(sumOf(range).executors.at(cpuIndex).completed, 9);
    EXPECT_THAT(range.gaps(), ElementsAre(Gap{beganMs + 5'000, beganMs + 27'000}));
}

TEST_F(HistoryTest, TwoProcessesShareTheRowsTheirWorkAddsUpAndTheHigherLevelCounts)
{
    HistoryKeeper other(path, sampler);
    other.run(other.history.keep());
    burstBetweenTwoSamples();
    pass(750ms);
    other.run(other.history.flush());
    process->run(process->history.flush());

    const Stretch sum = sumOf(readLast(1min));
    EXPECT_EQ(sum.executors.at(cpuIndex).active, 2);
    EXPECT_EQ(sum.perSecond(sum.executors.at(cpuIndex).completed), 18);
    EXPECT_EQ(count("SELECT COUNT(*) FROM sample"), std::ssize(sampleTiers));
}

TEST_F(HistoryTest, AShortCommandLeavesSamplesOnlyIfItRanAJob)
{
    process.emplace(path, sampler);
    pass(1s);
    process->run(process->history.flush());
    EXPECT_EQ(count("SELECT COUNT(*) FROM sample"), 0);
    process->events.publish(JobChanged{JobId{1}, JobState::Running, "Zakat run"});
    process->run(process->history.flush());
    EXPECT_EQ(sumOf(readLast(1min)).coveredMs, 1'000);
}

TEST_F(HistoryTest, WithoutARecorderTheLatestSamplesAreStillGivenWithTheProblem)
{
    path = folder.filePath("other-file");
    saveFile(path, "Not a database, and it must stay as it is.", {});
    startProcess();
    burstBetweenTwoSamples();
    pass(6s);
    const HistoryRange range = readLast(1min);
    EXPECT_THAT(range.problem, mentions("No history can be kept"));
    EXPECT_EQ(sumOf(range).executors.at(cpuIndex).completed, 9);
}

TEST_F(HistoryTest, ADamagedRowIsAGapAndIsWrittenAfresh)
{
    pass(2500ms);
    process->run(process->history.flush());
    process->run(process->file.write([](Transaction& tx) { tx.execute("UPDATE sample SET figures = 'AAAA'"); }));
    EXPECT_THAT(readLast(1min).stretches, IsEmpty());
    pass(500ms);
    process->run(process->history.flush());
    EXPECT_EQ(sumOf(readLast(1min)).coveredMs, 500);
}

TEST_F(HistoryTest, AStartAJobAndAChangeOfSettingsEachLeaveAMarker)
{
    pass(1s);
    process->events.publish(JobChanged{JobId{4}, JobState::Running, "Zakat run"});
    process->events.publish(JobChanged{JobId{4}, JobState::Running});
    EXPECT_FALSE(markers().last().until.isValid());
    pass(1s);
    process->events.publish(JobChanged{JobId{4}, JobState::Failed});
    process->events.publish(JobChanged{JobId{3}, JobState::Abandoned});
    process->events.publish(SettingsChanged{{"executors.cpu.queue"}});

    const QList<Marker> all = markers();
    ASSERT_EQ(all.size(), 3);
    EXPECT_EQ(all[0].kind, RecordKind::Start);
    EXPECT_EQ(all[1].title, "Zakat run");
    EXPECT_EQ(all[1].at.secsTo(all[1].until), 1);
    EXPECT_EQ(all[1].detail, "It failed.");
    EXPECT_EQ(all[2].setting, "executors.cpu.queue");
    EXPECT_THAT(all[2].detail, mentions("Calculation"));
}

TEST_F(HistoryTest, AnAlertStandsForItsDumpAndNoNumberOfJobsHidesIt)
{
    FlightRecorder& file = process->file;
    file.keep({.kind = RecordKind::Dump, .key = "taken", .at = began, .title = "Stalled"});
    file.keep({.kind = RecordKind::Alert, .key = "a", .at = began, .title = "Stalled", .facts = {{"dump", "taken"}}});
    file.keep({.kind = RecordKind::Trace, .key = "t", .at = began, .title = "donations.give"});
    pass(1s);
    for (int job = 0; job < 120; ++job)
        file.keep({.kind = RecordKind::Job, .key = QString::number(job), .at = clock.wallTime(), .title = "Import"});

    const QList<Marker> all = markers();
    ASSERT_EQ(all.size(), 102);
    EXPECT_EQ(all[1].kind, RecordKind::Alert);
    EXPECT_EQ(all[1].dump, "taken");
    EXPECT_TRUE(readLast(1h).markers.hasMore);
}

TEST_F(HistoryTest, TheCsvHasAHeadingAndARowForEachStepOfTheExecutor)
{
    burstBetweenTwoSamples();
    pass(1750ms);
    const QByteArrayList lines = historyCsv(readLast(1min), "cpu").trimmed().split('\n');
    ASSERT_EQ(lines.size(), 3);
    const QByteArrayList heading = lines[0].split(',');
    const QByteArrayList row = lines[1].split(',');
    ASSERT_EQ(row.size(), heading.size());
    EXPECT_EQ(row[0], began.toUTC().toString(Qt::ISODateWithMs).toUtf8());
    EXPECT_EQ(row[heading.indexOf("completed")], "9");
    EXPECT_EQ(row[heading.indexOf("running_max_us")], "20000");
}

Stretch stretchOf(qint64 fromMs, qint64 toMs, qint64 queued = 0)
{
    return {.fromMs = fromMs, .toMs = toMs, .coveredMs = toMs - fromMs, .executors = {{{.queued = queued}}}};
}

TEST(HistoryRange, NothingIsAddedUpAcrossAGapWhateverTheOrder)
{
    HistoryRange range{.fromMs = 0, .toMs = 120'000, .stepMs = 60'000};
    for (const Stretch& stretch : {stretchOf(60'000, 120'000), stretchOf(50'000, 60'000, 3), stretchOf(0, 5'000, 9),
                                   stretchOf(8'000, 10'000, 1), stretchOf(120'000, 121'000, 50)})
        range.add(stretch);
    ASSERT_EQ(range.stretches.size(), 3U);
    EXPECT_EQ(range.stretches[0].executors[0].queued, 9);
    EXPECT_EQ(range.stretches[0].coveredMs, 7'000);
    EXPECT_THAT(range.gaps(), ElementsAre(Gap{10'000, 50'000}));
}

TEST(HistoryRange, EveryStepIsAWholeNumberOfRowsOfEachFinerTier)
{
    for (qint64 rangeMs = 1'000; rangeMs < 40'000'000'000; rangeMs += rangeMs / 3) {
        const qint64 stepMs = roundStepMs(rangeMs, 100);
        EXPECT_GE(stepMs * 100, rangeMs);
        for (const Tier tier : sampleTiers)
            EXPECT_TRUE(stepMs < tier.step.count() || stepMs % tier.step.count() == 0) << stepMs;
    }
}

TEST(StretchText, AStretchComesBackWholeAndAnyShorterTextIsRefused)
{
    Stretch stretch = stretchOf(1'781'524'800'000, 1'781'524'801'000, 100'000);
    stretch.executors[4] = {.rejected = 3, .timeRunning = {{0, 0, 300, 1}, 20'000}};
    stretch.process = {.residentKib = 90'000, .cpuUs = 1'234'567};
    const QString text = packStretch(stretch);
    EXPECT_EQ(unpackStretch(text), stretch);
    for (qsizetype length = 0; length < text.size() - 3; ++length)
        EXPECT_FALSE(unpackStretch(text.left(length))) << length;
    EXPECT_FALSE(unpackStretch(QString(400, u'/')));
}

} // namespace

} // namespace diwan
