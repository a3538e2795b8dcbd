// Marks background work in the book as being in hand. A claim lapses when the work drops it or its process dies, and
// recovery may then take over. Thread-safe.
#pragma once

#include <QHashFunctions>

#include <memory>
#include <mutex>
#include <unordered_set>

namespace diwan {

class Reader;
class Transaction;

/// The text to store beside the work. The claim is live until its last copy is gone.
using Claim = std::shared_ptr<const QString>;

/// Must outlive its claims.
class Claims {
public:
    explicit Claims(qint64 process)
        : m_process(process)
    {
    }

    [[nodiscard]] Claim take();

    /// Another process's claims count as live for as long as it runs: it recovers those that it drops. One
    /// that is cut off from a server also loses its claims, so work must check that a claim is still its own.
    [[nodiscard]] bool isLive(const Reader& reader, const QString& claim) const;

    /// Empties those in a table's column `claim` that this process has dropped, which others would take for live.
    void clearDropped(Transaction& tx, const QString& table) const;

private:
    qint64 m_process;
    mutable std::mutex m_mutex;
    qint64 m_taken = 0;
    std::unordered_set<QString> m_live;
};

} // namespace diwan
