#include "services/storage/book_files.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/sqlite/database_draft.h"

#include <QFileInfo>
#include <QRegularExpression>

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

bool isFileOfAnyBook(const QString& path, const QString& openBook)
{
    // The open book's own are never read: to close one of them would drop the locks that SQLite holds on it.
    const auto isDatabase = [&openBook](const QString& name) {
        QFile file(name);
        return isFileOfBook(name, openBook)
               || (QFileInfo(name).isFile() && file.open(QIODevice::ReadOnly) && file.read(15) == "SQLite format 3");
    };
    static const QRegularExpression sideFile("(-gateway|-recorder)?(-wal|-shm|-lock|-crash)?$");
    QString target = QFileInfo::exists(path) ? QFileInfo(path).canonicalFilePath() : path;
    const QFileInfo named(target);
    if ((named.fileName() == signingKeyName || named.fileName().contains(".checkpoints"))
        && QFileInfo::exists(named.path() + u'/' + signingKeyName))
        return true;
    return isDatabase(path) || isDatabase(target.remove(sideFile));
}

void requireFreeBookName(const QString& path, const QString& openBook)
{
    requireFreePath(path);
    // SQLite would delete the first as a journal, and replay the second into the new file.
    if (path.endsWith("-journal") || QFileInfo::exists(path + "-wal") || isFileOfAnyBook(path, openBook)) {
        throw Error::refused("file-of-book",
                             Text::tr("The name %1 belongs to a book's own files. Choose another.").arg(path));
    }
}

SavedFile::SavedFile(const QString& path, const QString& openBook)
    : m_file(path)
{
    if (isFileOfAnyBook(path, openBook)) {
        throw Error::refused("file-of-book",
                             Text::tr("%1 is part of a book or another database. Choose another name.").arg(path));
    }
    refuseUnless(m_file.open(QIODevice::WriteOnly));
}

void SavedFile::commit(const QByteArray& bytes)
{
    // Qt 6.4's commit() overlooks a failure to write what is still in its buffer.
    refuseUnless(m_file.write(bytes) >= 0 && m_file.flush() && m_file.commit());
}

void SavedFile::refuseUnless(bool isWritten) const
{
    if (!isWritten)
        throw Error::refused("unwritable-file",
                             Text::tr("Cannot write %1: %2").arg(m_file.fileName(), m_file.errorString()));
}

void saveFile(const QString& path, const QByteArray& bytes, const QString& openBook)
{
    SavedFile(path, openBook).commit(bytes);
}

} // namespace diwan
