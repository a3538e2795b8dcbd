#include "services/storage/claims.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/write_lock.h"

#include <QRandomGenerator>

namespace diwan {

Claims::Claims(LockFile& file)
    : m_file(file)
    // Random, since a process id comes round again, and a dead process's claims would then look live.
    , m_process(QRandomGenerator::system()->bounded(WriteLock::slotsUsed, qint64{1} << 53))
{
    if (!m_file.tryLock(m_process))
        throw Error::failed("disk", Text::tr("The book cannot be locked. Check that its folder is writable."));
}

Claims::~Claims()
{
    m_file.unlock(m_process);
}

Claim Claims::take()
{
    const std::scoped_lock lock(m_mutex);
    const QString& text = *m_live.insert(QString::number(m_process) + u':' + QString::number(++m_taken)).first;
    return {&text, [this](const QString* dropped) {
                const std::scoped_lock dropping(m_mutex);
                m_live.erase(m_live.find(*dropped));
            }};
}

bool Claims::isLive(const QString& claim) const
{
    const qint64 process = claim.section(u':', 0, 0).toLongLong();
    if (process != m_process)
        return process >= WriteLock::slotsUsed && m_file.isHeldElsewhere(process);
    const std::scoped_lock lock(m_mutex);
    return m_live.contains(claim);
}

} // namespace diwan
