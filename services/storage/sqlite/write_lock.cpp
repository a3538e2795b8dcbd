#include "services/storage/sqlite/write_lock.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <QDeadlineTimer>
#include <QScopeGuard>

#include <thread>

namespace diwan {

namespace {

constexpr qint64 turnstileSlot = 0;
constexpr qint64 writerSlot = 1;

// In real time whatever the injected clock says, since it waits for another process.
void waitForSlot(LockFile& file, qint64 slot, const QDeadlineTimer& deadline)
{
    while (!file.tryLock(slot)) {
        if (deadline.hasExpired()) {
            throw Error::failed("book-busy",
                                Text::tr("Another Diwan process will not let go of the book. Close it and try again."));
        }
        std::this_thread::sleep_for(std::chrono::microseconds(500));
    }
}

} // namespace

WriteLock::WriteLock(LockFile& file, std::chrono::seconds patience)
    : m_file(file)
{
    // Whoever is next holds the turnstile while waiting, so that the writer cannot go straight round again.
    const QDeadlineTimer deadline(patience);
    waitForSlot(file, turnstileSlot, deadline);
    const auto leaveTurnstile = qScopeGuard([&file] { file.unlock(turnstileSlot); });
    waitForSlot(file, writerSlot, deadline);
}

WriteLock::~WriteLock()
{
    m_file.unlock(writerSlot);
}

} // namespace diwan
