// Each slot is one byte of the file, under an open file description lock.
#include "services/storage/sqlite/lock_file.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <QFile>

#include <fcntl.h>

namespace diwan {

namespace {

struct flock byteAt(qint64 slot, short type)
{
    return {.l_type = type, .l_whence = SEEK_SET, .l_start = slot, .l_len = 1};
}

} // namespace

struct LockFile::System {
    QFile file;
    int descriptor = -1;
};

LockFile::LockFile(const QString& path)
    : m_system(std::make_unique<System>())
{
    QFile& file = m_system->file;
    file.setFileName(path);
    if (!file.open(QIODevice::ReadWrite))
        throw Error::failed("disk", Text::tr("The lock file %1 cannot be opened: %2.").arg(path, file.errorString()));
    m_system->descriptor = file.handle();
}

LockFile::~LockFile() = default;

bool LockFile::tryLock(qint64 slot)
{
    const struct flock request = byteAt(slot, F_WRLCK);
    if (fcntl(m_system->descriptor, F_OFD_SETLK, &request) == 0)
        return true;
    if (errno == EAGAIN || errno == EACCES || errno == EINTR)
        return false;
    throw Error::failed("disk", Text::tr("The book cannot be locked: %1.").arg(qt_error_string()));
}

void LockFile::unlock(qint64 slot)
{
    const struct flock request = byteAt(slot, F_UNLCK);
    fcntl(m_system->descriptor, F_OFD_SETLK, &request);
}

bool LockFile::isHeldElsewhere(qint64 slot) const
{
    struct flock holder = byteAt(slot, F_WRLCK);
    // In doubt it is held: taking over live work is the worse mistake.
    return fcntl(m_system->descriptor, F_OFD_GETLK, &holder) != 0 || holder.l_type != F_UNLCK;
}

} // namespace diwan
