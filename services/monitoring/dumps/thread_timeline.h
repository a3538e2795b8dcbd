// What each thread has been doing lately, second by second. It interrupts no thread. Thread-safe.
#pragma once

#include "services/monitoring/dumps/thread_state.h"
#include "services/runtime/runtime.h"

#include <map>

namespace diwan {

/// One thread during one beat of the timeline.
struct ThreadBeat {
    std::optional<ThreadState> state; ///< Nothing if there was no such thread.
    quint8 busyPercent = 0; ///< Inside tasks; or on a processor, for a thread of no executor.
    QString task; ///< The one that it was in as the beat ended.
};

struct ThreadLane {
    QString key;
    QString name;
    QString executor; ///< Empty for a thread that belongs to none.
    QList<ThreadBeat> beats; ///< The oldest first.

    [[nodiscard]] int busyPercent() const; ///< Over the beats in which it existed.
};

struct ThreadLanes {
    QList<QDateTime> times; ///< When each beat ended. Not valid for those before the first.
    QList<ThreadLane> lanes; ///< Executor by executor, then the rest.
};

class ThreadTimeline {
public:
    static constexpr std::chrono::seconds beat{1};
    static constexpr qsizetype mostBeats = 900;
    static constexpr size_t mostLanes = 160;

    explicit ThreadTimeline(Runtime& runtime);

    /// On the monitor's executor, in a process that stays open, until it is cancelled.
    Task<> keep();
    /// Ends a beat. The first call only begins one.
    void sample();

    /// The threads that existed in the latest `beats`.
    [[nodiscard]] ThreadLanes latest(qsizetype beats) const;

private:
    /// What a thread has done since it started.
    struct Reading {
        QString name;
        QString executor;
        Duration onProcessor{};
        Duration inTasks{};
        bool isRunnable = true;
        QString task;
        Duration inTurn{};
    };
    using Readings = std::map<qint64, Reading>;

    struct Ring {
        ThreadLane lane; ///< Beat N is at N modulo mostBeats.
        qint64 lastBeat = 0;
    };

    [[nodiscard]] Readings readThreads() const;
    static ThreadBeat beatBetween(const Reading& before, const Reading& now, Duration length);
    Ring* ringFor(qint64 id, const Reading& thread);

    Runtime& m_runtime;
    mutable std::mutex m_mutex;
    std::optional<Instant> m_readAt;
    Readings m_readings;
    qint64 m_beats = 0;
    QList<QDateTime> m_times = QList<QDateTime>(mostBeats);
    std::map<QString, Ring> m_rings;
};

} // namespace diwan
