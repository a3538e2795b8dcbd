#include "services/storage/book_files.h"

#include <QFileInfo>

namespace diwan {

bool isSameFile(const QString& one, const QString& other)
{
    return QFileInfo::exists(one) && QFileInfo(one) == QFileInfo(other);
}

bool isFileOfBook(const QString& path, const QString& bookPath)
{
    for (const QString& database : QStringList{"", "-gateway", "-recorder"}) {
        for (const QString& part : QStringList{"", "-wal", "-shm", "-lock"}) {
            if (isSameFile(path, bookPath + database + part))
                return true;
        }
    }
    return isSameFile(path, bookPath + "-crash");
}

} // namespace diwan
