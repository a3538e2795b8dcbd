// The five executors on a fake clock, sampled into a flight recorder's file.
#pragma once

#include "services/monitoring/history/history.h"
#include "services/monitoring/history/sample_store.h"
#include "services/monitoring/history/stretch_text.h"
#include "tests/support/runtime_fixture.h"

#include <QTemporaryDir>

namespace diwan {

/// The part of a process that keeps history. Destroying it without flush() is as good as a crash.
struct HistoryKeeper {
    HistoryKeeper(const QString& path, Sampler& sampler)
        : monitor({.name = "monitor", .threadPrefix = "monitor", .threads = {2, 2}}, sampler.clock())
        , file(path, monitor, sampler.clock())
        , history(monitor, sampler, file, events)
    {
    }
    ~HistoryKeeper() { monitor.shutDown(); }
    Q_DISABLE_COPY_MOVE(HistoryKeeper)

    template <typename T>
    T run(Task<T> task)
    {
        return monitor.blockingRun("test", std::move(task));
    }

    EventBus events;
    Executor monitor;
    FlightRecorder file;
    History history;
};

class HistoryFixture : public RuntimeTest {
protected:
    HistoryFixture() { startProcess(); }

    void startProcess()
    {
        process.emplace(path, sampler);
        process->run(process->history.keep());
    }

    /// In one step, with one sample at its end.
    void jump(Duration time)
    {
        clock.advance(time);
        ASSERT_TRUE(eventually([&] { return sampler.statuses().front().sample.at == clock.now(); }));
    }

    void pass(Duration time)
    {
        for (; time > Duration(); time -= Sampler::interval)
            jump(Sampler::interval);
    }

    /// Takes a quarter of a second. In its first 20 ms two tasks hold cpu's threads, and seven more wait for them.
    void burstBetweenTwoSamples()
    {
        constexpr std::chrono::milliseconds length(20);
        for (int task = 0; task < 9; ++task)
            start(runtime.cpu, "burst", holdThread());
        ASSERT_TRUE(gate.isReachedBy(2));
        clock.advance(length);
        gate.open();
        ASSERT_EQ(eventsOnceThereAre(9).size(), 9U);
        ASSERT_TRUE(eventually([&] { return runtime.cpu.turnTimes().running.count() == 9; }));
        ASSERT_TRUE(reaches(runtime.cpu.meters().active, 0));
        jump(Sampler::interval - length);
    }

    /// Stores what there is, and lets two days' worth of later rows push it out of the two fine tiers.
    void ageByTwoDays()
    {
        process->run(process->history.flush());
        process.reset();
        const qint64 laterMs = clock.wallTime().addSecs(3'600).toMSecsSinceEpoch();
        jump(std::chrono::days(2));
        startProcess();
        process->run(process->file.write([laterMs](Transaction& tx) {
            for (const Tier tier : std::span(sampleTiers).first(2)) {
                tx.execute("WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?) "
                           "INSERT INTO sample (step, at, figures) SELECT ?, ? + i * ?, ? FROM n",
                           {tier.mostRows(), tier.step.count(), laterMs, tier.step.count(), packStretch({})});
            }
        }));
        pass(Sampler::interval);
        process->run(process->history.flush());
    }

    static constexpr size_t cpuIndex = 1;

    QTemporaryDir folder;
    QString path = folder.filePath("book-recorder");
    Sampler sampler{runtime};
    std::optional<HistoryKeeper> process;
};

} // namespace diwan
