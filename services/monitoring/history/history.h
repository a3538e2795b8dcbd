// Keeps the samples in the flight recorder, with a marker for each start, job and change of settings, and reads them
// back. Its tasks run on the monitor's executor. Thread-safe.
#pragma once

#include "services/monitoring/history/history_range.h"
#include "services/monitoring/history/marker_keeper.h"
#include "services/monitoring/samples/sampler.h"

#include <deque>

namespace diwan {

struct HistoryQuery {
    QDateTime from;
    QDateTime to;
    int mostSteps = 100;
    int mostMarkersOfAKind = 100;
};

class History {
public:
    /// The most that a crash loses.
    static constexpr std::chrono::seconds saveInterval{5};
    /// How much is held for the charts while the recorder takes nothing.
    static constexpr std::chrono::minutes mostUnsaved{5};

    /// `monitor` must be shut down before this is destroyed. `events` are the book's.
    History(Executor& monitor, Sampler& sampler, FlightRecorder& recorder, EventBus& events);

    /// In a process that stays open: marks its start.
    Task<> keep();
    /// In every process, once the book's executors have stopped. A command that ran no job, and ended before its first
    /// save, leaves no samples: they would only speckle the gaps.
    Task<> flush();

    /// With this process's latest samples, which are not stored yet. It waits for no write, and if the recorder cannot
    /// be read it gives those alone, with the problem.
    Task<HistoryRange> read(HistoryQuery query);

private:
    struct Unsaved {
        qint64 number = 0; ///< From 1.
        std::shared_ptr<const Stretch> stretch;
    };

    void take(const Stretch& stretch);
    Task<> save();
    void store(Transaction& tx);
    [[nodiscard]] std::deque<Unsaved> unsaved() const;

    Executor& m_monitor;
    Sampler& m_sampler;
    FlightRecorder& m_recorder;
    MarkerKeeper m_markers;
    QString m_run = newRecordKey();
    std::atomic<bool> m_isWorthKeeping = false;

    mutable std::mutex m_mutex;
    std::deque<Unsaved> m_unsaved;
    qint64 m_taken = 0;
    Instant m_saveAt;
    bool m_isSaving = false;
    EventBus::Subscription m_following;
};

} // namespace diwan
