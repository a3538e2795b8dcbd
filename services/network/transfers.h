// Any number of transfers at once on one thread, through libcurl's multi interface. Thread-safe. The thread starts with
// the first transfer, and the tasks that use it must end before it is destroyed.
#pragma once

#include "services/network/transfer.h"
#include "services/runtime/task.h"

#include <memory>
#include <mutex>
#include <thread>
#include <vector>

namespace diwan {

class Transfers {
public:
    explicit Transfers(QString threadName);
    ~Transfers();
    Q_DISABLE_COPY_MOVE(Transfers)

    /// Holds no thread. It has no time limit of its own beyond that for connecting, and ends when it is cancelled.
    Task<TransferResult> run(Transfer transfer);

private:
    struct Entry;

    void start();
    void drive(const std::stop_token& stop);
    void wake() const;

    QString m_threadName;
    std::once_flag m_started;
    std::shared_ptr<void> m_multi;
    std::mutex m_mutex;
    std::vector<std::shared_ptr<Entry>> m_arrivals;
    std::jthread m_thread;
};

} // namespace diwan
