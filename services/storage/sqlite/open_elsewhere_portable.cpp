#include "services/storage/sqlite/open_elsewhere.h"

#include "services/storage/desk.h"
#include "services/storage/sqlite/lock_file.h"

#include <QDirIterator>

namespace diwan {

// Each slot is a file here. Programs other than Diwan are not seen.
bool isDatabaseOpen(const QString& path)
{
    const LockFile locks(path + "-lock");
    const QFileInfo database(path);
    for (QDirIterator files(database.path(), QDir::Files | QDir::Hidden); files.hasNext();) {
        const QFileInfo file = files.nextFileInfo();
        const qint64 slot = file.suffix().toLongLong();
        if (file.completeBaseName() == database.fileName() + "-lock" && slot >= leastProcessNumber
            && locks.isHeldElsewhere(slot)) {
            return true;
        }
    }
    return false;
}

} // namespace diwan
