#include "services/storage/sqlite/open_elsewhere.h"

#include "services/storage/desk.h"

#include <QFile>

#include <fcntl.h>

namespace diwan {

namespace {

bool isLockedFrom(const QString& path, qint64 firstByte)
{
    QFile file(path);
    struct flock holder{.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = firstByte, .l_len = 0};
    return file.open(QIODevice::ReadOnly)
           && (fcntl(file.handle(), F_OFD_GETLK, &holder) != 0 || holder.l_type != F_UNLCK);
}

} // namespace

// Diwan's claims come first: were the book open in this process, to close its file would drop SQLite's locks. Those
// show any other program, since a connection in WAL mode keeps one for as long as it is open.
bool isDatabaseOpen(const QString& path)
{
    return isLockedFrom(path + "-lock", leastProcessNumber) || isLockedFrom(path, 0);
}

} // namespace diwan
