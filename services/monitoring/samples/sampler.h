// Reads every executor's meters four times a second, on a thread of its own. Thread-safe. A runtime has one at most,
// since a sample resets each gauge's peak.
#pragma once

#include "services/monitoring/samples/executor_health.h"
#include "services/monitoring/samples/stretch_meter.h"
#include "services/runtime/event_bus.h"

#include <thread>

namespace diwan {

class Runtime;

struct ExecutorStatus {
    ExecutorOptions options;
    ExecutorSample sample; ///< The latest.
    Health health = Health::Idle;
    qint64 completedPerSecond = 0;
};

class Sampler {
public:
    static constexpr std::chrono::milliseconds interval{250};
    static constexpr std::chrono::minutes retention{1};

    explicit Sampler(Runtime& runtime); ///< Takes the first sample before it returns.
    ~Sampler();
    Q_DISABLE_COPY_MOVE(Sampler)

    /// In the order of Runtime::executors().
    [[nodiscard]] std::vector<ExecutorStatus> statuses() const;

    /// `take` is given what each sample adds, on the thread that samples, and must not block.
    [[nodiscard]] EventBus::Subscription follow(std::function<void(const Stretch&)> take);
    /// Out of turn, for the last moments of the process.
    void sampleNow() { sample(); }

    [[nodiscard]] const Clock& clock() const;

private:
    struct Track {
        ExecutorOptions options;
        SampleHistory history;
    };

    void sampleUntilStopped(Instant due);
    Instant sample();
    [[nodiscard]] SampledProcess readMeters() const;

    Runtime& m_runtime;
    EventBus m_followers;
    std::mutex m_sampling; ///< Held while the meters are read. Readers never take it, so never wait for an executor.
    std::optional<SampledProcess> m_last;

    mutable std::mutex m_mutex;
    std::condition_variable m_stopRequested;
    std::vector<Track> m_tracks;
    bool m_isStopping = false;
    std::thread m_thread;
};

} // namespace diwan
