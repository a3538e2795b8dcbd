// Marks background work in the book as being in hand. A claim lapses when the work drops it or its process dies, and
// recovery may then take over. Thread-safe.
#pragma once

#include "services/storage/lock_file.h"

#include <QHashFunctions>

#include <mutex>
#include <unordered_set>

namespace diwan {

/// The text to store beside the work. The claim is live until its last copy is gone.
using Claim = std::shared_ptr<const QString>;

/// Must outlive its claims.
class Claims {
public:
    explicit Claims(LockFile& file);
    ~Claims();
    Q_DISABLE_COPY_MOVE(Claims)

    [[nodiscard]] Claim take();

    /// Another process's claims count as live for as long as it runs: it recovers those that it drops.
    [[nodiscard]] bool isLive(const QString& claim) const;

private:
    LockFile& m_file;
    qint64 m_process = 0; ///< The slot that this process holds.
    mutable std::mutex m_mutex;
    qint64 m_taken = 0;
    std::unordered_set<QString> m_live;
};

} // namespace diwan
