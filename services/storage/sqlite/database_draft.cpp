#include "services/storage/sqlite/database_draft.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/connection.h"
#include "services/storage/folder_sync.h"

#include <QDir>

namespace diwan {

namespace {

Error cannotBeMade(const QString& path, const QString& cause)
{
    return Error::failed("disk", Text::tr("%1 cannot be made: %2.").arg(path, cause));
}

} // namespace

DatabaseDraft::DatabaseDraft(const QString& target)
    : m_target(QFileInfo(target).absoluteFilePath())
{
    const QDir folder = QFileInfo(m_target).dir();
    if (!folder.exists())
        throw Error::refused("no-folder", Text::tr("The folder %1 does not exist.").arg(folder.path()));
    m_file.setFileTemplate(folder.filePath("diwan-new-XXXXXX"));
    if (!m_file.open())
        throw cannotBeMade(m_target, m_file.errorString());
}

void DatabaseDraft::copyFrom(Connection& source)
{
    try {
        source.copyInto(path());
    } catch (const Error& error) {
        if (error.code() != "disk" && error.code() != "disk-full")
            throw;
        throw cannotBeMade(m_target, Text::tr("its disk is full, or a disk failed"));
    }
}

void DatabaseDraft::publish()
{
    requireFreePath(m_target);
    // Left by a deleted file of this name, these would be replayed into the new one.
    for (const QString& ending : QStringList{"-wal", "-shm", "-journal"}) {
        if (QFile stale(m_target + ending); stale.exists() && !stale.remove())
            throw cannotBeMade(m_target, stale.errorString());
    }
    if (!m_file.rename(m_target))
        throw cannotBeMade(m_target, m_file.errorString());
    m_file.setAutoRemove(false);
    syncFolder(QFileInfo(m_target).path());
}

void requireFreePath(const QString& path)
{
    if (const QFileInfo file(path); file.exists() || file.isSymLink())
        throw Error::refused("file-exists", Text::tr("%1 already exists. Choose another name.").arg(path));
}

} // namespace diwan
