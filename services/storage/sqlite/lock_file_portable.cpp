// Each slot is a QLockFile of its own, which goes stale when its process is gone.
#include "services/storage/sqlite/lock_file.h"

#include <QLockFile>

#include <map>
#include <mutex>

namespace diwan {

struct LockFile::System {
    QString path;
    std::mutex mutex;
    std::map<qint64, std::unique_ptr<QLockFile>> held;

    [[nodiscard]] std::unique_ptr<QLockFile> take(qint64 slot) const
    {
        auto lock = std::make_unique<QLockFile>(path + u'.' + QString::number(slot));
        lock->setStaleLockTime(0);
        return lock->tryLock() ? std::move(lock) : nullptr;
    }
};

LockFile::LockFile(const QString& path)
    : m_system(std::make_unique<System>())
{
    m_system->path = path;
}

LockFile::~LockFile() = default;

bool LockFile::tryLock(qint64 slot)
{
    const std::scoped_lock guard(m_system->mutex);
    std::unique_ptr<QLockFile> lock = m_system->take(slot);
    return lock && m_system->held.emplace(slot, std::move(lock)).second;
}

void LockFile::unlock(qint64 slot)
{
    const std::scoped_lock guard(m_system->mutex);
    m_system->held.erase(slot);
}

bool LockFile::isHeldElsewhere(qint64 slot) const
{
    const std::scoped_lock guard(m_system->mutex);
    return !m_system->held.contains(slot) && !m_system->take(slot);
}

} // namespace diwan
