// Where a book's backups are kept, and what is there. None of it needs the book, which may be lost. It blocks.
#pragma once

#include "services/storage/book_location.h"

#include <QDateTime>

namespace diwan {

struct Backup {
    QString file;
    QDateTime taken;
    qint64 bytes = 0;
    bool isScheduled = false;
    QString bookId;
    QString bookName;
    bool isAsTaken = true; ///< False once it has been opened as a book and worked in.
};

/// BOOK-backups, in `parent` or else beside the book.
QString backupFolderOf(const BookLocation& location, const QString& parent);
/// Makes it for its owner alone. Its parent must exist, since a drive that is not mounted must not go unnoticed.
void makeBackupFolder(const QString& folder);

/// STEM-20260615-093000ENDING, with a number before the ending if that is taken.
QString freeNameAt(const QString& stem, const QDateTime& time, const QString& ending);

/// What a file says of itself, without verifying it. Nothing for one that is not a backup, or cannot be read.
std::optional<Backup> readBackup(const QString& file);
/// The newest first.
QList<Backup> backupsIn(const QString& folder);

/// Deletes the scheduled backups of the same book beside `newest`, but for `kept` in all. It gives their files.
QStringList deleteOldBackups(const Backup& newest, int kept);

} // namespace diwan
