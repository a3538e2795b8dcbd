#include "services/storage/folder_sync.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <QFile>
#include <QScopeGuard>

#include <fcntl.h>
#include <unistd.h>

namespace diwan {

void syncFolder(const QString& folder)
{
    const int descriptor = open(QFile::encodeName(folder).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    // As in SQLite, a folder that cannot be listed, or a file system that cannot sync one, is no fault.
    if (descriptor < 0)
        return;
    const auto closing = qScopeGuard([descriptor] { close(descriptor); });
    if (fsync(descriptor) != 0 && errno != EINVAL)
        throw Error::failed("disk", Text::tr("The folder %1 could not be written: %2.").arg(folder, qt_error_string()));
}

} // namespace diwan
