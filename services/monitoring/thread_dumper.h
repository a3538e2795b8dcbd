// Takes and saves dumps on a thread that belongs to no executor, since a dump is wanted most when they are all stuck.
// Thread-safe. Each callback runs on that thread, and must not block or throw.
#pragma once

#include "models/errors/error.h"
#include "services/monitoring/thread_dump.h"

#include <deque>
#include <functional>
#include <thread>

namespace diwan {

class ThreadDumper {
public:
    explicit ThreadDumper(Runtime& runtime);
    ~ThreadDumper(); ///< Finishes what it was asked for.
    Q_DISABLE_COPY_MOVE(ThreadDumper)

    void take(std::function<void(ThreadDump)> done);

    /// Writes the dump's text. The file is replaced whole or not at all.
    void save(ThreadDump dump, QString path, std::function<void(std::optional<Error>)> done);

private:
    void enqueue(std::function<void()> request);
    void serve();

    Runtime& m_runtime;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<std::function<void()>> m_requests;
    bool m_isStopping = false;
    std::thread m_thread;
};

} // namespace diwan
